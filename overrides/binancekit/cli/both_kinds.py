"""The commands that cover orders and algo orders (stops), where the exchange keeps them apart."""

from __future__ import annotations

from functools import cache
from typing import Any

from msgspec.structs import replace

from binancekit.cli.exits import note
from binancekit.cli.text import kebab
from binancekit.errors import BinanceError
from binancekit.support.registry import operations_of
from binancekit_api.descriptors import Operation

# Each method of `features/algo_orders.py`, with the operation that does half of its work.
_METHODS = {
    "all_open_orders": ("open_orders", "List open orders and open algo orders, such as stops."),
    "cancel_all_open_orders": (
        "cancel_open_orders",
        "Cancel a symbol's open algo orders, such as stops, and then its open orders.",
    ),
}


@cache
def commands_of(product: str) -> dict[str, Operation]:
    """The product's operations, and a stand-in for each method that joins two of them."""
    commands = dict(operations_of(product))
    if {"open_algo_orders", "cancel_open_algo_orders"} <= commands.keys():
        for name, (half, summary) in _METHODS.items():
            symbol = tuple(param for param in commands[half].params if param.name == "symbol")
            commands[name] = replace(commands[half], name=name, summary=summary, params=symbol)
    return commands


def joins_two(product: str, operation: Operation) -> bool:
    return operation.name not in operations_of(product)


def note_remaining_stops(client: Any, operation: Operation, symbol: object) -> None:
    """Say so if a call that cancels a symbol's open orders has left its stops."""
    commands = commands_of(client.product)
    for kind in ("algo", "conditional"):
        canceller = operation.name.replace("open_orders", f"open_{kind}_orders")
        if canceller == operation.name or not canceller.startswith("cancel_"):
            continue
        if (lister := canceller.removeprefix("cancel_")) not in commands:
            continue
        try:
            count = len(getattr(client, lister)(symbol=symbol))
        except BinanceError:
            remain = "may remain"
        else:
            if not count:
                continue
            remain = f"remain: {count} open"
        both = "cancel_all_open_orders"
        advice = kebab(both if both in commands else canceller)
        note(f"warning: stops and other {kind} orders {remain}. Cancel them with {advice}")
