from decimal import Decimal, localcontext

import pytest

from binancekit import InvalidOrder, Rules, spot, usdm
from tests.support import sent

D = Decimal


class Info:
    symbol = "XY"

    def __init__(self, *filters):
        self.filters = filters


class FuturesInfo(Info):
    contract_type = "PERPETUAL"
    price_precision = 4


SPOT = Rules(
    Info(
        spot.PriceFilter(min_price=D("0.015"), max_price=D(1000), tick_size=D("0.01000000")),
        spot.LotSizeFilter(min_qty=D("0.1"), max_qty=D(900), step_size=D("0.1")),
        spot.MarketLotSizeFilter(min_qty=D(0), max_qty=D("50.55"), step_size=D(0)),
        spot.NotionalFilter(
            min_notional=D(5),
            max_notional=D(9000),
            apply_min_to_market=True,
            apply_max_to_market=False,
            avg_price_mins=5,
        ),
        spot.PercentPriceBySideFilter(
            bid_multiplier_up=D("1.2"),
            bid_multiplier_down=D("0.2"),
            ask_multiplier_up=D(5),
            ask_multiplier_down=D("0.8"),
            avg_price_mins=5,
        ),
        spot.IcebergPartsFilter(limit=10),
        spot.TrailingDeltaFilter(
            min_trailing_above_delta=10,
            max_trailing_above_delta=2000,
            min_trailing_below_delta=20,
            max_trailing_below_delta=900,
        ),
        spot.MaxPositionFilter(max_position=D(100)),
        spot.MaxNumOrdersFilter(max_num_orders=200),
        spot.MaxNumAlgoOrdersFilter(max_num_algo_orders=5),
    )
)
FUTURES = Rules(
    FuturesInfo(
        usdm.PriceFilter(min_price=D("0.0010"), max_price=D(0), tick_size=D("0.0010")),
        usdm.LotSizeFilter(min_qty=D(3), max_qty=D(1000), step_size=D(2)),
        usdm.MarketLotSizeFilter(min_qty=D(1), max_qty=D(100), step_size=D(1)),
        usdm.MinNotionalFilter(notional=D(20)),
        usdm.PercentPriceFilter(
            multiplier_up=D("1.05"), multiplier_down=D("0.95"), multiplier_decimal=4
        ),
    )
)


def test_the_tick_decides_not_the_precision():
    assert [str(FUTURES.round_price(1.2347, way)) for way in ("down", "up", "nearest")] == [
        "1.234",
        "1.235",
        "1.235",
    ]


def test_futures_grids_start_at_the_minimum_and_spot_grids_at_zero():
    assert (FUTURES.round_quantity(8), FUTURES.round_quantity("8.5", market=True)) == (7, 8)
    assert SPOT.round_price("0.036", "down") == D("0.03")


def test_rounding_ignores_the_callers_decimal_context():
    with localcontext(prec=2):
        assert str(SPOT.round_price("999.999999999999999999999999999999", "down")) == "999.99"
        assert str(SPOT.round_quantity(800)) == "800"


BUY = {"side": "BUY", "type": "LIMIT", "price": "10", "quantity": "3"}
MARKET = {"type": "MARKET", "price": None}


@pytest.mark.parametrize(
    ("rules", "change", "filter", "bound", "nearest"),
    [
        (SPOT, {"price": "10.006"}, "PRICE_FILTER", "0.01", "10.01"),
        (SPOT, {"price": "0.01", "quantity": "300"}, "PRICE_FILTER", "0.015", "0.02"),
        (SPOT, {"stop_price": "1001"}, "PRICE_FILTER", "1000", "1000"),
        (SPOT, {"quantity": "3.19"}, "LOT_SIZE", "0.1", "3.1"),
        (SPOT, {"iceberg_qty": "0.01", "quantity": "1"}, "LOT_SIZE", "0.1", "0.1"),
        (SPOT, {**MARKET, "quantity": "60"}, "MARKET_LOT_SIZE", "50.55", "50.5"),
        (SPOT, {"price": "3", "quantity": "1"}, "NOTIONAL", "5", "1.7"),
        (SPOT, {"price": "11", "quantity": "900"}, "NOTIONAL", "9000", "818.1"),
        (SPOT, {**MARKET, "reference_price": "1"}, "NOTIONAL", "5", "5"),
        (SPOT, {**MARKET, "quantity": None, "quote_order_qty": "4"}, "NOTIONAL", "5", "5"),
        (SPOT, {"reference_price": "8.001"}, "PERCENT_PRICE_BY_SIDE", "9.6012", "9.6"),
        (SPOT, {"side": "SELL", "reference_price": 13}, "PERCENT_PRICE_BY_SIDE", "10.4", "10.4"),
        (SPOT, {"quantity": "3.1", "iceberg_qty": "0.3"}, "ICEBERG_PARTS", "10", "0.4"),
        (SPOT, {"type": "STOP_LOSS_LIMIT", "trailing_delta": 9}, "TRAILING_DELTA", "10", "10"),
        (SPOT, {"type": "TAKE_PROFIT", "trailing_delta": 901}, "TRAILING_DELTA", "900", "900"),
        (SPOT, {"position": "98.95"}, "MAX_POSITION", "100", "1"),
        (SPOT, {"open_orders": 200}, "MAX_NUM_ORDERS", "200", None),
        (SPOT, {"type": "STOP_LOSS", "open_algo_orders": 5}, "MAX_NUM_ALGO_ORDERS", "5", None),
        (FUTURES, {"quantity": "4"}, "LOT_SIZE", "2", "3"),
        (FUTURES, {**MARKET, "quantity": "101"}, "MARKET_LOT_SIZE", "100", "100"),
        (FUTURES, {"price": "5"}, "MIN_NOTIONAL", "20", "5"),
        (FUTURES, {"reference_price": "9"}, "PERCENT_PRICE", "9.45", "9.45"),
    ],
)
def test_an_error_names_the_filter_the_bound_and_the_nearest_value(
    rules, change, filter, bound, nearest
):
    with pytest.raises(InvalidOrder, match=f"^{filter}: .*{bound}") as caught:
        rules.check(**BUY | change)
    error = caught.value
    assert (error.filter, error.bound, error.nearest) == (filter, D(bound), nearest and D(nearest))
    if nearest:
        rules.check(**BUY | change | {error.parameter: error.nearest})


@pytest.mark.parametrize(
    ("rules", "change"),
    [
        (SPOT, {**MARKET, "quantity": "50", "reference_price": "999"}),
        (FUTURES, {"reference_price": "100"}),
        (FUTURES, {"price": "5", "reduce_only": True}),
        (FUTURES, {**MARKET, "quantity": "4"}),
    ],
)
def test_exemptions(rules, change):
    assert rules.check(**BUY | change) is None


@pytest.mark.parametrize("product", ["Spot", "Usdm"])
def test_rules_are_cached_until_refreshed_or_old(sim, connect, clock, product):
    client = connect(product)
    rules = client.rules("BTCUSDT")
    assert client.rules("btcusdt") is rules
    assert client.rules("BTCUSDT", refresh=True) is not rules
    clock.sleep(3601)
    with pytest.raises(InvalidOrder):
        client.rules("BTCUSDT").check(side="BUY", type="LIMIT", price="1", quantity="1")
    assert len(sent(sim, "GET", "exchangeInfo")) == 3
