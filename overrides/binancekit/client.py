"""What the clients of every product share."""

from __future__ import annotations

import threading
import weakref
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AsyncExitStack, suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Self, TypeVar, Unpack, overload

from binancekit.clock import SYSTEM_CLOCK, Clock, ServerClock
from binancekit.config.credentials import Credentials
from binancekit.config.key_types import KeySource
from binancekit.config.settings import Settings
from binancekit.config.variables import PREFIX, options_from_env
from binancekit.core.drivers import AsyncDriver, Driver
from binancekit.core.effects import Call, Response
from binancekit.core.engine import Engine, Extra
from binancekit.core.sender import Sender
from binancekit.errors import OutcomeUnknown
from binancekit.hooks import Hook, Hooks
from binancekit.limits.limiter import Limiter, Usage
from binancekit.limits.stores import open_store
from binancekit.support.own_names import name_methods_after
from binancekit.support.registry import generated, operations_of
from binancekit.wire.drift import Tolerance
from binancekit_api.descriptors import Operation

if TYPE_CHECKING:
    from decimal import Decimal
    from os import PathLike

    import httpx  # noqa: F401 - named in the base classes below

    from binancekit._context import AsyncContext, BlockingContext
    from binancekit.config.options import ClientOptions
    from binancekit.guard import Guard
    from binancekit.http.session import AsyncSession, Session
    from binancekit.journal.bookmarks import Bookmarks
    from binancekit.journal.calls import Journal

Transport = TypeVar("Transport")
Dependent = TypeVar("Dependent")


