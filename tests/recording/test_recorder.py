"""Rotation, compression, restarts and bad symbols."""

import gzip
import json
import random
import time

import pytest

from binancekit import ApiError, DataWarning, Gap, decode_event, replay_books
from binancekit.recording import file
from binancekit.recording.file import RecordingFile
from binancekit.recording.naming import Naming
from binancekit.recording.outputs import Files
from binancekit.recording.recorder import Recorder
from binancekit.support.compression import codec_named
from binancekit.support.text_lines import lines_of
from binancekit_sim.replay.recording import read_recording
from tests.recording.bench import START, Bench, files_in
from tests.virtual import VirtualClock

SUFFIXES = pytest.mark.parametrize("suffix", [".jsonl", ".jsonl.gz", ".jsonl.zst"])
LINE = b'{"stream":"a@trade","data":{"t":%d},"received":5}\n'


@pytest.fixture
def bench(monkeypatch, request):
    """Its time starts ten seconds before a new day."""
    with VirtualClock(start=START - 10) as clock:
        yield Bench(
            monkeypatch, clock, ["AUSDT", "BUSDT"], 0.333, getattr(request, "param", "spot")
        )


def lines_in(path):
    return list(map(json.loads, lines_of(path)))


@pytest.mark.parametrize(
    ("bench", "suffix"),
    [("spot", ".jsonl"), ("usdm", ".jsonl.gz"), ("spot", ".jsonl.zst")],
    indirect=["bench"],
)
def test_files_rotate_with_no_seam_and_each_stands_alone(bench, tmp_path, suffix):
    result = bench.record(tmp_path / f"{{date}}/{{hour}}{suffix}", 15)
    assert result.exit_code == 0, result.output
    old, new = files_in(tmp_path)
    assert (old, new) == (tmp_path / f"2025-12-31/23{suffix}", tmp_path / f"2026-01-01/00{suffix}")
    found = bench.check(tmp_path)
    assert (found.topics, found.lost, found.gaps, bench.asked) == (4, 0, {}, 2)
    for path in (old, new):
        lines = lines_in(path)
        assert ("snapshot" in lines[0], lines[0]["product"]) == (True, bench.product)
        assert {x["received"] >= START * 1000 for x in lines if "stream" in x} == {path == new}
    ids = [book.update_id for book in replay_books(tmp_path) if book.symbol == "AUSDT"]
    assert sorted(set(ids)) == list(range(100, bench.number + 1))
    assert read_recording(new.read_bytes()).product == bench.product


def test_a_file_that_is_missing_from_a_replay_is_a_gap(bench, tmp_path):
    bench.period = 600
    bench.record(tmp_path / "{date}T{hour}.jsonl", 3 * 3600)
    first, second, _, fourth = files_in(tmp_path)
    gaps = [each for each in replay_books([first, second, fourth]) if isinstance(each, Gap)]
    assert [gap.ongoing for gap in gaps] == [True, False] * 2


@pytest.mark.parametrize(
    ("suffix", "fault", "down"),
    [
        (".jsonl", "kill", 2),
        (".jsonl", "full", 20),
        (".jsonl.gz", "full", 2),
        (".jsonl.gz", "kill", 20),
        (".jsonl.zst", "kill", 2),
    ],
)
def test_the_next_start_goes_on_with_a_gap(bench, tmp_path, suffix, fault, down):
    output = tmp_path / f"{{date}}T{{hour}}{suffix}"
    result = bench.record(output, 4, fault=fault)
    assert fault == "kill" or (result.exit_code == 1 and "No space left" in result.stderr)
    stopped = bench.clock.time() * 1000
    bench.clock.sleep(down)  # the longer wait ends in the next file's hour
    assert bench.record(output, 2).exit_code == 0
    found = bench.check(tmp_path)
    assert found.lost
    for [(start, end)] in found.gaps.values():
        assert stopped - 1400 < start < stopped < stopped + down * 1000 < end
    if suffix.endswith("gz"):
        assert all(
            gzip.decompress(path.read_bytes()).endswith(b"}\n") for path in files_in(tmp_path)
        )


