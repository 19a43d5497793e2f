"""What the server sends: recordings where there are some, and generated data otherwise."""

from __future__ import annotations

import json
import random
import re
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path
from typing import Any

from benchmarks.job import FIRST_KLINE, SYMBOL
from benchmarks.lab import Plan

Json = dict[str, Any]
Levels = list[list[str]]

_FIRST_ID = 500_000_000
_NOW = 1_700_000_000_000
_USDM_INFO = "recent/usdm_exchange_info.json"
_ZERO = "0.00000000"
_LIMITS = [
    {"rateLimitType": kind, "interval": interval, "intervalNum": number, "limit": 10**9}
    for kind, interval, number in [
        ("REQUEST_WEIGHT", "MINUTE", 1),
        ("ORDERS", "SECOND", 10),
        ("ORDERS", "DAY", 1),
        ("RAW_REQUESTS", "MINUTE", 5),
    ]
]
_ORDER = {
    "symbol": SYMBOL,
    "orderId": 28_457_113,
    "orderListId": -1,
    "clientOrderId": "3f0c2b7e9a4d4c1b8e5f6a7d",
    "transactTime": _NOW,
    "price": "0.35000000",
    "origQty": "100.00000000",
    "executedQty": _ZERO,
    "origQuoteOrderQty": _ZERO,
    "cummulativeQuoteQty": _ZERO,
    "status": "NEW",
    "timeInForce": "GTC",
    "type": "LIMIT",
    "side": "BUY",
    "workingTime": _NOW,
    "fills": [],
    "selfTradePreventionMode": "NONE",
}


def write(folder: Path, recordings: Path, frames: int, symbols: int) -> str:
    """Fill `folder`, and return a sentence on where the data came from."""
    spot = recordings / "captures" / "spot"
    if spot.is_dir():
        info = json.loads((spot / "exchange_info.json").read_bytes())
        ours_first = sorted(info["symbols"], key=lambda entry: entry["symbol"] != SYMBOL)
        info["symbols"] = ours_first[:symbols]
        snapshot, diffs = _recorded_book(spot / "depth" / f"{SYMBOL}.json")
        trades = _recorded_events(spot, SYMBOL, "aggTrade")
        source = (
            "spot's exchangeInfo, the books and the trades were recorded from binance.com in 2021 "
            "by the cryptofeed project; the rest is generated"
        )
        if (recordings / _USDM_INFO).exists():
            source += ", but for USD-M's exchangeInfo, recorded in 2026 by the bourse project"
    else:
        info, snapshot = _exchange_info(symbols), generated_snapshot(1000)
        diffs, trades = generated_diffs(snapshot, 150), [_trade()]
        source = "all are generated, since no recordings were found"
    documents = {
        "exchangeInfo": info | {"rateLimits": _LIMITS},
        "depth": snapshot | {"lastUpdateId": _FIRST_ID - 1},
        "klines": _klines(),
        "order": _ORDER,
        "rateLimits": [limit | {"count": 1} for limit in _LIMITS[:3]],
    }
    for name, document in documents.items():
        (folder / f"{name}.json").write_bytes(compact(document))
    streams = {
        "depth": depth_events(snapshot, diffs),
        "aggTrade": (trade | {"a": id} for id, trade in enumerate(cycle(trades), _FIRST_ID)),
    }
    for name, stream in streams.items():
        (folder / f"{name}.jsonl").write_bytes(b"\n".join(map(compact, islice(stream, frames))))
    return source


