"""`binancekit flatten`."""

from __future__ import annotations

import sys
from contextlib import ExitStack
from typing import TYPE_CHECKING, Annotated, Any

import typer

from binancekit.cli.exits import ExitCode, code_of, describe, fail, note
from binancekit.cli.guard import can_ask, is_live
from binancekit.cli.options import BaseUrl, Env, Json, Keys, client_options, names_in, need_key
from binancekit.cli.text import for_a_person, printable, write_json

if TYPE_CHECKING:
    from binancekit.panic.everywhere import Everywhere, Outcome


def flatten(
    symbols: Annotated[
        list[str] | None, typer.Argument(metavar="[SYMBOL]...", help="By default, every symbol.")
    ] = None,
    product: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Only these. By default, every product with orders."),
    ] = None,
    cancel_only: Annotated[
        bool, typer.Option("--cancel-only", help="Leave the positions open.")
    ] = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only show the plan.")] = False,
    yes: Annotated[bool, typer.Option("--yes", "-y", help="Do not ask first.")] = False,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", help="How long to keep trying.")
    ] = 120,
    as_json: Json = False,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """Cancel every order and close every futures and options position. No balance is sold."""
    import asyncio

    from binancekit.panic.everywhere import Everywhere

    named = [name.replace("-", "_") for name in names_in(product)]
    options = need_key(client_options(env, base_url, keys))
    # Its own orders only reduce, so a guard's file that is broken must not stand in the way.
    options.pop("guard", None)
    clients = _clients(named, options)
    with asyncio.Runner() as runner, ExitStack() as closing:
        for client in clients:
            closing.callback(runner.run, client.close())
        account = Everywhere(
            clients, names_in(symbols), closes=not cancel_only, timeout=timeout, skips=not named
        )
        outcomes = runner.run(account.plan())
        if not dry_run and account.reachable:
            for line in _lines(outcomes, is_plan=True):
                note(line)
            if not yes:
                _confirm(account)
            outcomes = runner.run(account.press())
    _report(outcomes, is_plan=dry_run, as_json=as_json)


def _clients(named: list[str], options: dict[str, Any]) -> list[Any]:
    import binancekit
    from binancekit.errors import JournalError
    from binancekit.support.registry import generated, has_generated
    from binancekit_api.products import PRODUCTS

    known = [name for name in PRODUCTS if has_generated(name, "panic")]
    if strangers := [name for name in named if name not in known]:
        raise ValueError(f"--product takes {', '.join(known)}, not {strangers[0]!r}")
    env = options.get("env", "live")
    hosted = [name for name in known if env in generated(name, "operations").PRODUCT.rest_urls]
    clients = []
    for name in dict.fromkeys(named or hosted or known):
        kind = getattr(binancekit, f"Async{PRODUCTS[name].class_name}")
        try:
            clients.append(kind(**options))
        except JournalError as error:
            note(f"warning: going on without the journal: {describe(error)}")
            options = options | {"journal": None}
            clients.append(kind(**options))
    return clients


def _confirm(account: Everywhere) -> None:
    if not any(is_live(context.settings) for context in account.reachable):
        return
    if not can_ask():
        raise fail(
            ExitCode.NOT_CONFIRMED,
            "flatten changes the live account, and there is no terminal to ask on. "
            "Nothing was sent: add --yes",
        )
    print("Do this on the live account? [y/N] ", end="", file=sys.stderr, flush=True)
    if sys.stdin.readline().strip().lower() not in ("y", "yes"):
        note("Nothing was sent.")
        raise typer.Exit(ExitCode.NOT_CONFIRMED)


def _lines(outcomes: dict[str, Outcome], *, is_plan: bool) -> list[str]:
    verbs = {"order": "cancel", "position": "close"}
    lines = []
    for product, outcome in outcomes.items():
        said = [f"canceled {item}" for item in outcome.canceled]
        said += [f"closed {item}" for item in outcome.closed]
        said += [f"{verbs[i.kind] if is_plan else 'STILL OPEN:'} {i}" for i in outcome.remaining]
        said += [f"FAILED: {name}: {describe(error)}" for name, error in outcome.errors.items()]
        if outcome.skipped:
            said = [f"not checked: {describe(outcome.skipped)}"]
        lines += [f"{product}: {line}" for line in said or ["nothing open"]]
    return lines


def _report(outcomes: dict[str, Outcome], *, is_plan: bool, as_json: bool) -> None:
    if for_a_person(as_json):
        for line in _lines(outcomes, is_plan=is_plan):
            print(printable(line))
    else:
        write_json(_as_json(outcomes))
    refusals = [each.skipped for each in outcomes.values() if each.skipped]
    if len(refusals) == len(outcomes):
        raise fail(code_of(refusals[0]), f"no product could be checked: {describe(refusals[0])}")
    failed = [
        name for name, each in outcomes.items() if each.errors or (each.remaining and not is_plan)
    ]
    if failed:
        raise fail(ExitCode.PARTLY_DONE, f"not known to be clear: {', '.join(failed)}")


def _as_json(outcomes: dict[str, Outcome]) -> bytes:
    import json
    from decimal import Decimal

    import msgspec

    plain = msgspec.to_builtins(outcomes, builtin_types=(Decimal,), enc_hook=describe)
    return json.dumps(plain, separators=(",", ":"), default="{:f}".format).encode()
