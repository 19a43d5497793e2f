"""Makes one call, prints its reply, and says what became of it."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

import msgspec
import typer

from binancekit.cli import guard
from binancekit.cli.both_kinds import joins_two, note_remaining_stops
from binancekit.cli.causes import advice_for
from binancekit.cli.exits import ExitCode, code_of, describe, fail, note
from binancekit.cli.manual import command_line
from binancekit.cli.options import open_client
from binancekit.cli.shell import join_words
from binancekit.cli.text import for_a_person, kebab, write_json
from binancekit.client import context_of
from binancekit.core.cancels import first_query
from binancekit.errors import ApiError, ConnectionFailed, OutcomeUnknown, ReplaceFailed
from binancekit.hooks import ReconcileRecord, Record, WaitRecord
from binancekit.support.registry import operations_of
from binancekit.wire.encoding import encode_arguments
from binancekit_api.descriptors import Operation

_ALL_CANCELLED = {"msg": "The symbol's orders and algo orders are cancelled."}


def call(
    product: str,
    operation: Operation,
    arguments: dict[str, object],
    *,
    as_json: bool,
    yes: bool,
    env: str | None,
    base_url: str | None,
    keys: Path | None,
    chart: bool = False,
    **options: float | None,
) -> None:
    if chart and as_json:
        raise ValueError("give --chart or --json, not both")
    try:
        params = encode_arguments(operation, {p.wire: arguments[p.name] for p in operation.params})
    except TypeError as error:
        raise ValueError(str(error)) from None
    watcher = _Watcher()
    needs_key = operation.security != "NONE"
    with open_client(
        product, env, base_url, keys, needs_key=needs_key, hooks=[watcher], **options
    ) as client:
        if operation.signed and client.key_type is None:
            raise ValueError("this call is signed: set BINANCE_SECRET or BINANCE_PRIVATE_KEY too")
        if operation.deprecated:
            note(f"warning: {operation.deprecated}")
        if not yes:
            guard.confirm(context_of(client).settings, operation, params)
        given = {"--env": env, "--base-url": base_url, "--keys": keys}
        flags = [word for flag, value in given.items() if value for word in (flag, str(value))]
        try:
            data, body = _send(client, operation, arguments)
        except KeyboardInterrupt as interruption:
            if unknowns := getattr(interruption, "unknown_outcomes", None):
                raise _report_unknown(product, unknowns, flags) from None
            raise
        except OutcomeUnknown as unknown:
            raise _report_unknown(product, [unknown], flags) from None
        except ReplaceFailed as error:
            raise _report_legs(error, as_json) from None
        except (ApiError, ConnectionFailed) as error:
            message = "\n".join(filter(None, [describe(error), advice_for(error)]))
            raise fail(code_of(error), message) from None
        try:
            # After a look-up, the last body received is not this call's reply.
            _show(data, b"" if watcher.looked_up else body, as_json, chart)
        except (KeyboardInterrupt, OSError):
            if operation.repeat != "safe":
                note(f"warning: {kebab(operation.name)} was sent and answered; do not repeat it")
                _raise_for_failed_items(product, data, flags)
            raise
        note_remaining_stops(client, operation, params.get("symbol"))
        _raise_for_failed_items(product, data, flags)


def _send(client: Any, operation: Operation, arguments: dict[str, object]) -> tuple[Any, bytes]:
    """The result, and the reply's bytes if the result is that of one reply."""
    if joins_two(client.product, operation):
        result = getattr(client, operation.name)(**arguments)
        return _ALL_CANCELLED if result is None else result, b""
    reply = getattr(client.raw, operation.name)(**arguments)
    return reply.data, reply.body


class _Watcher:
    looked_up = False

    def __call__(self, record: Record) -> None:
        if isinstance(record, WaitRecord) and record.seconds >= 1:
            note(f"waiting {record.seconds:.0f} s: {record.reason}")
        elif isinstance(record, ReconcileRecord):
            self.looked_up = True
            if record.outcome == "recovered":
                note("warning: the reply was lost; the order was found by looking it up")


def _show(data: Any, body: bytes, as_json: bool, chart: bool = False) -> None:
    if chart:
        from binancekit.cli.chart import draw_candles

        draw_candles(data)
    elif for_a_person(as_json):
        from binancekit.cli.tables import print_reply

        print_reply(data)
    else:
        write_json(body or msgspec.json.encode(_as_sent(data)))


def _as_sent(value: object) -> object:
    """Plain JSON under the exchange's names, for a reply that was pieced together."""
    if isinstance(value, OutcomeUnknown):
        return {"outcome": "unknown", "clientOrderId": value.client_order_id, "msg": str(value)}
    if isinstance(value, Exception):
        return {"code": getattr(value, "code", None), "msg": getattr(value, "message", str(value))}
    if isinstance(value, msgspec.Struct):
        return _as_sent(msgspec.to_builtins(value, builtin_types=[Decimal], enc_hook=_as_sent))
    if isinstance(value, dict):
        return {key: _as_sent(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_sent(item) for item in value]
    return format(value, "f") if isinstance(value, Decimal) else value


def _raise_for_failed_items(product: str, data: object, flags: Sequence[str]) -> None:
    items = data if isinstance(data, list) else []
    if unknowns := [item for item in items if isinstance(item, OutcomeUnknown)]:
        raise _report_unknown(product, unknowns, flags)
    if refused := sum(isinstance(item, Exception) for item in items):
        code = ExitCode.REFUSED if refused == len(items) else ExitCode.PARTLY_DONE
        raise fail(code, f"the exchange refused {refused} of {len(items)} items")


def _report_legs(error: ReplaceFailed, as_json: bool) -> typer.Exit:
    legs = {"cancelResponse": error.canceled, "newOrderResponse": error.placed}
    _show(legs, b"", as_json)
    one_worked = any(isinstance(leg, msgspec.Struct) for leg in legs.values())
    return fail(ExitCode.PARTLY_DONE if one_worked else code_of(error), describe(error))


def _report_unknown(
    product: str, unknowns: Sequence[OutcomeUnknown], flags: Sequence[str]
) -> typer.Exit:
    operations = operations_of(product)
    for unknown in unknowns:
        note(f"error: {describe(unknown)}")
        if unknown.client_order_id:
            note(f"client order id: {unknown.client_order_id}")
        if rule := operations[unknown.operation].reconcile:
            query = first_query(rule, unknown.params)
            lookup = command_line(product, operations[rule.lookup], query)
            note(f"Do not repeat it before you know. Look it up:\n  {lookup} {join_words(flags)}")
            if rule.ended_lookup:
                ended = rule.ended_lookup.replace("_", "-")
                note(f"One that has ended shows only in {ended}.")
        else:
            note("Do not repeat it before you have checked the account's history.")
    return typer.Exit(ExitCode.OUTCOME_UNKNOWN)
