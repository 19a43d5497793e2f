"""Chooses a store by its URL, and so who shares a budget."""

from __future__ import annotations

from binancekit.limits.memory_store import Store

_stores: dict[str, Store] = {}


def open_store(url: str | None) -> Store:
    """The process's one store for this URL. Nothing is connected to yet."""
    if url is not None and not isinstance(url, str):
        raise TypeError(f"limits must be a URL, not {type(url).__name__}")
    url = "memory:" if url is None else url
    return _stores.get(url) or _stores.setdefault(url, _new_store(url))


def _new_store(url: str) -> Store:
    scheme = url.partition(":")[0]
    if scheme == "memory":
        return Store()
    if scheme == "file":
        from binancekit.limits.file_store import FileStore

        return FileStore(url)
    if scheme in ("redis", "rediss", "unix"):
        from binancekit.limits.redis_store import RedisStore

        return RedisStore(url)
    from binancekit.support.redis_address import unknown_scheme

    raise unknown_scheme("limits", url, "memory:, file:")