class BaseClient(Generic[Transport]):
    product: ClassVar[str]
    _transport_method: ClassVar[str]

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if "product" in vars(cls):
            name_methods_after(cls, cls.__name__)

    def __init__(
        self,
        api_key: str | None = None,
        secret: str | bytes | None = None,
        *,
        private_key: KeySource | None = None,
        passphrase: str | bytes | None = None,
        env: str = "live",
        base_url: str | None = None,
        timeout: float = 15.0,
        recv_window: int | float | str | Decimal | None = None,
        reconcile_timeout: float | None = None,
        max_order_wait: float = 1.0,
        retries: int = 3,
        proxy: str | None = None,
        limits: str | None = None,
        journal: str | None = None,
        guard: Guard | str | PathLike[str] | None = None,
        ip_name: str = "default",
        account_name: str | None = None,
        strict: bool = False,
        hooks: Iterable[Hook] = (),
        clock: Clock | None = None,
        transport: Transport | None = None,
    ) -> None:
        """Build a client. Nothing is sent until the first call.

        Args:
            api_key: The key's public part. Market data needs none.
            secret: An HMAC secret.
            private_key: An RSA or Ed25519 key, as PEM text, bytes or a path.
            passphrase: Opens an encrypted `private_key`.
            env: "live", "testnet", "demo", "us", or "data" for spot's market data alone.
            base_url: One origin for REST and sockets, in place of the environment's hosts.
                A host that the exchange documents takes only REST, and decides `env`.
            timeout: Seconds for one try of a REST call, from the name look-up to the last byte.
            recv_window: Milliseconds for which a signed call stays valid. Spot takes 3 decimals.
            reconcile_timeout: Seconds to look for an order whose reply was lost. By default 30,
                or less if its connection was lost and it is overdue: see `OutcomeUnknown`.
            max_order_wait: Seconds that a new order may wait for rate-limit budget.
            retries: How often a failed read is sent again. The waits are 0.1, 0.2 and 0.4 s, each
                shortened at random by up to half.
            proxy: An http, https or socks5 URL, with any password percent-encoded. It serves REST,
                sockets and archives. By default, the environment's proxy.
            limits: Where budgets are kept: "file:PATH" or a Redis URL. By default, this process.
            journal: Where calls that change state are written down before they are sent:
                "file:PATH" or a Redis URL. `idempotency_key` and `unsettled()` need one.
            guard: Limits that every order must pass: a `Guard`, or the path of its file.
            ip_name: Clients that share a store and this name share the per-IP budgets.
            account_name: The same for per-account budgets and a journal. By default, the API key.
            strict: A missing or mistyped field is a DecodeError, not None with a SchemaWarning.
            hooks: Functions that get a record of each request, wait, order and connection.
            clock: Replaces the system clock, in tests.
            transport: An httpx transport, in place of the built-in one. Its own time-outs, pool
                and logging then apply.
        """
        if proxy is not None and transport is not None:
            raise ValueError("give proxy or transport, not both: a transport has its own proxy")
        if transport is not None and not hasattr(transport, self._transport_method):
            raise TypeError(
                f"transport must be an httpx transport with {self._transport_method}(), "
                f"not {type(transport).__name__}"
            )
        listeners = Hooks(hooks)
        self._settings = settings = Settings(
            generated(self.product, "operations").PRODUCT,
            env=env,
            base_url=base_url,
            proxy=proxy,
            timeout=timeout,
            recv_window=recv_window,
            reconcile_timeout=reconcile_timeout,
            max_order_wait=max_order_wait,
            retries=retries,
            tolerance=Tolerance(strict, listeners.emit),
            hooks=listeners,
            clock=clock or SYSTEM_CLOCK,
            open_websocket=getattr(transport, "open_websocket", None),
        )
        self._credentials = credentials = Credentials(api_key, secret, private_key, passphrase)
        self._clock = settings.clock
        self._transport = transport
        self._session_lock = threading.Lock()
        self._dependents: weakref.WeakSet[Any] = weakref.WeakSet()
        server_clock = ServerClock(self._clock)
        limiter = Limiter(
            settings,
            open_store(limits),
            server_clock,
            pool=settings.product.traits.pool,
            ip_name=ip_name,
            account_name=account_name or credentials.fingerprint,
        )
        sender = Sender(settings, credentials, limiter, server_clock, listeners)
        self._engine = Engine(sender, credentials, operations_of(self.product))
        self._journal: Journal | None = None
        if journal is not None:
            from binancekit.journal import calls

            account = account_name or credentials.fingerprint
            self._engine.journal = self._journal = calls.Journal(journal, self._engine, account)
        if guard is not None:
            from binancekit.guard.gate import gate_of

            gate_of(self._engine).guard_every_call(guard)

    @classmethod
    def from_env(cls, prefix: str = PREFIX, **options: Unpack[ClientOptions[Transport]]) -> Self:
        """Build a client from BINANCE_API_KEY, and BINANCE_SECRET or BINANCE_PRIVATE_KEY.

        BINANCE_PASSPHRASE, BINANCE_ENV, BINANCE_BASE_URL, BINANCE_LIMITS, BINANCE_JOURNAL and
        BINANCE_GUARD are read too. Keyword arguments win.
        """
        arguments = options_from_env(options, prefix)
        if not arguments.get("api_key"):
            raise ValueError(f"{prefix}API_KEY is not set")
        return cls(**arguments)

    def __repr__(self) -> str:
        settings = self._settings
        return f"{type(self).__name__}(url={settings.rest_url!r}, key={self.key_type!r})"

    @property
    def key_type(self) -> str | None:
        """One of "HMAC", "RSA" and "Ed25519", or None for a client that cannot sign."""
        return self._credentials.key_type

    @property
    def clock_offset(self) -> int:
        """Milliseconds by which the exchange's clock is ahead of ours, as last measured."""
        return self._engine.sender.server_clock.offset

    def usage(self) -> list[Usage]:
        """The current window of each rate limit."""
        return self._engine.sender.limiter.usage()

    @property
    def _bookmarks(self) -> Bookmarks | None:
        return self._journal.bookmarks if self._journal else None

    def _journal_for(self, method: str) -> Journal:
        if self._journal is None:
            raise ValueError(f"{method} needs a client built with journal='file:PATH'")
        return self._journal

    def _adopt(self, dependent: Dependent) -> Dependent:
        """Have `close()` close this too, if it still exists then."""
        self._dependents.add(dependent)
        return dependent

    def _take_dependents(self) -> Iterator[Any]:
        with suppress(KeyError):  # popping is safe while another thread adds, and iterating is not
            while True:
                yield self._dependents.pop()

    def _methods(self, module: str, name: str, call: Callable[..., object]) -> Any:
        """An instance of generated methods, which go through `call`."""
        methods = getattr(generated(self.product, module), name)
        kind = type(name, (methods,), {"_call": staticmethod(call)})
        name_methods_after(kind, f"{type(self).__name__}.{module}")
        return kind()


