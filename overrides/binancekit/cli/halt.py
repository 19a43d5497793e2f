"""`binancekit halt` and `resume`, which set the mode of every guard on a limit store."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from binancekit.cli.exits import ExitCode, fail, note, reported
from binancekit.cli.keys import read_keys
from binancekit.cli.options import Keys
from binancekit.config.variables import PREFIX

if TYPE_CHECKING:
    from binancekit.guard.modes import Mode

Limits = Annotated[
    str | None,
    typer.Option(
        metavar="URL", help="The bots' limit store: file:PATH or Redis. By default BINANCE_LIMITS."
    ),
]


def halt(
    reduce_only: Annotated[
        bool, typer.Option("--reduce-only", help="Still let through orders that only reduce.")
    ] = False,
    limits: Limits = None,
    keys: Keys = None,
) -> None:
    """Stop the new orders of every guarded client on a limit store. Open orders stay open."""
    _set_mode("reduce_only" if reduce_only else "halted", limits, keys)


def resume(limits: Limits = None, keys: Keys = None) -> None:
    """Lift a halt."""
    _set_mode("active", limits, keys)


def _set_mode(mode: Mode, url: str | None, keys: Path | None) -> None:
    from binancekit.guard.modes import store_mode
    from binancekit.limits.shared_store import SharedStore, StoreUnavailable
    from binancekit.limits.stores import open_store

    with reported():
        if url is None:
            url = (read_keys(keys) if keys else {}).get("limits") or os.getenv(f"{PREFIX}LIMITS")
        store = open_store(url or None)
        if not isinstance(store, SharedStore):
            raise ValueError(
                f"set {PREFIX}LIMITS or --limits to the file: or Redis URL that the bots have as "
                "limits=. A bot without one cannot be reached"
            )
        try:
            store_mode(store, mode)
        except StoreUnavailable as error:
            why = f"the mode was not set, since {store.name} is out of reach: {error}"
            raise fail(ExitCode.UNREACHABLE, why) from None
        if url and url.startswith("file:") and not Path(store.name).exists():
            note(f"warning: no client has used {store.name} yet; check that it is the bots' store")
        print(f"Guards on {store.name} are now {mode}.")
