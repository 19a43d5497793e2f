"""Paging by page number, against tables that misbehave in each way that loses rows."""

import itertools
import random

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

from binancekit import HistoryUnavailable
from binancekit.history.envelope import renamed
from binancekit.history.numbered_pager import NumberedPager
from binancekit_api.descriptors import Paging
from tests.history.samples import MARCH

PAGING = Paging("time", ("id",), 4, page="current", rows="data.list", total="total", size="size")


class Row(msgspec.Struct, order=True):
    time: int
    id: int


class Inner(msgspec.Struct):
    items: list[Row] | None = msgspec.field(name="list")


class Reply(msgspec.Struct):
    data: Inner | None
    total: int | None


def table_of(offsets):
    return [Row(MARCH + offset, id) for id, offset in enumerate(sorted(offsets))]


def exchange(table, *, end_counts=True, most=100, shuffle=None, count=len):
    def answer(query):
        stop = query["endTime"] + end_counts
        found = [row for row in reversed(table) if query["startTime"] <= row.time < stop]
        if shuffle:
            found.sort(key=lambda row: (row.time, shuffle.random()))
        size = min(query.get("size", most), most)
        return Reply(Inner(found[(query["current"] - 1) * size :][:size] or None), count(found))

    return answer


def walk(answer, start=0, end=50, size=4, paging=PAGING):
    def call(arguments):
        yield from ()
        assert 0 < arguments["endTime"] - arguments["startTime"] <= (paging.window_ms or 50)
        return answer(renamed(paging, arguments))

    batches = NumberedPager(call, paging, Row, size).batches(MARCH + start, MARCH + end)
    return [row for batch in batches for row in batch.rows]


moments = st.integers(0, 40)


@given(st.lists(moments), moments, moments, st.integers(1, 5), st.none() | moments, st.booleans())
def test_every_row_comes_once_and_oldest_first(times, a, b, size, window, end_counts):
    table, (start, end) = table_of(times), sorted((a, b))
    paging = replace(PAGING, window_ms=window or None)
    found = walk(exchange(table, end_counts=end_counts), start, end, size, paging)
    assert found == [row for row in table if MARCH + start <= row.time < MARCH + end]


@pytest.mark.parametrize("seed", range(10))
def test_ties_that_change_places_between_pages_lose_nothing(seed):
    table = table_of(list(range(0, 40, 2)) * 3)
    assert walk(exchange(table, shuffle=random.Random(seed))) == table


def test_twins_are_both_kept_even_across_a_page_break():
    table = sorted(table_of(range(0, 40, 2)) * 2)
    assert walk(exchange(table), size=3) == table


def test_a_row_that_arrives_between_pages_is_not_repeated_or_lost():
    table, calls = table_of(range(10)), itertools.count()

    def answer(query):
        if next(calls) == 1:
            table.append(Row(MARCH + 20, 99))
        return exchange(table)(query)

    assert walk(answer) == table
    assert len(table) == 11


def test_pages_smaller_than_asked_are_followed_to_the_total():
    table = table_of(range(9))
    assert walk(exchange(table, most=2)) == table


@pytest.mark.parametrize("total", [None, 4])
def test_a_missing_or_low_total_does_not_end_full_pages(total):
    table = table_of(range(9))
    assert walk(exchange(table, count=lambda found: total)) == table


def test_a_fixed_page_size_is_not_sent():
    table = table_of(range(9))
    answer = exchange(table, most=4, count=lambda found: None)
    assert walk(answer, size=1, paging=replace(PAGING, size=None)) == table


def test_pages_that_end_before_the_total_raise():
    with pytest.raises(HistoryUnavailable, match=r"counts 3 rows .* sent 0"):
        walk(lambda query: Reply(None, 3))


def test_an_ignored_page_number_raises_only_where_narrowing_cannot_help():
    def first_page(table):
        return lambda query: exchange(table)(query | {"current": 1})

    spread = table_of(range(20))
    assert walk(first_page(spread)) == spread
    with pytest.raises(HistoryUnavailable, match="repeat rows"):
        walk(first_page(table_of([7] * 5)))
