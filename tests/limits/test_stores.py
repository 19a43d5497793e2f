import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from binancekit import RateLimited, Spot
from binancekit.limits import stores
from binancekit.limits.file_store import FileStore
from binancekit.limits.redis_store import RedisStore
from tests.support import LIMIT_BUY, FakeClock

KEYS = ("ip", "account")


@pytest.fixture(params=["file", "redis"])
def new_store(request, tmp_path):
    """Each store that it makes stands for another process."""
    if request.param == "file":
        return lambda: FileStore(f"file:{tmp_path}/limits.json")
    url = request.getfixturevalue("redis").url
    return lambda: RedisStore(url)


def count(ip, account):
    ip.held_until += 1
    return ip.held_until


@pytest.mark.usefixtures("patient_stores")
def test_updates_are_atomic(new_store):
    sharers = [new_store() for _ in range(4)]
    with ThreadPoolExecutor(8) as pool:
        results = pool.map(lambda turn: sharers[turn % 4].update(KEYS, count), range(200))
        assert sorted(results) == list(range(1, 201))


def test_a_ban_and_the_announced_limits_reach_other_processes(sim, connect, new_store, monkeypatch):
    monkeypatch.setattr(stores, "_stores", {"a": new_store(), "b": new_store()})
    first, second = connect(limits="a"), connect(limits="b")
    sim.set_limit("spot-weight", 777)
    first.exchange_info()
    assert 777 in [entry.limit for entry in second.usage()]
    sim.inject("rate_limit", status=418, retry_after=600)
    for client in (first, second):
        with pytest.raises(RateLimited):
            client.ping()
    assert len(sim.requests) == 2


def test_without_redis_reads_are_cautious_and_cancels_work(
    sim, connect, clock, redis, caplog, monkeypatch
):
    clock.align(60, 1)
    monkeypatch.setattr(stores, "_stores", {"r": RedisStore(redis.url, clock)})
    sim.set_limit("spot-weight", 100)
    spot = connect(limits="r")
    spot.exchange_info()
    order = spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    spot.account()
    spot.account()
    redis.kill()
    assert spot.cancel_order("BTCUSDT", order_id=order.order_id).status == "CANCELED"
    assert clock.slept == []
    spot.ping()
    assert len(clock.slept) == 1
    assert caplog.text.count("out of reach") == 1
    assert "hunter22" not in caplog.text


def test_a_restarted_redis_gets_the_spent_budget_back(redis):
    clock = FakeClock()
    store = RedisStore(redis.url, clock)
    store.update(KEYS, count)
    redis.kill()
    store.update(KEYS, count)
    redis.start()
    clock.sleep(5)
    store.update(KEYS, count)
    assert not store.degraded
    assert RedisStore(redis.url).update(KEYS, count) == 4


def test_format_1_opens(tmp_path):
    record = {"counters": {"w": {"60000": [3, 4, 2]}}, "limits": {"ORDERS": {"10": 5}}}
    stored = {"binancekit_limits": 1, "records": {"ip": record | {"held_until": 9.5}}}
    (tmp_path / "limits.json").write_text(json.dumps(stored))
    ip = FileStore(f"file://{tmp_path}").update(KEYS, lambda ip, account: ip)
    assert (ip.counters, ip.limits) == ({"w": {60000: [3, 4, 2]}}, {"ORDERS": {10: 5}})
    assert ip.held_until == 9.5


@pytest.mark.parametrize(
    ("content", "cause"),
    [("my notes", "not a limit store"), ('{"binancekit_limits":2}', "format 2")],
)
def test_a_file_that_is_not_ours_is_left_alone(tmp_path, content, cause):
    file = tmp_path / "notes"
    file.write_text(content)
    with pytest.raises(ValueError, match=cause):
        Spot(limits=f"file:{file}")
    assert file.read_text() == content
