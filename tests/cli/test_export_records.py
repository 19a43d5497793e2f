"""`binancekit export`: every kind of record, what they add up to, and what the summary admits."""

import json
from collections import defaultdict
from contextlib import ExitStack
from decimal import Decimal
from functools import partial
from types import SimpleNamespace

import msgspec
import pytest

from binancekit import Coinm, Convert, Margin, Options, Portfolio, Spot, SubAccount, Usdm, Wallet
from binancekit.export.assets import Listing
from binancekit.export.entries import Entry, entries_of
from binancekit.export.movements import settle
from binancekit.export.plan import known_kinds, sources_of
from binancekit.wire.times import show
from binancekit_sim import Simulator
from tests.cli.test_export import DAY, buy, rows_of

RELEASED_COLUMNS = (
    "time,product,kind,id,symbol,side,price,quantity,quote_quantity,base_quantity,asset,amount,"
    "commission,commission_asset,realized_pnl,income_type,status,order_id,trade_id,position_side,"
    "is_maker,is_isolated,complete_time,network,address,address_tag,tx_id,info,"
)
REFUSED = {"times": None, "status": 401, "code": -2015}


@pytest.fixture
def sim():
    with Simulator(tick=None, limits=False) as simulator:
        yield simulator


@pytest.fixture
def client(sim):
    with ExitStack() as stack:
        yield lambda kind: stack.enter_context(
            kind(sim.api_key, sim.secret, base_url=sim.url, strict=True)
        )


@pytest.fixture
def export(run, sim, client, tmp_path):
    """Exports from a day before the test began, or from `start`."""
    began, path = client(Spot).server_time().server_time, tmp_path / "account.csv"

    def go(words="", start=None):
        sim.step_clock(2)
        result = run(f"export {words} --from {start or began - DAY} --overwrite -o", path)
        assert result.stdout, result.stderr
        summary = json.loads(result.stdout)
        lacks = [(each["product"], each["kind"], each["reason"]) for each in summary["missing"]]
        summary |= {"code": result.exit_code, "notes": result.stderr, "rows": rows_of(path)}
        return SimpleNamespace(lacks=lacks, **summary)

    return go


def balances(sim, wallet, api_key=None):
    """By wallet and asset, net of debts, as the simulator's own books have them."""
    found = defaultdict(Decimal)
    state_of = partial(sim.account_state, api_key=api_key)
    accounts = {name: state_of(name) for name in ("margin", "usdm", "coinm", "options")}
    accounts["main"] = state_of("spot")
    accounts["isolated ETHUSDT"] = state_of("margin", isolated="ETHUSDT")
    for name, state in accounts.items():
        for asset, parts in state["balances"].items():
            for part, amount in parts.items():
                found[name, asset] += Decimal(amount) * (-1 if part == "borrowed" else 1)
    for held in wallet.funding_assets():
        found["main", held.asset] += held.free
    return found


def sums(rows):
    found = defaultdict(Decimal)
    for row in rows:
        for column, sign in (("received", 1), ("sent", -1), ("fee", -1)):
            if amount := row[f"{column}_amount"]:
                found[row["wallet"], row[f"{column}_asset"]] += sign * Decimal(amount)
    return {key: total for key, total in found.items() if total}