def write_variants(folder: Path, recordings: Path, plan: Plan) -> None:
    """Add larger and drifted forms of what `write` wrote, and a file for each recorded book."""
    spot_info = json.loads((folder / "exchangeInfo.json").read_bytes())
    recorded = recordings / _USDM_INFO
    usdm_info = json.loads(recorded.read_bytes()) if recorded.exists() else _usdm_info(plan.symbols)
    usdm_info["rateLimits"] = _LIMITS[:2]
    (folder / "usdm_exchangeInfo.json").write_bytes(compact(usdm_info))
    for symbol in usdm_info["symbols"]:
        symbol["filters"].append({"filterType": "NOT_YET_INVENTED", "limit": 25, "ratio": "0.15"})
    trades = (folder / "aggTrade.jsonl").read_bytes()
    files = {
        "large.exchangeInfo.json": compact(_grown(spot_info, plan.large_megabytes * 1e6)),
        "drifted.usdm_exchangeInfo.json": compact(usdm_info),
        "drifted.aggTrade.jsonl": re.sub(rb'"l":\d+,', b"", trades),
        "drifted.order.json": compact(_ORDER | {"orderId": str(_ORDER["orderId"])}),
    }
    paths = sorted(recordings.glob("captures/*/depth/*.json"))
    books = {f"{path.parents[1].name} {path.stem}": _recorded_book(path) for path in paths}
    generated = generated_snapshot(100)
    for name, (snapshot, diffs) in (
        books or {"generated": (generated, generated_diffs(generated, 150))}
    ).items():
        frames = islice(depth_events(snapshot, diffs), plan.book_frames)
        files[f"{name}.book"] = b"\n".join(map(compact, [snapshot, *frames]))
    for name, content in files.items():
        (folder / name).write_bytes(content)


def _recorded_events(product: Path, symbol: str, kind: str) -> list[Json]:
    lines = (product / "stream.jsonl").read_bytes().splitlines()
    events = (json.loads(line)["data"] for line in lines if symbol.encode() in line)
    return [event for event in events if (event.get("s"), event.get("e")) == (symbol, kind)]


def _recorded_book(path: Path) -> tuple[Json, list[Json]]:
    """The recorded levels, in spot's layout and under one symbol, whatever their product."""
    recorded = json.loads(path.read_bytes())
    diffs = [
        {"e": diff["e"], "E": diff["E"], "s": SYMBOL} | {key: diff[key] for key in "Uuba"}
        for diff in _recorded_events(path.parents[1], path.stem, "depthUpdate")
        if diff["u"] > recorded["lastUpdateId"]
    ]
    sides = {side: recorded[side] for side in ("bids", "asks")}
    return {"lastUpdateId": _FIRST_ID - 1} | sides, diffs


def _grown(info: Json, size: float) -> Json:
    """Today's reply is large for two reasons: twice the symbols, and long lists of permissions."""
    copies = [entry | {"symbol": f"2{entry['symbol']}"} for entry in info["symbols"]]
    symbols = info["symbols"] + copies
    groups = int(size - len(compact(symbols))) // len(symbols) // len('"TRD_GRP_000",')
    permitted = {"permissionSets": [["SPOT", *(f"TRD_GRP_{n:03}" for n in range(groups - 2))]]}
    return info | {"symbols": [entry | permitted for entry in symbols]}


