import decimal
import json
import random
import subprocess
import sys
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from binancekit import (
    DecodeError,
    Gap,
    InsufficientDepth,
    OrderBook,
    OutOfSync,
    decode_event,
    decode_response,
)
from tests.book.frames import diff, frame, snapshot, text
from tests.support import CAPTURES, needs_shared

READS = [
    lambda book: book.best_bid,
    lambda book: book.best_ask,
    lambda book: book.bids(1),
    lambda book: book.asks(1),
    lambda book: book.spread,
    lambda book: book.mid,
    lambda book: book.update_id,
    lambda book: book.top(1),
    lambda book: book.average_price("BUY", 1),
]


def whole(**sides):
    return OrderBook(snapshot(**sides), limit=1000)


def assert_out_of_sync(book):
    assert not book.in_sync
    for read in [*READS, lambda book: book.apply(frame(101))]:
        with pytest.raises(OutOfSync):
            read(book)


def test_reads_are_exact_under_any_decimal_context():
    book = whole(bids="60000.10:1 59999:2", asks="60000.13:0.5 60001:2")
    with decimal.localcontext(prec=3):
        assert book.best_bid == (Decimal("60000.10"), 1)
        assert (book.spread, book.mid) == (Decimal("0.03"), Decimal("60000.115"))
        assert book.average_price("BUY", "1") == Decimal("60000.565")
        assert book.average_price("SELL", 2) == Decimal("59999.55")
    assert text(book.asks(5)) == text(book.asks()) == "60000.13:0.5 60001:2"
    assert (text(book.bids(1)), book.bids(0), book.update_id) == ("60000.10:1", [], 100)


@pytest.mark.parametrize(
    "form",
    [
        lambda event: event,
        json.dumps,
        lambda event: json.dumps(event).encode(),
        lambda event: json.dumps({"stream": "btcusdt@depth", "data": event}),
        lambda event: json.dumps({"data": event, "stream": "btcusdt@depth"}).encode(),
        lambda event: json.dumps(event).replace('"9.5"', "9.5"),
        lambda event: decode_event("spot", json.dumps(event)),
    ],
)
def test_every_form_of_an_event_applies(form):
    book = whole()
    assert book.apply(form(diff(101, 103, bids="9.5:3 8:0 7:0", asks="10:4")))
    assert (text(book.bids()), text(book.asks())) == ("9.5:3 9:1", "10:4 11:2")
    assert book.update_id == 103


@pytest.mark.parametrize(
    ("events", "outcomes"),
    [
        ([(90, 100, None), (95, 105, None), (106, 106, None), (106, 106, None)], "-++-"),
        ([(101, 101, None), (103, 104, None)], "+!"),
        ([(102, 102, None)], "!"),
        ([(90, 99, 80), (100, 110, 99), (120, 130, 110), (120, 130, 110)], "-++-"),
        ([(90, 100, 80), (120, 130, 100)], "++"),
        ([(120, 130, 100)], "+"),
        ([(101, 130, 99)], "!"),
        ([(95, 110, 90), (111, 120, 109)], "+!"),
    ],
)
def test_sequence_rules(events, outcomes):
    book = whole()
    for (first, last, previous), outcome in zip(events, outcomes, strict=True):
        event = frame(first, last, bids=f"9:{last}", **({"pu": previous} if previous else {}))
        if outcome == "!":
            with pytest.raises(OutOfSync, match="missing"):
                book.apply(event)
            assert_out_of_sync(book)
        else:
            before = book.best_bid.quantity
            assert book.apply(event) is (outcome == "+")
            assert book.best_bid.quantity == (last if outcome == "+" else before)


