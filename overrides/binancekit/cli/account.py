"""`binancekit account`."""

from __future__ import annotations

import math
import time
from contextlib import suppress
from itertools import chain
from typing import TYPE_CHECKING, Annotated, get_args

import typer

from binancekit.cli.options import BaseUrl, Env, Json, Keys, open_client
from binancekit.cli.text import for_a_person, write_json
from binancekit.cli.watching import Seconds
from binancekit_api.products import AccountProductName

if TYPE_CHECKING:
    from collections.abc import Iterator

    from binancekit.account import Change, LiveAccount, Risk
    from binancekit.cli.account_screen import AccountScreen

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
    """Show orders, positions, balances, risk and fills, live: tables, or JSON Lines in a pipe."""
    from binancekit.account.sources import feeds_of
    from binancekit.config.settings import check_seconds

    if seconds is not None:
        check_seconds("--seconds", seconds)
    for name in symbols or ():
        if name.lower() in get_args(AccountProductName):
            raise ValueError(f"{name} is not a symbol; write --product {name.lower()}")
    has_risk = any(feed.gives in ("totals", "assetTotals") for feed in feeds_of(product))
    with (
        # With the journal, looking would use up the fills that a bot has yet to read.
        open_client(product, env, base_url, keys, needs_key=True, journal=None) as client,
        client.live_account(*symbols or (), is_isolated=isolated, risk=has_risk) as live,
    ):
        if for_a_person(as_json):
            from binancekit.cli.account_screen import AccountScreen

            _animate(AccountScreen(product, live, has_risk), live, seconds)
        else:
            _write_lines(live, seconds, has_risk)


def _changes(live: LiveAccount, seconds: float | None) -> Iterator[Change | None]:
    """Each change, and None while all is quiet."""
    deadline = time.monotonic() + (seconds or math.inf)
    while (left := deadline - time.monotonic()) > 0:
        try:
            yield live.get(min(left, _FRAME_SECONDS))
        except TimeoutError:
            yield None


def _animate(picture: AccountScreen, live: LiveAccount, seconds: float | None) -> None:
    from rich.live import Live

    drawn_at = -math.inf
    with Live(auto_refresh=False) as screen:
        for change in _changes(live, seconds):
            picture.note(change)
            if change is None or time.monotonic() - drawn_at >= _FRAME_SECONDS:
                screen.update(picture.draw(*screen.console.size), refresh=True)
                drawn_at = time.monotonic()


def _write_lines(live: LiveAccount, seconds: float | None, has_risk: bool) -> None:
    from binancekit.errors import OutOfSync

    for held in _holdings(live):
        write_json(_as_json(held))
    shown = None
    for change in chain([None], _changes(live, seconds)):
        if change is not None:
            write_json(_as_json(change))
        with suppress(OutOfSync):
            if has_risk and (risk := live.risk()) is not shown:
                write_json(_as_json(shown := risk))


def _holdings(live: LiveAccount) -> list[Change]:
    from binancekit.errors import OutOfSync

    while True:
        try:
            return [*live.open_orders(), *live.balances(), *live.positions()]
        except OutOfSync:
            live.wait_in_sync()


def _as_json(change: Change | Risk) -> bytes:
    import json
    from decimal import Decimal

    import msgspec

    from binancekit.streams.events import Gap

    if isinstance(change, Gap):
        return change.to_json()
    kind = type(change).__name__.removeprefix("Live").replace("Call", "_call").lower()
    fields = msgspec.to_builtins(change, builtin_types=(Decimal,))
    return json.dumps({kind: fields}, separators=(",", ":"), default="{:f}".format).encode()
