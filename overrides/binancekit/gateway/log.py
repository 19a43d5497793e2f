"""One line of JSON for each call that changes state. A thread writes them, so none delays it."""

from __future__ import annotations

import json
import threading
import traceback
from collections import deque
from typing import Any, TextIO

import msgspec

from binancekit.clock import Clock
from binancekit.core.effects import Call, Response
from binancekit.gateway.asks import Ask
from binancekit.middleware.replies import RECOVERED
from binancekit.support.redaction import redact

# Other parameters may hold an address, a gift card's code or a key.
_SHOWN = ("symbol", "side", "type", "quantity", "price", "orderId", "origClientOrderId")
_LONGEST_VALUE = 50
_MOST_LINES = 20_000
_WRITE_SECONDS = 0.05


class _Outcome(msgspec.Struct, rename="camel"):
    order_id: int | str | None = None
    client_order_id: str | None = None
    code: int | None = None


_read_outcome = msgspec.json.Decoder(_Outcome).decode
_as_ascii = json.JSONEncoder(separators=(",", ":")).encode  # whatever text a bot sent


def outcome_of(response: Response) -> _Outcome:
    try:
        return _read_outcome(response.body)
    except (msgspec.MsgspecError, ValueError, RecursionError):  # a list, or an error page
        return _Outcome()


class Log:
    def __init__(self, clock: Clock, out: TextIO, secrets: tuple[str, ...]) -> None:
        self.dropped = 0
        self._clock, self._out = clock, out
        self._secrets = [secret for secret in secrets if len(secret) >= 6]
        self._lines: deque[dict[str, Any]] = deque()
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._write, name="gateway log", daemon=True)
        self._thread.start()

    def change(
        self,
        ask: Ask,
        call: Call | None,
        response: Response,
        seconds: float,
        *,
        was_heard: bool = True,
    ) -> None:
        line: dict[str, Any] = {
            "bot": ask.name,
            "product": ask.context.product,
            "operation": ask.operation_name[:100],
        }
        params, names = call.params if call else ask.incoming.given, _SHOWN
        # An id of our own making means nothing unless this very call was sent.
        rule = call.operation.reconcile if call and call.timestamp is not None else None
        for name in (*names, rule.client_id) if rule and rule.client_id else names:
            if name in params:
                line[name] = str(params[name])[:_LONGEST_VALUE]
        if key := ask.incoming.idempotency_key:
            line["key"] = key[:200]
            if call and call.timestamp is None and response.status == 200:
                line["repeated"] = True
        line["status"], line["ms"] = response.status, round(seconds * 1000, 1)
        outcome = outcome_of(response)
        if outcome.order_id is not None:
            line["orderId"] = str(outcome.order_id)
        if outcome.client_order_id is not None:
            line["clientOrderId"] = outcome.client_order_id
        if outcome.code is not None:
            line["code"] = outcome.code
        if RECOVERED in response.headers:
            line["recovered"] = True
        if not was_heard:
            line["unheard"] = True
        self._add(line)

    def note(self, text: str) -> None:
        self._add({"note": redact(text)})

    def failure(self, error: BaseException) -> None:
        """A fault of our own. Its message is left out, since that may quote a request."""
        place = traceback.extract_tb(error.__traceback__)[-1]
        self._add({"failure": type(error).__name__, "in": f"{place.name}:{place.lineno}"})

    def close(self) -> None:
        self._closing.set()
        self._thread.join(timeout=2)

    def _add(self, line: dict[str, Any]) -> None:
        if len(self._lines) < _MOST_LINES:
            self._lines.append({"time": int(self._clock.time() * 1000), **line})
        else:
            self.dropped += 1

    def _write(self) -> None:
        is_last = False
        while not is_last:
            is_last = self._closing.wait(_WRITE_SECONDS)
            lines = [self._lines.popleft() for _ in range(len(self._lines))]
            text = "".join([f"{_as_ascii(line)}\n" for line in lines])
            for secret in self._secrets:
                text = text.replace(secret, "***")
            try:
                if text:
                    self._out.write(text)
                    self._out.flush()
            except (OSError, ValueError):
                self.dropped += len(lines)