@pytest.mark.parametrize("limit", [2, None])
def test_a_level_beyond_a_cut_snapshot_is_never_the_best(limit):
    book = OrderBook(snapshot(), limit=limit)
    book.apply(frame(101, asks="10:0 14:1 10.5:1 11.00:7", bids="7:1"))
    assert (text(book.asks()), text(book.bids())) == ("10.5:1 11.00:7", "9:1 8:2")
    assert book.trusted_depth == 2
    with pytest.raises(OutOfSync, match="no asks are left up to 11"):
        book.apply(frame(102, asks="10.5:0 11:0 14:2"))
    assert_out_of_sync(book)


@pytest.mark.parametrize("book", [whole, lambda: OrderBook(snapshot(bids="9:1 8:1 7:1"))])
def test_a_side_that_was_not_cut_may_empty_and_fill_anywhere(book):
    book = book()
    book.apply(frame(101, asks="10:0 11:0"))
    assert book.asks() == []
    with pytest.raises(InsufficientDepth, match="no asks"):
        _ = book.best_ask
    book.apply(frame(102, asks="14:1"))
    assert book.best_ask.price == 14


@pytest.mark.parametrize(
    "event",
    [
        frame(101, bids="10.0:1"),
        frame(101, asks="8.5:1"),
        *(
            frame(101, bids=f"9:5 {bad}")
            for bad in ("x:1", "8:x", "8:NaN", "8:-1", "NaN:1", "-1:1")
        ),
        Gap(("btcusdt@depth",), 1, 2, "overflow"),
        Gap(("btcusdt@depth",), 1, 2, "overflow").to_json(),
    ],
)
def test_crossing_bad_numbers_and_gaps_end_the_sync(event):
    book = whole()
    with pytest.raises(OutOfSync):
        book.apply(event)
    assert_out_of_sync(book)


@pytest.mark.parametrize(
    ("event", "error"),
    [
        (b"{", DecodeError),
        (b"[]", DecodeError),
        ('{"u":102,"s":"BTCUSDT","b":"9","B":"1","a":"10","A":"1"}', DecodeError),
        (None, TypeError),
        (frame(102, bids="9:7", s="ETHUSDT"), ValueError),
    ],
)
def test_a_foreign_event_is_refused_and_changes_nothing(event, error):
    book = whole()
    book.apply(frame(101))
    with pytest.raises(error):
        book.apply(event)
    assert (book.update_id, text(book.bids())) == (101, "9:1 8:2")


def test_bad_arguments_name_their_cause():
    book = whole()
    for call, error, words in [
        (lambda: book.bids(-1), ValueError, "number of levels"),
        (lambda: book.average_price("bid", 1), ValueError, "side"),
        (lambda: book.average_price("BUY", 0), ValueError, "quantity"),
        (lambda: book.average_price("BUY", 4), InsufficientDepth, "hold 3, less than 4"),
        (lambda: OrderBook(snapshot(), limit=5001), ValueError, "limit"),
        (lambda: OrderBook(decode_event("spot", frame(1))), TypeError, "reply of depth"),
        (lambda: OrderBook('{"code":-1121}'), DecodeError, "lastUpdateId"),
        (lambda: OrderBook(snapshot(bids="10:1")), OutOfSync, "crossed"),
    ]:
        with pytest.raises(error, match=words):
            call()


def test_a_view_stands_still():
    book = whole()
    view = book.top(1)
    book.apply(frame(101, bids="9:0"))
    assert repr(view) == "<BookView ? at 100: bid 9, ask 10>"
    assert (view.update_id, text(view.bids()), text(view.asks())) == (100, "9:1", "10:1")


# Spellings of one price, and prices that no float tells apart.
TAILS = ["", ".0", ".000", ".5", ".50", *(f".5{'0' * 20}{n}" for n in ("1", "10", "2"))]
CHANGES = st.lists(
    st.tuples(st.sampled_from("123"), st.sampled_from(TAILS), st.sampled_from(["0", "0.00", "7"])),
    max_size=40,
)


