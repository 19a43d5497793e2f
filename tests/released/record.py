"""Writes down what a release offers and stores: python -m tests.released.record NAME

Run it with that release installed. The tests beside this file hold later releases to the result.
"""

import gzip
import json
import os
import pickle
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import httpx
import redis

import binancekit
from binancekit import Clock, OutcomeUnknown, RateLimited, Spot
from binancekit.account import Fill
from binancekit_sim import Simulator
from tests.redis_server import RedisServer
from tests.released.surface import picklable_classes, surface
from tests.support import LIMIT_BUY, Scripted, keys_for, run

COMMAND = Path(sys.executable).with_name("binancekit")
# Downloads, caches and limit records name their host, so it is always the same one.
PORT = 19107
ORIGIN = f"http://127.0.0.1:{PORT}"
DAYS = "2024-03-01", "2024-03-03"
DOWNLOAD = ["download", "BTCUSDT", "ETHUSDT", "-i", "1h", "--from", DAYS[0], "--base-url", ORIGIN]
MOMENT = 1_766_000_005.0
EXPORT = ["export", "--from", DAYS[0], "--to", DAYS[1], "--product", "wallet"]
DEPOSITED_AT = 1_709_300_000_000


class StoppedClock(Clock):
    def __init__(self, now=MOMENT):
        self.now = now

    def time(self):
        return self.now

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.now += seconds


def limited_client(limits, *replies, now=MOMENT):
    clock = StoppedClock(now)
    transport = Scripted(*replies, clock=clock)
    return Spot("key", "secret", base_url=ORIGIN, limits=limits, clock=clock, transport=transport)


def spend_budget(limits):
    """Leaves a weight of 1,234 in the current minute, and a ban of ten minutes."""
    counted = httpx.Response(200, json={}, headers={"X-MBX-USED-WEIGHT-1M": "1233"})
    ban = httpx.Response(418, json={"code": -1003, "msg": "Ban."}, headers={"Retry-After": "600"})
    with limited_client(limits, counted, ban) as spot, suppress(RateLimited):
        spot.ping()
        spot.ping()


def record_limits(folder):
    spend_budget(f"file:{folder / 'limits.json'}")
    with RedisServer() as server:
        spend_budget(server.url)
        store = redis.Redis.from_url(server.url, decode_responses=True)
        keys = {key: store.get(key) for key in sorted(store.keys())}
    (folder / "redis.json").write_text(json.dumps(keys, indent=1) + "\n")


def record_history(folder, spot):
    with tempfile.TemporaryDirectory() as cache:
        for name in ("klines.csv", "klines.parquet"):
            run(COMMAND, *DOWNLOAD, "--to", DAYS[1], "-o", folder / name, "--cache-dir", cache)
    return list(spot.history.klines("BTCUSDT", "1h", *DAYS, cache_dir=folder / "cache"))


def record_stream(folder):
    topics = "btcusdt@trade", "btcusdt@depth@100ms"
    for _ in range(2):  # the second run begins with a Gap
        file = folder / "recording.jsonl"
        run(COMMAND, "stream", *topics, "--count", 4, "-o", file, "--base-url", ORIGIN)
    return [binancekit.decode_event("spot", line) for line in file.read_bytes().splitlines()]


def lose_an_order(sim, spot):
    sim.inject("reset_before", "POST /api/v3/order")
    try:
        spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    except OutcomeUnknown as error:
        return error
    raise AssertionError("the order's reply was not lost")


def keyed_order(spot, key):
    return spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY, idempotency_key=key)


def record_journals(folder, sim):
    """Each is left with the key "placed" settled, and the key "lost" in doubt."""
    with RedisServer() as server:
        for url in (f"file:{folder / 'journal.db'}", server.url):
            options = {"base_url": sim.url, "journal": url, "reconcile_timeout": 0}
            with Spot(sim.api_key, sim.secret, **options) as spot, suppress(OutcomeUnknown):
                keyed_order(spot, "placed")
                sim.inject("reset_before", "POST /api/v3/order")
                keyed_order(spot, "lost")
        keys = redis_contents(server.url)
    (folder / "journal-redis.json").write_text(json.dumps(keys, indent=1) + "\n")


