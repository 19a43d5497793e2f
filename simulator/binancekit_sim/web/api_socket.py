"""A connection to the WebSocket API, with injected faults acted out."""

import re
from typing import Any

import msgspec
from aiohttp import web

from ..accounts import Account
from ..clock import SECOND
from ..contract.catalog import Operation
from ..contract.methods import PATHS, load_api
from ..errors import Refusal, missing
from ..exchange import Exchange
from ..faults import Fault
from ..gateway.dispatch import Reply, dispatch
from ..gateway.session import Session, signed_payload
from ..values import Json
from .connection import Connection, reset
from .log import Log, LoggedRequest
from .rest import retry_header

PATH = re.compile(f"({'|'.join(PATHS)})/?")
# A fraction keeps its text, which the signature covers.
_decode = msgspec.json.Decoder(float_hook=str).decode


class ApiSocket(Connection):
    def __init__(
        self, exchange: Exchange, log: Log, request: web.BaseRequest, path: re.Match[str]
    ) -> None:
        self._api = load_api(PATHS[path[1]])
        super().__init__(request, exchange.clock, is_futures=self._api.product != "spot")
        self._exchange = exchange
        self._log = log
        self._ip = request.remote or ""
        self._version = path[1].rpartition("/")[2] + "/"
        shows_limits = request.query.get("returnRateLimits") != "false"
        self._session = Session(exchange, self._api.product, self._push, shows_limits, self)

    def opened(self) -> None:
        limiter = self._exchange.limiter
        costs = self._api.connect_costs.items()
        try:
            limiter.charge([(limiter.window(name, self._ip), cost) for name, cost in costs])
        except Refusal as refusal:
            error = web.HTTPTooManyRequests(
                text=msgspec.json.encode(refusal.body).decode(),
                content_type="application/json",
                headers=retry_header(refusal.retry_at, self.clock.now()),
            )
            error.set_status(refusal.status)
            raise error from None

    def closed(self) -> None:
        self._session.close()

    def notify(self, event: Json) -> None:
        self._push({"event": event})

    def revoke(self, account: Account) -> None:
        self._session.revoke(account)

    def received(self, text: str) -> None:
        entry = LoggedRequest("WS", "", "", text.encode(), self.request.headers)
        self._log.append(entry)
        id = None
        try:
            message = _read_message(text)
            id, name, params = message.get("id"), message.get("method"), message.get("params")
            if not isinstance(name, str):
                raise missing("method")
            entry.path = name
            if not isinstance(params, dict | None):
                raise missing("params")
            params = params or {}
            entry.query = signed_payload(params).decode()
            operation = self._find(name)
        except Refusal as refusal:
            entry.status = self._answer(id, Reply(refusal.status, refusal.body), False)
        else:
            entry.status = self._call(id, operation, params)

    def _find(self, name: str) -> Operation:
        methods = self._api.methods
        operation = methods.get(name) or methods.get(name.removeprefix(self._version))
        if operation is None:
            raise Refusal(-1020, "This operation is not supported.")
        return operation

    def _call(self, id: Any, operation: Operation, params: Json) -> int | None:
        fault = self._exchange.faults.take(operation)
        reply = Reply()
        if fault is None or fault.runs_call:
            reply = dispatch(self._exchange, self._session.request(operation, params, self._ip))
        shows_limits = params.get("returnRateLimits", self._session.shows_limits)
        if fault:
            return self._act_out(fault, id, reply, shows_limits is True)
        return self._answer(id, reply, shows_limits is True)

    def _act_out(self, fault: Fault, id: Any, reply: Reply, shows_limits: bool) -> int | None:
        if fault.effect == "reset":
            reset(self.request)
        if fault.effect != "reply":
            return None
        if isinstance(fault.body, bytes):
            # A text frame that is not UTF-8 would end the connection, which is another fault.
            self.send(fault.body.decode(errors="replace").encode())
            return fault.status
        wait = fault.retry_after
        retry_at = None if wait is None else self.clock.now() + round(wait * SECOND)
        spoilt = Reply(fault.status, fault.body, reply.windows, retry_at)
        return self._answer(id, spoilt, shows_limits)

    def _answer(self, id: Any, reply: Reply, shows_limits: bool) -> int:
        frame = {"id": id, "status": reply.status}
        frame["result" if reply.status == 200 else "error"] = reply.body
        if reply.retry_at is not None:
            times = {"serverTime": self.clock.now(), "retryAfter": reply.retry_at}
            frame["error"] = {**reply.body, "data": {**reply.body.get("data", {}), **times}}
        if shows_limits:
            frame["rateLimits"] = [
                {**window.bucket.describe(), "count": window.used}
                for window in reversed(reply.windows)
                if window.bucket.type
            ]
        self._push(frame)
        return reply.status

    def _push(self, frame: Json) -> None:
        self.send(msgspec.json.encode(frame))


def _read_message(text: str) -> Json:
    try:
        message = _decode(text)
    except (msgspec.DecodeError, RecursionError):
        message = None
    if not isinstance(message, dict):
        raise Refusal(-1135, "Invalid JSON Request")
    if type(message.get("id", ())) not in (int, str, type(None)):
        raise missing("id")
    return message
