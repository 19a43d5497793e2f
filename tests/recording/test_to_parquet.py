"""`binancekit to-parquet`."""

import gzip
import json
import shutil
from decimal import Decimal
from typing import get_args

import msgspec
import polars as pl
import pytest
from typer.testing import CliRunner

from binancekit import Spot, decode_event, to_polars
from binancekit.cli import app
from binancekit.recording import conversion, tables
from binancekit.recording.ledger import Ledger
from binancekit.support.registry import generated
from binancekit_api.products import StreamProductName
from binancekit_sim import Simulator
from tests.support import SHARED, needs_shared

NOW = 1_767_225_600_000


def trade(number, **changes):
    data = {"e": "trade", "E": NOW, "s": "AUSDT", "t": number, "p": "0.10", "q": "2", "T": NOW}
    line = {"stream": "ausdt@trade", "data": data | {"m": True, "M": True} | changes}
    return json.dumps(line | {"received": NOW + number}, separators=(",", ":")) + "\n"


def trades(*span):
    return "".join(map(trade, range(*span)))


@pytest.fixture
def raw(tmp_path):
    (tmp_path / "raw").mkdir()
    return tmp_path / "raw"


@pytest.fixture
def convert(raw, tmp_path):
    def convert(*more, code=0, source=raw):
        words = ["to-parquet", str(source), "-o", str(tmp_path / "tables"), *more]
        result = CliRunner().invoke(app, words, catch_exceptions=False)
        assert result.exit_code == code, result.output
        convert.said = result.stderr
        return json.loads(result.stdout or "{}")

    convert.table = lambda name: pl.read_parquet(tmp_path / "tables" / name)
    convert.ids = lambda: convert.table("trade")["trade_id"].to_list()
    return convert


@pytest.mark.slow
def test_duckdb_and_polars_read_the_exchanges_values(convert, raw, tmp_path):
    import duckdb

    words = "stream btcusdt@trade btcusdt@bookTicker btcusdt@depth5@100ms --book BTCUSDT --count 60"
    with Simulator(tick=0.02) as sim, Spot(base_url=sim.url) as spot:
        more = ["-o", str(raw / "{date}/{hour}.jsonl.zst"), "--base-url", sim.url]
        assert CliRunner().invoke(app, [*words.split(), *more]).exit_code == 0
        true = {t.id: (t.id, t.time, t.price, t.qty) for t in spot.trades("BTCUSDT", limit=1000)}
        sim.replay(str(raw), None)
        assert sim.replay_status()["played"] == 60
    convert("--exact")

    def query(columns, table):
        return duckdb.sql(f"select {columns} from '{tmp_path}/tables/{table}/*.parquet'").fetchall()

    rows = query("trade_id, epoch_ms(trade_time), price, quantity", "trade")
    assert rows
    assert rows == [true[row[0]] for row in rows]
    millis = pl.col("trade_time").dt.epoch("ms")
    assert convert.table("trade").select("trade_id", millis, "price", "quantity").rows() == rows
    [(first, last)] = query("min(epoch_ms(received)), max(epoch_ms(received))", "book_ticker")
    assert abs(first - rows[0][1]) < 60_000 and first <= last
    assert set(query("symbol, side", "partial_depth")) == {("BTCUSDT", "bid"), ("BTCUSDT", "ask")}
    assert query("count(*)", "gaps") == [(0,)]


def check_against_the_models(product, texts):
    """Each table equals the frame of the decoded events, spread over its levels."""
    found = tables.Tabulator(product, True).tables_of(texts, 1)
    expected = {}
    for text in texts:
        events, name = (
            decode_event(product, text),
            tables._kind_of(product, json.loads(text)["stream"]).table,
        )
        for event in events if isinstance(events, list) else [events]:
            row, levels = {}, []
            for key, value in (fields := to_polars([event], exact=True).row(0, named=True)).items():
                if key in ("bids", "asks"):
                    levels += [{"side": key[:3], **level} for level in value]
                elif isinstance(value, dict):
                    row |= {f"{key}_{k}" if k in fields else k: v for k, v in value.items()}
                else:
                    row[key] = value
            expected.setdefault(name, []).extend(row | level for level in levels or [{}])
    assert found.keys() == expected.keys()
    for name, table in found.items():
        assert table.columns[0] == "received"
        assert len(table) == len(expected[name])
        for row, wanted in zip(table.to_dicts(), expected[name], strict=True):
            assert {key: row[key] for key in wanted} == wanted