def use_the_main_wallet(sim, client):
    spot, wallet, convert = client(Spot), client(Wallet), client(Convert)
    sim.add_deposit("BTC", "0.5")
    wallet.withdraw("USDT", "somewhere", "25")
    spot.new_order("ETHBTC", "SELL", "MARKET", quantity="0.3")
    sim.add_sor_group(["BTCUSDT"])
    routed = sum(level.quantity for level in spot.depth("BTCUSDT").asks[:2])
    assert len(spot.new_sor_order("BTCUSDT", "BUY", "MARKET", routed).fills) == 2
    convert.accept_quote(convert.new_quote("USDT", "ETH", from_amount="123.45").quote_id)
    wallet.convert_dust_to_bnb(["XRP"])
    sim.add_dividend("NEW", "7.25")
    sim.add_dividend("NEW", "-0.25")
    for source in ("flexible", "locked", "bfusd", "onchain", "soft", "boost"):
        sim.add_reward("USDT", f"0.{len(source)}1", source=source)
    for source, asset in (("rwusd", "RWUSD"), ("wbeth", "ETH"), ("bnsol", "SOL")):
        sim.add_reward(asset, "0.003", source=source)
    sim.add_payment("USDT", "40")
    sim.add_payment("BNB", "-0.1")
    sim.add_fiat_transfer("EUR", "900", fee="1")
    sim.add_fiat_trade("BTC", "0.002", "EUR", "55000", fee="2.2")
    sim.add_fiat_trade("ETH", "0.1", "EUR", "2800", fee="5", by_card=True)
    sim.add_fiat_trade("USDT", "-100", "EUR", "0.99", fee="1.5")
    sim.add_fiat_transfer("EUR", "-300", fee="1.5")
    for kind in ("MAIN_FUNDING", "FUNDING_UMFUTURE", "MAIN_MARGIN", "MAIN_OPTION", "OPTION_MAIN"):
        wallet.transfer(kind, "USDT", 100 - len(kind) * 2)
    wallet.transfer("CMFUTURE_MAIN", "BTC", "0.01")


def use_margin(sim, client):
    margin = client(Margin)
    client(Wallet).transfer("MARGIN_ISOLATEDMARGIN", "USDT", "1000", to_symbol="ETHUSDT")
    terms = {"quantity": "1", "is_isolated": True, "side_effect_type": "MARGIN_BUY"}
    margin.new_order("ETHUSDT", "BUY", "MARKET", **terms)
    sim.charge_interest("USDT", "0.37", isolated="ETHUSDT")
    sim.liquidate("ETHUSDT", "margin", isolated=True)
    portfolio = client(Portfolio)
    portfolio.borrow("BTC", "0.2")
    sim.charge_interest("BTC", "0.00001")
    portfolio.new_margin_order("BTCUSDT", "SELL", "MARKET", quantity="0.1")
    portfolio.repay("BTC", "0.05")
    portfolio.transfer_bnb("1", "TO_UM")


def use_derivatives(sim, client):
    buy(sim, Usdm, "BTCUSDT", "ETHUSDT", quantity="0.1")
    buy(sim, Coinm, "BTCUSD_PERP", quantity=3)
    options = client(Options)
    option = min(options.exchange_info().symbols, key=lambda o: (o.expiry_date, o.strike_price))
    price = options.depth(option.symbol).asks[0].price
    options.new_order(option.symbol, "BUY", "LIMIT", quantity="0.1", price=price)
    sim.set_price("BTCUSDT", "61000", "usdm")
    client(Portfolio).new_um_order("BTCUSDT", "SELL", "MARKET", quantity="0.05")
    sim.liquidate("ETHUSDT", "usdm")
    sim.step_clock((option.expiry_date - options.server_time().server_time) / 1000 + 9 * 3600)


def use_sub_accounts(sim, client):
    a, b, master = "a@example.com", "b@example.com", client(SubAccount)
    sim.add_sub_account(a, "a-key", "a-secret")
    sim.add_sub_account(b, "b-key", "b-secret")
    for source, target, amount, sender, receiver in (
        ("SPOT", "SPOT", 512, None, a),
        ("SPOT", "USDT_FUTURE", 256, None, a),
        ("SPOT", "MARGIN", 128, None, a),
        ("USDT_FUTURE", "SPOT", 64, a, None),
        ("USDT_FUTURE", "SPOT", 32, None, a),
        ("SPOT", "SPOT", 16, a, None),
        ("SPOT", "USDT_FUTURE", 8, a, None),
        ("SPOT", "SPOT", 4, a, b),
        ("USDT_FUTURE", "SPOT", 2, a, a),
        ("USDT_FUTURE", "SPOT", 1, None, None),
    ):
        master.transfer(source, target, "USDT", amount, from_email=sender, to_email=receiver)
    master.transfer_between_futures(a, b, 1, "USDT", "0.5")
    with SubAccount("a-key", "a-secret", base_url=sim.url) as own:
        own.transfer_to_master("USDT", "0.25")
        own.transfer_to_sibling(b, "USDT", "0.125")


