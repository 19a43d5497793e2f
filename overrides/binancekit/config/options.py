"""A client's arguments as a type, so that a misspelt one fails the type check of `from_env()`."""

from collections.abc import Iterable
from decimal import Decimal
from os import PathLike
from typing import Generic, Protocol, TypedDict, TypeVar

from binancekit.clock import Clock
from binancekit.config.key_types import KeySource
from binancekit.hooks import Hook

Transport = TypeVar("Transport")


class _Guard(Protocol):
    """`Guard`, which lies in a higher layer."""

    @property
    def own_mode(self) -> str: ...


class ClientOptions(TypedDict, Generic[Transport], total=False):
    api_key: str | None
    secret: str | bytes | None
    private_key: KeySource | None
    passphrase: str | bytes | None
    env: str
    base_url: str | None
    timeout: float
    recv_window: int | float | str | Decimal | None
    reconcile_timeout: float | None
    max_order_wait: float
    retries: int
    proxy: str | None
    limits: str | None
    journal: str | None
    guard: _Guard | str | PathLike[str] | None
    ip_name: str
    account_name: str | None
    strict: bool
    hooks: Iterable[Hook]
    clock: Clock | None
    transport: Transport | None