def _usdm_info(count: int) -> Json:
    """The simulator's first contract, under many names."""
    from binancekit import Usdm
    from binancekit_sim import Simulator

    with Simulator() as simulator, Usdm(base_url=simulator.url) as usdm:
        info: Json = usdm.request("GET", "/fapi/v1/exchangeInfo")
    first = compact(info["symbols"][0])
    symbols = [json.loads(first) | {"symbol": f"COIN{n}USDT"} for n in range(count // 2)]
    return info | {"symbols": symbols}


def compact(value: object) -> bytes:
    return json.dumps(value, separators=(",", ":")).encode()


def depth_events(snapshot: Json, diffs: list[Json]) -> Iterator[Json]:
    """The diffs, then their undoing in reverse, without end. The book so stays a valid one."""
    book = {"b": dict(snapshot["bids"]), "a": dict(snapshot["asks"])}
    undoing = []
    for diff in diffs:
        before = {side: [[p, book[side].get(p, _ZERO)] for p, _ in diff[side]] for side in book}
        undoing.append(diff | before)
        for side in book:
            book[side].update(diff[side])
    for id, diff in enumerate(cycle(diffs + undoing[::-1]), _FIRST_ID):
        yield diff | {"U": id, "u": id}


def generated_snapshot(levels: int) -> Json:
    """Every other tick is empty, so that diffs can add levels anywhere."""

    def side(sign: int) -> Levels:
        return [[f"{3 + sign * n * 2e-4:.8f}", f"{n % 97 + 1:.8f}"] for n in range(1, levels + 1)]

    return {"lastUpdateId": _FIRST_ID - 1, "bids": side(-1), "asks": side(1)}


def generated_diffs(snapshot: Json, count: int) -> list[Json]:
    """Each sets or deletes two levels a side, anywhere in the book."""
    rng, ticks = random.Random(1), range(1, 2 * len(snapshot["bids"]))

    def side(sign: int) -> Levels:
        sizes = (0, rng.randint(1, 9999))
        return [
            [f"{3 + sign * tick * 1e-4:.8f}", f"{rng.choice(sizes):.8f}"]
            for tick in sorted(rng.sample(ticks, 2))
        ]

    header = {"e": "depthUpdate", "E": _NOW, "s": SYMBOL, "U": 0, "u": 0}
    return [header | {"b": side(-1), "a": side(1)} for _ in range(count)]


def _trade() -> Json:
    header = {"e": "aggTrade", "E": _NOW, "s": SYMBOL, "a": 0}
    ids = {"f": 20_000_001, "l": 20_000_002, "T": _NOW, "m": False, "M": True}
    return header | {"p": "3.00020000", "q": "41.00000000"} | ids


def _klines() -> list[list[Any]]:
    rng = random.Random(1)

    def row(start: int) -> list[Any]:
        low, first, last, high = sorted(
            f"{rng.randint(60_000_00, 60_100_00) / 100:.8f}" for _ in "1234"
        )
        base, bought = (f"{rng.randint(1, 90_00000) / 10**5:.8f}" for _ in "12")
        quote, paid = (f"{rng.uniform(1e5, 5e6):.8f}" for _ in "12")
        trades = rng.randint(100, 3000)
        return [
            start,
            first,
            high,
            low,
            last,
            base,
            start + 59_999,
            quote,
            trades,
            bought,
            paid,
            "0",
        ]

    return [row(FIRST_KLINE + minute * 60_000) for minute in range(1000)]


def _exchange_info(count: int) -> Json:
    rng = random.Random(1)

    def symbol(base: str) -> Json:
        tick, step = (f"{10.0 ** -rng.randint(2, 6):.8f}" for _ in "12")
        lot = {"minQty": step, "maxQty": "9000000.00000000", "stepSize": step}
        precisions = "baseAsset quote quoteAsset baseCommission quoteCommission"
        flags = "icebergAllowed ocoAllowed quoteOrderQtyMarketAllowed isSpotTradingAllowed"
        filters: dict[str, Json] = {
            "PRICE_FILTER": {"minPrice": tick, "maxPrice": "1000.00000000", "tickSize": tick},
            "PERCENT_PRICE": {"multiplierUp": "5", "multiplierDown": "0.2", "avgPriceMins": 5},
            "LOT_SIZE": lot,
            "MIN_NOTIONAL": {"minNotional": "5.00000000", "applyToMarket": True, "avgPriceMins": 5},
            "ICEBERG_PARTS": {"limit": 10},
            "MARKET_LOT_SIZE": lot | {"maxQty": f"{rng.uniform(1e2, 1e7):.8f}"},
            "MAX_NUM_ORDERS": {"maxNumOrders": 200},
            "MAX_NUM_ALGO_ORDERS": {"maxNumAlgoOrders": 5},
        }
        return {
            "symbol": f"{base}USDT",
            "status": "TRADING",
            "baseAsset": base,
            "quoteAsset": "USDT",
            **{f"{name}Precision": 8 for name in precisions.split()},
            "orderTypes": [
                "LIMIT",
                "LIMIT_MAKER",
                "MARKET",
                "STOP_LOSS_LIMIT",
                "TAKE_PROFIT_LIMIT",
            ],
            **dict.fromkeys([*flags.split(), "isMarginTradingAllowed"], True),
            "filters": [{"filterType": kind} | fields for kind, fields in filters.items()],
            "permissions": ["SPOT", "MARGIN"],
        }

    bases = [SYMBOL.removesuffix("USDT"), *(f"COIN{n}" for n in range(1, count))]
    symbols = [symbol(base) for base in bases]
    return {"timezone": "UTC", "serverTime": _NOW, "exchangeFilters": [], "symbols": symbols}
