import json
import subprocess
import sys

import httpx
import pytest
from websockets.exceptions import ConnectionClosed

from binancekit_sim import Simulator
from binancekit_sim.control.routes import NAMES
from tests.sim.wire import BID, BUY, ORDER, Wire, receive
from tests.support import CAPTURES, needs_shared

HEADER = '{"binancekit_recording": 1, "product": "spot"}'
GAP = {"topics": ["btcusdt@trade"], "start": 1, "end": 2, "reason": "disconnected"}
START = 1_700_000_000_000


def control(wire, name, **arguments):
    return wire.http.post(f"/sim/{name}", json=arguments)


def trade(price, time=START):
    event = {"e": "trade", "E": time, "s": "BTCUSDT", "p": price, "q": "1"}
    return json.dumps({"stream": "btcusdt@trade", "data": event})


def info_with(wire, **changes):
    [entry] = wire.get("/api/v3/exchangeInfo", symbol="BTCUSDT")["symbols"]
    return {"symbols": [{**entry, "symbol": "NEWUSDT", "baseAsset": "NEW", **changes}]}


def test_every_python_control_has_a_route():
    public = {name for name in dir(Simulator) if not name.startswith("_")}
    assert public - set(NAMES) == {"api_key", "secret", "start", "stop", "url"}


def test_routes_steer_the_exchange(wire):
    control(wire, "inject", fault="error_after", on="POST /api/v3/order", status=502)
    assert wire.signed("POST", ORDER["spot"], BID).status_code == 502
    control(wire, "set_price", symbol="BTCUSDT", price="58000")
    assert [order["status"] for order in control(wire, "orders").json()["result"]] == ["FILLED"]
    assert control(wire, "requests").json()["result"] == [
        {"method": "POST", "path": "/api/v3/order", "status": 502}
    ]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": "http://localhost:3000"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "same-origin"}, 403),
        ({"Host": "rebound.example:9000"}, 403),
        ({"Host": "127.0.0.1.example"}, 403),
        ({"Host": "["}, 403),
        ({"Content-Type": "text/plain"}, 415),
        ({"Host": "localhost:9000"}, 200),
        ({"Host": "[::1]:9000"}, 200),
    ],
)
def test_a_web_page_cannot_steer_it(wire, headers, status):
    assert wire.http.post("/sim/revoke_key", json={}, headers=headers).status_code == status
    assert wire.http.get("/sim/revoke_key").status_code == 405
    assert wire.signed("GET", "/api/v3/account").is_success == (status != 200)


def test_a_host_name_can_be_allowed():
    with Simulator(tick=None, allow_hosts=["Exchange"]) as sim, Wire(sim).http as http:
        assert http.post("/sim/orders", json={}, headers={"Host": "exchange:9000"}).is_success


def test_routes_take_contents_and_python_takes_paths_too(sim, wire, tmp_path):
    info, recording = tmp_path / "info.json", tmp_path / "trades.jsonl"
    info.write_text(json.dumps(info_with(wire)))
    recording.write_text(trade("1.00"))
    assert control(wire, "add_symbols", exchange_info=str(info)).status_code == 400
    assert control(wire, "replay", recording=str(recording)).status_code == 400
    assert control(wire, "add_symbols", exchange_info=info.read_text()).is_success
    assert control(wire, "replay", recording=recording.read_text()).is_success
    assert sim.add_symbols(str(info)) == sim.add_symbols(info) == ["NEWUSDT"]


def test_bad_arguments_get_400_and_spoil_nothing(wire):
    calls = {
        "set_price": {"symbol": "BTCUSDT", "price": 1, "product": "spot"},
        "set_balance": {"asset": "BTC", "amount": 1},
        "set_reference_price": {"symbol": "BTCUSDT", "price": "60000"},
        "set_limit": {"bucket_name": "spot-weight", "limit": 6000, "seconds": 60},
        "step_clock": {"seconds": 0},
        "announce_shutdown": {"seconds": 0},
        "add_symbols": {"exchange_info": info_with(wire), "prices": None},
        "add_account": {"api_key": "a", "public_key": "b"},
        "inject": {"fault": "error_before", "times": 1, "status": 500, "headers": None},
        "replay": {"recording": trade("1.00"), "speed": 1},
    }
    for name, arguments in calls.items():
        for key in (*arguments, "unknown"):
            for value in (True, [], {"a b": "\n"}, "\n", -1e300):
                if (name, key, value) not in [("set_balance", "asset", "\n")]:
                    reply = control(wire, name, **{**arguments, key: value})
                    assert reply.status_code == 400, (name, key, value)
    assert control(wire, "_on_server").status_code == 404
    assert wire.signed("POST", ORDER["spot"], BID).is_success