@given(CHANGES, st.booleans())
def test_the_book_equals_a_dictionary_of_decimals(changes, cut):
    edge = f"2.5{'0' * 20}1"
    start = snapshot(bids=f"9:1 {edge}:1", asks=f"10:1 1{edge}:1")
    book = OrderBook(start, limit=2 if cut else 5)
    bids, asks = ({Decimal(p): Decimal(q) for p, q in start[side]} for side in ("bids", "asks"))
    for number, (units, tail, quantity) in enumerate(changes, 101):
        price = units + tail
        book.apply(frame(number, bids=f"{price}:{quantity}", asks=f"1{price}:{quantity}"))
        bids[Decimal(price)] = asks[Decimal(f"1{price}")] = Decimal(quantity)
    low, high = (Decimal(edge), Decimal(f"1{edge}")) if cut else (0, 99)
    assert book.bids() == sorted(((p, q) for p, q in bids.items() if q and p >= low), reverse=True)
    assert book.asks() == sorted((p, q) for p, q in asks.items() if q and p <= high)


@pytest.mark.parametrize("seed", range(20))
def test_a_deep_book_reads_the_same_at_any_depth(seed, monkeypatch):
    monkeypatch.setattr("binancekit.book.side._LEAST_SORTED", 2)
    rng = random.Random(seed)
    bids = {Decimal(price): Decimal(1) for price in range(1, 60, 2)}
    levels = " ".join(f"{price}:1" for price in reversed(bids))
    book = whole(bids=levels, asks="100:1")
    # The last two round to one float.
    prices = [*map(str, range(1, 60)), *["30.5", f"30.5{'0' * 20}1"] * (seed % 2)]
    for number in range(101, 500):
        best_first = sorted(bids, reverse=True)
        sweep = best_first[: rng.choice([0, 0, 0, 1, 6])]
        changes = [(price, 0) for price in sweep]
        changes += [(price, rng.choice([0, 1, 1])) for price in rng.sample(prices, 4)]
        book.apply(frame(number, bids=" ".join(f"{price}:{size}" for price, size in changes)))
        bids |= {Decimal(price): Decimal(size) for price, size in changes}
        bids = {price: size for price, size in bids.items() if size}
        expected = sorted(bids.items(), reverse=True)
        assert [book.best_bid] == expected[:1] if bids else book.bids(1) == []
        # Deep reads come late, since they leave more of the side sorted from then on.
        n = rng.randint(0, max(0, number - 300) // 4)
        if 0 < n <= len(bids) and rng.random() < 0.5:
            assert book.average_price("SELL", n) == sum(price for price, _ in expected[:n]) / n
        assert book.top(n).bids() == book.bids(n) == expected[:n]
    assert book.bids() == expected


def test_the_core_loads_no_event_loop():
    code = (
        "import sys, binancekit; binancekit.OrderBook; print({'asyncio','picows'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


@needs_shared
@pytest.mark.parametrize("typed", [True, False])
@pytest.mark.parametrize(
    ("product", "diffs", "points"), [("spot", 172, 26), ("usdm", 752, 50), ("coinm", 1788, 212)]
)
def test_recorded_books_agree_with_the_exchanges_book_ticker(product, diffs, points, typed):
    books = {}
    for path in (CAPTURES / product / "depth").iterdir():
        body = path.read_bytes()
        books[path.stem] = OrderBook(decode_response(product, "depth", body) if typed else body)
    ours, theirs = {}, {}
    for line in (CAPTURES / product / "stream.jsonl").read_bytes().splitlines():
        name, data = json.loads(line).values()
        if name.endswith("@bookTicker"):
            theirs[data["s"], data["u"]] = tuple(Decimal(data[key]) for key in "bBaA")
        elif "@depth" in name:
            book = books[data["s"]]
            if book.apply(decode_event(product, line) if typed else line):
                ours[book.symbol, book.update_id] = (*book.best_bid, *book.best_ask)
    shared = ours.keys() & theirs.keys()
    assert (len(ours), len(shared)) == (diffs, points)
    assert {key: ours[key] for key in shared} == {key: theirs[key] for key in shared}
