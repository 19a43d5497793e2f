"""Checks a Redis URL and connects to it. No message quotes the URL, which may hold a password."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import TYPE_CHECKING, Any
from urllib.parse import SplitResult, urlsplit

from binancekit.support.extras import require

if TYPE_CHECKING:
    from redis import Redis

_ONE_SERVER = "give the address of one Redis server that takes writes"
_CLUSTER = f"it is a node of a Redis Cluster, which is not supported: {_ONE_SERVER}"
_SENTINEL = f"it seems to be a Redis Sentinel, which is not supported: {_ONE_SERVER}"
# The text of these says little more than "1234 host:port".
_CLUSTER_ERRORS = ("MovedError", "AskError", "ClusterDownError")
_IN_CLUSTER = re.compile(r"^(MOVED|ASK|CLUSTERDOWN) |in cluster mode")
_UNKNOWN_COMMAND = re.compile(
    r"unknown command .(GET|SET|SETNX|EVAL|EVALSHA|SCRIPT|SELECT)\b", re.I
)
_UNKNOWN_OPTION = re.compile(r"unexpected keyword argument '(\w+)'")


class RedisAddress:
    """`option` is the client's argument that gave the URL. A bad URL raises ValueError at once."""

    def __init__(self, option: str, url: str, socket_seconds: float) -> None:
        self._redis = require("redis", "redis")
        self._url, self._socket_seconds = url, socket_seconds
        self.failures: tuple[type[Exception], ...] = (self._redis.RedisError, OSError)
        """What a command raises when the server cannot be used."""
        parts, problem = self._checked_parts()
        if parts is None:
            raise ValueError(f"{option} {problem}")
        self.location = f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}"
        """The URL without its secrets."""

    def connect(self) -> Redis:
        """A new client, which opens its socket on first use and never repeats a command."""
        redis = self._redis
        client: Redis = redis.Redis.from_url(
            self._url,
            socket_timeout=self._socket_seconds,
            socket_connect_timeout=self._socket_seconds,
            retry=redis.retry.Retry(redis.backoff.NoBackoff(), 0),
        )
        return client

    def _checked_parts(self) -> tuple[SplitResult | None, str]:
        # The library's own errors quote the URL, so none of them may be raised or chained.
        with suppress(ValueError, self._redis.RedisError):
            parts = urlsplit(self._url)
            if not _is_cut_in_password(parts):
                try:
                    pool: Any = self.connect().connection_pool
                    pool.connection_class(**pool.connection_kwargs)
                except (TypeError, AttributeError) as error:
                    unknown = _UNKNOWN_OPTION.search(str(error))
                    if unknown and "@" not in parts.query:
                        return None, f"has an option that Redis URLs do not take: {unknown[1]}"
                else:
                    return parts, ""
        return None, (
            "is not the URL of one Redis server, such as redis://:PASSWORD@HOST:6379/0; "
            "check its options, and percent-encode its password"
        )


def _is_cut_in_password(parts: SplitResult) -> bool:
    """Whether a bare / ? or # has ended the host's part early, so that its @ comes later."""
    is_socket_path = parts.scheme == "unix" and not parts.netloc.rpartition("@")[2]
    option_names = "".join(option.partition("=")[0] for option in parts.query.split("&"))
    return "@" in ("" if is_socket_path else parts.path) + option_names + parts.fragment


def cause_of(error: Exception) -> str:
    """A failed command's error, in words that say what to do where Redis's own do not."""
    text = str(error)
    if type(error).__name__ in _CLUSTER_ERRORS or _IN_CLUSTER.search(text):
        return _CLUSTER
    return _SENTINEL if _UNKNOWN_COMMAND.search(text) else text


def unknown_scheme(option: str, url: str, others: str) -> ValueError:
    """The error for a store's URL that starts with neither a Redis scheme nor one of `others`."""
    text = f"{option} must start with {others}, redis://, rediss:// or unix://"
    if re.match(r"[\w+-]*(sentinel|cluster)[\w+-]*:", url, re.I):
        text += f". Redis Sentinel and Redis Cluster are not supported: {_ONE_SERVER}"
    return ValueError(text)
