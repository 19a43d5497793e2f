from datetime import UTC, date, datetime, timedelta, timezone
from decimal import Decimal

import pytest

from binancekit import DecodeError, SchemaWarning
from binancekit.wire.drift import forget_warnings
from tests.options.terms import CALL, PUT, UNTIL_EXPIRY


def test_a_chain_has_each_option_of_one_underlying_in_order(options):
    chain = options.chain("btcusdt")
    listed = [s.symbol for s in options.exchange_info().symbols if s.underlying == "BTCUSDT"]
    assert sorted(row.symbol for row in chain) == sorted(listed)
    keys = [(row.expiry_date, row.strike_price, row.option_side) for row in chain]
    assert keys == sorted(keys)
    rows = {row.symbol: row for row in chain}
    call, put, [mark] = rows[CALL], rows[PUT], options.mark_price(CALL)
    assert (call.mark_price, call.vega, call.mark_iv) == (mark.mark_price, mark.vega, mark.mark_iv)
    assert call.bid_price < call.mark_price < call.ask_price
    assert call.index_price == 60_000
    assert abs(call.delta - put.delta - 1) < Decimal("0.001")


def test_a_chain_is_a_typed_frame(options):
    chain = options.chain("ETHUSDT", "261225")
    frame = chain.to_polars()
    assert frame["expiry_date"].unique().to_list() == [datetime(2026, 12, 25, 8, tzinfo=UTC)]
    assert frame["strike_price"].to_list() == [2900, 2900, 3000, 3000, 3100, 3100]
    assert chain.to_arrow(exact=True)["delta"].to_pylist() == [row.delta for row in chain]
    assert list(chain.to_pandas().columns) == frame.columns


def test_an_expiry_is_a_day_in_utc(options):
    east = datetime(2026, 12, 26, 1, tzinfo=timezone(timedelta(hours=9)))
    chains = [options.chain("ETHUSDT", day) for day in ("2026-12-25", date(2026, 12, 25), east)]
    assert {row.symbol[4:10] for chain in chains for row in chain} == {"261225"}


def test_a_figure_that_the_exchange_lacks_is_none(sim, options):
    sim.inject("set_field", on="GET /eapi/v1/ticker", field="bidPrice", value="0")
    sim.inject("set_field", on="GET /eapi/v1/mark", field="bidIV", value="-1")
    assert {(row.bid_price, row.bid_iv) for row in options.chain("ETHUSDT")} == {(None, None)}
    sim.inject("error_after", on="GET /eapi/v1/mark", status=200, body="[]")
    assert {(row.mark_price, row.delta) for row in options.chain("ETHUSDT")} == {(None, None)}


def test_an_unreadable_strike_is_an_error(sim, connect):
    forget_warnings()
    sim.inject("omit_field", on="GET /eapi/v1/exchangeInfo", field="optionSymbols.strikePrice")
    with pytest.raises(DecodeError, match="strike_price"), pytest.warns(SchemaWarning):
        connect("Options", strict=False).chain("ETHUSDT")


def test_bad_arguments_name_what_there_is(sim, options):
    sim.step_clock(UNTIL_EXPIRY)
    for arguments, error, message in [
        (("BTC",), ValueError, "BTCUSDT, ETHUSDT"),
        (("BTCUSDT", "261225"), ValueError, "2026-12-26, 2026-12-27, 2030-12-27"),
        (("BTCUSDT", "261325"), ValueError, "YYMMDD"),
        (("BTCUSDT", 261226), TypeError, "expiry"),
        ((None,), TypeError, "underlying"),
    ]:
        with pytest.raises(error, match=message):
            options.chain(*arguments)