def test_a_topic_that_died_before_the_kill_has_the_longer_gap(bench, tmp_path):
    bench.later(2, lambda: bench.network.peers[0].topics.remove("ausdt@aggTrade"))
    bench.record(tmp_path / "a.jsonl", 6, fault="kill")
    bench.record(tmp_path / "a.jsonl", 1)
    gaps = bench.check(tmp_path).gaps
    assert gaps["ausdt@aggTrade"][0][0] < gaps["busdt@aggTrade"][0][0] - 3000


def test_a_frame_that_shows_a_loss_keeps_its_time_and_a_drop_is_mended(bench, tmp_path):
    bench.unsent = {105}
    bench.later(9.9, bench.drop)
    bench.record(tmp_path / "{date}.jsonl", 14)
    assert bench.check(tmp_path).lost >= 4
    assert not isinstance(list(replay_books(tmp_path))[-1], Gap)


def test_the_time_is_that_of_arrival_however_late_the_writing(bench, tmp_path, monkeypatch):
    append = RecordingFile.append
    monkeypatch.setattr(RecordingFile, "append", lambda *x: (bench.clock.sleep(3), append(*x)))
    bench.record(tmp_path / "a.jsonl", 8, books=False)
    assert bench.check(tmp_path).events > 20


def test_a_bad_symbol_is_reported_and_the_others_are_recorded(bench, tmp_path):
    result = bench.record(tmp_path / "a.jsonl", 3, "--book", "NOPE", "nope@aggTrade")
    assert result.exit_code == 8
    assert "no snapshot of NOPE (Invalid symbol" in result.stderr
    assert "nothing has come yet on nope@aggTrade" in result.stderr
    assert (bench.check(tmp_path).topics, bench.asked) == (4, 3)


@pytest.mark.parametrize("second", ["{date}T{hour}.jsonl", "2025-12-31T23.jsonl"])
def test_a_second_recorder_is_refused(bench, tmp_path, second):
    first = Files(Naming(tmp_path / "{date}T{hour}.jsonl"), "spot", (START - 10) * 1000)
    first.write(LINE % 1)
    first.flush(0)
    for _ in range(2):  # the second time, the first has yet to rotate
        result = bench.record(tmp_path / second, 1)
        assert (result.exit_code, "another recorder" in result.stderr) == (1, True)
        bench.clock.sleep(20)
    first.close()
    assert [len(lines_in(path)) for path in files_in(tmp_path)] == [1]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("s.parquet", "to-parquet"),
        ("s.CSV.gz", "to-parquet"),
        ("s.jsonl.xz", ".jsonl.zst"),
        ("{hour}.jsonl", "needs {date}"),
        ("{symbol}.jsonl", "{symbol} means nothing"),
        ("", "is a folder"),
    ],
)
def test_a_name_that_promises_something_else_is_refused(bench, tmp_path, name, cause):
    result = bench.record(tmp_path / name, 1)
    assert (result.exit_code, files_in(tmp_path)) == (2, [])
    assert cause in result.stderr


def test_another_products_recording_is_left_alone(bench, tmp_path):
    bench.record(tmp_path / "a.jsonl.gz", 1)
    bench.product = "usdm"
    assert "is a spot recording" in bench.record(tmp_path / "a.jsonl.gz", 1).stderr


@SUFFIXES
@pytest.mark.parametrize("zeros", [b"", bytes(300)])
def test_a_file_cut_at_any_byte_is_mended(tmp_path, monkeypatch, suffix, zeros):
    monkeypatch.setattr(file, "_PACKED_TAIL_BYTES", 500)
    monkeypatch.setattr(file, "_TAIL_BYTES", 500)
    path, ends = tmp_path / f"a{suffix}", []
    with RecordingFile(path) as opened:
        for number in range(0, 24, 2):
            opened.append(LINE % number + LINE % (number + 1))
            ends.append(path.stat().st_size)
    whole = path.read_bytes()
    for cut in range(ends[-2], ends[-1] + 1):
        path.write_bytes(whole[:cut] + zeros)
        with RecordingFile(path) as opened:
            assert opened.mend()
            opened.append(LINE % 99)
        numbers = [line["data"]["t"] for line in lines_in(path)]
        assert numbers in [[*range(count), 99] for count in (22, 23, 24)], cut