def made_up(kind):
    info = msgspec.inspect
    match kind:
        case info.Metadata(extra={"unit": "ms"}):
            return NOW
        case info.Metadata(type=inner) | info.UnionType(types=(inner, *_)):
            return made_up(inner)
        case info.ListType(item_type=item):
            return [made_up(item)] * 2
        case info.StructType(fields=fields, array_like=is_array):
            values = {field.encode_name: made_up(field.type) for field in fields}
            return list(values.values()) if is_array else values
        case info.EnumType(cls=choices):
            return next(iter(choices)).value
    return {info.DecimalType: "12.000000000000000034", info.IntType: 7, info.BoolType: True}.get(
        type(kind), "x"
    )


@pytest.mark.parametrize("product", get_args(StreamProductName))
@pytest.mark.slow
def test_every_stream_of_the_spec_by_the_quick_path_and_the_careful_one(product):
    streams, texts = generated(product, "streams"), []
    tags = {model: tag for tag, model in streams.EVENTS.items()}
    for stream in streams.STREAMS.values():
        (model,) = get_args(stream.event) or (stream.event,)
        event = made_up(msgspec.inspect.type_info(model)) | (
            {"e": tags[model]} if model in tags else {}
        )
        topic = stream.address.format(**{p.wire: (p.choices or ["a"])[0] for p in stream.params})
        line = {"stream": topic, "data": event if model is stream.event else [event] * 2}
        texts += [json.dumps(line, separators=(",", ":")), json.dumps(line)]
    check_against_the_models(product, texts)


@needs_shared
@pytest.mark.filterwarnings("ignore::binancekit.SchemaWarning")
@pytest.mark.parametrize("product", ["spot", "usdm", "coinm"])
@pytest.mark.slow
def test_real_traffic(product):
    texts = (SHARED / "captures" / product / "stream.jsonl").read_text().splitlines()
    check_against_the_models(product, texts[:200])
    assert (tables.likeliest_product(texts, None) == "spot") == (product == "spot")


def test_a_released_recording(convert, request):
    convert(source=request.config.rootpath / "tests/released/f3cd095/recording.jsonl")
    assert convert.ids() == [16771887, 16771888, 16771892, 16771893]
    assert convert.table("trade")["received"].null_count() == 4
    assert len(convert.table("diff_depth")) == 18
    assert convert.table("gaps").select("topic", "symbol", "detail").rows() == [
        (topic, "BTCUSDT", "not recording") for topic in ("btcusdt@trade", "btcusdt@depth@100ms")
    ]


def test_odd_lines_keep_their_place_and_their_digits(convert, raw):
    diff = '{"e":"depthUpdate","E":1,"s":"A","U":4,"u":5,"b":[],"a":[]}'
    empty = f'{{"stream":"ausdt@depth","data":{diff}}}'
    number = trade(1).replace('"0.10"', "0.123456789012345678")
    new = '{"stream":"ausdt@novel","data":{"e":"novel","x":1}}'
    (raw / "a.jsonl").write_text(
        f"{trade(0)}{number}\n{empty}\n{new}\n{trade(2, E=NOW * 1000, z=[])}{trade(3)}"
    )
    convert("--exact")
    table = convert.table("trade")
    assert (convert.ids(), table["price"][1]) == ([0, 1, 2, 3], Decimal("0.123456789012345678"))
    assert table["event_time"].n_unique() == 1
    assert convert.table("diff_depth").select("last_update_id", "side").rows() == [(5, None)]
    assert convert.table("unknown")["data"].to_list() == ['{"e":"novel","x":1}']


@pytest.mark.parametrize(
    "bad",
    [
        trade(1, t=1.5),
        trade(1, p="x"),
        trade(1, p="0." + "1" * 19),
        trade(1).replace('"t":1', '"t":01'),
        "notes\n",
    ],
)
def test_a_bad_line_is_named_and_the_other_files_are_converted(convert, raw, bad):
    (raw / "a.jsonl").write_text(trade(0) + bad + trade(2))
    (raw / "b.jsonl").write_text(trade(3))
    assert convert("--exact", code=8)["failed"] == [str(raw / "a.jsonl")]
    assert "a.jsonl: line 2" in convert.said
    assert convert.ids() == [3]


