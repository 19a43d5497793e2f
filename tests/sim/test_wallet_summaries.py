"""The delist schedule, and what each wallet is worth."""

from decimal import Decimal

import pytest

from binancekit import ApiError


def worth(wallet, **options):
    return {row.wallet_name: row.balance for row in wallet.wallet_balances(**options)}


def test_the_schedule_groups_announced_symbols_by_time(sim, connect):
    wallet = connect("Wallet")
    assert wallet.delist_schedule() == []
    for symbol, at in ("ETHUSDT", 1_900_000_000_000), ("BTCUSDT", 1_800_000_000_000):
        sim.announce_delisting(symbol, at)
    sim.announce_delisting("ETHBTC", 1_900_000_000_000)
    assert [(row.delist_time, row.symbols) for row in wallet.delist_schedule()] == [
        (1_800_000_000_000, ["BTCUSDT"]),
        (1_900_000_000_000, ["ETHUSDT", "ETHBTC"]),
    ]
    sim.delist("BTCUSDT")
    assert len(wallet.delist_schedule()) == 1
    with pytest.raises(ValueError, match="no symbol 'NONE'"):
        sim.announce_delisting("NONE", 1_800_000_000_000)


def test_a_wallets_worth_follows_transfers_and_positions_but_not_loans(sim, connect):
    wallet, usdm = connect("Wallet"), connect("Usdm")
    before = worth(wallet, quote_asset="USDT")
    wallet.transfer("MAIN_FUNDING", "USDT", "600")
    connect("Margin").request(
        "POST",
        "/sapi/v1/margin/borrow-repay",
        {"asset": "USDT", "amount": "100", "type": "BORROW", "isIsolated": "FALSE"},
        signed=True,
    )
    usdm.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    sim.set_price("BTCUSDT", 61_000, "usdm")
    (fill,) = sim.ledger("usdm")
    gain = (61_000 - Decimal(fill["price"])) / 100 - Decimal(fill["commission"])
    after = worth(wallet, quote_asset="USDT")
    changes = {name: after[name] - before[name] for name in after if after[name] != before[name]}
    assert changes == {"Spot": -600, "Funding": 600, "USDⓈ-M Futures": gain}

    in_bitcoin = round(600 / connect().ticker_price("BTCUSDT").price, 8)
    funding = wallet.wallet_balances(need_balance_detail=True)[1]
    (held,) = funding.asset_balances
    assert (held.asset, held.free) == ("USDT", 600)
    assert funding.balance == held.btc_valuation == in_bitcoin
    with pytest.raises(ApiError, match="quoteAsset"):
        wallet.wallet_balances(quote_asset="NONE")
