"""Alpha's envelopes, its quoted klines, and a book whose ids skip."""

from decimal import Decimal

import pytest

from binancekit import Alpha, ApiError
from binancekit.alpha import TokenKlineEvent
from binancekit.streams import decode_event
from binancekit_sim import Simulator
from tests.peer_socket import frame, socket_server, wait_for_close
from tests.support import Scripted

SYMBOL = "ALPHA_175USDT"
HOUR = 3_600_000
START = 490_000 * HOUR


def wrapped(data):
    return {"code": "000000", "message": None, "messageDetail": None, "success": True, "data": data}


def kline(opens):
    return [str(opens), *"1213", "5", str(opens + HOUR - 1), "6", "7", "2", "3", "0"]


def test_a_failure_inside_a_200_raises(build):
    refusal = {"code": "-1121", "message": "Invalid symbol.", "data": None, "success": False}
    alpha = build("Alpha", base_url="http://127.0.0.1:1", transport=Scripted(refusal))
    with pytest.raises(ApiError, match="Invalid symbol"):
        alpha.ticker_24hr("NOPE")


def test_klines_are_paged_though_their_times_are_text():
    def exchange(request):
        first, last, limit = (int(request.url.params[n]) for n in ("startTime", "endTime", "limit"))
        hours = range(START, START + 2000 * HOUR, HOUR)
        return wrapped([kline(opens) for opens in hours if first <= opens <= last][:limit])

    with Alpha(base_url="http://127.0.0.1:1", transport=Scripted(exchange), strict=True) as alpha:
        rows = list(alpha.history.klines(SYMBOL, "1h", START, START + 2000 * HOUR))
    assert [row.open_time for row in rows] == list(range(START, START + 2000 * HOUR, HOUR))


def test_a_book_starts_from_a_snapshot_that_falls_between_two_events():
    snapshot = wrapped({"lastUpdateId": 105, "bids": [["0.04", "1"]], "asks": [["0.05", "1"]]})
    diff = {"e": "depthUpdate", "E": 2, "T": 1, "s": SYMBOL, "U": 110, "u": 120, "pu": 100}

    def exchange(socket):
        name = "alpha_175usdt@fulldepth@100ms"
        assert socket.request.path == f"/w3w/wsa/stream?streams={name}"
        socket.send(frame(name, diff | {"b": [["0.045", "7"]], "a": []}))
        wait_for_close(socket)

    replies = {"/bapi/defi/v1/public/alpha-trade/fullDepth": snapshot}
    with (
        socket_server(exchange, replies) as url,
        Alpha(base_url=url, strict=True) as alpha,
        alpha.order_book(SYMBOL) as book,
    ):
        while book.update_id < 120:
            book.get(timeout=20)
        assert book.bids(2) == [(Decimal("0.045"), 7), (Decimal("0.04"), 1)]


def test_a_tokens_kline_keeps_its_address_and_is_told_from_a_symbols():
    with Alpha(base_url="http://127.0.0.1:1") as alpha:
        name = alpha.topics.token_kline("AbCd", "CT_501", "1s")
    assert name == "came@AbCd@CT_501@kline_1s"
    candle = {"ot": 1, "ct": 2, "i": "1s"} | dict.fromkeys("ohlcv", "0.123456789012345678901")
    sent = frame(name, {"e": "kline", "ca": "AbCd@CT_501", "k": candle})
    event = decode_event("alpha", sent, strict=True)
    assert isinstance(event, TokenKlineEvent)
    assert event.kline.close == Decimal("0.123456789012345678901")


@pytest.mark.slow
def test_the_simulator_serves_its_streams_apart_from_spots():
    with (
        Simulator(examples=True) as sim,
        Alpha(base_url=sim.url, strict=True) as alpha,
        alpha.subscribe(alpha.topics.all_tickers()) as tickers,
    ):
        assert tickers.get(timeout=20)[0].symbol == SYMBOL