def test_malformed_http_gets_4xx(wire):
    path = ORDER["spot"]
    replies = [
        wire.http.post(path, content=b"junk", headers={"Content-Encoding": "gzip"}),
        wire.http.post(path, content=b"symbol=\xff&%=%ff"),
        wire.http.get("/api/v3/depth?symbol=%ff%00"),
        wire.http.get("/%ff"),
        wire.http.get("/ws-api/v3", headers={"Upgrade": "nothing"}),
        wire.http.post("/sim/orders", content=b"[", headers={"Content-Type": "application/json"}),
    ]
    assert [reply.status_code // 100 for reply in replies] == [4] * len(replies)


def test_an_added_symbol_trades_under_its_own_filters(sim, wire):
    grid = {"filterType": "PRICE_FILTER", "minPrice": "0.5", "maxPrice": "0", "tickSize": "0.5"}
    with pytest.raises(ValueError, match=r"symbols\[0\].*tickSize"):
        sim.add_symbols(info_with(wire, filters=[{**grid, "tickSize": None}]))
    sim.add_symbols(info_with(wire, filters=[grid]), prices={"NEWUSDT": 20})
    assert float(wire.get("/api/v3/ticker/price", symbol="NEWUSDT")["price"]) == 20
    bid = {**BID, "symbol": "NEWUSDT"}
    assert "PRICE_FILTER" in wire.signed("POST", ORDER["spot"], bid, price="19.25").json()["msg"]
    assert wire.signed("POST", ORDER["spot"], bid, price="19.5").json()["status"] == "NEW"
    sim.set_price("NEWUSDT", 19)
    assert sim.orders()[0]["status"] == "FILLED"


@needs_shared
@pytest.mark.parametrize(
    ("product", "api", "symbol", "price", "quantity"),
    [
        ("spot", "/api/v3", "NKNUSDT", "0.36", "100"),
        ("usdm", "/fapi/v1", "SUSHIUSDT", "7.7", "10"),
        ("coinm", "/dapi/v1", "BCHUSD_PERP", "430", "1"),
    ],
)
def test_real_symbols_and_frames(sim, wire, product, api, symbol, price, quantity):
    added = sim.add_symbols(CAPTURES / product / "exchange_info.json", product)
    assert {row["symbol"] for row in wire.get(f"{api}/exchangeInfo")["symbols"]} >= set(added)
    sim.set_price(symbol, round(float(price) * 1.1, 2), product)
    sim.set_balance("BCH", 100, product)
    bid = {**BID, "symbol": symbol, "price": price, "quantity": quantity}
    assert wire.signed("POST", f"{api}/order", bid, quantity=f"{quantity}.01").status_code == 400
    assert wire.signed("POST", f"{api}/order", bid).json()["status"] == "NEW"
    lines = (CAPTURES / product / "stream.jsonl").read_text().splitlines()
    name = f"{symbol.lower()}@depth@100ms"
    expected = [line for line in lines if f'"{name}"' in line]
    with wire.socket(f"{'/public' * (product == 'usdm')}/ws") as socket:
        sim.replay(
            "\n".join([HEADER.replace("spot", product), *lines]),
            wait_for_subscriber=True,
            speed=None,
        )
        socket.send(json.dumps({"method": "SET_PROPERTY", "params": ["combined", True], "id": 1}))
        socket.send(json.dumps({"method": "SUBSCRIBE", "params": [name], "id": 2}))
        assert [socket.recv(timeout=5) for _ in range(len(expected) + 2)][2:] == expected
    assert sim.orders(product)[0]["status"] == "FILLED"


def test_a_replay_replaces_the_stream_and_fills_orders(sim, wire):
    wire.signed("POST", ORDER["spot"], BID)
    lines = [trade("59500.00"), trade("59000.00")]
    with wire.socket("/stream?streams=btcusdt@trade") as combined:
        with wire.socket("/ws/btcusdt@trade") as bare:
            sim.replay("\n".join([HEADER, *lines]), speed=None)
            assert sim.orders()[0]["status"] == "FILLED"
            assert receive(bare) == json.loads(lines[0])["data"]
        sim.step_market(5)
        assert wire.get("/api/v3/ticker/price", symbol="BTCUSDT")["price"] == "59000.00000000"
        sim.stop_replay()
        sim.step_market()
        assert [combined.recv(timeout=5) for _ in lines] == lines
        assert receive(combined)["data"]["E"] > START


def test_a_replay_keeps_its_pace(sim, wire):
    lines = [trade("1.00"), trade("2.00", START + 10_000), trade("3.00", START + 10**9)]
    with wire.socket("/ws/btcusdt@trade") as socket:
        sim.replay("\n".join([HEADER, *lines]), speed=1000)
        assert [receive(socket)["p"] for _ in "ab"] == ["1.00", "2.00"]
    assert sim.replay_status() == {"played": 2, "total": 3, "done": False}


def test_a_recorded_gap_drops_its_readers_and_waits_for_them(sim, wire):
    lines = [HEADER, trade("1.00"), json.dumps({"gap": GAP, "version": 1}), trade("2.00")]
    sim.replay("\n".join(lines), wait_for_subscriber=True)
    with wire.socket("/ws/btcusdt@trade") as socket:
        assert receive(socket)["p"] == "1.00"
        with pytest.raises(ConnectionClosed):
            receive(socket)
    with wire.socket("/ws/btcusdt@trade") as socket:
        assert receive(socket)["p"] == "2.00"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{}", "Line 1"),
        (HEADER.replace("1", "2"), "version 1"),
        (f"{HEADER}\n\n{{}}", "Line 3"),
        (f"{HEADER}\n{trade('x')}", "Line 2.*price"),
    ],
)
def test_a_bad_recording_names_its_fault(sim, text, message):
    with pytest.raises(ValueError, match=message):
        sim.replay(text)


