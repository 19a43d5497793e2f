"""One sending of a call: it is written down just before it leaves, and again when it ends."""

from __future__ import annotations

import os

from attrs import evolve
from msgspec.structs import replace

from binancekit.core.effects import Await, Call, Flow
from binancekit.core.engine import Engine
from binancekit.core.reconciler import Outcome
from binancekit.errors import BinanceError, JournalError, OutcomeUnknown
from binancekit.hooks import log
from binancekit.journal.entries import Accepted, Entry, Refused
from binancekit.journal.results import fate_of, link
from binancekit.journal.writer import WAIT_SECONDS, Writer
from binancekit.wire.encoding import Params

CANCEL_WAIT_SECONDS = 0.5
_OUTCOME_WAIT_SECONDS = 1.0


class KeyTaken(BinanceError):
    """Another caller wrote the key's entry first, so this attempt was not sent."""


class Attempt:
    def __init__(
        self,
        writer: Writer,
        engine: Engine,
        origin: tuple[str, str],
        call: Call,
        fingerprint: str,
        orders: list[Params],
        is_cancel: bool,
    ) -> None:
        self._engine = engine
        self._clock = engine.sender.server_clock
        self._writer = writer
        self._call = call
        self._is_cancel = is_cancel
        self._written: bytes | None = None  # what the store holds, if the last write reached it
        self._store_failed = False
        self.entry = Entry(
            attempt=os.urandom(16).hex(),
            operation=call.operation.name,
            fingerprint=fingerprint,
            orders=orders,
            fates=[None] * len(orders),
            fresh_ids=sorted(call.fresh_ids),
            sent_at=0,
            uncertainty=0,
            timeout=call.timeout,
            key=call.idempotency_key,
            origin=origin,
        )

    def run(self, flow: Flow[Outcome]) -> Flow[Outcome]:
        self._call.write_ahead = self._write_ahead
        try:
            response, result = yield from flow
        except GeneratorExit:
            raise
        except BaseException as error:
            yield from self._end_with_error(error)
            raise
        rule = self._call.operation.reconcile
        entry = self._entry_with(result if rule and rule.items else [result])
        withheld = any(isinstance(fate, Accepted) and fate.withheld for fate in entry.fates)
        if entry.key is not None and not withheld:
            entry.status, entry.body = response.status, response.body.decode(errors="replace")
        yield from self._end(entry)
        return response, result

    def _write_ahead(self) -> Flow[None]:
        """The entry holds the very timestamp that is signed, which bounds when the call can act."""
        call = self._call
        if self._store_failed:
            return
        assert call.timestamp is not None
        self.entry.sent_at, self.entry.uncertainty = call.timestamp, self._clock.uncertainty
        call.timestamp = None  # an error or an interruption here leaves nothing in doubt
        swap = self.entry.replacing(self._written, or_absent=self._written is None)
        self._written = swap.value
        seconds = CANCEL_WAIT_SECONDS if self._is_cancel else WAIT_SECONDS
        try:
            if not (yield from self._writer.ask(swap, seconds)):
                raise KeyTaken
        except JournalError as error:
            self._store_failed = True
            refuse_unless_cancel(call, self._is_cancel, error)
        call.timestamp = self.entry.sent_at

    def _end_with_error(self, error: BaseException) -> Flow[None]:
        count = len(self.entry.orders)
        if self._call.timestamp is None:
            entry = replace(self.entry, fates=[Refused("it was not sent")] * count)
        else:
            if not isinstance(error, Exception) and not hasattr(error, "unknown_outcomes"):
                self._engine.report_interruption(self._call, error)
            unknowns = getattr(error, "unknown_outcomes", ())  # as an interruption carries
            entry = self._entry_with(list(unknowns) if len(unknowns) == count else [error] * count)
        # An interruption must propagate at once, so the write goes on behind it.
        yield from self._end(entry, wait=isinstance(error, Exception))

    def _entry_with(self, results: list[object]) -> Entry:
        # A reply that may have been rebuilt from look-ups cannot be decoded from its body again.
        operation = self._call.operation
        keep_model = self.entry.key is not None and bool(operation.reconcile or operation.sweep)
        fates = [fate_of(result, keep_model=keep_model) for result in results]
        entry = replace(self.entry, fates=fates, sending=False)
        for index, result in enumerate(results):
            if isinstance(result, OutcomeUnknown):
                link(result, entry, index)
                entry.sent_at, entry.uncertainty = result.sent_at, result.clues.sent_uncertainty
                entry.connection_lost = result.clues.connection_lost
        return entry

    def _end(self, entry: Entry, *, wait: bool = True) -> Flow[None]:
        """A failure here leaves the entry in doubt, and must not cost the caller the reply."""
        if self._written is None:
            return
        if entry.in_doubt:  # someone who has settled it meanwhile knows better
            swap = entry.replacing(self._written)
        else:
            swap = entry.replacing(entry.attempt.encode(), or_absent=True)
            if self._call.operation.signed:  # the exchange has accepted its timestamp
                # A simulator's time may be years ahead, and must not age anyone's real keys.
                now = min(entry.sent_at // 1000, int(self._clock.local.time()))
                swap = evolve(swap, now=now if swap.value else 0)
        future = self._writer.submit(swap, insist=True)
        if wait and not self._store_failed:
            try:
                yield Await(future, _OUTCOME_WAIT_SECONDS)
            except BaseException as interruption:
                if not isinstance(interruption, Exception | GeneratorExit):
                    self._keep_in_doubt(entry, interruption)
                raise
            try:
                self._writer.answer(future, 0.0, _OUTCOME_WAIT_SECONDS)
            except JournalError as error:
                log.warning("the outcome of %s is not recorded yet: %s", entry.operation, error)

    def _keep_in_doubt(self, entry: Entry, interruption: BaseException) -> None:
        """The caller will never see the reply, so must learn of the call as if it had not come."""
        acted = [index for index, fate in enumerate(entry.fates) if not isinstance(fate, Refused)]
        if not acted:
            return
        unknowns = self._engine.report_interruption(self._call, interruption, acted)
        for index, unknown in zip(acted, unknowns, strict=True):
            link(unknown, entry, index)
        if entry.key is None:  # a key gives the result again, and has kept its entry
            fates = [fate if isinstance(fate, Refused) else None for fate in entry.fates]
            doubt = replace(entry, fates=fates).replacing(entry.attempt.encode(), or_absent=True)
            self._writer.submit(doubt, insist=True)


def refuse_unless_cancel(call: Call, is_cancel: bool, error: JournalError) -> None:
    name = call.operation.name
    if not is_cancel:
        raise JournalError(f"{name} was not sent: {error}") from None
    log.warning("%s is sent without a record: %s", name, error)
