"""HTTP in, HTTP out, with injected faults acted out in between."""

import asyncio
import math
import re
from collections.abc import Container, Mapping, Sequence
from typing import Any
from urllib.parse import unquote_plus

import msgspec
from aiohttp import web

from ..contract.catalog import Operation
from ..errors import Refusal
from ..exchange import Exchange
from ..faults import Fault
from ..gateway.dispatch import Reply, Request, dispatch
from .connection import reset
from .log import Log, LoggedRequest

_SIGNATURE = re.compile(rb"&signature=[^&]*|^signature=[^&]*&?")
_FORM_TYPES = ("application/x-www-form-urlencoded", "application/octet-stream")


class Rest:
    def __init__(self, exchange: Exchange, log: Log) -> None:
        self._exchange = exchange
        self._log = log

    async def serve(self, request: web.BaseRequest) -> web.Response:
        body = await read_body(request)
        path, _, query = request.raw_path.partition("?")
        entry = LoggedRequest(request.method, path, query, body, request.headers)
        self._log.append(entry)
        try:
            call = self._read(request, query, body)
        except Refusal as refusal:
            response = respond(refusal.status, refusal.body, {})
            if refusal.status == 405:
                response.headers["Allow"] = ", ".join(self._allowed(request.path))
        else:
            fault = self._exchange.faults.take(call.operation)
            runs = fault is None or fault.runs_call
            reply = dispatch(self._exchange, call) if runs else Reply()
            headers = self._headers(call.operation, reply)
            if fault:
                response = await _act_out(fault, request, headers)
            else:
                response = respond(reply.status, reply.body, headers)
        entry.status = response.status
        return response

    def _read(self, request: web.BaseRequest, query: str, body: bytes) -> Request:
        # The exchange reads no body on a GET, and no body that is not a form.
        if body and (request.method == "GET" or request.content_type not in _FORM_TYPES):
            body = b""
        in_query, in_body = _split(query), _split(body.decode(errors="surrogateescape"))
        route = f"{request.method} {request.path}"
        given = in_body | in_query
        operation = self._exchange.catalog.find(route, given, self._lister(given.get("pair", ())))
        if operation is None:
            status = 405 if self._allowed(request.path) else 404
            raise Refusal(
                -5000, f"Path {request.path!a}, Method {request.method} is invalid", status
            )
        sent = _single_values(given, operation.parameters.repeatable)
        payload = b""
        if operation.signed:
            raw_query = query.encode(errors="surrogateescape")
            payload = _SIGNATURE.sub(b"", raw_query) + _SIGNATURE.sub(b"", body)
        api_key = request.headers.get("X-MBX-APIKEY")
        return Request(operation, sent, request.remote or "", api_key, payload)

    def _lister(self, pairs: Sequence[str]) -> str | None:
        for venue in self._exchange.venues.values() if pairs else ():
            if venue.is_futures and any(m.listing.pair in pairs for m in venue.markets.values()):
                return venue.name
        return None

    def _allowed(self, path: str) -> list[str]:
        routes = (route.split(" ") for route in self._exchange.catalog.routes)
        return [method for method, known in routes if known == path]

    def _headers(self, operation: Operation, reply: Reply) -> dict[str, str]:
        wrong = operation.tariff.wrong_headers
        headers = {
            window.header: "0" if window.bucket.group in wrong else str(window.used)
            for window in reply.windows
            if window.header
        }
        return headers | retry_header(reply.retry_at, self._exchange.clock.now())


async def read_body(request: web.BaseRequest) -> bytes:
    try:
        return await request.read() if request.body_exists else b""
    except web.RequestPayloadError:
        raise web.HTTPBadRequest(text="The body could not be read.") from None


def retry_header(retry_at: int | None, now: int) -> dict[str, str]:
    if retry_at is None:
        return {}
    return {"Retry-After": str(max(1, math.ceil((retry_at - now) / 1000)))}


def _split(form: str) -> dict[str, list[str]]:
    values: dict[str, list[str]] = {}
    for pair in form.split("&"):
        name, _, value = pair.partition("=")
        if "%" in pair or "+" in pair:
            name, value = unquote_plus(name), unquote_plus(value, errors="surrogateescape")
        if name:
            values.setdefault(name, []).append(value)
    return values


def _single_values(sent: dict[str, list[str]], repeatable: Container[str]) -> dict[str, Any]:
    if any(len(values) > 1 and name not in repeatable for name, values in sent.items()):
        raise Refusal(-1101, "Duplicate values for a parameter detected.")
    return {name: values if name in repeatable else values[0] for name, values in sent.items()}


def respond(status: int, body: Any, headers: Mapping[str, str]) -> web.Response:
    raw = body if isinstance(body, bytes) else msgspec.json.encode(body)
    response = web.Response(status=status, body=raw, headers=headers)
    kind = "text/html" if raw.startswith(b"<") else "application/json;charset=UTF-8"
    response.headers.setdefault("Content-Type", kind)
    return response


async def _act_out(fault: Fault, request: web.BaseRequest, headers: dict[str, str]) -> web.Response:
    if fault.effect == "reply":
        return respond(fault.status, fault.body, {**headers, **fault.headers})
    if fault.effect == "reset":
        reset(request)
    # The server cancels a handler once its connection is gone.
    return await asyncio.Future[web.Response]()
