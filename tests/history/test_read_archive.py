"""Files as people save them. The row reader and the columnar one must agree on each."""

import gzip
from datetime import UTC, datetime
from decimal import Decimal

import pytest

from binancekit import ArchiveError, DataWarning, coinm, read_archive, spot, to_polars, usdm
from tests.history.samples import KLINE_HEADER, MARCH, MINUTE, kline_line, zipped

LINES = [kline_line(MARCH + minute * MINUTE) for minute in range(3)]
PLAIN = "\n".join(LINES) + "\n"
HEADED = f"{KLINE_HEADER}\n{PLAIN}"


def swap_first_two(line):
    first, second, rest = line.split(",", 2)
    return f"{second},{first},{rest}"


SAME = {
    "plain": lambda text: text.encode(),
    "zip": zipped,
    "gzip": lambda text: gzip.compress(text.encode()),
    "bom": lambda text: text.encode("utf-8-sig"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no last newline": lambda text: text.strip().encode(),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-be"),
    "utf-16 zipped": lambda text: zipped(text.encode("utf-16")),
    "semicolons": lambda text: text.replace(",", ";").encode(),
    "decimal commas": lambda text: text.replace(",", ";").replace(".", ",").encode(),
    "tabs": lambda text: text.replace(",", "\t").encode(),
    "spaces": lambda text: text.replace(",", " , ").encode(),
    "quotes": lambda text: (
        '"' + text.strip().replace(",", '","').replace("\n", '"\n"') + '"'
    ).encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n\n,,,\n")).encode(),
    "trailing separators": lambda text: text.replace("\n", ",\n").encode(),
    "title": lambda text: f"BTCUSDT 1m, März 2024\n\n{text}".encode("cp1252"),
    "sep line": lambda text: f"sep=;\n{text.replace(',', ';')}".encode(),
}


