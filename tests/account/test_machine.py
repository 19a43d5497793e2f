"""The state machine and its parts, with no I/O, over times too long to wait for."""

from decimal import Decimal
from types import SimpleNamespace

import pytest

from binancekit import Gap
from binancekit.account import Balance, Fill, LiveOrder
from binancekit.account.changes import ChangeQueue
from binancekit.account.machine import Machine
from binancekit.account.options import Timing
from binancekit.account.place import Checkpoint, Place
from binancekit.account.reads import Read, perform
from binancekit.account.rows import Listed
from binancekit.account.sources import Sources, feeds_of
from binancekit.account.tally import BalanceTally
from binancekit.support.registry import generated
from tests.account.desks import only

START, DAY = 1_760_000_000_000, 86_400_000
ONE = Decimal(1)


def sources_of(product):
    return Sources(feeds_of(product), generated(product, "operations").OPERATIONS)


def fill(trade_id, time, order_id=1, symbol="BTCUSDT", **more):
    return Fill(symbol, trade_id, order_id, "BUY", ONE, ONE, None, None, None, time, **more)


class Rig:
    """A machine whose reads are answered from `listed`, `known` and `fills`."""

    def __init__(self, product="spot", symbols=("BTCUSDT",), floor=START):
        self.now, self.changes, self.asked = 0.0, [], []
        self.listed, self.known, self.fills = [], [], []
        self.sources = sources_of(product)
        place, emit = Place(floor, floor), self.changes.append
        self.machine = Machine(self.sources, Timing(), symbols, place, self, emit)
        self.machine.resumed(self.now)

    def exchange(self):
        return START + int(self.now * 1000)

    exchange_at_most = exchange

    def wall(self, exchange_time):
        return exchange_time / 1000

    def order(self, status, executed=0):
        return LiveOrder("BTCUSDT", 1, status, self.exchange(), executed_quantity=executed * ONE)

    def answer(self, read):
        if read.reader.feed.gives == "fills" and not read.reader.feed.is_allocation:
            return [each for each in self.fills if read.order or each.time >= read.since]
        if read.reader.feed.gives == "orders" and not read.reader.feed.algo:
            return [Listed(each, None) for each in (self.known if read.order else self.listed)]
        return []

    def run(self, seconds):
        for _ in range(seconds):
            self.now += 1
            while reads := self.machine.advance(self.now, 4):
                self.asked += reads
                for read in reads:
                    self.machine.answered(read, self.answer(read), self.now)
        return self

    def outage(self, seconds):
        self.machine.interrupted(self.now)
        self.now += seconds
        self.machine.resumed(self.now)

    def told(self):
        return [change for change in self.changes if not isinstance(change, Checkpoint)]


def test_an_order_from_early_in_a_long_outage_ends_after_its_fill_and_is_forgotten():
    rig = Rig().run(3)
    rig.fills, rig.known = [fill(7, rig.exchange())], [rig.order("FILLED", 1)]
    rig.outage(3600)
    first, ended = rig.run(5).told()
    assert (first, ended.status, ended.fills) == (rig.fills[0], "FILLED", (first,))
    assert len(rig.run(400).told()) == 2
    assert rig.machine.contents.orders.records == {}
    assert not any(cursor.seen for cursor in rig.machine.contents.log.cursors.values())


def test_an_order_that_vanishes_is_never_taken_as_cancelled():
    rig = Rig()
    rig.listed = [rig.order("NEW")]
    rig.run(3).listed = []
    rig.outage(1)
    assert rig.run(50).told() == []
    assert rig.machine.trouble == "it is catching up"
    order, gap = rig.run(20).told()
    assert (order.status, gap.reason, rig.machine.trouble) == ("UNKNOWN", "unexplained", None)


def test_fills_that_are_never_listed_give_a_gap_and_are_not_invented():
    rig = Rig()
    rig.listed = [rig.order("NEW")]
    rig.run(3)
    rig.listed, rig.known = [], [rig.order("FILLED", 2)]
    rig.fills = [fill(7, rig.exchange())]
    rig.outage(1)
    assert rig.run(50).told() == rig.fills
    _, order, gap = rig.run(20).told()
    assert (order.status, list(order.fills)) == ("FILLED", rig.fills)
    assert "did not list every fill of BTCUSDT order 1" in gap.detail


def test_a_read_that_lags_does_not_move_an_order_back():
    rig = Rig()
    new = rig.order("NEW")
    rig.listed = [new]
    rig.run(3).fills = [fill(7, rig.exchange())]
    rig.listed = [rig.order("PARTIALLY_FILLED", 1)]
    rig.outage(1)
    rig.run(3).listed = [new]
    rig.outage(1)
    assert [order.status for order in only(LiveOrder, rig.run(40).told())] == ["PARTIALLY_FILLED"]


