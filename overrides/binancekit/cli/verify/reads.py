"""Calls the read-only operations, and compares their replies and their weights with the spec."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from http import HTTPStatus

from attrs import evolve

from binancekit.cli.verify.budget import Meter
from binancekit.cli.verify.probes import Probe, Unavailable
from binancekit.cli.verify.report import Difference, reason_for
from binancekit.cli.verify.schemas import Json
from binancekit.cli.verify.session import Session, rows
from binancekit.cli.verify.wire import Wire
from binancekit.core.effects import Response
from binancekit.errors import ApiError, BinanceError, ConnectionFailed, RateLimited
from binancekit.limits.ledger import Charge
from binancekit_api.common import CODES
from binancekit_api.descriptors import Operation

# A key may lack the permission for a few calls, so one refusal does not mean that it is invalid.
_REFUSALS_OF_A_BAD_KEY = 3
_BLOCKED = (HTTPStatus.FORBIDDEN, HTTPStatus.UNAVAILABLE_FOR_LEGAL_REASONS)
_GONE = (HTTPStatus.NOT_FOUND, HTTPStatus.METHOD_NOT_ALLOWED, HTTPStatus.GONE)
# Other programs' calls show in the same totals, so a weight must be seen this often in a row.
_READINGS = 3
_MOST_UNCLEAR_WEIGHTS = 3
_UNCLEAR = "the totals were unclear, as when another program uses the same limit"


class Reads:
    """One product's calls, over REST and the WebSocket API. Only RateLimited is raised."""

    def __init__(self, session: Session, *, has_key: bool) -> None:
        self.key_accepted = False
        self.key_refusals = 0
        # Whether the host stopped answering, or turned this address away.
        self.cut_off = False
        self._session = session
        self._report = session.report
        self._has_key = has_key
        self._ids: Json = {}
        self._meters: dict[Wire | None, Meter] = {}
        self._unclear_weights = 0

    def require_host(self) -> None:
        if self.cut_off:
            raise Unavailable("the host could not be used")

    def check(self, probe: Probe, wire: Wire | None = None) -> None:
        try:
            self.require_host()
            if objection := probe.objection or self._objection_of_key(probe.operation):
                raise Unavailable(objection)
            self._check(probe, wire)
        except Unavailable as reason:
            self._report.skip(probe.subject, str(reason))
        except RateLimited:
            raise
        except BinanceError as error:
            self._note_failure(probe, error)

    def _objection_of_key(self, operation: Operation) -> str | None:
        if operation.security == "NONE":
            return None
        if not self._has_key or (operation.signed and self._session.client.key_type is None):
            return "it needs a key"
        if self.key_refusals >= _REFUSALS_OF_A_BAD_KEY and not self.key_accepted:
            return "the key was refused"
        return None

    def _check(self, probe: Probe, wire: Wire | None) -> None:
        session = self._session
        arguments = probe.arguments(self._ids, int(session.clock.time() * 1000))
        if arguments.get("symbol", ...) == session.example_symbol:
            arguments["symbol"] = session.symbol
        try:
            response, readings = self._send(probe, arguments, wire)
        except ConnectionFailed:
            response, readings = self._send(probe, arguments, wire)
        self.key_accepted |= probe.operation.signed
        value = session.compare_reply(probe, arguments, response)
        if value == []:
            self._report.skip(f"the rows of {probe.subject}", "the list was empty")
        if probe.operation.name == "exchange_info":
            session.learn(value)
        elif probe.operation.signed:
            self._keep_ids(rows(value))
        for charge, reading in readings.items():
            if charge.header in response.headers and reading != charge.amount:
                self._weigh(probe, arguments, wire, charge, reading)

    def _send(
        self, probe: Probe, arguments: Json, wire: Wire | None
    ) -> tuple[Response, dict[Charge, int | None]]:
        """Make the call, and return its reply with its apparent cost in each bucket."""
        session, meter = self._session, self._meters.setdefault(wire, Meter())
        charges = session.charges(probe.operation, arguments)
        headers: Mapping[str, str] = {}
        session.wait_for(charges)
        try:
            response = session.send(probe.operation, arguments, wire)
            headers = response.headers
        finally:
            readings = {charge: meter.read(charge, headers) for charge in charges}
        for charge, reading in readings.items():
            if reading is not None and reading > charge.amount:
                session.spend(charge, reading - charge.amount)
        return response, {c: n for c, n in readings.items() if not c.free_on_success}

    def _weigh(
        self, probe: Probe, arguments: Json, wire: Wire | None, charge: Charge, first: int | None
    ) -> None:
        """Call again until the charge is the spec's, or is steadily something else."""
        readings, subject = [first], f"the weight of {probe.subject}"
        while self._unclear_weights < _MOST_UNCLEAR_WEIGHTS and len(readings) <= _READINGS:
            likely = [evolve(charge, amount=max(charge.amount, readings[-1] or 0))]
            try:
                # With no sign of a difference yet, the answer is not worth a long wait.
                if readings == [None] and self._session.delay(likely):
                    break
                self._session.wait_for(likely)
                again = {c.counter: n for c, n in self._send(probe, arguments, wire)[1].items()}
            except RateLimited:
                raise
            except (Unavailable, BinanceError):
                break
            readings.append(again.get(charge.counter))
            if readings[-1] == charge.amount:
                return
            if readings[-1] is not None and readings[-_READINGS:] == readings[-1:] * _READINGS:
                detail = f"charged {readings[-1]}, where the spec has {charge.amount}"
                self._report.add(probe.subject, Difference("weight", charge.header or "", detail))
                return
        self._unclear_weights += len(readings) > _READINGS
        self._report.skip(subject, _UNCLEAR)

    def _keep_ids(self, found: Sequence[Json]) -> None:
        for row in found:
            if row.get("symbol", self._session.symbol) == self._session.symbol:
                for name, value in row.items():
                    if name.endswith("Id") and type(value) is int and 0 < value < 2**63:
                        self._ids.setdefault(name, value)

    def _note_failure(self, probe: Probe, error: BinanceError) -> None:
        status = error.status if isinstance(error, ApiError) else None
        if isinstance(error, ConnectionFailed) or status in _BLOCKED:
            self.cut_off = True
            self._report.fail(probe.subject, error)
        elif status in _GONE:
            self._report.add(probe.subject, Difference("not_served", "", reason_for(error)))
        elif status == HTTPStatus.NOT_IMPLEMENTED:
            self._report.skip(probe.subject, "the host does not implement it (HTTP 501)")
        else:
            self.key_refusals += isinstance(error, ApiError) and error.code in CODES.bad_key
            self._report.skip(probe.subject, reason_for(error))