def test_a_seed_and_a_start_time_repeat_a_run():
    def run(seed):
        with Simulator(seed, tick=None, start_time=START) as sim:
            wire = Wire(sim)
            with wire.http, wire.socket("/ws/btcusdt@trade/btcusdt@bookTicker") as socket:
                sim.step_market(20)
                sim.step_clock(2)
                return [
                    *(
                        wire.signed("POST", path, BUY, timestamp=START).json()
                        for path in ORDER.values()
                    ),
                    wire.get("/api/v3/depth", symbol="BTCUSDT"),
                    wire.get("/api/v3/klines", symbol="BTCUSDT", interval="1m"),
                    wire.http.post("/fapi/v1/listenKey").json(),
                    [receive(socket) for _ in range(20)],
                ]

    first = run(1)
    assert first[0]["transactTime"] == START + 2000
    assert first == run(1) != run(2)


def test_the_command_applies_its_flags(wire, tmp_path):
    (tmp_path / "info.json").write_text(json.dumps(info_with(wire)))
    flags = f"--port 0 --tick 0 --start-time {START} --symbols info.json --price spot:NEWUSDT=7"
    command = [sys.executable, "-m", "binancekit", "sim", *flags.split()]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as process:
        try:
            with httpx.Client(base_url=process.stdout.readline().strip(), trust_env=False) as http:
                assert http.get("/api/v3/time").json() == {"serverTime": START}
                assert float(http.get("/api/v3/ticker/price?symbol=NEWUSDT").json()["price"]) == 7
        finally:
            process.terminate()
    assert process.returncode == 0


def test_a_reference_price_replaces_the_average_in_the_filters(sim, wire):
    def get(path):
        return wire.http.get(f"/api/v3/referencePrice{path}?symbol=BTCUSDT").json()

    sim.set_reference_price("BTCUSDT", 1000)
    assert get("")["referencePrice"] == "1000.00000000"
    assert get("/calculation")["calculationType"] == "EXTERNAL"
    assert "PERCENT_PRICE_BY_SIDE" in wire.signed("POST", ORDER["spot"], BID).json()["msg"]
    sim.set_reference_price("BTCUSDT", None)
    assert (get("")["referencePrice"], get("/calculation")["code"]) == (None, -2043)
    assert wire.signed("POST", ORDER["spot"], BID).is_success