class Client(BaseClient["httpx.BaseTransport"]):
    """A blocking client. Threads may share one."""

    _session: Session | None = None
    _transport_method = "handle_request"

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Close its streams, books, WebSocket APIs and connections. A later call opens new ones."""
        for dependent in self._take_dependents():
            dependent.close()
        session, self._session = self._session, None
        if session is not None:
            session.close()
        if self._journal is not None:
            self._driver.run(self._journal.close())

    def request(
        self,
        method: str,
        path: str,
        params: Extra = None,
        *,
        signed: bool = False,
        weight: int | None = None,
        timeout: float | None = None,
    ) -> Any:
        """Call any endpoint and get plain JSON. Only a GET is ever retried."""
        call = self._engine.prepare_request(method, path, params, signed, weight, timeout)
        return self._driver.run(self._engine.flow(call))[1]

    def settle(self, unknown: OutcomeUnknown) -> Any:
        """Look again for the order of an OutcomeUnknown: return it, or raise as the call would."""
        return self._driver.run(self._engine.settle(unknown))

    def unsettled(self) -> list[OutcomeUnknown]:
        """The calls that the journal holds in doubt, oldest first, for `settle()`."""
        return self._driver.run(self._journal_for("unsettled").unsettled())

    def release(self, doubt: OutcomeUnknown | str) -> bool:
        """Give up on a call in doubt, named by its error or its key, so that the key is free.

        Returns False, and changes nothing, if that call is not in doubt.
        """
        return self._driver.run(self._journal_for("release").release(doubt))

    def _call(
        self,
        operation: Operation,
        arguments: Mapping[str, object],
        timeout: float | None,
        extra: Extra,
        idempotency_key: str | None = None,
    ) -> Any:
        call = self._engine.prepare(operation, arguments, timeout, extra, idempotency_key)
        return self._driver.run(self._engine.flow(call))[1]

    @cached_property
    def _context(self) -> BlockingContext:
        from binancekit._context import BlockingContext

        shared = self.product, self._settings, self._credentials, self._clock, self._engine
        return BlockingContext(
            *shared, self._bookmarks, self._adopt, self._driver, self._send, self._transport
        )

    @cached_property
    def _driver(self) -> Driver:
        return Driver(self._send, self._clock)

    def _send(self, call: Call) -> Response:
        return (self._session or self._open_session()).send(call)

    def _open_session(self) -> Session:
        from binancekit.http.session import Session

        with self._session_lock:
            if self._session is None:
                self._session = Session(self._settings, self._credentials, self._transport)
            return self._session


class AsyncClient(BaseClient["httpx.AsyncBaseTransport"]):
    """An asyncio client. Tasks may share one."""

    _session: AsyncSession | None = None
    _transport_method = "handle_async_request"

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def close(self) -> None:
        """Close its streams, books, WebSocket APIs and connections. A later call opens new ones."""
        # A cancel scope cancels each close in turn, and the rest must still run.
        async with AsyncExitStack() as closing:
            if self._journal is not None:
                closing.push_async_callback(self._driver.run, self._journal.close())
            closing.push_async_callback(self._close_session)
            for dependent in reversed([*self._take_dependents()]):
                closing.push_async_callback(dependent.close)

    async def _close_session(self) -> None:
        session, self._session = self._session, None
        if session is not None:
            await session.close()

    async def request(
        self,
        method: str,
        path: str,
        params: Extra = None,
        *,
        signed: bool = False,
        weight: int | None = None,
        timeout: float | None = None,
    ) -> Any:
        """Call any endpoint and get plain JSON. Only a GET is ever retried."""
        call = self._engine.prepare_request(method, path, params, signed, weight, timeout)
        return (await self._driver.run(self._engine.flow(call)))[1]

    async def settle(self, unknown: OutcomeUnknown) -> Any:
        """Look again for the order of an OutcomeUnknown: return it, or raise as the call would."""
        return await self._driver.run(self._engine.settle(unknown))

    async def unsettled(self) -> list[OutcomeUnknown]:
        """The calls that the journal holds in doubt, oldest first, for `settle()`."""
        return await self._driver.run(self._journal_for("unsettled").unsettled())

    async def release(self, doubt: OutcomeUnknown | str) -> bool:
        """Give up on a call in doubt, named by its error or its key, so that the key is free.

        Returns False, and changes nothing, if that call is not in doubt.
        """
        return await self._driver.run(self._journal_for("release").release(doubt))

    async def _call(
        self,
        operation: Operation,
        arguments: Mapping[str, object],
        timeout: float | None,
        extra: Extra,
        idempotency_key: str | None = None,
    ) -> Any:
        call = self._engine.prepare(operation, arguments, timeout, extra, idempotency_key)
        return (await self._driver.run(self._engine.flow(call)))[1]

    @cached_property
    def _context(self) -> AsyncContext:
        from binancekit._context import AsyncContext

        shared = self.product, self._settings, self._credentials, self._clock, self._engine
        return AsyncContext(
            *shared, self._bookmarks, self._adopt, self._driver, self._send, self._transport
        )

    @cached_property
    def _driver(self) -> AsyncDriver:
        return AsyncDriver(self._send, self._clock)

    async def _send(self, call: Call) -> Response:
        if self._session is None:
            from binancekit.http.session import AsyncSession

            self._session = AsyncSession(self._settings, self._credentials, self._transport)
        return await self._session.send(call)


@overload
def context_of(client: Client) -> BlockingContext: ...
@overload
def context_of(client: AsyncClient) -> AsyncContext: ...
def context_of(client: Client | AsyncClient) -> BlockingContext | AsyncContext:
    """For the rest of this package, which reads no client's private attributes."""
    return client._context
