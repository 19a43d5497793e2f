"""Portfolio margin: an account's USD-M, COIN-M and cross margin desks, taken as one."""

import itertools
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import partial

from ..values import ZERO, Json, fixed
from . import portfolio_events
from .desk import Desk
from .futures import FuturesDesk
from .margin import MarginDesk

# The maintenance margin of a loan, as a share of its value.
_LOAN_MAINTENANCE = Decimal("0.1")
_TOP_RATIO = Decimal(99_999_999)


class Portfolio:
    """It keeps no orders or money. It pools the desks' collateral, and merges their events."""

    stream_route = "pm"

    def __init__(self, desks: Mapping[str, Desk]) -> None:
        um, cm, margin = desks["usdm"], desks["coinm"], desks["margin"]
        assert isinstance(um, FuturesDesk)
        assert isinstance(cm, FuturesDesk)
        assert isinstance(margin, MarginDesk)
        self.futures, self.margin = {"UM": um, "CM": cm}, margin
        self.venue, self.clock = um.venue, um.clock
        self.listeners: list[Callable[[Json], None]] = []
        self._update_ids = itertools.count(1)
        self._is_enrolled = False

    def enrol(self) -> None:
        """From the account's first portfolio margin call, all its wallets back its futures."""
        if not self._is_enrolled:
            self._is_enrolled = True
            self.margin.listeners.append(self._on_margin_event)
            for market, desk in self.futures.items():
                desk.funds.pool = self._available_as
                desk.listeners.append(partial(self._on_futures_event, market))

    def figures(self) -> dict[str, Decimal]:
        """In USD. Every asset counts at its whole price, with no collateral rate."""
        margin, price = self.margin, self.margin.price
        debts = margin.debts_value
        equity, maintenance = margin.assets_value - debts, debts * _LOAN_MAINTENANCE
        initial = debts / (margin.leverage - 1)
        for desk in self.futures.values():
            for asset, wallet in desk.wallets.items():
                positions = list(desk.funds.positions_in(asset))
                held = wallet + sum(position.unrealized for position in positions)
                equity += held * price(asset)
                initial += (held - desk.funds.own_available(asset)) * price(asset)
                maintenance += sum(p.maintenance_margin for p in positions) * price(asset)
        return {
            "uniMMR": min(_TOP_RATIO, equity / maintenance) if maintenance else _TOP_RATIO,
            "accountEquity": equity,
            "actualEquity": equity,
            "accountInitialMargin": initial,
            "accountMaintMargin": maintenance,
            "totalAvailableBalance": max(ZERO, equity - initial),
            "virtualMaxWithdrawAmount": max(ZERO, equity - initial),
            "totalMarginOpenLoss": ZERO,
        }

    def _available_as(self, asset: str) -> Decimal | None:
        price = self.margin.price(asset)
        return self.figures()["totalAvailableBalance"] / price if price else None

    def _on_futures_event(self, market: str, event: Json) -> None:
        self._publish(portfolio_events.from_futures(event, market, self.futures[market].algos))

    def _on_margin_event(self, event: Json) -> None:
        if event["is"]:  # an isolated account is no part of the portfolio
            return
        if event["e"] != "marginLevelChange":
            self._publish(portfolio_events.from_margin(event, self._update_ids))
        elif event["s"] != "NORMAL":
            figures = {name: fixed(value) for name, value in self.figures().items()}
            self._publish(portfolio_events.risk_level(event, figures))

    def _publish(self, event: Json | None) -> None:
        if event is not None:
            for listener in self.listeners:
                listener(event)