def redis_contents(url):
    with redis.Redis.from_url(url, decode_responses=True) as store:
        read = {"string": store.get, "hash": store.hgetall}
        return {key: read[store.type(key)](key) for key in sorted(store.keys())}


def record_bookmarks(folder, sim):
    """Of three trades, one predates the reader, one is finished with, and one it has not seen."""

    def buy(spot):
        return spot.new_order("ETHUSDT", "BUY", "MARKET", quantity="0.01")

    def bot(url=None):
        return Spot(sim.api_key, sim.secret, base_url=sim.url, journal=url)

    with RedisServer() as server, bot() as other:
        buy(other)
        with (
            bot(f"file:{folder / 'bookmark.db'}") as first,
            bot(server.url) as second,
            first.live_account("ETHUSDT") as on_file,
            second.live_account("ETHUSDT") as on_redis,
        ):
            buy(other)
            for account in (on_file, on_redis):
                while not isinstance(account.get(30), Fill):
                    pass
        unseen = buy(other)
        kept = {
            "redis": redis_contents(server.url),
            "trades": json.loads(other.raw.my_trades("ETHUSDT").body),
            "order": json.loads(other.raw.get_order("ETHUSDT", order_id=unseen.order_id).body),
        }
    (folder / "bookmark.json").write_text(json.dumps(kept, indent=1) + "\n")


def record_spool(folder, sim):
    """An export that has fetched one deposit, and was stopped before the withdrawals."""
    sim.add_deposit("BTC", "1.5", time=DEPOSITED_AT)
    sim.inject("error_before", on="GET /sapi/v1/capital/withdraw/history", status=400, code=-1100)
    stopped = subprocess.run(
        [COMMAND, *EXPORT, "-o", folder / "export.csv"],
        env=os.environ | keys_for(sim),
        capture_output=True,
    )
    assert stopped.returncode == 3, stopped.stderr


def record_book(folder):
    file = folder / "book.jsonl"
    run(COMMAND, "stream", "--book", "BTCUSDT", "--limit", 20, "--count", 6, "-o", file,
        "--base-url", ORIGIN)  # fmt: skip
    return [book_as_text(book) for book in binancekit.replay_books(file)]


def book_as_text(book):
    sides = [[tuple(map(str, level)) for level in side(20)] for side in (book.bids, book.asks)]
    return book.symbol, book.update_id, *sides


def record(folder):
    folder.mkdir()
    listing = json.dumps(surface(), sort_keys=True).encode()
    (folder / "surface.json.gz").write_bytes(gzip.compress(listing, mtime=0))
    (folder / "classes.json").write_text(json.dumps(picklable_classes()))
    record_limits(folder)
    with (
        Simulator(port=PORT) as sim,
        Spot(sim.api_key, sim.secret, base_url=ORIGIN, reconcile_timeout=0.2) as spot,
    ):
        kept = {
            "klines": record_history(folder, spot),
            "events": record_stream(folder),
            "books": record_book(folder),
            "order": spot.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01"),
            "symbol": spot.rules("BTCUSDT").info,
            "usage": spot.usage()[0],
            "hole": binancekit.Hole(1_000, 2_000),
            "limited": RateLimited("Slow down.", retry_after=7, code=-1003, status=429),
            "unknown": lose_an_order(sim, spot),
        }
        record_journals(folder, sim)
        record_bookmarks(folder, sim)
        record_spool(folder, sim)
    (folder / "objects.pickle").write_bytes(pickle.dumps(kept))
    for lock in folder.rglob("*.lock"):
        lock.unlink()


if __name__ == "__main__":
    record(Path(__file__).with_name(sys.argv[1]))
