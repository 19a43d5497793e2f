"""The controls over HTTP: POST /sim/NAME, with the arguments as a JSON object."""

import ipaddress
from collections.abc import Callable, Collection
from typing import Any, TypeVar
from urllib.parse import urlsplit

import msgspec
from aiohttp import web

from ..arguments import check_arguments
from ..values import Json
from ..web.rest import read_body, respond
from ..web.server import CONTROL_PREFIX, Server
from .controls import Controls, Source

T = TypeVar("T")
_LARGEST_BODY = 256 << 20


class _Direct(Controls):
    """The controls, for code that is already on the server's loop."""

    def __init__(self, server: Server) -> None:
        self._server = server

    def requests(self) -> list[Json]:
        return [
            {"method": entry.method, "path": _printable(entry.path), "status": entry.status}
            for entry in self._server.log
        ]

    def _on_server(self, action: Callable[[Server], T]) -> T:
        return action(self._server)

    def _content(self, source: Source) -> str | bytes:
        if not isinstance(source, str):
            raise TypeError(f"expected text, not {type(source).__name__}")
        return source

    def _finish_replay(self) -> None:
        """The loop cannot block, so callers poll replay_status."""


NAMES = [n for n in dir(_Direct) if not n.startswith("_") and callable(getattr(_Direct, n))]


async def serve_control(
    hosts: Collection[str], server: Server, request: web.BaseRequest
) -> web.Response:
    """`hosts` are the names, besides localhost and bare addresses, that callers may use."""
    name = request.path.removeprefix(CONTROL_PREFIX)
    if "Origin" in request.headers or "Sec-Fetch-Site" in request.headers:
        return _refuse(403, "Control routes take no requests from web pages.")
    if not _is_trusted(request.headers.get("Host", ""), hosts):
        return _refuse(403, "Control routes answer to this host name only with --allow-host.")
    if name not in NAMES:
        return _refuse(404, f"No such control; choose from {', '.join(NAMES)}.")
    if request.method != "POST":
        return _refuse(405, "Control routes take POST.", Allow="POST")
    if request.content_type != "application/json":
        return _refuse(415, "Control routes need Content-Type: application/json.")
    body = await read_body(request.clone(client_max_size=_LARGEST_BODY))
    control = getattr(_Direct(server), name)
    try:
        arguments = msgspec.json.decode(body or b"{}", type=dict[str, Any])
        check_arguments(name, control, arguments)
        return respond(200, {"result": control(**arguments)}, {})
    except (msgspec.DecodeError, RecursionError, TypeError, ValueError, OverflowError) as error:
        return _refuse(400, str(error))


def _is_trusted(host: str, hosts: Collection[str]) -> bool:
    """A page can point its own name at this machine, but cannot make it a bare address."""
    try:
        name = urlsplit(f"//{host}").hostname or ""
        return name == "localhost" or name in hosts or bool(ipaddress.ip_address(name))
    except ValueError:
        return False


def _refuse(status: int, message: str, **headers: str) -> web.Response:
    return respond(status, {"error": message}, headers)


def _printable(text: str) -> str:
    # Bytes that were not UTF-8 arrive as surrogates, which JSON cannot hold.
    return text.encode(errors="replace").decode()