def test_a_file_that_another_program_packed_or_that_only_has_the_name(tmp_path):
    roll = random.Random(1)
    text = b"".join(LINE % roll.getrandbits(60) for _ in range(500))
    path = tmp_path / "a.jsonl.gz"
    for saved in (gzip.compress(text), gzip.compress(text[:-1]), gzip.compress(text)[:-8], text):
        path.write_bytes(saved)
        with RecordingFile(path) as opened:
            opened.mend()
            opened.append(LINE % 1)
        assert b"".join(lines_of(path)) == text + LINE % 1


@pytest.mark.parametrize("suffix", [".gz", ".zst"])
def test_a_reader_takes_a_compressed_file_whose_last_write_is_torn(bench, tmp_path, suffix):
    path = tmp_path / f"a{suffix}"
    bench.record(path, 2)
    count = len(list(replay_books(path)))
    with path.open("ab") as opened:
        opened.write(codec_named(suffix).pack(LINE[:20]) + codec_named(suffix).pack(LINE)[:9])
    with pytest.warns(DataWarning, match="middle of line"):
        assert len(list(replay_books(path))) == count


def test_an_unreadable_frame_becomes_a_gap(bench, tmp_path):
    output, now = Files(Naming(tmp_path / "a"), "spot", 0), int(time.time() * 1000)
    frame = b'{"stream":"btcusdt@trade","data":{"e":"trade","p":[]}}'
    Recorder("spot", [], output, bench.clock).on_frame("btcusdt@trade", frame, now)
    output.close()
    gap = decode_event("spot", (tmp_path / "a").read_bytes())
    assert (gap.topics, gap.reason) == (("btcusdt@trade",), "malformed")


def gaps_in(folder):
    return [line["gap"] for path in files_in(folder) for line in lines_in(path) if "gap" in line]


@pytest.mark.parametrize("status", [503, 401])
def test_an_outage_that_outlasts_the_recorder_is_a_gap(bench, tmp_path, status):
    def refuse(_):
        raise ApiError("refused", status=status)

    def cut_off():
        bench.network.accept = refuse
        bench.drop()

    bench.later(2, cut_off)
    bench.record(tmp_path / "a.jsonl", 5, books=False)
    [gap] = gaps_in(tmp_path)
    assert gap["topics"] == ["ausdt@aggTrade", "busdt@aggTrade"]
    assert gap["start"] <= (START - 8) * 1000 <= gap["end"]
    assert gap["end"] >= (bench.clock.time() - 0.1) * 1000


def test_a_topic_that_was_left_out_has_a_gap_from_its_last_line(bench, tmp_path):
    both = bench.symbols
    for bench.symbols in (both, both[:1], both[:1], both):
        bench.record(tmp_path / "{date}/{hour}.jsonl", 4, books=False)
    *earlier, last = (gap for gap in gaps_in(tmp_path) if "busdt@aggTrade" in gap["topics"])
    assert {(gap["start"], gap["ongoing"]) for gap in earlier} == {(last["start"], True)}
    assert (START - 7) * 1000 < last["start"] <= (START - 5.9) * 1000
    assert (last["topics"], last["ongoing"]) == (["busdt@aggTrade"], False)
    assert bench.check(tmp_path).lost > 20


def test_a_topic_that_the_last_run_lacked_has_a_gap_over_that_run(bench, tmp_path):
    both = bench.symbols
    for bench.symbols, seconds in ((both[:1], 1), (both[:1], 40), (both, 1)):
        bench.record(tmp_path / "a.jsonl", seconds, books=False)
    [gap] = (gap for gap in gaps_in(tmp_path) if "busdt@aggTrade" in gap["topics"])
    assert gap["start"] <= (START - 9) * 1000 < (START + 30) * 1000 < gap["end"]


def test_a_clock_that_is_behind_the_files_is_named(bench, tmp_path):
    (tmp_path / "2026-02-01.jsonl").write_bytes(LINE % 1)
    said = bench.record(tmp_path / "{date}.jsonl", 1, books=False).stderr
    assert "2026-02-01.jsonl is from a later time" in said