@pytest.fixture
def save(tmp_path):
    def save(data, name="sample.csv"):
        (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
        return tmp_path / name

    return save


@pytest.mark.parametrize("text", [PLAIN, HEADED], ids=["bare", "headed"])
@pytest.mark.parametrize("form", SAME)
def test_every_form_gives_the_same_rows(save, form, text):
    path = save(SAME[form](text))
    rows = list(read_archive(path, "klines"))
    assert [(k.open_time, k.quote_volume, k.trade_count) for k in rows] == [
        (MARCH + minute * MINUTE, Decimal("76253.12345678"), 42) for minute in range(3)
    ]
    assert rows == list(read_archive(save(PLAIN, "plain.csv"), "klines"))
    for exact in (False, True):
        frame = read_archive(path, "klines").to_polars(exact=exact)
        assert frame.equals(to_polars(rows, exact=exact))


@pytest.mark.parametrize("price", ["61\xa0000,10", "61'000,10", "$61000"])
def test_rows_that_cannot_be_read_are_never_taken_for_headers(save, price):
    line = f"3\xa0400;{price};0,125;{price};{MARCH};True;True\n"
    with pytest.raises(ArchiveError):
        list(read_archive(save(line * 3), "trades"))


def test_units_a_typeset_minus_and_a_date_with_the_year_first(save):
    text = "calc_time,funding_interval_hours,last_funding_rate\nUTC,h,ratio\n"
    [rate] = read_archive(save(text + "2024/03/01 00:00:00,8,\u22120.5"), "funding_rate")
    assert (rate.funding_time, rate.funding_rate) == (MARCH, Decimal("-0.5"))


def test_a_header_may_reorder_the_columns(save):
    swapped = save("\n".join(map(swap_first_two, HEADED.splitlines())), "swapped.csv")
    rows = list(read_archive(save(PLAIN), "klines"))
    assert list(read_archive(swapped, "klines")) == rows
    assert read_archive(swapped, "klines").to_polars().equals(to_polars(rows))


def test_milliseconds_and_microseconds(save):
    lines = [kline_line(1709251200000), kline_line(1740787200000, scale=1000)]
    assert lines[1].startswith("1740787200000000,")
    days = [datetime(2024, 3, 1, tzinfo=UTC), datetime(2025, 3, 1, tzinfo=UTC)]
    for chosen in (slice(0, 1), slice(1, 2), slice(0, 2)):
        path = save("\n".join(lines[chosen]))
        assert read_archive(path, "klines").to_polars()["open_time"].to_list() == days[chosen]
        for kline, day in zip(read_archive(path, "klines"), days[chosen], strict=True):
            assert kline.open_time == day.timestamp() * 1000 == kline.close_time - MINUTE + 1


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (PLAIN.replace("61002.75", "n/a"), "line 1: close 'n/a' is not a number"),
        (HEADED.replace("61002.75", "NaN"), "line 2: close 'NaN'"),
        (HEADED.replace(",42,", ",,"), "line 2: trade_count ''"),
        (PLAIN[:-20], r"line 3: 10 column\(s\)"),
        (PLAIN + "Total,3\n", r"line 4: 2 column\(s\)"),
        (PLAIN.replace(",", ";").replace("61000.10", "61,000"), "line 1: open .* ambiguous"),
        (PLAIN.replace(",", ";").replace(".", ",", 8), "line 2: open .* has a dot"),
        ("", "the file is empty"),
        (PLAIN.replace(str(MARCH), "1.70925E+12"), "line 1: .* scientific notation"),
        (PLAIN.replace(str(MARCH), "01/03/2024"), "line 1: .* ambiguous date"),
        (PLAIN.replace(str(MARCH), str(MARCH // 1000)), "line 1: .* not a time"),
        (PLAIN + kline_line(MARCH, close="1"), "line 4: .* on line 1 too, with other values"),
        ("id,price,qty,quote_qty,time,is_buyer_maker\n", "line 1: the header lacks"),
        ("<Error><Code>NoSuchKey</Code></Error>", "line 1: found no rows"),
        (zipped(PLAIN)[:-30], "damaged or cut short"),
        (zipped(PLAIN, "notes.txt"), "0 CSV files"),
    ],
)
def test_a_doubtful_file_gets_the_line_and_the_cause(save, data, cause):
    path = save(data)
    with pytest.raises(ArchiveError, match=cause):
        list(read_archive(path, "klines"))
    with pytest.raises(ArchiveError, match=cause):
        read_archive(path, "klines").to_polars()


def test_a_late_fault_has_its_own_line_and_comes_after_the_good_rows(save):
    lines = [kline_line(MARCH + minute * MINUTE) for minute in range(5000)]
    archive = read_archive(save(zipped("\n".join([*lines, "oops"]))), "klines")
    assert next(archive).open_time == MARCH
    with pytest.raises(ArchiveError) as raised:
        list(archive)
    assert raised.value.line == 5001


def test_repeats_are_dropped_and_the_order_is_kept(save):
    path = save("\n".join([LINES[2], LINES[2], LINES[0], LINES[1], LINES[2], LINES[0]]))
    with pytest.warns(DataWarning, match="3 repeated"):
        rows = list(read_archive(path, "klines"))
    assert [(kline.open_time - MARCH) // MINUTE for kline in rows] == [2, 0, 1]
    with pytest.warns(DataWarning, match="3 repeated"):
        assert read_archive(path, "klines").to_polars().equals(to_polars(rows))


@pytest.mark.parametrize(
    ("name", "kind", "line", "model"),
    [
        ("a.csv", "trades", f"7,2.5,4,10,{MARCH},False,True", spot.Trade),
        ("a.csv", "trades", f"7,2.5,4,10,{MARCH},false", usdm.Trade),
        ("BTCUSD_PERP-trades-2024-03.csv", "trades", f"7,2.5,4,10,{MARCH},false", coinm.Trade),
        ("a.csv", "agg_trades", f"7,2.5,4,8,9,{MARCH},False,True", spot.AggTrade),
        ("a.csv", "aggTrades", f"7,2.5,4,8,9,{MARCH},false", usdm.AggTrade),
    ],
)
def test_the_name_and_columns_tell_the_product(save, name, kind, line, model):
    [row] = read_archive(save(line, name), kind)
    assert (type(row), row.price, row.is_buyer_maker) == (model, Decimal("2.5"), False)
    assert read_archive(save(line, name), kind).to_polars().equals(to_polars([row]))


@pytest.mark.parametrize("text", [zipped(""), KLINE_HEADER])
def test_a_file_without_rows_keeps_its_columns(save, text):
    assert not list(read_archive(save(text), "klines"))
    assert read_archive(save(text), "klines").to_polars().shape == (0, 11)