def test_a_sub_accounts_rows_add_up_to_its_balances(sim, client, export, monkeypatch):
    use_sub_accounts(sim, client)
    assert len(export("--kind transfers").rows) == 7
    monkeypatch.setenv("BINANCE_API_KEY", "a-key")
    monkeypatch.setenv("BINANCE_SECRET", "a-secret")
    found = export("--product all")
    with Wallet("a-key", "a-secret", base_url=sim.url) as wallet:
        held = {key: amount for key, amount in balances(sim, wallet, "a-key").items() if amount}
    assert (found.code, found.lacks, len(held)) == (0, [], 3)
    assert sums(found.rows) == held
    assert "a sub-account's own spot wallet" in found.notes


@pytest.mark.parametrize(("words", "code"), [("--kind transfers", 0), ("--product sub_account", 3)])
def test_an_account_with_no_right_to_sub_accounts(run, sim, client, tmp_path, words, code):
    for path in ("list", "transfer/subUserHistory"):
        sim.inject("error_before", on=f"GET /sapi/v1/sub-account/{path}", **REFUSED)
    start = client(Spot).server_time().server_time - DAY
    result = run(f"export {words} --from {start} -o", tmp_path / "a.csv")
    assert (result.exit_code, "-2015" in result.stderr) == (code, True)


def test_the_rows_add_up_to_the_change_in_each_balance(sim, client, export):
    sim.set_balance("XRP", "12.3")
    wallet = client(Wallet)
    before = balances(sim, wallet)
    for use in (use_the_main_wallet, use_sub_accounts, use_margin, use_derivatives):
        use(sim, client)
    after, found = balances(sim, wallet), export("--product all")
    changes = {key: after[key] - before[key] for key in after if after[key] != before[key]}
    assert (found.code, found.lacks) == (0, [])
    assert sums(found.rows) == changes
    assert len({wallet for wallet, _ in changes}) == 6
    assert set(found.kinds) == {kind.removesuffix("s") for kind in known_kinds()}
    trades = [row for row in found.rows if row["kind"] == "trade"]
    assert all(row["base_asset"] and row["quote_asset"] for row in trades)
    alone = sums(export("--product portfolio").rows)
    for name in ("usdm", "coinm"):
        assert all(alone[key] == change for key, change in changes.items() if key[0] == name)


def test_a_conversion_and_a_routed_order_are_there_by_default(sim, client, export, tmp_path):
    convert = client(Convert)
    convert.accept_quote(convert.new_quote("USDT", "BTC", from_amount="600").quote_id)
    sim.add_sor_group(["ETHUSDT"])
    client(Spot).new_sor_order("ETHUSDT", "SELL", "MARKET", "0.5")
    for symbols in ("", "ETHUSDT"):
        found = export(symbols)
        assert sorted((r["kind"], r["sent_amount"], r["sent_asset"]) for r in found.rows) == [
            ("conversion", "600", "USDT"),
            ("trade", "0.5", "ETH"),
        ]
    assert (tmp_path / "account.csv").read_text().startswith(RELEASED_COLUMNS)
    left = {(each["product"], each["what"]): each["flag"] for each in found.not_looked_at}
    assert left["options", "all"] == "--product options"
    assert left["wallet", "transfers"] == "--kind transfers"
    assert left["sub_account", "all"] == "--product sub_account"
    assert left["c2c", "all"] is left["spot", "trades in symbols that were not named"] is None
    assert "Not looked at: " in found.notes


