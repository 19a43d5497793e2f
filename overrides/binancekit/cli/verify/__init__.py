"""`binancekit verify`."""

from __future__ import annotations

from typing import Annotated

import typer

from binancekit.cli.options import BaseUrl, Env, Json, Keys, Timeout, client_options
from binancekit.cli.text import for_a_person, write_json


def verify(
    products: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PRODUCT]...", help="Such as spot or usdm. By default, all."),
    ] = None,
    trade: Annotated[
        bool,
        typer.Option(
            "--trade",
            help="Also place and cancel one far-off order for each product, and watch the "
            "account's stream. Refused on a live account.",
        ),
    ] = False,
    seconds: Annotated[
        float, typer.Option(metavar="S", help="How long to wait for a stream's first event.")
    ] = 10,
    as_json: Json = False,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
    timeout: Timeout = 15,
) -> None:
    """Compare the exchange's replies and events with the spec. It only reads, unless --trade.

    The report holds no data of your account, so it is safe to paste into a bug report.
    Exits with 0 when nothing differs, and 1 when something does.
    """
    from binancekit.cli.verify.display import print_report, progress_bar
    from binancekit.cli.verify.run import Verification

    options = client_options(env, base_url, keys) | {"timeout": timeout}
    verification = Verification(products or (), options, trade=trade, seconds=seconds)
    with progress_bar() as progress:
        report = verification.run(progress)
    if for_a_person(as_json):
        print_report(report)
    else:
        write_json(report.to_json())
    raise typer.Exit(report.exit_code)
