"""The flows that record calls, answer repeated keys, and resolve what is in doubt.

    no entry --written ahead--> in doubt --took effect, with a key--> kept until it expires
       ^                           |
       +---------------------------+  failed, released, or took effect with no key

Every step is a compare-and-swap, so any number of processes may take them at once.

A repeat of a key waits for its sender: for a second if that is another client and the call can be
looked up, and otherwise for the call's timeout. A repeated `raw` reply has no headers. While any
item of a batch stands, one that was released is returned as an `OutcomeUnknown`, and is not sent.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from binancekit.core.effects import Await, Call, Flow, Response, Sleep
from binancekit.core.engine import Engine
from binancekit.core.reconciler import Outcome, attach_unknowns, can_be_searched
from binancekit.errors import ApiError, JournalError, OutcomeUnknown
from binancekit.hooks import log
from binancekit.journal.arguments import (
    changed_arguments,
    check_key,
    fingerprint,
    only_cancels,
    orders_to_keep,
)
from binancekit.journal.attempt import CANCEL_WAIT_SECONDS, Attempt, KeyTaken, refuse_unless_cancel
from binancekit.journal.bookmarks import Bookmarks
from binancekit.journal.entries import Accepted, Entry, Fate, Released, decode_entry, name_of_key
from binancekit.journal.results import fate_of, result_of, unknown_of
from binancekit.journal.settings import overrides
from binancekit.journal.store import ListInDoubt, Read
from binancekit.journal.writer import WAIT_SECONDS, Writer, open_store
from binancekit.support.registry import known_operation
from binancekit_api.common import CODES
from binancekit_api.descriptors import Setting

_SENDER_GRACE_SECONDS = 1.0
_FIRST_POLL_SECONDS = 0.005
_LONGEST_POLL_SECONDS = 0.2


class Journal:
    def __init__(self, url: str, engine: Engine, account: str) -> None:
        settings = engine.sender.settings
        self._engine = engine
        self._product = settings.product.name
        # The host is left out, or a change of gateway would make every key new.
        scope = f"{self._product}/{settings.env}/{account}"
        self._writer = Writer(open_store(url, scope))
        # All of the exchange's own hosts for one environment are one address.
        address = settings.custom_origin or settings.product.rest_urls[settings.env]
        self._origin = address, engine.credentials.fingerprint
        self._in_flight: set[str] = set()
        self.bookmarks = Bookmarks(self._writer)

    def record(self, call: Call, send: Callable[[Call], Flow[Outcome]]) -> Flow[Outcome]:
        if call.idempotency_key is not None:
            call.idempotency_key = check_key(call.idempotency_key)
            return self._send_once(call, name_of_key(call.idempotency_key), send)
        if call.operation.security == "USER_STREAM":
            return send(call)  # a stream's key moves no funds, and must not depend on the journal
        return self._send_unkeyed(call, send)

    def settle(self, unknown: OutcomeUnknown, search: Flow[Any]) -> Flow[Any]:
        """Run a search, and record what it finds."""
        self._check_origin(unknown.clues.origin, unknown.operation)
        try:
            result = yield from search
        except OutcomeUnknown as still:
            still.idempotency_key = unknown.idempotency_key
            still.clues.journal_place = unknown.clues.journal_place
            still.clues.origin = unknown.clues.origin
            raise
        except ApiError as refusal:
            yield from self._record_found(unknown, refusal)
            raise
        yield from self._record_found(unknown, result)
        return result

    def unsettled(self) -> Flow[list[OutcomeUnknown]]:
        under_way = set(self._in_flight)
        stored: dict[str, bytes] = yield from self._writer.ask(ListInDoubt())
        under_way |= self._in_flight
        entries = [self._decode(name, value) for name, value in stored.items()]
        return [
            unknown
            for entry in sorted(entries, key=lambda entry: entry.sent_at)
            if entry.attempt not in under_way
            for unknown in self._unknowns(entry).values()
        ]

    def release(self, doubt: OutcomeUnknown | str) -> Flow[bool]:
        if isinstance(doubt, OutcomeUnknown):
            return (yield from self._resolve(doubt, Released()))
        if not isinstance(doubt, str):
            raise TypeError(f"release takes an OutcomeUnknown or a key, not {type(doubt).__name__}")
        entry = yield from self._read(name_of_key(check_key(doubt)))
        released = False
        for unknown in self._unknowns(entry).values() if entry else ():
            released |= yield from self._resolve(unknown, Released())
        return released

    def close(self) -> Flow[None]:
        return self._writer.close()

    def _send_unkeyed(self, call: Call, send: Callable[[Call], Flow[Outcome]]) -> Flow[Outcome]:
        while True:
            with suppress(KeyTaken):  # its entry was released between two timestamps
                return (yield from self._attempt(call, "", send))

    def _attempt(
        self, call: Call, asked: str, send: Callable[[Call], Flow[Outcome]]
    ) -> Flow[Outcome]:
        orders = orders_to_keep(call, self._engine.credentials.secrets)
        is_cancel = only_cancels(self._product, call.operation)
        attempt = Attempt(self._writer, self._engine, self._origin, call, asked, orders, is_cancel)
        flow, known = send(call), known_operation(self._product, call.operation)
        if known and known.setting:
            flow = self._overriding(call, known.setting, flow)
        self._in_flight.add(attempt.entry.attempt)
        try:
            return (yield from attempt.run(flow))
        finally:
            self._in_flight.discard(attempt.entry.attempt)

    def _overriding(self, call: Call, setting: Setting, flow: Flow[Outcome]) -> Flow[Outcome]:
        try:
            outcome = yield from flow
        except ApiError as refusal:
            if refusal.code in CODES.already_set:
                yield from self._settle_overridden(call, setting, None)
            raise
        yield from self._settle_overridden(call, setting, outcome[0])
        return outcome

    def _settle_overridden(
        self, call: Call, setting: Setting, reply: Response | None
    ) -> Flow[None]:
        """End the doubts about earlier settings. Their keys stay used, or they could act again."""
        try:
            doubts = yield from self._writer.ask(ListInDoubt(), CANCEL_WAIT_SECONDS)
        except JournalError:
            return  # the next such call tries again
        written = None
        for stored in doubts.values():
            entry = decode_entry(stored)
            if (
                entry is None
                or entry.origin is None  # an earlier release left it to its owner
                or self._is_foreign(entry.origin)
                or entry.attempt in self._in_flight
                or entry.sent_at
                > (call.timestamp or 0) + self._engine.sender.server_clock.uncertainty
                or not overrides(setting, call.params, entry, self._engine.operations)
            ):
                continue
            entry.fates = [Accepted(withheld=True, overridden=True)]
            if reply and (entry.operation, entry.fingerprint) == (
                call.operation.name,
                fingerprint(call),
            ):
                entry.fates, entry.status = [Accepted()], reply.status
                entry.body = reply.body.decode(errors="replace")
            written = self._writer.submit(entry.replacing(stored, now=call.timestamp or 0))
        if written:
            yield Await(written, CANCEL_WAIT_SECONDS)

    def _is_foreign(self, origin: tuple[str, str]) -> bool:
        """A new API key alone is a rotation, and a new address alone is a gateway."""
        return all(theirs != ours for theirs, ours in zip(origin, self._origin, strict=True))

    def _check_origin(self, origin: tuple[str, str] | None, subject: str) -> None:
        if origin and self._is_foreign(origin):
            raise self._writer.error(
                f"{subject} went to {origin[0]} with another API key, and this client is for "
                f"{self._origin[0]}; give each exchange its own journal or account_name"
            )

    def _send_once(
        self, call: Call, name: str, send: Callable[[Call], Flow[Outcome]]
    ) -> Flow[Outcome]:
        asked, is_cancel = fingerprint(call), only_cancels(self._product, call.operation)
        clock = self._engine.sender.clock
        began, pause = clock.monotonic(), _FIRST_POLL_SECONDS
        searched: str | None = None  # the attempt that `found` is about
        found: dict[int, object] = {}
        while True:
            try:
                entry = yield from self._read(name, is_cancel)
                self._check_origin(
                    entry.origin if entry else None, f"the key {call.idempotency_key!r}"
                )
            except JournalError as error:
                refuse_unless_cancel(call, is_cancel, error)
                call.write_ahead = None
                return (yield from send(call))
            if entry is None:
                with suppress(KeyTaken):
                    return (yield from self._attempt(call, asked, send))
                continue
            if (entry.operation, entry.fingerprint) != (call.operation.name, asked):
                raise _key_in_use(call, entry)
            if not entry.in_doubt or entry.attempt == searched:
                return _first_outcome(call, entry, found if entry.attempt == searched else {})
            if self._sender_may_report(call, entry, clock.monotonic() - began):
                yield Sleep(pause)
                pause = min(2 * pause, _LONGEST_POLL_SECONDS)
            else:
                # The entry is then read again, since its sender may have reported meanwhile.
                searched, found = entry.attempt, (yield from self._search(call, entry))

    def _sender_may_report(self, call: Call, entry: Entry, waited: float) -> bool:
        """A live sender's own reply is better than a look-up, and some calls have no look-up."""
        if not entry.sending:
            return False
        if entry.attempt in self._in_flight:
            return waited < entry.timeout
        has_search = call.operation.reconcile or (call.operation.sweep and entry.origin)
        patience = _SENDER_GRACE_SECONDS if has_search else entry.timeout
        age = (self._engine.sender.server_clock.now() - entry.sent_at) / 1000
        return max(age, waited) < patience

    def _search(self, call: Call, entry: Entry) -> Flow[dict[int, object]]:
        found: dict[int, object] = {}
        for index, unknown in self._unknowns(entry).items():
            if not can_be_searched(call.operation, unknown):
                break
            try:
                found[index] = yield from self._engine.settle(unknown)
            except (OutcomeUnknown, ApiError) as error:
                found[index] = error
        return found

    def _unknowns(self, entry: Entry) -> dict[int, OutcomeUnknown]:
        operation = self._engine.operations.get(entry.operation)
        rule = operation.reconcile if operation else None
        in_doubt = (index for index, fate in enumerate(entry.fates) if fate is None)
        return {index: unknown_of(entry, index, rule) for index in in_doubt}

    def _record_found(self, unknown: OutcomeUnknown, result: object) -> Flow[None]:
        try:
            yield from self._resolve(unknown, fate_of(result, keep_model=True))
        except JournalError as error:
            log.warning("the outcome of %s is not recorded: %s", unknown.operation, error)
        except BaseException as interruption:
            if not isinstance(interruption, Exception | GeneratorExit):
                attach_unknowns(interruption, [unknown])  # the journal may no longer list it
            raise

    def _resolve(self, unknown: OutcomeUnknown, fate: Fate | None) -> Flow[bool]:
        """Give an order its fate, if that very attempt is still in doubt."""
        if unknown.clues.journal_place is None:
            return False
        name, attempt, index = unknown.clues.journal_place
        while stored := (yield from self._writer.ask(Read(name))):
            entry = self._decode(name, stored)
            if entry.attempt != attempt or entry.fates[index] is not None:
                break
            entry.fates[index] = fate
            swap = entry.replacing(stored, now=self._engine.sender.server_clock.now())
            if (yield from self._writer.ask(swap)):
                return True
        return False

    def _read(self, name: str, hurried: bool = False) -> Flow[Entry | None]:
        seconds = CANCEL_WAIT_SECONDS if hurried else WAIT_SECONDS
        stored = yield from self._writer.ask(Read(name), seconds)
        return None if stored is None else self._decode(name, stored)

    def _decode(self, name: str, stored: bytes) -> Entry:
        entry = decode_entry(stored)
        if entry is None or entry.name != name:
            raise self._writer.error(f"its entry {name!r} is damaged")
        return entry


def _first_outcome(call: Call, entry: Entry, found: dict[int, object]) -> Outcome:
    """Return or raise as the key's first call did. `found` has what a search has just shown."""
    results = [
        found[index] if fate is None and index in found else result_of(call, entry, index)
        for index, fate in enumerate(entry.fates)
    ]
    response, rule = Response(entry.status, {}, entry.body.encode()), call.operation.reconcile
    if rule and rule.items:
        return response, results
    if isinstance(results[0], Exception):
        raise results[0]
    return response, results[0]


def _key_in_use(call: Call, entry: Entry) -> ValueError:
    text = f"idempotency_key {entry.key!r} belongs to a call of {entry.operation}"
    if entry.operation != call.operation.name:
        return ValueError(text)
    changed = ", ".join(changed_arguments(call, entry.orders, entry.fresh_ids))
    return ValueError(f"{text} with other arguments{changed and f': {changed}'}")
