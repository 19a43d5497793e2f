"""What a release stored opens whole."""

import json
import pickle
from decimal import Decimal

import httpx
import polars as pl
import pytest
import redis

from binancekit import Gap, Hole, OutcomeUnknown, RateLimited, Spot, decode_event
from tests.redis_server import RedisServer
from tests.released.record import COMMAND, DAYS, DOWNLOAD, MOMENT, ORIGIN, limited_client
from tests.support import LIMIT_BUY, run


@pytest.fixture
def kept(release):
    return pickle.loads((release / "objects.pickle").read_bytes())


def test_pickled_models_and_errors(kept):
    assert kept["order"].executed_qty == Decimal("0.01")
    assert kept["order"].fills[0].qty > 0
    assert kept["symbol"].filters[0].tick_size == Decimal("0.01")
    assert kept["usage"].limit == 6000
    assert kept["hole"] == Hole(1_000, 2_000)
    assert isinstance(kept["limited"], RateLimited)
    assert (kept["limited"].retry_after, kept["limited"].code) == (7, -1003)


def test_a_pickled_outcome_unknown_can_still_be_settled(kept, connect):
    unknown, spot = kept["unknown"], connect()
    assert isinstance(unknown, OutcomeUnknown)
    assert (unknown.operation, unknown.symbol) == ("new_order", "BTCUSDT")
    assert unknown.not_found is False
    order = spot.new_order(
        "BTCUSDT", "BUY", "LIMIT", new_client_order_id=unknown.client_order_id, **LIMIT_BUY
    )
    assert spot.settle(unknown).order_id == order.order_id


def test_a_download_is_extended_and_keeps_its_rows(release, kept, same_host):
    closes = [float(kline.close) for kline in kept["klines"]]
    for name, read in (("klines.csv", pl.read_csv), ("klines.parquet", pl.read_parquet)):
        file = release / name
        before = read(file)
        summary = json.loads(run(COMMAND, *DOWNLOAD, "--to", "2024-03-04", "-o", file))
        after = read(file).group_by("symbol", maintain_order=True).head(48)
        assert [(each["rows"], each["added"]) for each in summary["symbols"]] == [(72, 24)] * 2
        assert after.equals(before)
        assert after.filter(symbol="BTCUSDT")["close"].to_list() == closes


def test_an_archive_cache_is_read_with_no_network(release, kept):
    def offline(request):
        raise httpx.ConnectError("there is no network")

    with Spot(base_url=ORIGIN, transport=httpx.MockTransport(offline), retries=0) as spot:
        series = spot.history.klines("BTCUSDT", "1h", *DAYS, cache_dir=release / "cache")
        assert list(series) == kept["klines"]
    assert len(kept["klines"]) == 48


def test_a_recording_decodes_and_replays(release, kept, sim):
    file = release / "recording.jsonl"
    events = [decode_event("spot", line) for line in file.read_bytes().splitlines()]
    assert events == kept["events"]
    assert [isinstance(event, Gap) for event in events] == [False] * 4 + [True] + [False] * 4
    sim.replay(file, None)
    assert sim.replay_status()["done"]


def assert_the_budget_and_the_ban_hold(limits):
    with limited_client(limits, {}, now=MOMENT + 10) as spot:
        assert spot.usage()[0].used == 1234
        with pytest.raises(RateLimited) as refusal:
            spot.ping()
    assert refusal.value.retry_after == pytest.approx(590, abs=1)


def test_a_limit_file(release):
    assert_the_budget_and_the_ban_hold(f"file:{release / 'limits.json'}")


def test_limit_records_in_redis(release):
    with RedisServer() as server:
        with redis.Redis.from_url(server.url) as store:
            store.mset(json.loads((release / "redis.json").read_bytes()))
        assert_the_budget_and_the_ban_hold(server.url)
