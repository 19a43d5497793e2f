"""What a book vouches for through silence, pauses and clock steps, in simulated time."""

import asyncio
import json

import pytest

from binancekit import OrderBook, OutOfSync
from tests.book.frames import diff, snapshot, text
from tests.book.test_core import READS
from tests.book.virtual import Exchange
from tests.support import CAPTURES, needs_shared

both = pytest.mark.parametrize("name", ["Spot", "Usdm"])


@pytest.fixture
def exchange(monkeypatch):
    return Exchange(monkeypatch)


async def seconds_until(exchange, condition):
    start = exchange.clock.elapsed
    while not condition():
        assert exchange.clock.elapsed - start < 600
        await asyncio.sleep(0.1)
    return exchange.clock.elapsed - start


async def stays_in_sync(books, seconds):
    for _ in range(seconds):
        await asyncio.sleep(1)
        assert books.in_sync


def shows(book, price):
    return book.in_sync and book.best_bid.price == price


@both
def test_a_quiet_book_gives_no_gap_in_ten_minutes_and_probes_back_off(exchange, name):
    exchange.run(lambda books: stays_in_sync(books, 600), name=name)
    assert (exchange.gaps, exchange.repairs, exchange.asked) == ([], [], {1000: 1, 50: 11})


@pytest.mark.slow
@both
def test_300_quiet_books_give_no_gap_within_a_tenth_of_the_weight(exchange, name):
    symbols = [f"COIN{number}USDT" for number in range(300)]
    exchange.run(lambda books: stays_in_sync(books, 600), symbols, name)
    assert (exchange.gaps, exchange.asked[1000]) == ([], 300)
    assert exchange.asked[50] <= 120 * (exchange.clock.elapsed // 60 + 1)


def test_futures_ids_may_move_without_a_diff(exchange):
    async def scenario(books):
        exchange.snapshots["BTCUSDT"] = lambda: snapshot(200 + exchange.asked[50])
        await stays_in_sync(books, 120)

    exchange.run(scenario, name="Usdm")
    assert not exchange.gaps


@both
@pytest.mark.parametrize(("quiet_for", "bound"), [(0, 15), (200, 65)])
def test_a_muted_book_is_restored(exchange, name, quiet_for, bound):
    async def scenario(books):
        await exchange.trade_for(3, futures=name != "Spot")
        await asyncio.sleep(quiet_for)
        muted_at = exchange.clock.time()
        exchange.default = snapshot(900, bids="7:1")
        assert await seconds_until(exchange, lambda: shows(books["BTCUSDT"], 7)) < bound
        await asyncio.sleep(1)
        gap = exchange.gaps[-1]
        assert gap.start <= muted_at * 1000 < gap.end
        assert (gap.ongoing, "no diff came" in gap.detail) == (False, True)

    exchange.run(scenario, name=name)
    assert exchange.repairs == [["btcusdt@depth@100ms"]]


def test_a_topic_that_stays_muted_gets_a_new_connection_ever_more_rarely(exchange):
    async def scenario(books):
        exchange.snapshots["BTCUSDT"] = lambda: snapshot(200 + exchange.asked.total())
        await seconds_until(exchange, lambda: len(exchange.repairs) == 9)

    exchange.run(scenario)
    assert [n for n, repair in enumerate(exchange.repairs, 1) if repair == "reconnect"] == [2, 4, 8]


def test_a_busy_book_that_cannot_be_probed_stops_in_time_among_many(exchange):
    async def scenario(books):
        await exchange.trade_for(3)
        exchange.probe_status = 400
        assert await seconds_until(exchange, lambda: not books["BTCUSDT"].in_sync) <= 25
        with pytest.raises(OutOfSync):
            _ = books["BTCUSDT"].mid
        exchange.probe_status = 200
        await books.wait_in_sync(120, symbol="BTCUSDT")

    exchange.run(scenario, ["BTCUSDT", *(f"COIN{number}USDT" for number in range(20))])


def test_a_probe_that_diffs_overtake_leaves_a_book_busy(exchange):
    async def scenario(books):
        last = await exchange.trade_for(3)

        def overtaken():
            exchange.send(diff(last + 1))
            exchange.probe_status = 400
            return snapshot(last + 1)

        exchange.snapshots["BTCUSDT"] = overtaken
        await seconds_until(exchange, lambda: exchange.asked[50])
        assert await seconds_until(exchange, lambda: not books.in_sync) < 25.2

    exchange.run(scenario)


def test_a_diff_that_comes_just_after_a_probe_is_no_alarm(exchange):
    async def scenario(books):
        exchange.default = snapshot(101)
        await seconds_until(exchange, lambda: exchange.asked[50])
        await asyncio.sleep(1.5)
        exchange.send(diff(101))
        await stays_in_sync(books, 60)

    exchange.run(scenario)
    assert (exchange.gaps, exchange.repairs) == ([], [])


@pytest.mark.parametrize(
    ("monotonic", "wall"),
    [(10, 10), (0, 10), (10, -3600), (2.1, 2.1)],
    ids=["stopped", "asleep", "stopped and set back", "briefly blocked"],
)
def test_reads_fail_from_the_first_after_a_pause_until_a_new_ping(exchange, monotonic, wall):
    async def scenario(books):
        book, clock = books["BTCUSDT"], exchange.clock
        last = await exchange.trade_for(3)
        paused_at, exchange.answers_pings = clock.time(), False
        clock.elapsed += monotonic
        clock.wall_lead += wall - monotonic
        for read in READS:
            with pytest.raises(OutOfSync, match="paused"):
                read(book)
        exchange.send(diff(last + 1))  # it lay in a buffer, and proves nothing
        for _ in range(30):
            assert not book.in_sync
            await asyncio.sleep(0.1)
        exchange.answers_pings = True
        await books.wait_in_sync(10)
        await asyncio.sleep(0.1)
        assert book.update_id == last + 1
        assert exchange.gaps[-1].start <= paused_at * 1000

    exchange.run(scenario)
    assert ([gap.ongoing for gap in exchange.gaps], exchange.asked[1000]) == ([True, False], 1)


def test_setting_the_clock_back_changes_nothing(exchange):
    async def scenario(books):
        exchange.clock.wall_lead -= 3600
        await stays_in_sync(books, 30)

    exchange.run(scenario)
    assert not exchange.gaps


def test_diffs_that_lag_ever_more_do_not_keep_a_book_in_sync(exchange):
    async def scenario(books):
        exchange.round_trip = 20
        await exchange.trade_for(7)
        with pytest.raises(OutOfSync):
            _ = books["BTCUSDT"].best_bid

    exchange.run(scenario)


@pytest.mark.parametrize(("name", "ids"), [("Spot", {}), ("Usdm", {"pu": 100})])
def test_a_diff_that_comes_with_the_handshake_is_applied(exchange, name, ids):
    async def scenario(books):
        assert text(books["BTCUSDT"].asks()) == "11:2"

    exchange.with_handshake = [diff(101, asks="10:0", **ids)]
    exchange.run(scenario, name=name)


@needs_shared
@pytest.mark.parametrize("name", ["Spot", "Usdm", "Coinm"])
def test_a_replay_of_the_recordings_at_their_pace_gives_no_gap(exchange, name):
    folder = CAPTURES / name.lower()
    exchange.snapshots = {p.stem: json.loads(p.read_bytes()) for p in (folder / "depth").iterdir()}
    truths = {symbol: OrderBook(reply) for symbol, reply in exchange.snapshots.items()}
    frames = map(json.loads, (folder / "stream.jsonl").read_bytes().splitlines())
    events = [frame["data"] for frame in frames if "@depth" in frame["stream"]]

    def probe(symbol):
        truth = truths[symbol]
        sides = {side: getattr(truth, side)(50) for side in ("bids", "asks")}
        levels = {side: [list(map(str, level)) for level in found] for side, found in sides.items()}
        return {**first[symbol], "lastUpdateId": truth.update_id, **levels}

    async def scenario(books):
        exchange.snapshots = {symbol: lambda symbol=symbol: probe(symbol) for symbol in truths}
        lead = events[0]["E"] / 1000 - exchange.clock.elapsed
        for event in events:
            await asyncio.sleep(event["E"] / 1000 - lead - exchange.clock.elapsed)
            truths[event["s"]].apply(event)
            exchange.send(event)
        await stays_in_sync(books, 30)
        assert all(books[symbol].bids(20) == truth.bids(20) for symbol, truth in truths.items())

    first = exchange.snapshots
    exchange.run(scenario, truths, name)
    assert (exchange.gaps, exchange.asked[1000]) == ([], len(truths))
