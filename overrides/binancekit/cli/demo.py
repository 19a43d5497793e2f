"""`binancekit demo`: a tour of the client, against the simulator."""

from __future__ import annotations

from contextlib import suppress
from datetime import UTC, datetime
from decimal import Decimal
from typing import TYPE_CHECKING

import typer

from binancekit.support.exact import EXACT

if TYPE_CHECKING:
    from binancekit import Spot, Usdm
    from binancekit_sim import Simulator

SYMBOL = "BTCUSDT"
_EVENT_TIMEOUT = 10.0


def demo() -> None:
    """Trade and stream against a local simulator. Needs no key and no network."""
    from binancekit import Spot, Usdm
    from binancekit_sim import Simulator

    # isort: split
    # After the simulator, whose import names the extra to install if aiohttp is missing.
    from binancekit.cli.demo_gateway import show_gateway

    with Simulator() as sim:
        typer.echo(f"A simulated exchange is at {sim.url}")
        for product in (Spot, Usdm):
            with product(sim.api_key, sim.secret, base_url=sim.url) as client:
                _show_market(client)
                _show_order(client)
                _show_events(client)
        with Spot(sim.api_key, sim.secret, base_url=sim.url) as spot:
            _show_lost_reply(spot, sim)
            _show_book(spot, sim)
        with Usdm(sim.api_key, sim.secret, base_url=sim.url) as usdm:
            _show_account(usdm, sim)
        show_gateway(sim)


def _heading(client: Spot | Usdm, title: str) -> None:
    typer.secho(f"\n{type(client).__name__}: {title}", bold=True)


def _show_market(client: Spot | Usdm) -> None:
    _heading(client, "ticker and klines, as Decimals")
    typer.echo(f"  {client.ticker_price(SYMBOL)!r}")
    for kline in client.klines(SYMBOL, "1m", limit=3):
        opened = datetime.fromtimestamp(kline.open_time // 1000, UTC)
        typer.echo(
            f"  {opened:%H:%M}  open {kline.open}  high {kline.high}  "
            f"low {kline.low}  close {kline.close}"
        )


def _show_order(client: Spot | Usdm) -> None:
    _heading(client, "place, query and cancel a signed order")
    rules = client.rules(SYMBOL)
    price = rules.round_price(
        EXACT.multiply(client.ticker_price(SYMBOL).price, Decimal("0.97")), "down"
    )
    quantity = rules.round_quantity("0.0123456")
    placed = client.new_order(
        SYMBOL, "BUY", "LIMIT", time_in_force="GTC", price=price, quantity=quantity
    )
    typer.echo(f"  placed    order {placed.order_id}: buy {quantity} at {price}")
    typer.echo(f"  queried   {client.get_order(SYMBOL, order_id=placed.order_id).status}")
    typer.echo(f"  cancelled {client.cancel_order(SYMBOL, order_id=placed.order_id).status}")


def _show_events(client: Spot | Usdm) -> None:
    from binancekit import spot, usdm

    _heading(client, "live typed events")
    with client.subscribe(client.topics.agg_trade(SYMBOL)) as events:
        for _ in range(3):
            event = events.get(timeout=_EVENT_TIMEOUT)
            if isinstance(event, spot.AggTradeEvent | usdm.AggTradeEvent):
                typer.echo(f"  {type(event).__name__}: {event.quantity} at {event.price}")


def _show_lost_reply(spot: Spot, sim: Simulator) -> None:
    from binancekit.spot import ExecutionReportEvent

    _heading(spot, "an order whose reply is lost, and its fill on the user stream")
    with spot.user_events() as events:
        booked = len(sim.orders())
        sim.inject("reset_after", on="POST /api/v3/order")
        order = spot.new_order(SYMBOL, "BUY", "MARKET", quantity="0.001")
        typer.echo(
            f"  order {order.order_id}: recovered={order.recovered}, "
            f"booked {len(sim.orders()) - booked} time"
        )
        while True:
            event = events.get(timeout=_EVENT_TIMEOUT)
            if isinstance(event, ExecutionReportEvent):
                typer.echo(f"  user stream: {event.status}, {event.executed_qty:f} executed")
                if event.status == "FILLED":
                    return


def _show_book(spot: Spot, sim: Simulator) -> None:
    from binancekit import Gap

    _heading(spot, "a live book, through a dropped connection")
    with spot.order_book(SYMBOL) as book:

        def show_updates() -> None:
            for _ in range(3):
                top = book.get(timeout=_EVENT_TIMEOUT)
                if not isinstance(top, Gap):
                    bid, ask = top.best_bid.price, top.best_ask.price
                    typer.echo(f"  update {top.update_id}: bid {bid}  ask {ask}")

        show_updates()
        typer.echo("  the server drops the connection")
        sim.drop_streams()
        while not (isinstance(gap := book.get(timeout=_EVENT_TIMEOUT), Gap) and not gap.ongoing):
            pass
        typer.echo(f"  Gap of {gap.end - gap.start} ms reported; back in sync")
        show_updates()


def _show_account(usdm: Usdm, sim: Simulator) -> None:
    from binancekit import Gap
    from binancekit.account import Fill

    _heading(usdm, "a live account, and a fill that happens during an outage")
    price = usdm.rules(SYMBOL).round_price(
        EXACT.multiply(usdm.ticker_price(SYMBOL).price, Decimal("0.99")), "down"
    )
    with usdm.live_account(SYMBOL) as account:
        sim.mute_topic("user", healed_by="connection")
        order = usdm.new_order(
            SYMBOL, "BUY", "LIMIT", time_in_force="GTC", price=price, quantity="0.01"
        )
        sim.fill_order(SYMBOL, order.order_id, product="usdm")
        typer.echo(f"  the stream fails, and order {order.order_id} fills unseen")
        fills = 0
        for _ in range(2):  # each outage reads the trades again, so a repeat would show
            sim.drop_streams()
            changes = [account.get(_EVENT_TIMEOUT)]
            while not (isinstance(gap := changes[-1], Gap) and not gap.ongoing):
                changes.append(account.get(_EVENT_TIMEOUT))
            account.wait_in_sync(_EVENT_TIMEOUT)
            with suppress(TimeoutError):
                while True:
                    changes.append(account.get(0))
            typer.echo(f"  the connection drops: Gap of {gap.end - gap.start} ms; caught up")
            for fill in (change for change in changes if isinstance(change, Fill)):
                fills += 1
                typer.echo(f"  Fill {fill.trade_id}: {fill.side} {fill.quantity} at {fill.price}")
        typer.echo(f"  delivered {fills} time; position {account.position(SYMBOL).quantity}")
