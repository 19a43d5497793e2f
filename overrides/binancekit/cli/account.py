"""`binancekit account`."""

from __future__ import annotations

import math
import time
from typing import TYPE_CHECKING, Annotated, get_args

import typer

from binancekit.cli.options import BaseUrl, Env, Json, Keys, open_client
from binancekit.cli.text import for_a_person, write_json
from binancekit.cli.watching import Seconds
from binancekit_api.products import AccountProductName

if TYPE_CHECKING:
    from collections.abc import Iterator

    from binancekit.account import Change, LiveAccount

_FRAME_SECONDS = 0.25

Symbols = Annotated[
    list[str] | None,
    typer.Argument(metavar="[SYMBOL]...", help="Watched for fills, besides those seen to trade."),
]


def account(
    symbols: Symbols = None,
    product: Annotated[AccountProductName, typer.Option(help="Which account.")] = "spot",
    isolated: Annotated[
        bool, typer.Option("--isolated", help="The isolated margin account of SYMBOL.")
    ] = False,
    seconds: Seconds = None,
    as_json: Json = False,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """Show your orders, positions, balances and fills, live: tables, or JSON Lines in a pipe."""
    from binancekit.config.settings import check_seconds

    if seconds is not None:
        check_seconds("--seconds", seconds)
    for name in symbols or ():
        if name.lower() in get_args(AccountProductName):
            raise ValueError(f"{name} is not a symbol; write --product {name.lower()}")
    with (
        # With the journal, looking would use up the fills that a bot has yet to read.
        open_client(product, env, base_url, keys, needs_key=True, journal=None) as client,
        client.live_account(*symbols or (), is_isolated=isolated) as live,
    ):
        if for_a_person(as_json):
            _animate(product, live, seconds)
        else:
            _write_lines(live, seconds)


def _changes(live: LiveAccount, seconds: float | None) -> Iterator[Change | None]:
    """Each change, and None while all is quiet."""
    deadline = time.monotonic() + (seconds or math.inf)
    while (left := deadline - time.monotonic()) > 0:
        try:
            yield live.get(min(left, _FRAME_SECONDS))
        except TimeoutError:
            yield None


def _animate(product: str, live: LiveAccount, seconds: float | None) -> None:
    from rich.live import Live

    from binancekit.cli.account_screen import AccountScreen

    picture, drawn_at = AccountScreen(product, live), -math.inf
    with Live(auto_refresh=False) as screen:
        for change in _changes(live, seconds):
            picture.note(change)
            if change is None or time.monotonic() - drawn_at >= _FRAME_SECONDS:
                screen.update(picture.draw(*screen.console.size), refresh=True)
                drawn_at = time.monotonic()


def _write_lines(live: LiveAccount, seconds: float | None) -> None:
    for held in _holdings(live):
        write_json(_as_json(held))
    for change in filter(None, _changes(live, seconds)):
        write_json(_as_json(change))


def _holdings(live: LiveAccount) -> list[Change]:
    from binancekit.errors import OutOfSync

    while True:
        try:
            return [*live.open_orders(), *live.balances(), *live.positions()]
        except OutOfSync:
            live.wait_in_sync()


def _as_json(change: Change) -> bytes:
    import json
    from decimal import Decimal

    import msgspec

    from binancekit.streams.events import Gap

    if isinstance(change, Gap):
        return change.to_json()
    kind = type(change).__name__.removeprefix("Live").lower()
    fields = msgspec.to_builtins(change, builtin_types=(Decimal,))
    return json.dumps({kind: fields}, separators=(",", ":"), default="{:f}".format).encode()
