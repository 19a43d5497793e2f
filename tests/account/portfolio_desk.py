"""Portfolio margin, as three desks behind one client and one live account."""

import os
from types import SimpleNamespace

from msgspec.structs import replace

import binancekit
from tests.account.desks import QUICK, Desk
from tests.virtual_sim import reaching

_KINDS = {"um": "usdm", "cm": "coinm", "margin": "cross"}


class OneMarket:
    """A portfolio client, under the method names of one market's own client."""

    def __init__(self, client, market):
        self.client, self.market = client, market
        self.new_order = getattr(client, f"new_{market}_order")
        self.cancel_order = getattr(client, f"cancel_{market}_order")

    def new_algo_order(self, symbol, side, type, *, trigger_price, **more):
        if self.market == "cm":
            place = self.client.new_cm_conditional_order
            return place(symbol, side, type, stop_price=trigger_price, **more)
        return self.client.new_um_algo_order(
            symbol, side, type, trigger_price=trigger_price, **more
        )

    def cancel_stop(self, stop):
        if self.market == "cm":
            return self.client.cancel_cm_conditional_order(
                stop.symbol, strategy_id=stop.strategy_id
            )
        return self.client.cancel_um_algo_order(algo_id=stop.algo_id)


class PortfolioDesk:
    product = "portfolio"
    await_truth = Desk.await_truth

    def __init__(self, sim, kind="portfolio"):
        self.sim = sim
        self.parts = {market: Desk(sim, kind) for market, kind in _KINDS.items()}

    def client(self, prefix="", **options):
        usual = {"limits": f"memory:{os.urandom(8).hex()}", "strict": True}
        kind, sim = getattr(binancekit, f"{prefix}Portfolio"), self.sim
        return kind(sim.api_key, sim.secret, **reaching(sim) | usual | options)

    def live(self, client, **options):
        return client.live_account("BTCUSDT", "BTCUSD_PERP", **QUICK | options)

    def each(self, client):
        """Each market's desk, with the client to give it."""
        return [(desk, OneMarket(client, market)) for market, desk in self.parts.items()]

    def ledger(self):
        parts = self.parts.items()
        return [replace(fill, market=market) for market, desk in parts for fill in desk.ledger()]

    def truth(self):
        return {market: desk.truth() for market, desk in self.parts.items()}

    def view(self, account):
        return {market: desk.view(_part(account, market)) for market, desk in self.parts.items()}


def _part(account, market):
    return SimpleNamespace(
        open_orders=lambda: account.open_orders(market=market),
        balances=lambda: [each for each in account.balances() if each.market == market],
        positions=lambda: [each for each in account.positions() if each.market == market],
    )