@pytest.mark.parametrize("refusal", [REFUSED, {"times": None, "status": 404, "body": "<html>"}])
@pytest.mark.parametrize(
    ("path", "words", "lack", "code"),
    [
        ("/sapi/v1/convert/tradeFlow", "", "convert conversions", 0),
        ("/sapi/v1/asset/dribblet", "--product spot,wallet", "wallet dust", 0),
        ("/api/v3/myAllocations", "--kind trades", "spot trades", 0),
        ("/sapi/v1/margin/capital-flow", "--product spot,margin", "margin income", 0),
        ("/sapi/v1/convert/tradeFlow", "--product spot,convert", "convert conversions", 8),
        ("/sapi/v1/asset/dribblet", "--kind trades,dust", "wallet dust", 8),
    ],
)
def test_a_refusal_fails_only_a_command_that_asked_for_those_rows(
    sim, export, refusal, path, words, lack, code
):
    buy(sim, Spot, "BTCUSDT")
    sim.inject("error_before", on=f"GET {path}", **refusal)
    found = export(f"BTCUSDT {words}")
    assert (found.code, found.lacks) == (code, [(*lack.split(), "refused")])
    assert found.kinds == {"trade": 1}


@pytest.mark.parametrize("body", ["<html>", '{"total": 5, "rows": []}'])
def test_a_list_that_makes_no_sense_costs_only_its_own_rows(sim, export, body):
    sim.add_reward("BNB", "1", source="locked")
    path = "GET /sapi/v1/simple-earn/flexible/history/rewardsRecord"
    sim.inject("error_before", on=path, times=None, status=200, body=body)
    found = export("BTCUSDT")
    assert (found.code, found.kinds) == (0, {"reward": 1})
    assert found.lacks == [("simple_earn", "rewards", "unreadable")]


def test_a_crowded_millisecond_costs_only_its_own_excess(sim, client, export):
    time = client(Spot).server_time().server_time
    sim.step_clock(1)
    client(Wallet).transfer("MAIN_UMFUTURE", "USDT", 5)
    row = {"symbol": "", "incomeType": "TRANSFER", "income": "1", "asset": "USDT", "info": ""}
    page = json.dumps([row | {"time": time, "tranId": id, "tradeId": ""} for id in range(1000)])
    sim.inject("error_before", on="GET /fapi/v1/income", times=2, status=200, body=page)
    found = export("--product usdm --kind income")
    assert (found.code, found.lacks) == (8, [("usdm", "income", "unreadable")])
    assert sums(found.rows) == {("usdm", "USDT"): 1005}
    assert found.missing[0]["from"] == show(time)


@pytest.mark.parametrize(
    ("kind", "path", "claim"),
    [
        ("wallet dividends", "asset/assetDividend", {"total": 40}),
        ("convert conversions", "convert/tradeFlow", {"moreData": True}),
    ],
)
def test_a_reply_that_admits_to_more_rows_is_reported(sim, client, export, kind, path, claim):
    convert, wallet = client(Convert), client(Wallet)
    convert.accept_quote(convert.new_quote("USDT", "BTC", from_amount="600").quote_id)
    sim.add_dividend("BNB", "1")
    now = client(Spot).server_time().server_time
    reply = wallet.dividends() if "total" in claim else convert.trades(now - DAY, now + 1)
    body = json.dumps(msgspec.to_builtins(reply) | claim)
    sim.inject("error_before", on=f"GET /sapi/v1/{path}", status=200, body=body)
    found = export(f"--kind {kind.split()[1]}")
    assert (found.code, found.lacks, len(found.rows)) == (8, [(*kind.split(), "unreadable")], 1)