@pytest.mark.parametrize("product", ["spot", "margin", "usdm", "coinm"])
def test_audits_keep_to_their_share_of_the_budget(product):
    rig = Rig(product, [f"COIN{n}USDT" for n in range(40)]).run(10)
    rig.asked.clear()
    rig.run(1800)
    spent = rig.sources.budget_seconds((read.reader, read.symbol) for read in rig.asked)
    assert 0 < round(spent, 6) <= 0.05 * 1800


def test_a_restart_after_longer_than_the_exchange_remembers_says_so():
    [gap] = Rig("usdm", floor=START - 400 * DAY).run(100).told()
    assert (gap.reason, gap.start) == ("unexplained", START - 400 * DAY)


def test_a_full_queue_keeps_every_fill():
    queue, fills = ChangeQueue(4), [fill(n, START) for n in range(20)]
    for each in fills:
        queue.put(each, START)
        queue.put(Balance("BTC", ONE), START)
    items = []
    while queue.refill():
        items.append(queue.batch.popleft())
    assert only(Fill, items) == fills
    assert [gap.reason for gap in only(Gap, items)] == ["overflow"]


def read_trades(times, product="spot", since=START):
    """Page through trades at these times, as the exchange would list them."""
    sources = sources_of(product)
    reader = sources.trades[""]
    usual = dict.fromkeys(reader.feed.fields.values(), ONE)
    rows = [SimpleNamespace(**usual | {"id": n, "time": time}) for n, time in enumerate(times)]

    def ask(operation, given):
        yield from ()
        start = given.get("startTime", 0)
        end = given.get("endTime", start + operation.paging.window_ms if start else 2 * START)
        assert not start or end - start <= operation.paging.window_ms
        found = [r for r in rows if start <= r.time <= end and r.id >= given.get("fromId", 0)]
        return found[: given["limit"]]

    with pytest.raises(StopIteration) as end:
        next(perform(Read("round", reader, "BTCUSDT", 0, max(times), since), sources, ask))
    return {each.trade_id for each in end.value.value}


@pytest.mark.parametrize("product", ["spot", "usdm"])
def test_trades_are_read_across_pages_and_windows(product):
    times = [START] * 1500 + [START + n * DAY // 2 for n in range(40)]
    assert read_trades(times, product) == set(range(len(times)))


@pytest.mark.parametrize("is_whole", [True, False])
def test_income_that_fills_a_page_is_split_by_its_kind(is_whole):
    sources = sources_of("usdm")

    def ask(operation, given):
        yield from ()
        if given["startTime"] > START:
            return [SimpleNamespace(symbol="LATER", time=START + 1)]
        count = 600 if is_whole and "incomeType" in given else given["limit"]
        return [SimpleNamespace(symbol=given.get("incomeType", "ANY"), time=START)] * count

    read = Read("round", *sources.reading("activity"), exchange_time=START, since=START)
    with pytest.raises(StopIteration) as end:
        next(perform(read, sources, ask))
    assert {row.symbol for row in end.value.value} == {"ANY", "COMMISSION", "REALIZED_PNL", "LATER"}
    assert read.crowds == [(START, is_whole)]


def test_an_order_ends_once_though_its_sources_differ_on_when():
    rig = Rig().run(3)
    contents, ended = rig.machine.contents, rig.order("CANCELED")
    contents.take_order(ended, rig.now, "stream")
    contents.take_order(rig.run(1).order("CANCELED"), rig.now, "read")
    assert rig.told() == [ended]


def test_an_order_that_only_a_late_read_showed_is_asked_about_before_vouching():
    rig = Rig().run(3)
    rig.outage(1)
    rig.machine.contents.take_order(rig.order("NEW"), rig.now + 0.5, "read")
    rig.known = [rig.order("CANCELED")]
    assert (rig.run(2).machine.trouble, rig.machine.contents.open_orders()) == (None, [])


def test_a_balance_that_follows_its_fill_across_an_audit_is_explained():
    tally = BalanceTally(Place(START, START), "")
    tally.on_balance("USDT", ONE)
    tally.start_over(START, is_reported=False)
    tally.on_fill("BTCUSDT", fill(1, START))
    tally.start_over(START, is_reported=False)
    assert tally.explained() == {"BTC": ONE}
    tally.on_balance("BTC", 2 * ONE)
    assert tally.remainder() == {"BTC": 2 * ONE}
    tally.on_balance("BTC", ONE)
    tally.on_balance("USDT", Decimal(0))
    assert tally.remainder() == {}
    tally.start_over(START, is_reported=False)
    tally.on_balance("BTC", Decimal(0))
    assert tally.remainder() == {"BTC": -ONE}