def test_a_rerun_converts_only_what_is_new(convert, raw, tmp_path, monkeypatch):
    monkeypatch.setattr(conversion, "_BLOCK_CHARACTERS", 500)
    monkeypatch.setattr(conversion, "_BLOCKS_PER_PART", 2)
    monkeypatch.setattr("binancekit.support.text_lines._READ_BYTES", 300)
    live = raw / "live.jsonl"
    live.write_text(trades(20)[:-9])
    assert convert()["added"] == {"trade": 19}
    assert "middle of a line" in convert.said
    before = {path: path.stat().st_mtime_ns for path in tmp_path.rglob("*.parquet")}
    assert convert()["added"] == {}
    live.write_text(trades(25)[:-1])
    assert convert()["added"] == {"trade": 6}
    # As logrotate would: the file is packed under another name, and a new one takes its place.
    (raw / "live.1.gz").write_bytes(gzip.compress(trades(27).encode()))
    live.write_text(trades(27, 30))
    assert convert()["added"] == {"trade": 5}
    assert convert.ids() == list(range(30))
    assert before.items() <= {p: p.stat().st_mtime_ns for p in tmp_path.rglob("*.parquet")}.items()


def test_an_edited_recording_or_a_deleted_table_is_converted_again(convert, raw, tmp_path):
    (raw / "a.jsonl").write_text(trades(5))
    convert()
    (raw / "a.jsonl").write_text(trade(0) + trades(2, 7))
    convert()
    assert convert.ids() == [0, 2, 3, 4, 5, 6]
    shutil.rmtree(tmp_path / "tables/trade")
    convert()
    assert convert.ids() == [0, 2, 3, 4, 5, 6]


def test_a_kill_before_the_record_is_saved_repeats_no_row(convert, raw, monkeypatch):
    def killed(*_):
        monkeypatch.setattr(Ledger, "sweep", lambda _: None)
        raise OSError("killed")

    (raw / "a.jsonl").write_text(trades(3))
    monkeypatch.setattr(Ledger, "save", killed)
    convert(code=1)
    monkeypatch.undo()
    (raw / "a.jsonl").write_text(trades(1, 4))
    convert()
    assert convert.ids() == [1, 2, 3]


def test_a_folder_holds_one_product_and_one_kind_of_number(convert, raw):
    (raw / "a.jsonl").write_text(trade(0))
    convert()
    convert("--exact", code=2)
    assert "holds floats" in convert.said
    (raw / "b.jsonl").write_text(trade(1)[:-2] + ',"product":"usdm"}\n')
    convert(code=8)
    assert "is a usdm recording" in convert.said


def run_of(*span):
    return trades(*span).replace("}\n", ',"product":"spot"}\n', 1)


@pytest.mark.parametrize("before", [(), (0,), (1,), (0, 1, 2)])
@pytest.mark.parametrize("keeps_pieces", [False, True])
def test_joined_recordings_repeat_no_row(convert, raw, monkeypatch, before, keeps_pieces):
    monkeypatch.setattr(conversion, "_BLOCK_CHARACTERS", 400)
    monkeypatch.setattr("binancekit.support.text_lines._READ_BYTES", 300)
    for number in before:  # each is converted while it still grows
        (raw / f"{number}.jsonl").write_text(run_of(number * 5, number * 5 + 3))
        convert()
    pieces = {raw / f"{n}.jsonl": run_of(n * 5, n * 5 + 5) for n in range(3)}
    (raw / "0-day.jsonl").write_text("".join(pieces.values()))
    for path, text in pieces.items():
        path.write_text(text) if keeps_pieces else path.unlink(missing_ok=True)
    convert()
    assert convert.ids() == list(range(15))
    assert convert()["added"] == {}


def test_older_recordings_may_be_joined_too(convert, raw):
    for number in range(3):
        (raw / f"{number}.jsonl").write_text(trades(number * 2, number * 2 + 2))
        convert()
        (raw / f"{number}.jsonl").unlink()
    (raw / "day.jsonl").write_text(trades(7))
    assert convert()["added"] == {"trade": 1}


def test_a_bad_line_in_a_later_run_has_its_number_and_is_not_forgotten(convert, raw):
    (raw / "a.jsonl").write_text(run_of(2) + run_of(2, 4) + "nonsense\n")
    for _ in range(2):
        convert(code=1)
        assert "line 5" in convert.said
    (raw / "a.jsonl").write_text(run_of(2) + run_of(2, 5))
    convert()
    assert convert.ids() == list(range(5))


def test_a_snapshots_time_is_a_timestamp(convert, raw):
    book = {"symbol": "AUSDT", "topic": "ausdt@depth", "time": NOW, "limit": 5, "lastUpdateId": 1}
    line = {"snapshot": book | {"bids": [["1", "2"]], "asks": []}, "version": 1, "product": "spot"}
    (raw / "a.jsonl").write_text(json.dumps(line) + "\n")
    convert()
    assert convert.table("snapshots")["time"].dt.epoch("ms").to_list() == [NOW]
    assert convert.table("snapshots")["time"].dtype == pl.Datetime("ms", "UTC")
