"""What the exchange's newest pages and other people's recordings add to the official SDK."""

import importlib
from decimal import Decimal
from urllib.parse import parse_qsl

import httpx
import pytest

from binancekit import ApiError, coinm, usdm
from binancekit.streams import decode_event
from binancekit_sim import Simulator
from tests.support import Scripted

YEAR = 1_735_689_600_000, 1_767_225_599_999
LOOKUPS = {
    "/papi/v1/cm/conditional/order": ["/papi/v1/cm/conditional/orderHistory"],
    "/papi/v1/um/algo/order": ["/papi/v1/um/algo/algoOrder"],
    "/fapi/v1/algoOrder": ["/fapi/v1/algoOrder"],
}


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
        assert "undocumented" in client.topics.trade.__doc__
        with client.subscribe(client.topics.trade(symbol)) as trades:
            client.new_order(symbol, "BUY", "MARKET", quantity=quantity)
            trade = trades.get(timeout=20)
    assert (trade.symbol, trade.quantity) == (symbol, Decimal(quantity))


@pytest.mark.parametrize("given_transport", [False, True])
def test_a_public_key_goes_in_the_body_where_the_url_is_refused(build, given_transport):
    pem = "-----BEGIN PUBLIC KEY-----\nAb+/=\n-----END PUBLIC KEY-----"
    with Simulator(tick=None, examples=True) as sim:
        keys = {"api_key": sim.api_key, "secret": sim.secret}
        if given_transport:
            client, requests = scripted(build, "SubAccount", httpx.Response(400))
            with pytest.raises(ApiError):
                client.new_api_key_v2("a@example.com", "bot", 1, public_key=pem)
            assert requests[0].url.query == b""
            assert dict(parse_qsl(requests[0].read().decode()))["publicKey"] == pem
        else:
            client = build("SubAccount", base_url=sim.url, **keys)
            assert client.new_api_key_v2("a@example.com", "bot", 1, public_key=pem).api_key


@pytest.mark.parametrize(
    ("name", "place", "cancel", "key", "field", "path"),
    [
        ("Portfolio", "new_cm_conditional_order", "cancel_cm_conditional_order", "strategy_id",
         "strategyStatus", "/papi/v1/cm/conditional/order"),
        ("Portfolio", "new_um_algo_order", "cancel_um_algo_order", "algo_id", "algoStatus",
         "/papi/v1/um/algo/order"),
        ("Usdm", "new_algo_order", "cancel_algo_order", "algo_id", "algoStatus",
         "/fapi/v1/algoOrder"),
    ],
)  # fmt: skip
def test_a_stop_shown_as_cancelled_with_two_ls_settles_its_lost_cancel(
    sim, connect, name, place, cancel, key, field, path
):
    client = connect(name)
    if key == "strategy_id":
        named = ["BTCUSD_PERP"]
        stop = getattr(client, place)(*named, "SELL", "STOP_MARKET", quantity=1, stop_price=59000)
    else:
        named, terms = [], {"quantity": "0.01", "trigger_price": 59000}
        stop = getattr(client, place)("BTCUSDT", "SELL", "STOP_MARKET", **terms)
    sim.inject("reset_after", on=f"DELETE {path}")
    for lookup in LOOKUPS[path]:
        sim.inject("set_field", on=f"GET {lookup}", times=None, field=field, value="CANCELLED")
    assert getattr(client, cancel)(*named, **{key: getattr(stop, key)}).recovered


# The first and last code of each section of a product's page, and some that were once missing.
@pytest.mark.parametrize(
    ("products", "codes"),
    [
        (
            "portfolio",
            [-4063, -4184, -4220, -4405, -4407, -4415, -4517, -5041, 51006, 51007, 331020],
        ),
        ("margin", [-1109, -1124, -2017, -2018, -3111, -3114]),
        ("stocks", [-26004, -1099, 486003, 486451, 486719]),
        (
            "algo c2c convert copy_trading crypto_loan dual_investment fiat gift_card margin "
            "mining nft pay portfolio_pro rebate simple_earn staking sub_account vip_loan wallet",
            [-1004, -3000, -6001, -6020, -7002, -10008, -12014, -13007, -18002, -20198, -21007],
        ),
    ],
)
def test_each_product_names_the_codes_of_its_page(products, codes):
    for product in products.split():
        named = importlib.import_module(f"binancekit_api.{product}.errors").ErrorCode
        assert set(codes) <= set(named), product
