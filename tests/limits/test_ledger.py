from collections import Counter

from hypothesis import given
from hypothesis import strategies as st

from binancekit.limits.holds import Moment
from binancekit.limits.ledger import USED, Charge, Record, Ticket, Wait, reserve, settle

SPAN = 10_000


def charge(amount, limit=100, orders=False):
    return Charge("c", orders, SPAN, limit, amount, limit - limit // 10, "h", False, orders)


def take(ip, account, charges, now, urgent=False):
    return reserve(ip, account, charges, urgent, now, 100, lambda: Moment(0.0, {}))


@given(
    st.lists(st.tuples(st.integers(0, 900), st.integers(1, 60), st.integers(-99, 99)), max_size=99)
)
def test_no_window_overflows_wherever_within_the_margin_a_call_lands(calls):
    ip, now, landed = Record(), 0, Counter()
    for pause, amount, skew in calls:
        now += pause
        while isinstance(grant := take(ip, Record(), (charge(amount),), now, True), Wait):
            now += round(grant.seconds * 1000)
        landed[(now + skew) // SPAN] += amount
    assert max(landed.values(), default=0) <= 100


def test_a_refused_call_takes_nothing():
    ip, account = Record(), Record()
    both = charge(1), charge(1, limit=1, orders=True)
    assert isinstance(take(ip, account, both, 500), Ticket)
    assert isinstance(take(ip, account, both, 500), Wait)
    assert ip.counters["c"][0][USED] == 1


def test_a_slow_call_counts_in_the_next_window_and_its_header_in_neither():
    ip = Record()
    ticket = take(ip, Record(), (charge(5),), 5000)
    settle(ip, Record(), ticket, {"h": "99"}, True, SPAN + 500, 0)
    assert [tally[USED] for tally in ip.counters["c"].values()] == [5, 5]


def test_a_lower_order_count_does_not_forget_calls_in_flight():
    ip, account = Record(), Record()
    tickets = [take(ip, account, (charge(1, orders=True),), 500) for _ in range(3)]
    for ticket, count in zip(tickets, "321", strict=True):  # they arrived in reverse
        settle(ip, account, ticket, {"h": count}, True, 600, 0)
        assert account.counters["c"][0][USED] == 3


def test_old_windows_are_dropped():
    ip = Record()
    for window in range(1000):
        take(ip, Record(), (charge(1),), window * SPAN + 500)
    assert len(ip.counters["c"]) < 20
