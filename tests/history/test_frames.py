import asyncio
import subprocess
import sys
from datetime import UTC, datetime
from decimal import Decimal
from typing import get_args, get_origin

import msgspec
import polars as pl
import pyarrow as pa
import pytest

from binancekit import AsyncSpot, Spot, to_arrow, to_pandas, to_polars
from binancekit.book import Level
from binancekit.products import PRODUCTS, operations_of
from binancekit.spot import TickerPrice
from binancekit_api.base import Timestamp
from tests.history.samples import DAY, MARCH
from tests.support import Scripted

FIRST = datetime(2024, 3, 1, tzinfo=UTC)


@pytest.fixture
def spot(sim):
    with Spot(sim.api_key, sim.secret, base_url=sim.url) as client:
        yield client


def test_each_library_gets_utc_times_and_real_numbers(spot):
    series = spot.history.klines("BTCUSDT", "1h", MARCH, MARCH + DAY)
    rows = list(series)
    volumes = [kline.quote_volume for kline in rows]
    assert series.to_polars()["quote_volume"].to_list() == list(map(float, volumes))
    assert series.to_polars(exact=True)["quote_volume"].sum() == sum(volumes)
    assert series.to_arrow().schema.field("open_time").type == pa.timestamp("ms", "UTC")
    assert series.to_arrow(exact=True).equals(to_arrow(rows, exact=True))
    floats, exact = series.to_pandas(), to_pandas(series, exact=True)
    assert (floats["open_time"][0], floats["close"].dtype) == (FIRST, "float64")
    assert exact["quote_volume"].sum() == sum(volumes)


def test_an_asyncio_history_is_awaited(sim, spot):
    async def frame():
        async with AsyncSpot(base_url=sim.url) as client:
            series = client.history.klines("BTCUSDT", "1h", MARCH, MARCH + DAY)
            with pytest.raises(TypeError, match="async for"):
                list(series)
            return await series.to_polars()

    expected = to_polars(spot.klines("BTCUSDT", "1h", start_time=MARCH, limit=24))
    assert asyncio.run(frame()).equals(expected)


def test_an_empty_history_keeps_its_columns(spot):
    empty = spot.history.klines("BTCUSDT", "1h", MARCH, MARCH).to_polars()
    assert (len(empty), empty.schema) == (0, to_polars(spot.klines("BTCUSDT", "1h")).schema)
    assert "price" in spot.history.my_trades("BTCUSDT", MARCH, MARCH + DAY).to_pandas()


@pytest.mark.parametrize("product", PRODUCTS)
def test_every_list_reply_has_a_schema(product):
    replies = {r.type for operation in operations_of(product).values() for r in operation.replies}
    items = [get_args(reply)[0] for reply in replies if get_origin(reply) is list]
    models = [i for i in items if isinstance(i, type) and issubclass(i, msgspec.Struct)]
    assert models or not items
    for model in models:
        names = [name for name in model.__struct_fields__ if name != "unused"]
        assert to_arrow([], model=model, exact=True).column_names == names


def test_nested_replies_enums_and_text_times(sim, spot, connect):
    order = spot.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    row = to_polars([order], exact=True).row(0, named=True)
    assert (row["status"], row["fills"][0]["price"]) == ("FILLED", order.fills[0].price)
    wallet = connect("Wallet")
    wallet.withdraw("USDT", "an-address", "20")
    assert to_polars(wallet.withdrawals()).schema["apply_time"] == pl.Datetime("ms", "UTC")


def test_an_exact_column_never_rounds():
    def frame(price):
        return to_polars([TickerPrice(symbol="A", price=Decimal(price))], exact=True)

    longest = "12345678901234567890.123456789012345678"
    assert frame(longest)["price"][0] == Decimal(longest)
    with pytest.raises(ValueError, match="does not fit"):
        frame("1e-19")


def test_what_is_not_a_list_of_models_is_refused(spot):
    with pytest.raises(TypeError, match="not one TickerPrice"):
        to_polars(spot.ticker_price("BTCUSDT"))
    with pytest.raises(TypeError, match="holds dict"):
        to_polars([{}])


def test_a_missing_extra_gives_the_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ModuleNotFoundError, match=r'pip install ".\[pandas\]"'):
        to_pandas([])


def test_history_loads_nothing_until_it_is_used():
    code = (
        "import sys, binancekit; client = binancekit.Spot();"
        "assert 'binancekit.history.methods' not in sys.modules;"
        "client.history; binancekit.read_archive; binancekit.to_polars;"
        "assert not {'polars', 'pyarrow', 'pandas', 'httpx'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_an_infinite_amount_in_an_exact_frame_names_its_column():
    class Bracket(msgspec.Struct):
        max_notional_value: Decimal

    with pytest.raises(ValueError, match="max_notional_value is Infinity"):
        to_polars([Bracket(Decimal("INF"))], exact=True)


def test_a_time_of_zero_is_null_and_a_time_in_text_is_a_datetime():
    class Record(msgspec.Struct):
        trigger_time: Timestamp
        complete_time: str | None

    frame = to_polars([Record(0, "2024-03-01 00:00:00"), Record(MARCH, None)])
    moment = datetime(2024, 3, 1, tzinfo=UTC)
    assert frame.rows() == [(None, moment), (moment, None)]


def test_a_books_levels_make_a_frame():
    frame = to_pandas([Level(Decimal("61000.5"), Decimal(2))])
    assert frame.to_dict("records") == [{"price": 61000.5, "quantity": 2.0}]


@pytest.mark.parametrize("volume", ["0.1", "1E-8", 7, None])
@pytest.mark.filterwarnings("ignore::binancekit.SchemaWarning")
def test_a_page_of_klines_read_as_floats_equals_its_models_and_costs_one_call(volume):
    opens = range(MARCH, MARCH + 120_000, 60_000)
    page = [
        [t, "61000.10", "3", "1", "2", volume, t + 59_999, "4", 5, "6", "7", "0"] for t in opens
    ]
    exchange = Scripted(lambda request: page)
    series = Spot(transport=exchange).history.klines("A", "1m", MARCH, opens.stop, page_size=2)
    frame = series.to_polars()
    assert len(exchange.requests) == 1
    assert frame["open"].to_list() == [61000.1] * 2
    assert frame.equals(to_polars(list(series)))