@pytest.mark.parametrize(("times", "lacks"), [(1, []), (None, [("pay", "payments", "failed")])])
def test_a_busy_service_is_asked_again_and_is_no_refusal(sim, export, monkeypatch, times, lacks):
    monkeypatch.setattr("binancekit.export.steps._FIRST_PAUSE", 0)
    sim.add_payment("USDT", "40")
    body = '{"code": "100001", "message": "System busy", "data": [], "success": false}'
    sim.inject(
        "error_before", on="GET /sapi/v1/pay/transactions", times=times, status=200, body=body
    )
    found = export("BTCUSDT")
    assert (found.code, found.lacks, len(found.rows)) == (0, lacks, 0 if lacks else 1)


def test_a_futures_trade_comes_once_though_both_products_list_it(sim, client, export):
    buy(sim, Usdm, "BTCUSDT")
    buy(sim, Coinm, "BTCUSD_PERP", quantity=1)
    assert client(Coinm).my_trades(symbol="BTCUSDT") != [] != client(Usdm).my_trades("BTCUSD_PERP")
    found = export("BTCUSDT BTCUSD_PERP --kind trades")
    assert sorted((r["product"], r["symbol"], r["quote_asset"]) for r in found.rows) == [
        ("coinm", "BTCUSD_PERP", "USD"),
        ("usdm", "BTCUSDT", "USDT"),
    ]
    assert found.lacks == []


@pytest.mark.parametrize("answer", [{"status": 400, "code": -1121}, {"status": 200, "body": "[]"}])
@pytest.mark.parametrize("words", ["BTCUSDT --product spot,usdm", "BTCUSDT --product usdm", ""])
def test_a_trade_that_income_shows_is_missed_aloud(sim, export, words, answer):
    buy(sim, Usdm, "BTCUSDT")
    sim.inject("error_before", on="GET /fapi/v1/userTrades", times=None, **answer)
    found = export(f"{words} --kind trades")
    assert found.lacks == [("usdm", "trades", "unlisted")]
    assert "BTCUSDT" in found.missing[0]["detail"]


def test_old_rows_may_be_absent_where_no_limit_is_stated(export):
    found = export("BTCUSDT --product spot,margin,wallet --kind trades,dust", start="2020-01-01")
    assert sorted(set(found.lacks)) == [
        ("margin", "trades", "uncertain"),
        ("spot", "trades", "uncertain"),
        ("wallet", "dust", "expired"),
        ("wallet", "dust", "uncertain"),
    ]
    assert (found.code, "may be absent" in found.notes) == (0, True)


def test_a_dividend_that_may_repeat_a_reward_is_pointed_out(sim, client, export):
    time = client(Spot).server_time().server_time
    sim.add_reward("BNB", "0.01", time)
    sim.add_dividend("BNB", "0.01", time)
    assert "1 of the dividends may repeat" in export("--kind rewards,dividends").cautions[-1]


def test_a_delisted_symbol_has_its_assets_or_is_reported(sim, export):
    buy(sim, Spot, "BTCUSDT")
    [trade] = sim.ledger()
    row = {**trade, "id": 1, "orderListId": -1, "quoteQty": "600", "commissionAsset": "BNB"}
    row |= {"isBuyer": True, "isMaker": False, "isBestMatch": True}
    for symbol, assets, lacks in (("GONEBUSD", "GONE BUSD", 0), ("GONEWHAT", " ", 1)):
        body = json.dumps([row | {"symbol": symbol}])
        sim.inject("error_before", on="GET /api/v3/myTrades", status=200, body=body)
        found = export(f"{symbol} --product spot")
        assert "{base_asset} {quote_asset}".format_map(found.rows[0]) == assets
        assert found.lacks.count(("spot", "trades", "unnamed")) == lacks


