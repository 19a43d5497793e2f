"""What the exchange's newest pages and other people's recordings add to the official SDK."""

from decimal import Decimal

import pytest

from binancekit import coinm, usdm
from binancekit.streams import decode_event
from tests.support import Scripted

YEAR = 1_735_689_600_000, 1_767_225_599_999


def scripted(build, name, *replies):
    transport = Scripted(*replies)
    client = build(
        name, api_key="key", secret="secret", base_url="http://127.0.0.1:1", transport=transport
    )
    return client, transport.requests


def test_a_repayment_that_named_no_other_asset_decodes_strictly(build):
    reply = {"asset": "USDT", "amount": "5", "specifyRepayAssets": None, "updateTime": 1}
    portfolio, _ = scripted(build, "Portfolio", reply | {"success": True})
    assert portfolio.repay_debt("USDT").specify_repay_assets is None


@pytest.mark.parametrize("kind", ["income", "order", "trade"])
def test_portfolio_margin_prepares_files_of_coin_m_records(build, kind):
    job = {"downloadId": "7", "avgCostTimestampOfLast30d": 900}
    ready = {"downloadId": "7", "status": "completed", "url": "https://example.com/7"}
    ready |= {"s3Link": None, "notified": True, "expirationTimestamp": 9, "isExpired": None}
    portfolio, requests = scripted(build, "Portfolio", job, ready)
    asked = getattr(portfolio, f"new_cm_{kind}_download")(*YEAR)
    assert getattr(portfolio, f"get_cm_{kind}_download")(asked.download_id).url == ready["url"]
    path = f"/papi/v1/cm/{kind}/asyn"
    assert [request.url.path for request in requests] == [path, f"{path}/id"]
    assert {use.bucket: use.used for use in portfolio.usage()}["portfolio-weight"] == 1510


def test_the_flat_collateral_rates_point_to_the_tiered_ones(build):
    tier = {"tierFloor": "0", "tierCap": "10", "collateralRate": "0.85", "cum": "0"}
    pro, requests = scripted(
        build, "PortfolioPro", [{"asset": "SOL", "collateralInfo": [tier]}], []
    )
    assert pro.retail_collateral_rates()[0].tiers[0].collateral_rate == Decimal("0.85")
    assert requests[0].url.raw_path == b"/sapi/v2/portfolio/retail/collateralRate"
    assert requests[0].headers["X-MBX-APIKEY"] == "key"
    with pytest.warns(DeprecationWarning, match="retail_collateral_rates"):
        assert pro.collateral_rates() == []


@pytest.mark.parametrize("module", [usdm, coinm])
@pytest.mark.parametrize("tail", ["", ',"X":"MARKET"', ',"X":"NA","st":1'])
def test_a_futures_trade_is_typed_in_each_recorded_form(module, tail):
    frame = f'{{"e":"trade","E":9,"T":8,"s":"X","t":7,"p":"1.50","q":"2","m":true{tail}}}'
    event = decode_event(module.__name__.rpartition(".")[2], frame, strict=True)
    assert isinstance(event, module.TradeEvent)
    assert (event.trade_id, event.price, event.trade_time) == (7, Decimal("1.50"), 8)


@pytest.mark.parametrize(
    ("name", "symbol", "quantity"), [("Usdm", "BTCUSDT", "0.01"), ("Coinm", "BTCUSD_PERP", "1")]
)
def test_the_simulator_sends_futures_trades(sim, name, symbol, quantity):
    client_type = getattr({"Usdm": usdm, "Coinm": coinm}[name], name)
    with client_type(sim.api_key, sim.secret, base_url=sim.url, strict=True) as client:
        assert "does not document" in client.topics.trade.__doc__
        with client.subscribe(client.topics.trade(symbol)) as trades:
            client.new_order(symbol, "BUY", "MARKET", quantity=quantity)
            trade = trades.get(timeout=20)
    assert (trade.symbol, trade.quantity) == (symbol, Decimal(quantity))
