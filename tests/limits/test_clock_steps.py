"""Steps of the wall clock, sleeps and reboots."""

import json
from urllib.parse import parse_qs

import pytest

from binancekit import Clock, RateLimited
from binancekit.clock import ServerClock
from binancekit.limits import stores
from binancekit.limits.file_store import FileStore
from binancekit.limits.holds import Moment
from binancekit.limits.ledger import Record
from binancekit.limits.redis_store import RedisStore
from tests.support import LIMIT_BUY, FakeClock, sent

HOUR = 3600


class SteppingClock(FakeClock):
    step = 0.0  # of the wall clock alone
    uptime = 0.0  # added to the monotonic clock alone
    asleep = 0.0

    def time(self):
        return super().time() + self.step + self.asleep

    def monotonic(self):
        return super().monotonic() + self.uptime

    def time_asleep(self):
        return self.asleep


@pytest.fixture
def clock(sim):
    return SteppingClock(sim.step_clock)


@pytest.fixture(params=["memory", "file", "redis"])
def process(request, connect, tmp_path, monkeypatch):
    """Makes a client with a store object of its own, as another process would have."""
    memory, opened = stores.Store(), {}
    monkeypatch.setattr(stores, "_stores", opened)

    def process(**options):
        name = str(len(opened))
        if request.param == "redis":
            opened[name] = RedisStore(request.getfixturevalue("redis").url)
        else:
            opened[name] = FileStore(f"file:{tmp_path}") if request.param == "file" else memory
        return connect(limits=name, retries=0, **options)

    return process


def refused(client):
    with pytest.raises(RateLimited) as caught:
        client.ping()
    return caught.value.retry_after


def test_no_step_changes_a_hold_or_a_ban(sim, process, clock):
    spot = process()
    order = spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    sim.inject("rate_limit", retry_after=1)
    refused(spot)
    clock.sleep(1.5)
    clock.step = -HOUR
    assert spot.cancel_order("BTCUSDT", order_id=order.order_id).status == "CANCELED"
    assert clock.slept == [1.5]

    sim.inject("rate_limit", status=418, retry_after=600)
    refused(spot)
    clock.sleep(100)
    requests = len(sim.requests)
    for clock.step in (HOUR, -2 * HOUR):
        assert 470 < refused(spot) <= 500
        assert 470 < refused(process()) <= 600
    assert len(sim.requests) == requests
    clock.sleep(500)
    spot.ping()


@pytest.mark.parametrize("wall", [-HOUR, HOUR])
def test_a_ban_reaches_a_machine_whose_clocks_both_differ(sim, connect, redis, monkeypatch, wall):
    monkeypatch.setattr(stores, "_stores", {name: RedisStore(redis.url) for name in "ab"})
    sim.inject("rate_limit", status=418, retry_after=600)
    refused(connect(limits="a"))
    elsewhere = SteppingClock()
    elsewhere.step, elsewhere.uptime = wall, 1e6
    assert 570 < refused(connect(limits="b", clock=elsewhere)) < 601


def test_a_ban_runs_on_while_the_machine_sleeps(sim, connect, clock):
    sim.inject("rate_limit", status=418, retry_after=600)
    spot = connect()
    refused(spot)
    clock.asleep = 400
    assert 170 < refused(spot) <= 200


@pytest.mark.parametrize("boot", ["first", "second"])  # not every system names its boots
@pytest.mark.parametrize(("wall", "left"), [(1100, 500), (1700, 0), (-HOUR, 600)])
def test_after_a_reboot_the_wall_clock_places_a_ban_once(boot, wall, left):
    record = Record()
    record.hold("", 600, Moment(1000, {"first": 90_000}))
    assert record.held_for(("",), Moment(wall, {boot: 30})) == left
    assert record.held_for(("",), Moment(wall - HOUR, {boot: 40})) == max(left - 10, 0)


def test_a_ban_of_an_earlier_version_holds_through_steps(sim, connect, clock, tmp_path):
    file = tmp_path / "limits.json"
    record = {"counters": {}, "limits": {}, "held_until": clock.time() + 600}
    records = {f"spot {sim.url} ip default": record}
    file.write_text(json.dumps({"binancekit_limits": 1, "records": records}))
    spot = connect(limits=f"file:{file}")
    for clock.step in (0, HOUR, -HOUR):
        assert 570 < refused(spot) <= 600
    stored = json.loads(file.read_text())
    assert stored["binancekit_limits"] == 1
    assert stored["records"][f"spot {sim.url} ip default"]["held_until"] == record["held_until"]


def test_a_short_hold_does_not_end_a_ban(process, clock):
    spot = process()
    limiter = getattr(spot, "target", spot)._engine.sender.limiter
    limiter.hold(RateLimited("banned", retry_after=120, status=418))
    limiter.hold(RateLimited("slow down", retry_after=5, status=429))  # a reply that came late
    clock.sleep(10)
    assert 90 < refused(spot) < 121


@pytest.mark.parametrize("step", [0.02, 0.3, -0.3, HOUR, -HOUR])
def test_the_exchanges_time_stays_within_its_bounds_across_a_step(step):
    local, truth = SteppingClock(), Clock()
    clock = ServerClock(local)
    clock.measured(int(truth.time() * 1000) + 7000, 0.0)
    local.step = step
    assert -200 < clock.now() - (truth.time() * 1000 + 7000) <= 1
    assert clock.needs_measuring(False) == (step != 0.02)


@pytest.mark.parametrize("reported", [False, True])
@pytest.mark.parametrize("seconds", [0.3, HOUR])
def test_the_first_order_after_a_sleep_is_stamped_right(sim, connect, clock, seconds, reported):
    spot = connect()
    spot.account()
    setattr(clock, "asleep" if reported else "step", seconds)
    sim.step_clock(seconds)
    order = spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    [request] = sent(sim, "POST")
    assert 0 <= order.transact_time - int(parse_qs(request.query)["timestamp"][0]) < 3000
    assert len(sent(sim, "GET", "/time")) == 2


def test_a_sharer_whose_clock_is_ahead_leaves_the_live_window(sim, connect, clock):
    clock.align(60, 1)
    spot, ahead = connect(), SteppingClock()
    ahead.step = HOUR
    spot.account()
    connect(clock=ahead).ping()
    assert next(u.used for u in spot.usage() if u.bucket == "spot-weight") >= 20
