"""Carries requests and replies between the machine and the exchange, and lets faults strike."""

from contextvars import ContextVar
from urllib.parse import unquote

import msgspec

from tests.explorer.exchange.routes import READS, WRITES
from tests.explorer.exchange.server import Request
from tests.explorer.faults import ERRORS
from tests.explorer.links import LATENCY, Link

CALL = ContextVar("call", default=None)  # the bot's call on whose behalf a request is sent
READ_LAG = 1.0
_TIMEOUT = 15.0


class Network:
    def __init__(self, world):
        self.writes = []
        self._world, self._kernel, self._faults = world, world.kernel, world.faults

    def connect(self):
        if fault := self._faults.strike("no connection"):
            fault.felt()
            raise ConnectionRefusedError("connection refused")

    def open_stream(self, url, socket):
        if fault := self._faults.strike("no stream"):
            fault.felt()
            raise ConnectionRefusedError("connection refused")
        return Link(self._world, url, socket)

    def send(self, data, connection):
        method, target, _ = data.decode().split(" ", 2)
        path, _, query = target.partition("?")
        params = dict(pair.split("=", 1) for pair in query.split("&") if pair)
        if "%" in query:
            params = {name: unquote(value) for name, value in params.items()}
        request = Request(method, path, params, self._kernel.now, connection.process, CALL.get())
        request.route = self._world.server.route_of(request)
        if request.route.role in WRITES:
            self.writes.append(request)
        self._world.checks.limits.on_sent(request)
        fault, delay = self._strike("request", request), LATENCY
        kind = fault and fault.step.kind
        if kind == "request lost":
            fault.felt(_TIMEOUT)
        elif kind == "request reset":
            fault.felt()
            self._kernel.after(delay, connection.deliver, None)
        else:
            if kind == "request late":
                fault.felt(delay := delay + fault.size())
            elif kind == "request repeated" and request.route.role != "place":
                # The exchange would take a second copy of an order, whatever the client did.
                fault.felt(again := min(fault.size(), 5.0))
                self._kernel.after(delay + again, self._world.server.answer, request)
            self._kernel.after(delay, self._arrive, request, connection)

    def _arrive(self, request, connection):
        world = self._world
        used, limit = world.server.charge(request)
        world.checks.limits.on_charged(request, used, limit)
        status, body, hold = self._answer(request)
        if world.tracing:
            world.log(f"{request.process.name}: {request} -> {status} {body}")
        name = "x-sapi-used-ip-weight-1m" if "sapi" in request.pool else "x-mbx-used-weight-1m"
        content = body.encode() if isinstance(body, str) else msgspec.json.encode(body)
        head = f"HTTP/1.1 {status} -\r\n{name}: {used}\r\ncontent-length: {len(content)}\r\n"
        reply = (head + (f"retry-after: {hold}\r\n\r\n" if hold else "\r\n")).encode() + content
        fault, delay = self._strike("reply", request), LATENCY
        kind = fault and fault.step.kind
        if kind == "reply lost":
            fault.felt(_TIMEOUT)
        elif kind == "reply reset":
            fault.felt()
            self._kernel.after(delay, connection.deliver, None)
        else:
            if kind == "reply late":
                fault.felt(min(delay := delay + fault.size(), _TIMEOUT) + hold)
            self._kernel.after(delay, self._return, request, connection, reply, hold)

    def _answer(self, request):
        server = self._world.server
        if fault := self._strike("error", request):
            error = ERRORS[fault.step.error]
            fault.felt(error.hold)
            if error.may_act and fault.dice.random() < 0.6:
                server.answer(request)
            body = {"code": error.code, "msg": error.message}
            return error.status, body if error.code else f"<html>{error.message}</html>", error.hold
        lag = 0.0
        if request.route.role in READS and (fault := self._strike("stale read", request)):
            stuck_for = self._kernel.now - fault.began_at + fault.step.size
            lag = fault.size() if fault.step.kind == "stale read" else stuck_for
            if lag > READ_LAG:
                fault.felt(reach=lag)
        return *server.answer(request, lag), 0

    def _return(self, request, connection, reply, hold):
        if connection.process.alive and not connection.closed:
            if request.call and reply.startswith(b"HTTP/1.1 200") and request.route.role != "time":
                request.call.was_answered = True
            if hold:
                self._world.checks.limits.on_hold(request, hold)
            connection.deliver(reply)

    def _strike(self, prefix, request):
        fault = self._faults.strike(prefix, request.route.role, request.params.get("symbol"))
        if fault:
            self._world.log(f"[{fault.step.kind}] {request.process.name}: {request}")
        return fault
