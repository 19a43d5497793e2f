"""`binancekit book`."""

from __future__ import annotations

import time
from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated

import typer

from binancekit.cli.options import BaseUrl, Env, Json, Keys, open_client
from binancekit.cli.text import (
    can_show,
    for_a_person,
    places_needed,
    plain_number,
    printable,
    write_json,
)
from binancekit.cli.watching import Count, Seconds, watch
from binancekit_api.products import BookProductName

if TYPE_CHECKING:
    from decimal import Decimal

    from rich.text import Text

    from binancekit.book.view import BookView
    from binancekit.streams.events import Gap

_LONGEST_BAR = 24
_LINES_BESIDE_LEVELS = 4


def book(
    symbol: Annotated[str, typer.Argument(metavar="SYMBOL", help="Such as BTCUSDT.")],
    product: Annotated[BookProductName, typer.Option(help="Which market.")] = "spot",
    levels: Annotated[int, typer.Option(min=1, max=100, metavar="N", help="On each side.")] = 10,
    count: Count = None,
    seconds: Seconds = None,
    as_json: Json = False,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """Show a live order book: a ladder on a terminal, JSON Lines in a pipe."""
    symbol = symbol.upper()
    with (
        open_client(product, env, base_url, keys) as client,
        client.order_book(symbol, update_levels=levels) as live,
    ):
        updates = watch(live, count, seconds)
        if for_a_person(as_json):
            _animate(symbol, updates, levels)
        else:
            for update in updates:
                write_json(_as_json(update))


def _as_json(update: BookView | Gap) -> bytes:
    import msgspec

    from binancekit.streams.events import Gap

    if isinstance(update, Gap):
        return update.to_json()
    sides = {
        name: [[format(number, "f") for number in level] for level in side]
        for name, side in (("bids", update.bids()), ("asks", update.asks()))
    }
    return msgspec.json.encode({"symbol": update.symbol, "lastUpdateId": update.update_id, **sides})


def _animate(symbol: str, updates: Iterable[BookView | Gap], levels: int) -> None:
    from rich.live import Live

    with Live(auto_refresh=False) as screen:
        for update in updates:
            room = max((screen.console.height - _LINES_BESIDE_LEVELS) // 2, 1)
            screen.update(ladder(symbol, update, min(levels, room)), refresh=True)


def ladder(symbol: str, update: BookView | Gap, levels: int) -> Text:
    from rich.text import Text

    from binancekit.streams.events import Gap

    text = Text(f"{printable(symbol)}  ", no_wrap=True)
    if isinstance(update, Gap):  # old prices would mislead, so show none
        since = time.strftime("%H:%M:%S", time.gmtime(update.start / 1000))
        text.append("OUT OF SYNC", "bold reverse red")
        return text.append(f" since {since} UTC\n{printable(update.detail)}")
    text.append("in sync", "green").append(f"  update {update.update_id}")
    asks, bids = update.asks(levels), update.bids(levels)
    rows = [*reversed(asks), *bids]
    prices, quantities = (_aligned([row[column] for row in rows]) for column in (0, 1))
    largest = max((row.quantity for row in rows), default=1)
    block = "▇" if can_show("▇") else "#"
    for index, row in enumerate(rows):
        if asks and index == len(asks):
            text.append(f"\n     spread {plain_number(update.spread)}", "dim")
        side, colour = ("ask", "red") if index < len(asks) else ("bid", "green")
        bar = block * max(round(float(row.quantity) / float(largest) * _LONGEST_BAR), 1)
        text.append(f"\n{side}  {prices[index]}  {quantities[index]}  {bar}", colour)
    return text


def _aligned(numbers: list[Decimal]) -> list[str]:
    places = places_needed(numbers)
    cells = [f"{number:.{places}f}" for number in numbers]
    width = max(map(len, cells), default=0)
    return [cell.rjust(width) for cell in cells]
