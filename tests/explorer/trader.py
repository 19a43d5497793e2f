"""The calls that a bot makes, through the client's public methods."""

import asyncio
import inspect
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from binancekit import ApiError, BinanceError, OutcomeUnknown
from tests.explorer.exchange.records import ONE, text
from tests.explorer.exchange.server import ORDER_LIMITS
from tests.explorer.network import CALL

_WAIT_SECONDS = 45


@dataclass(eq=False)
class Call:
    """One call that changes state, and what its caller learnt."""

    action: str
    name: str  # of the order
    life: object
    began_at: float
    key: str | None = None
    result: object = None
    error: BaseException | None = None
    ended_at: float | None = None
    was_listed: bool = False  # by `unsettled()`
    was_answered: bool = False  # a reply to it, or to a look-up for it, reached the machine

    def __str__(self):
        return f"{self.life.role.name}'s {self.action} of {self.name}"


class Trader:
    def __init__(self, world, life):
        self._world, self._life = world, life

    async def place(self, step):
        market = self._world.venue.market(step.market)
        prefix = f"{market.label}_" if market.label else ""
        kind = "LIMIT" if market.kind == "options" or step.kind in ("GTX", "ROUTED") else step.kind
        method, own_id = f"new_{prefix}order", "new_client_order_id"
        terms = {"quantity": step.quantity}
        if kind == "LIMIT":
            terms |= {"price": step.price, "time_in_force": "GTX" if step.kind == "GTX" else "GTC"}
        if step.kind == "ROUTED":
            method = "new_sor_order"
        elif market.kind == "options":
            own_id = "client_order_id"
        elif kind == "STOP" and market.label == "cm":
            method, own_id = "new_cm_conditional_order", "new_client_strategy_id"
            terms["stop_price"] = step.price
        elif kind == "STOP":
            method, own_id = f"new_{prefix}algo_order", "client_algo_id"
            terms["trigger_price"] = step.price
        terms |= {own_id: step.client_id, "idempotency_key": step.name if step.keyed else None}
        kind = "STOP_MARKET" if kind == "STOP" else kind
        await self._send("place", step.name, market, method, step.symbol, step.side, kind, **terms)

    async def cancel(self, step, by_name=False):
        if not (order := self._order(step)):
            return
        label, name = order.market.label, order.states[0].client_id
        prefix, symbol = f"{label}_" if label else "", [order.symbol]
        method, names = f"cancel_{prefix}order", ("order_id", "orig_client_order_id")
        if order.market.kind == "options":
            names = "order_id", "client_order_id"
        elif order.is_stop and label == "cm":
            method, names = "cancel_cm_conditional_order", ("strategy_id", "new_client_strategy_id")
        elif order.is_stop:
            method, names, symbol = f"cancel_{prefix}algo_order", ("algo_id", "client_algo_id"), []
        which = {names[by_name]: name if by_name else order.id}
        await self._send("cancel", order.name, order.market, method, *symbol, **which)

    async def cancel_by_name(self, step):
        await self.cancel(step, by_name=True)

    async def cancel_all(self, step):
        if order := self._order(step):
            label = order.market.label
            method = f"cancel_{label}_open_orders" if label else "cancel_open_orders"
            await self._send("cancel all", order.name, order.market, method, order.symbol)

    async def amend(self, step, across=False):
        order = self._order(step)
        if not order or order.type != "LIMIT" or order.is_routed:
            return
        market, state = order.market, order.now
        quantity = text(max(state.quantity - ONE, ONE))
        if market.name == "spot":
            terms = [quantity]
        elif market.kind == "futures":
            terms = [order.side, quantity, text(200 * ONE - state.price if across else state.price)]
        else:
            return
        method = f"amend_{market.label}_order" if market.label else "amend_order"
        await self._send(
            "amend", order.name, market, method, order.symbol, *terms, order_id=order.id
        )

    async def amend_across(self, step):
        await self.amend(step, across=True)

    async def countdown(self, step):
        """The time is so long that it never runs out."""
        order = self._order(step)
        if order and order.market.name in ("usdm", "coinm"):
            arguments = "set_cancel_countdown", order.symbol, 10**12
            await self._send("setting", order.name, order.market, *arguments)

    async def read_flat_out(self, step):
        """Ask for more weight than a minute allows."""
        client = self._life.client
        with suppress(BinanceError):
            for _ in range(170):
                await self._ask(getattr(client, "um_open_orders", None) or client.open_orders)

    async def order_flat_out(self, step):
        """Ask for more orders than ten seconds allow. Each is refused, as a post-only taker."""
        market = self._world.venue.markets[0]
        if limit := ORDER_LIMITS.get(market.name):
            kind, lasts = ("LIMIT_MAKER", None) if market.name == "spot" else ("LIMIT", "GTX")
            terms = {"quantity": 1, "price": 150, "time_in_force": lasts}
            send = partial(self._life.client.new_order, market.symbols[0], "BUY", kind, **terms)
            for _ in range(limit // 4):
                self._life.spawn(self._send_regardless, send, 6)

    async def _send_regardless(self, send, times):
        for _ in range(times):
            with suppress(BinanceError):
                await self._ask(send)

    async def wait(self, step):
        """Wait for an order, as the bot last saw it."""
        life, checks = self._life, self._world.checks
        seen = self._world.seen.get(step.order)
        if seen is None or life.entered_at is None or life.stopping:
            return
        order, shown = seen
        began = self._world.kernel.now
        try:
            outcome = await self._ask(life.account.wait, shown, _WAIT_SECONDS)
        except (TimeoutError, LookupError, BinanceError) as error:
            outcome = error
        checks.orders.on_waited(life, order, began, outcome)

    async def recover(self, step):
        """The recipe of the manual's "After a crash". Returns the doubts that are left."""
        client, keys, left = self._life.client, self._world.checks.keys, []
        if not self._life.role.journal:
            return left
        try:
            for unknown in keys.on_listed(await self._ask(client.unsettled)):
                began = self._world.kernel.now
                try:
                    keys.on_settled(unknown, await self._ask(client.settle, unknown))
                except OutcomeUnknown as still:
                    keys.on_unknown(still, began)
                    if still.not_found:
                        keys.on_releasing(still)
                        await self._ask(client.release, still)
                    else:
                        left.append((unknown, still))
                except ApiError as refusal:
                    keys.on_settled(unknown, refusal)
                except ValueError as error:
                    left.append((unknown, error))
        except BinanceError as error:
            self._world.log(f"{self._life.role.name} cannot recover: {error!r}")
        return left

    async def account_for_everything(self, keyed_steps):
        """Once all is calm: settle every doubt, and then repeat every key."""
        self._world.checks.keys.on_last_recovery(await self.recover(None))
        for step in keyed_steps:
            await self.place(step)

    def _order(self, step):
        order = self._world.order(step.order)
        return order if order and order.market in self._world.venue.markets else None

    async def _send(self, action, name, market, method, *arguments, **terms):
        world = self._world
        terms |= {"is_isolated": True} if market.name == "isolated" else {}
        call = Call(action, name, self._life, world.kernel.now, terms.get("idempotency_key"))
        world.calls.append(call)
        CALL.set(call)
        try:
            call.result = await self._ask(getattr(self._life.client, method), *arguments, **terms)
        except (BinanceError, asyncio.CancelledError) as error:
            call.error = error
        CALL.set(None)
        if not world.kernel.over:
            call.ended_at = world.kernel.now
            world.log(f"{call} gives {call.error or call.result!r}")
            world.checks.on_call_ended(call)

    async def _ask(self, method, *arguments, **terms):
        value = method(*arguments, **terms)
        return await value if inspect.isawaitable(value) else value
