"""Recordings of books, turned back into books."""

import gzip
import json
import shutil
from decimal import Decimal

import pytest

from binancekit import (
    BookSnapshot,
    DataWarning,
    DecodeError,
    Gap,
    OrderBook,
    decode_event,
    replay_books,
)
from binancekit.book.playback import Playback
from binancekit_sim.replay.recording import read_recording

TOPIC = "btcusdt@depth@100ms"


def snapshot(update_id, bids=("99",), limit=100, time=5):
    sides = {"bids": [[price, "1"] for price in bids], "asks": [["101", "0.00000001"]]}
    fields = {"symbol": "BTCUSDT", "topic": TOPIC, "time": time, "limit": limit}
    return {"snapshot": fields | {"lastUpdateId": update_id} | sides, "version": 1}


def diff(update_id, price="99", quantity=None):
    ids = {"U": update_id, "u": update_id, "b": [[price, quantity or str(update_id)]], "a": []}
    return {"stream": TOPIC, "data": {"e": "depthUpdate", "E": update_id, "s": "BTCUSDT", **ids}}


def gap(*topics):
    return json.loads(Gap(topics, 20, 30, "disconnected", "dropped").to_json())


def text_of(*lines):
    return "".join(json.dumps(line, separators=(",", ":")) + "\n" for line in lines)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book.jsonl"


@pytest.fixture
def replay(path):
    """Each book's update id, and for each Gap whether it is ongoing."""

    def replay(*lines):
        path.write_text(text_of(*lines))
        return [
            ("out" if each.ongoing else "back") if isinstance(each, Gap) else each.update_id
            for each in replay_books(path)
        ]

    return replay


def test_each_diff_gives_a_book_that_never_changes(path):
    path.write_text(text_of(snapshot(10, ["99", "98"]), diff(9), diff(11), diff(12)))
    books = list(replay_books(path, levels=1))
    assert [(b.time, b.bids()) for b in books] == [
        (5, [(99, 1)]),
        (11, [(99, 11)]),
        (12, [(99, 12)]),
    ]
    assert books[0].best_ask.quantity == Decimal("0.00000001")


def test_a_gap_stops_a_book_until_the_next_snapshot(replay, path):
    lines = snapshot(10), gap("x@trade"), diff(11), gap(TOPIC), diff(15), snapshot(16, time=40)
    assert replay(*lines, diff(16), diff(17)) == [10, 11, "out", "back", 16, 17]
    assert list(replay_books(path))[3] == Gap(("BTCUSDT",), 20, 40, "out_of_sync", "dropped")


def test_a_lost_line_is_a_gap_too(replay):
    assert replay(snapshot(10), diff(12), diff(13)) == [10, "out"]


def test_a_snapshot_that_is_behind_the_diffs_catches_up_or_is_passed_over(replay):
    assert replay(diff(11), diff(12), snapshot(5), snapshot(10), diff(13)) == [12, 13]


@pytest.mark.parametrize("taken_at", [11, 13])
def test_a_fresh_snapshot_deepens_a_book_and_skips_no_state(replay, path, taken_at):
    lines = snapshot(10), diff(11), snapshot(taken_at, ["99", "98"]), *map(diff, (12, 13, 14))
    assert replay(*lines) == [10, 11, 12, 13, 14]
    assert len(list(replay_books(path))[-1].bids()) == 2


def test_a_book_that_runs_thin_wants_a_snapshot_in_time():
    playback, prices = Playback(), [str(99 - n) for n in range(20)]
    list(playback.on_snapshot(decode_event("spot", json.dumps(snapshot(0, prices, limit=20)))))
    wanted = []
    for number, price in enumerate(prices[:19], 1):
        list(playback.on_frame(json.dumps(diff(number, price, "0")).encode(), 0))
        wanted.append(playback.wants_snapshot)
    assert wanted == [False] * 18 + [True]


def test_a_snapshot_line_reads_back_and_starts_a_book():
    line = text_of(snapshot(10)).strip().encode()
    event = decode_event("usdm", line)
    assert isinstance(event, BookSnapshot)
    assert event.to_json() == line
    assert OrderBook(event, limit=event.limit).best_bid == (99, 1)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n\r\n").encode("utf-16"),
        lambda text: text.replace("\n", "\r").encode("utf-16-be"),
        lambda text: text.replace(":", ": ").strip().encode(),
    ],
)
def test_however_the_file_was_saved(path, save):
    data = save(text_of({"binancekit_recording": 1, "product": "spot"}, snapshot(10), diff(11)))
    assert len(read_recording(data).entries) == 1
    for packed in (data, gzip.compress(data)):
        path.write_bytes(packed)
        assert [book.update_id for book in replay_books(path)] == [10, 11]


def test_a_last_line_that_was_cut_is_left_out_with_a_warning(path):
    path.write_text(text_of(snapshot(10), diff(11), diff(12))[:-9])
    with pytest.warns(DataWarning, match="middle of line 3"):
        assert len(list(replay_books(path))) == 2


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ([1], "line 2: Expected `object`"),
        ({"a": 1}, "line 2: it is not a combined frame"),
        (snapshot(1) | {"version": 2}, "line 2: only version 1"),
        ({"snapshot": {}, "version": 1}, "line 2: not a snapshot"),
    ],
)
def test_a_bad_line_is_named(replay, line, cause):
    with pytest.raises(DecodeError, match=cause):
        replay(snapshot(10), line)


def test_bad_arguments_and_a_damaged_gzip(path):
    with pytest.raises(FileNotFoundError):
        replay_books(path)
    path.touch()
    with pytest.raises(DecodeError, match="is empty"):
        replay_books(path)
    path.write_bytes(gzip.compress(text_of(snapshot(10)).encode())[:-9])
    with pytest.raises(ValueError, match="levels"):
        replay_books(path, levels=0)
    with pytest.raises(DecodeError, match="cut short"):
        list(replay_books(path))


def test_a_recording_of_diffs_alone_says_what_it_lacks(path, request):
    shutil.copy(request.config.rootpath / "tests/released/f3cd095/recording.jsonl", path)
    with pytest.raises(DecodeError, match="--book SYMBOL"):
        list(replay_books(path))
