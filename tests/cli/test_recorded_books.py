"""`binancekit stream --book`."""

import shutil

import pytest

import binancekit
from binancekit import BookSnapshot, Gap, decode_event, replay_books
from binancekit.recording import books as recorder
from binancekit.recording.outputs import Files
from binancekit_sim import Simulator


@pytest.fixture
def sim():
    with Simulator(tick=None) as simulator:
        yield simulator


@pytest.fixture
def after_each_line(monkeypatch):
    """Lets a test move the market in step with the recorder."""
    monkeypatch.setattr(recorder, "_FIRST_DELAY", 0.01)

    def install(action):
        write = Files.write
        monkeypatch.setattr(Files, "write", lambda *given: (write(*given), action(given[1])))

    return install


@pytest.mark.parametrize("fault", ["drop", "skip", "drop and fail"])
@pytest.mark.parametrize("name", ["Spot", "Usdm"])
def test_replayed_books_equal_the_exchanges(
    run, sim, tmp_path, caplog, after_each_line, name, fault
):
    product, truth, path = name.lower(), {}, tmp_path / "book.jsonl"
    client = getattr(binancekit, name)(base_url=sim.url)

    def act(line):
        event = decode_event(product, line)
        # The market waits for the next snapshot, so that the count cannot run out before it.
        if isinstance(event, Gap | BookSnapshot):
            act.dropped = isinstance(event, Gap)
        if act.dropped:
            return
        reply = client.depth("BTCUSDT", limit=20)
        truth[reply.last_update_id] = [
            [(x.price, x.quantity) for x in side] for side in (reply.bids, reply.asks)
        ]
        act.lines += 1
        if act.lines == 3 and fault != "skip":
            if fault == "drop and fail":
                sim.inject("error_before", on=f"GET {depth_path}", status=400, code=-1100)
            sim.drop_streams()
            act.dropped = True
            return
        if act.lines == 3:
            sim.skip_events("*@depth*")
            sim.step_market()
        sim.step_market()

    act.lines, act.dropped = 0, False
    with client:
        client.depth("BTCUSDT", limit=20)
        depth_path = sim.requests[-1].path
        after_each_line(act)
        result = run(
            f"stream --book btcusdt --limit 100 --product {product} --count 7 --seconds 20 -o", path
        )
    assert result.exit_code == 0, result.stderr
    assert "events: 7" in result.stderr
    assert "snapshots: 2" in result.stderr
    assert ("no snapshot of BTCUSDT" in caplog.text) == (fault == "drop and fail")
    updates = list(replay_books(path))
    assert [each.ongoing for each in updates if isinstance(each, Gap)] == [True, False]
    books = [each for each in updates if not isinstance(each, Gap)]
    checked = [book for book in books if book.update_id in truth]
    assert len(checked) >= 4
    assert not isinstance(updates[-1], Gap)
    for book in checked:
        assert [book.bids(), book.asks()] == truth[book.update_id]


def test_books_are_added_to_an_older_recording(run, sim, tmp_path, request, after_each_line):
    older = request.config.rootpath / "tests/released/f3cd095/recording.jsonl"
    path = shutil.copy(older, tmp_path)
    after_each_line(lambda line: line.startswith(b'{"snapshot"') and sim.step_market())
    for _ in range(2):
        result = run("stream btcusdt@trade --book BTCUSDT,ETHUSDT --count 2 --seconds 20 -o", path)
        assert result.exit_code == 0, result.stderr
    with open(path, "rb") as file:
        events = [decode_event("spot", line) for line in file]
    assert sum(isinstance(event, BookSnapshot) for event in events) == 4
    gaps = [(each.topics, each.detail) for each in replay_books(path) if isinstance(each, Gap)]
    assert set(gaps) == {((symbol,), "not recording") for symbol in ("BTCUSDT", "ETHUSDT")}
    sim.replay(tmp_path / "recording.jsonl", None)
    assert sim.replay_status()["total"] == len(events) - 4


@pytest.mark.parametrize(
    ("line", "code", "cause"),
    [
        ("", 2, "name a topic"),
        ("--book NOPEUSDT", 3, "no snapshot of NOPEUSDT"),
        ("--book a@b", 2, "not a symbol"),
        ("--book BTCUSDT --product usdm --limit 7", 2, "limit must be one of"),
    ],
)
def test_a_bad_book_is_named(run, line, code, cause):
    result = run(f"stream --seconds 20 {line}")
    assert (result.exit_code, result.stdout) == (code, "")
    assert cause in result.stderr
