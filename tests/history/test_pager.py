"""The pager against tables that follow each paging rule strictly, with no I/O."""

from datetime import UTC, date, datetime, timedelta, timezone

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from binancekit import HistoryUnavailable
from binancekit.history.pager import Pager
from binancekit.wire.times import Grid, moment_of, parse_time
from binancekit_api.descriptors import Paging
from tests.history.samples import MARCH, at


class Row(msgspec.Struct):
    id: int
    time: int


class TextRow(msgspec.Struct):
    id: int
    time: str


def walk(table, paging, start, end, limit, step=None, model=Row, show=lambda row: row):
    def fetch(params):
        yield from ()
        if "fromId" in params:
            assert params.keys() == {"fromId", "limit"}
            return [row for row in table if row.id >= params["fromId"]][:limit]
        low, high = params["startTime"], params["endTime"]
        assert 0 <= high - low <= (paging.window_ms or high)
        found = [show(row) for row in table if low <= row.time <= high]
        if paging.offset:
            return found[::-1][params["offset"] :][:limit]
        return found[-limit:] if paging.keeps == "newest" else found[:limit]

    batches = Pager(fetch, paging, model, limit, step).batches(start, end)
    return [row for batch in batches for row in batch.rows]


def table_of(offsets):
    return [Row(2 * index, MARCH + offset) for index, offset in enumerate(sorted(offsets))]


moments = st.integers(0, 40)
windows = st.none() | st.integers(1, 30)


@pytest.mark.parametrize(
    "way", [{"cursor": "fromId"}, {"offset": "offset"}, {}, {"keeps": "newest"}]
)
@given(st.lists(moments, max_size=60), moments, moments, st.integers(1, 8), windows)
def test_every_row_comes_once_or_the_pager_says_why_not(way, times, a, b, limit, window):
    table, (start, end) = table_of(times), sorted((MARCH + a, MARCH + b))
    expected = [row for row in table if start <= row.time < end]
    paging = Paging("time", ("id",), limit, window_ms=window, **way)
    crowded = any(times.count(row.time - MARCH) >= limit for row in expected)
    if crowded and not (paging.cursor or paging.offset):
        with pytest.raises(HistoryUnavailable, match="share the millisecond"):
            walk(table, paging, start, end, limit)
    else:
        assert walk(table, paging, start, end, limit) == expected


@pytest.mark.parametrize("keeps", ["oldest", "newest"])
@given(st.sets(moments), st.integers(0, 130), st.integers(0, 130), st.integers(1, 8), windows)
def test_klines_survive_holes_and_either_end_of_a_full_page(keeps, slots, a, b, limit, window):
    table, (start, end) = table_of(3 * slot for slot in slots), sorted((MARCH + a, MARCH + b))
    paging = Paging("time", ("time",), limit, window_ms=window, keeps=keeps)
    found = walk(table, paging, start, end, limit, step=3)
    assert found == [row for row in table if start <= row.time < end]


@given(st.lists(st.integers(0, 9000), max_size=30), st.integers(0, 9000), st.integers(1, 5))
def test_ranges_over_times_in_whole_seconds_meet_exactly(times, middle, limit):
    def show(row):
        return TextRow(row.id, f"{moment_of(row.time):%Y-%m-%d %H:%M:%S}")

    table, paging = table_of(times), Paging("time", ("id",), limit, offset="offset", window_ms=1999)
    before = walk(table, paging, MARCH, MARCH + middle, limit, model=TextRow, show=show)
    after = walk(table, paging, MARCH + middle, MARCH + 10_000, limit, model=TextRow, show=show)
    assert before + after == list(map(show, table))
    assert all(at(row.time) < MARCH + middle for row in before)
    assert all(at(row.time) >= MARCH + middle for row in after)


@pytest.mark.parametrize(
    "value",
    [
        MARCH,
        str(MARCH),
        date(2024, 3, 1),
        datetime(2024, 3, 1, 2, tzinfo=timezone(timedelta(hours=2))),
        datetime(2024, 2, 29, 23, 59, 59, 999_001, tzinfo=UTC),
        "2024-03-01",
        "2024-03-01 00:00",
        "2024-02-29T19:00:00-05:00",
    ],
)
def test_a_time_may_take_many_forms(value):
    assert parse_time("start", value) == MARCH


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (datetime(2024, 3, 1), "naive"),
        ("01/03/2024", "like 2024-03-01"),
        (MARCH // 1000, "seconds"),
        (MARCH * 1000, "not a time"),
        (-1, "not a time"),
    ],
)
def test_a_doubtful_time_is_refused(value, cause):
    with pytest.raises(ValueError, match=cause):
        parse_time("start", value)


def test_weeks_open_on_mondays_and_months_on_the_first():
    assert Grid("1w").ceil(MARCH) == at("2024-03-04")
    assert Grid("1M").ceil(at("2024-02-01") + 1) == Grid("1M").ceil(MARCH) == MARCH
    assert Grid.in_zone("1d", "8").floor(MARCH) == at("2024-02-29T16:00")