@pytest.mark.parametrize(
    ("symbol", "fees", "pair"),
    [
        ("OLDUSDT", ["BNB"], ("OLD", "USDT")),
        ("BNBUPUSDT", ["BNB"], ("BNBUP", "USDT")),
        ("DOTUSD", [], ("DOT", "USD")),
        ("DOTBUSD", [], ("DOT", "BUSD")),
        ("OLDBUSD", ["OLD"], ("OLD", "BUSD")),
        ("OLDBUSD", ["OLDB"], ("OLDB", "USD")),
        ("OLDBUSD", ["BNB"], None),
        ("OLDXYZ", ["OLD"], ("OLD", "XYZ")),
        ("DOTUSD_240628", [], ("DOT", "USD")),
        ("BTC-240628-60000-C", [], ("BTC", None)),
    ],
)
def test_a_name_is_split_only_where_the_evidence_decides(symbol, fees, pair):
    pairs = [("DOT", "USDT"), ("BNB", "USD")]
    symbols = [SimpleNamespace(symbol=b + q, base_asset=b, quote_asset=q) for b, q in pairs]
    listing = Listing(SimpleNamespace(symbols=symbols), ["BUSD", "TUSD"])
    assert listing.assets_of(symbol, fees) == pair


def moved(product, name, row):
    [source] = (each for each in sources_of(product) if each.name == name)
    entries = list(entries_of(product, source, row))
    for entry in entries:
        settle(entry, source)
    columns = Entry.__struct_fields__[-7:]
    return [" ".join(str(getattr(e, c)) for c in columns if getattr(e, c)) for e in entries]


def test_rows_that_the_simulator_never_sends():
    time, number = 1_766_000_000_000, Decimal
    sale = {
        "createTime": time,
        "status": "Completed",
        "cryptoCurrency": "ETH",
        "fiatCurrency": "EUR",
    }
    sale |= {"price": number(2000), "totalFee": number(10)}
    for amounts in ((number("0.5"), number(990)), (number(990), number("0.5"))):
        row = sale | dict(zip(("sourceAmount", "obtainAmount"), amounts, strict=True))
        assert moved("fiat", "sales", row) == ["1000 EUR 0.5 ETH 10 EUR"]
    assert moved("fiat", "sales", row | {"status": "Refunded"}) == [""]
    withdrawal = {"applyTime": "2026-01-01 00:00:00", "coin": "BTC", "amount": number(1)}
    withdrawal |= {"transactionFee": number("0.1"), "completeTime": ""}
    assert moved("wallet", "withdrawals", withdrawal | {"status": 6}) == ["1 BTC 0.1 BTC"]
    assert moved("wallet", "withdrawals", withdrawal | {"status": 5}) == [""]
    funds = [
        {"currency": "BNB", "amount": number("0.01")},
        {"currency": "DAI", "amount": number(4)},
    ]
    bill = {"transactionTime": time, "currency": "USDT", "fundsDetail": funds}
    assert moved("pay", "payments", bill | {"amount": number(-10)}) == ["0.01 BNB", "4 DAI"]
    assert moved("pay", "payments", bill | {"amount": number(10)}) == ["10 USDT"]
    assert moved("pay", "payments", bill | {"amount": number(1), "walletType": 4}) == [
        "card 1 USDT"
    ]


@pytest.mark.parametrize(
    ("control", "cause"),
    [
        (lambda sim: sim.add_payment("NONE", "-1"), "too little NONE"),
        (lambda sim: sim.add_dividend("BTC", "0.000000001"), "8 places"),
        (lambda sim: sim.add_reward("BTC", 1, source="mining"), "must be one of"),
        (lambda sim: sim.add_reward("BTC", 1, source="wbeth"), "counted in ETH"),
        (lambda sim: sim.add_fiat_transfer("EUR", 1, fee=1), "less than the amount"),
        (lambda sim: sim.charge_interest("BTC", 1), "owes no BTC"),
    ],
)
def test_a_payout_that_makes_no_sense_changes_nothing(sim, control, cause):
    before = sim.account_state()
    with pytest.raises(ValueError, match=cause):
        control(sim)
    assert sim.account_state() == before


def test_the_help_names_every_kind(cli):
    text = cli("export --help").stdout
    assert [kind for kind in known_kinds() if kind not in text] == []
