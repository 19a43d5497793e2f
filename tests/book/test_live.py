import asyncio
import pickle
import sys
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from binancekit import ApiError, AsyncSpot, Gap, OutOfSync, Spot
from binancekit.streams import StreamClosed
from tests.background import Driven
from tests.book.frames import diff, snapshot, text
from tests.streams.scripted import until
from tests.support import LIMIT_BUY
from tests.virtual import Network
from tests.virtual_sim import in_real_time, on_simulated_time

pytestmark = on_simulated_time


@pytest.fixture
def spot(venue, client_at):
    return client_at(venue)


def reach(book, update_id):
    """Return the updates up to the one with this id."""
    updates = [book.get(timeout=5)]
    while isinstance(updates[-1], Gap) or updates[-1].update_id != update_id:
        updates.append(book.get(timeout=5))
    return updates


def test_a_book_is_entered_in_sync_and_follows_the_stream(venue, spot):
    with spot.order_book("btcusdt", update_levels=1) as book:
        assert (book.symbol, book.update_id, book.spread, book.mid) == ("BTCUSDT", 100, 1, 9.5)
        assert book.get(timeout=0).update_id == 100
        with pytest.raises(TimeoutError):
            book.get(timeout=0.01)
        venue.diff(diff(99, 100, bids="9:8"), diff(101, asks="10:2"))
        update = next(iter(book))
        assert (update.update_id, text(update.bids()), text(update.asks())) == (101, "9:1", "10:2")
        assert (text(book.bids(5)), book.average_price("BUY", 4)) == ("9:1 8:2", 10.5)
    with pytest.raises(OutOfSync, match="closed"):
        _ = book.best_bid
    with pytest.raises(StreamClosed):
        book.wait_in_sync()
    assert list(book) == []
    until(lambda: not venue.peers)


def test_an_update_carries_the_time_of_its_last_diff(venue, spot):
    with spot.order_book("BTCUSDT") as book:
        assert book.get(timeout=5).time is None
        venue.diff(diff(101, E=1766000000123))
        update = book.get(timeout=5)
        assert update.time == book.time == pickle.loads(pickle.dumps(update)).time == 1766000000123
        venue.diff(diff(102, E="soon"))
        assert (book.get(timeout=5).time, update.time) == (None, 1766000000123)


def test_a_slow_reader_gets_the_latest_book(venue, spot):
    with spot.order_book("BTCUSDT") as book:
        venue.diff(*(diff(number) for number in range(101, 301)))
        until(lambda: book.update_id == 300)
        assert len(reach(book, 300)) == 1


@pytest.mark.parametrize(
    "spoil", [diff(105), diff(101, bids="10:1"), diff(101, U="x"), diff(101, s="ETHUSDT")]
)
def test_a_bad_event_stops_reads_until_a_new_snapshot(venue, spot, spoil):
    with spot.order_book("BTCUSDT") as book:
        reach(book, 100)
        venue.snapshot, venue.hold_snapshots = snapshot(110, bids="7:1"), True
        venue.diff(spoil)
        gap = book.get(timeout=5)
        assert (gap.topics, gap.reason, gap.ongoing) == (("BTCUSDT",), "out_of_sync", True)
        with pytest.raises(OutOfSync, match="BTCUSDT"):
            _ = book.best_bid
        with pytest.raises(TimeoutError, match="BTCUSDT"):
            book.wait_in_sync(0.01)
        venue.diff(diff(106, 111, bids="6:1"))
        venue.hold_snapshots = False
        book.wait_in_sync(5)
        over = reach(book, 111)[0]
        assert (over.start, over.ongoing, text(book.bids())) == (gap.start, False, "7:1 6:1")


def test_a_snapshot_older_than_the_stream_is_taken_again(venue, spot):
    with spot.order_book("BTCUSDT", reconnect_delay=0.01) as book:
        venue.diff(diff(105))
        until(lambda: venue.snapshots_asked >= 3)
        assert not book.in_sync
        venue.snapshot = snapshot(104)
        reach(book, 105)


def test_a_snapshot_from_before_an_outage_is_not_used(venue, spot):
    with spot.order_book("BTCUSDT", reconnect_delay=0.01) as book:
        reach(book, 100)
        venue.snapshot, venue.hold_snapshots = snapshot(105), True
        venue.diff(diff(105))
        assert book.get(timeout=5).ongoing
        until(lambda: venue.snapshots_asked == 2)
        venue.snapshot = snapshot(200)
        venue.drop()
        assert book.get(timeout=5).ongoing
        venue.hold_snapshots = False
        book.wait_in_sync(5)
        assert book.update_id == 200


