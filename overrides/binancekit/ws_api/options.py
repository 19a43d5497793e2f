"""The keyword arguments of `ws_api()`."""

from __future__ import annotations

from typing import TypedDict

from binancekit.streams.options import Options


class WsApiOptions(TypedDict, total=False):
    """The keyword arguments of `ws_api()`. Times are in seconds."""

    logon: bool
    ping_interval: float
    ping_timeout: float
    rotate_after: float


def read_options(given: WsApiOptions, key_type: str | None) -> tuple[Options, bool]:
    """Return the socket's options, and whether to log on."""
    known = WsApiOptions.__annotations__
    for name in given.keys() - known.keys():
        raise TypeError(f"unknown WebSocket API option {name!r}; there are {', '.join(known)}")
    rest = given.copy()
    logon = rest.pop("logon", key_type == "Ed25519")
    if not isinstance(logon, bool):
        raise TypeError(f"logon must be True or False, not {logon!r}")
    if logon:
        require_ed25519(key_type)
    return Options.of(**rest), logon


def require_ed25519(key_type: str | None) -> None:
    if key_type != "Ed25519":
        raise ValueError("logon needs an Ed25519 private_key; other keys sign each call")
