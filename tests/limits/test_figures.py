"""The exact figures of a budget: what a call costs, and when a window is busy or ends."""

import json

import pytest

from binancekit.limits.charges import amount_of
from binancekit.limits.holds import EVERYTHING, Moment
from binancekit.limits.ledger import Charge, Record, Ticket, Wait, reserve
from tests.support import Scripted


def charge(amount, span=10_000, counter="c"):
    return Charge(counter, False, span, 100, amount, 100, None, False, False)


def take(ip, *charges, now=500):
    return reserve(ip, Record(), charges, False, now, 100, lambda: Moment(0.0, {}))


@pytest.mark.parametrize(
    ("amounts", "busy"), [((25, 25), False), ((26, 1), True), ((1, 26), True)], ids=str
)
def test_a_call_is_busy_once_any_of_its_counters_is_over_a_quarter_full(amounts, busy):
    first, second = amounts
    assert take(Record(), charge(first), charge(second, counter="d")).busy is busy


@pytest.mark.parametrize(("span", "seconds"), [(1000, 0.521), (10_000, 9.601), (60_000, 59.601)])
def test_a_wait_ends_just_after_the_window_and_a_margin_that_suits_its_length(span, seconds):
    ip = Record()
    take(ip, charge(100, span))
    assert take(ip, charge(1, span)).seconds == seconds


def test_usage_says_when_each_window_ends(connect):
    usage = connect().usage()
    assert usage
    assert all(0 < each.resets_in <= each.seconds for each in usage)


@pytest.mark.parametrize(("env", "limit"), [("live", 6000), ("us", 1200)])
def test_the_low_weight_limit_is_assumed_for_binance_us_alone(build, env, limit):
    usage = build(env=env, transport=Scripted()).usage()
    assert next(u.limit for u in usage if (u.scope, u.seconds) == ("ip", 60)) == limit


def test_a_call_at_the_start_of_a_window_must_also_fit_the_one_before():
    ip = Record()
    take(ip, charge(100), now=9000)
    assert isinstance(take(ip, charge(1), now=10_099), Wait)
    assert isinstance(take(ip, charge(1), now=10_100), Ticket)


def test_records_that_were_kept_apart_merge_their_holds():
    ours, theirs = Record(), Record()
    ours.hold(EVERYTHING, 60, Moment(1000.0, {"ours": 5.0}))
    theirs.hold(EVERYTHING, 60, Moment(1000.0, {"theirs": 7.0}))
    theirs.hold("GET /a", 30, Moment(1000.0, {"theirs": 7.0}))
    ours.absorb(theirs)
    assert [(hold.scope, hold.ends) for hold in ours.holds] == [
        (EVERYTHING, {"ours": 65.0, "theirs": 67.0}),
        ("GET /a", {"theirs": 37.0}),
    ]


@pytest.mark.parametrize(("count", "weight"), [(1, 4), (3, 12), (60, 200)])
@pytest.mark.parametrize("form", [list, json.dumps], ids=["list", "text"])
def test_a_cost_for_each_symbol_is_counted_up_to_its_cap(build, form, count, weight):
    operations = build(transport=Scripted())._engine.operations.values()
    costs = next(op.costs for op in operations if op.path == "/api/v3/ticker/tradingDay")
    [cost] = [cost for cost in costs if cost.bucket.limit_type == "REQUEST_WEIGHT"]
    assert amount_of(cost, {"symbols": form([f"COIN{n}USDT" for n in range(count)])}) == weight


def test_a_refused_call_leaves_the_whole_tally_as_it_was():
    ip = Record()
    take(ip, charge(100))
    assert isinstance(take(ip, charge(7)), Wait)
    assert ip.counters == {"c": {0: [100, 100, 0]}}