def test_a_level_beyond_the_snapshot_is_never_the_best_ask(venue, spot):
    with spot.order_book("BTCUSDT", limit=2) as book:
        venue.snapshot = snapshot(101, asks="12:1 13:1")
        venue.diff(diff(101, asks="10:0 11:0 14:1"))
        best = {u.best_ask.price for u in reach(book, 101) if not isinstance(u, Gap)}
        assert (best - {10}, venue.snapshots_asked) == ({12}, 2)


def test_a_thinning_book_is_renewed_without_a_gap(venue, spot):
    def asks(first, last, quantity=1):
        return " ".join(f"{price}:{quantity}" for price in range(first, last))

    venue.snapshot = snapshot(asks=asks(10, 30))
    with spot.order_book("BTCUSDT", limit=20) as book:
        venue.snapshot, venue.hold_snapshots = snapshot(101, asks=asks(29, 49)), True
        venue.diff(diff(101, asks=asks(10, 29, 0)), diff(102, asks="30:5"))
        updates = reach(book, 102)
        assert text(book.asks(2)) == "29:1"
        venue.hold_snapshots = False
        updates += reach(book, 102)
        assert text(book.asks(2)) == "29:1 30:5"
        assert not any(isinstance(update, Gap) for update in updates)


def test_sixty_books_return_within_the_budget_and_orders_pass_them(clock):
    limit = {"rateLimitType": "REQUEST_WEIGHT", "interval": "MINUTE", "intervalNum": 1}
    order = {"symbol": "BTCUSDT", "orderId": 7, "orderListId": -1, "clientOrderId": "a"}
    replies = {
        "depth": snapshot(),
        "exchangeInfo": {"rateLimits": [{**limit, "limit": 1000}]},
        "order": {**order, "transactTime": 1766000000000},
    }
    weights, whole_snapshots = Counter(), []

    def answer(request):
        name = request.url.path.rpartition("/")[2]
        if request.url.params.get("limit") == "1000":
            whole_snapshots.append(request)
            weights[clock.time() // 60] += 50
        else:
            weights[clock.time() // 60] += {"depth": 5, "exchangeInfo": 20}.get(name, 1)
        return replies[name]

    network = Network(clock, answer)
    with Spot("key", "secret", **network.options) as spot:
        spot.request("GET", "/api/v3/exchangeInfo")
        books = spot.order_book([f"COIN{number}USDT" for number in range(60)]).__enter__()
        replies["depth"] = snapshot(200)
        network.peers[0].close()
        clock.until(lambda: not books.in_sync)
        while not clock.wait_for(lambda: books.in_sync, 20):
            began = clock.elapsed
            spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY, new_order_resp_type="ACK")
            assert clock.elapsed == began
        assert {book.update_id for book in books.values()} == {200}
    assert len(whole_snapshots) == 120
    assert 800 < max(weights.values()) <= 1000


def test_one_book_out_of_sync_leaves_the_others_alone(venue, spot):
    with spot.order_book("BTCUSDT", "ethusdt", "ETHUSDT") as books:
        assert list(books.keys()) == ["BTCUSDT", "ETHUSDT"]
        updates = books.updates()
        assert {updates.get(timeout=5).symbol for _ in range(2)} == {"BTCUSDT", "ETHUSDT"}
        venue.hold_snapshots = True
        venue.diff(diff(105))
        assert updates.get(timeout=5).topics == ("BTCUSDT",)
        books.wait_in_sync(0, symbol="ETHUSDT")
        assert (books.in_sync, books["ethusdt"].update_id) == (False, 100)


def test_one_book_of_many_is_read_like_a_single_one(venue, spot, clock):
    books = spot.order_book(["BTCUSDT", "ETHUSDT"])
    book = books["btcusdt"]
    book = Driven(book, clock.loop) if isinstance(books, Driven) else book
    assert next(iter(book.updates())).update_id == 100  # which starts them all
    venue.publish("ethusdt@depth@100ms", diff(101, s="ETHUSDT"))
    with pytest.raises(TimeoutError):
        book.get(timeout=1)
    venue.snapshot = snapshot(105)
    venue.diff(diff(105))
    clock.sleep(1)
    book.wait_in_sync(5)
    for reader in (book, books.updates()):  # and neither takes the other's Gap
        assert [each.topics for each in reach(reader, 105) if isinstance(each, Gap)] == [
            ("BTCUSDT",)
        ]
    books.close()
    assert list(book.updates()) == []


def test_async_for_reads_one_book_of_many(venue, clock):
    async def main():
        async with AsyncSpot(**venue.network.options) as spot:
            books = spot.order_book(["BTCUSDT", "ETHUSDT"])
            return [(update.symbol, await books.close()) async for update in books["ETHUSDT"]]

    assert clock.run(main()) == [("ETHUSDT", None)]


def test_failed_snapshots_are_tried_again_until_one_is_refused_for_good(venue, spot):
    with spot.order_book("BTCUSDT", reconnect_delay=0.01) as book:
        reach(book, 100)
        venue.snapshot, venue.snapshot_failure = snapshot(105), 400
        venue.diff(diff(105))
        while "no snapshot" not in book.get(timeout=5).detail:
            pass
        venue.snapshot_failure = None
        reach(book, 105)
        venue.snapshot_failure = 451
        venue.diff(diff(110))
        with pytest.raises(ApiError, match="451"):
            list(book)
        with pytest.raises(OutOfSync, match="451"):
            _ = book.mid
        until(lambda: not venue.peers)


def test_a_book_that_never_syncs_does_not_hang(venue, spot):
    venue.snapshot = snapshot(bids="12:1")
    book = spot.order_book("BTCUSDT", reconnect_delay=0.001)
    with pytest.raises(OutOfSync, match="crossed"), book:
        pass


@in_real_time
def test_threads_never_see_half_an_update(venue, spot):
    def event(number):
        filler = " ".join(f"1.{i}:{number}" for i in range(100))
        return diff(number, bids=f"9:{number} {filler}", asks=f"10:{number}")

    venue.snapshot = snapshot(bids="9:100", asks="10:100")
    interval = sys.getswitchinterval()
    with spot.order_book("BTCUSDT") as book:
        sending = venue.spawn(venue.broadcast("btcusdt@depth@100ms", *map(event, range(101, 250))))
        sys.setswitchinterval(1e-5)
        try:
            while (view := book.top(1)).update_id < 249:
                assert view.best_bid.quantity == view.best_ask.quantity == view.update_id
        finally:
            sys.setswitchinterval(interval)
        sending.result()


def test_bad_arguments_are_refused_before_anything_is_sent(venue, client_at):
    usdm = client_at(venue, "Usdm")
    for symbol, options, error, words in [
        ("BTC/USDT", {}, ValueError, "not a symbol"),
        (None, {}, TypeError, "a symbol is a string"),
        ([], {}, ValueError, "at least one"),
        ("BTCUSDT", {"limit": 7}, ValueError, "limit"),
        ("BTCUSDT", {"speed": "1ms"}, ValueError, "speed"),
        ("BTCUSDT", {"update_levels": 0}, ValueError, "update_levels"),
        ("BTCUSDT", {"depth": 5}, TypeError, "unknown book option"),
    ]:
        with pytest.raises(error, match=words):
            usdm.order_book(symbol, **options)
    with pytest.raises(OutOfSync, match="not been started"):
        _ = usdm.order_book("BTCUSDT").best_bid
    assert not venue.attempts


@in_real_time
def test_snapshots_use_a_given_transport(venue):
    transport = httpx.MockTransport(lambda _: httpx.Response(200, json=snapshot(555)))
    threads = threading.active_count()
    with Spot(base_url=venue.url, transport=transport).order_book("BTCUSDT") as book:
        assert (book.update_id, venue.snapshots_asked) == (555, 0)
    assert threading.active_count() <= threads


@in_real_time
def test_closing_does_not_wait_for_a_snapshot(venue, spot):
    venue.hold_snapshots = True
    book = spot.order_book("BTCUSDT")
    with pytest.raises(TimeoutError, match="not in sync"):
        book.wait_in_sync(0.01)
    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(book.wait_in_sync)
        until(lambda: venue.snapshots_asked)
        book.close()
        assert isinstance(waiting.exception(5), StreamClosed)


@in_real_time
def test_a_blocking_book_works_inside_a_running_loop_twice(venue):
    async def read():
        with Spot(base_url=venue.url) as spot, spot.order_book("BTCUSDT") as book:
            return book.best_ask.price

    assert [asyncio.run(read()) for _ in range(2)] == [10, 10]


def test_a_coinm_book_follows_the_futures_rules(venue, client_at):
    symbol = "BTCUSD_PERP"
    venue.snapshot = {**snapshot(), "E": 1, "T": 1, "symbol": symbol, "pair": "BTCUSD"}
    with client_at(venue, "Coinm").order_book(symbol) as book:
        events = diff(95, 105, s=symbol, pu=90), diff(120, 125, s=symbol, pu=105, bids="9:4")
        venue.publish("btcusd_perp@depth@100ms", *events)
        assert reach(book, 125)[-1].best_bid == (9, 4)
