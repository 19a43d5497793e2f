"""The simulator as Python sees it: start it, steer it, look inside it."""

import os
import time
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Self, TypeVar

from .clock import check_time
from .control.controls import Controls, Source
from .control.routes import serve_control
from .exchange import Exchange
from .registration import register_models
from .replay.files import files_in
from .trading.delays import in_milliseconds
from .web.background import BackgroundServer
from .web.log import LoggedRequest
from .web.server import Server

T = TypeVar("T")


class Simulator(Controls):
    """A local exchange, served from a background thread. Its methods work from any thread.

    `tick` is the seconds between the market's moves; with None it moves only when told to.
    `examples` answers operations that are not simulated with the spec's example, not with 501.
    `limits=False` counts requests but enforces neither rate limits nor the cap on open orders.
    `start_time`, in epoch milliseconds, gives a clock that moves only by ticks and `step_clock`.
    `allow_hosts` are further host names under which the control routes answer.
    `replies_first` sends an account's events after the reply to the call that caused them.
    `event_delay` does too, and makes them that many seconds late on the exchange's clock.

    REST is under `/api`, `/sapi`, `/fapi`, `/dapi`, `/eapi`, `/papi` and `/futures/data`, and the
    archive under `/data/`. The WebSocket API is at `/ws-api/v3`, `/ws-fapi/v1` and `/ws-dapi/v1`.
    Streams and listen keys are at `/ws` and `/stream` for spot and COIN-M. USD-M and options have
    those under `/public` and `/market`, and their listen keys and margin's under `/private`.
    Portfolio margin's are at `/pm/ws/KEY`.

    Like the exchange, it closes a socket that is 24 hours old or misses its pongs, and a stream
    connection that sends over 5 messages a second, or 10 on futures.
    """

    def __init__(
        self,
        seed: int = 0,
        host: str = "127.0.0.1",
        port: int = 0,
        tick: float | None = 0.1,
        examples: bool = False,
        limits: bool = True,
        *,
        start_time: int | None = None,
        allow_hosts: Iterable[str] = (),
        replies_first: bool = False,
        event_delay: float = 0,
    ) -> None:
        if tick is not None and not tick > 0:
            raise ValueError(f"tick must be a positive number of seconds or None, not {tick!r}")
        if not host:
            raise ValueError("host is empty; name the address to listen on")
        if start_time is not None:
            check_time("start_time", start_time)
        if isinstance(allow_hosts, str):
            raise TypeError("allow_hosts must be a list of names, not one string")
        delay = in_milliseconds("event_delay", event_delay) or (0 if replies_first else None)
        controls = partial(serve_control, {name.lower() for name in (host, *allow_hosts)})

        def build() -> Server:
            register_models()
            exchange = Exchange(
                seed=seed,
                examples=examples,
                limits=limits,
                start_time=start_time,
                event_delay=delay,
            )
            exchange.add_account(self.api_key, self.secret.encode())
            return Server(exchange, controls)

        self._host = f"[{host}]" if ":" in host else host
        self._launch = partial(BackgroundServer, build, (host, port), tick)
        self._background: BackgroundServer | None = None

    def start(self) -> Self:
        """Open a fresh exchange, unless one is running."""
        self._background = self._background or self._launch()
        return self

    def stop(self) -> None:
        background, self._background = self._background, None
        if background:
            background.stop()

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *exception: object) -> None:
        self.stop()

    @property
    def url(self) -> str:
        return f"http://{self._host}:{self._running.port}"

    @property
    def requests(self) -> list[LoggedRequest]:
        """The latest 10,000 REST and WebSocket API requests, oldest first.

        Each has `method` (WS on the WebSocket API), `path`, `query`, `body`, `headers` and
        `status`, which is None if no reply was sent.
        """
        return self._on_server(lambda server: [replace(entry) for entry in server.log])

    @property
    def _running(self) -> BackgroundServer:
        if self._background is None:
            raise RuntimeError("The simulator is not running; use it in `with`, or call start()")
        return self._background

    def _on_server(self, action: Callable[[Server], T]) -> T:
        return self._running.call(action)

    def _content(self, source: Source) -> str | bytes:
        if isinstance(source, bytes) or (isinstance(source, str) and source.lstrip()[:1] in "{["):
            return source
        return Path(source).read_bytes()

    def _contents(self, source: Source) -> list[str | bytes]:
        if isinstance(source, bytes) or not os.path.isdir(source):
            return [self._content(source)]
        return [file.read_bytes() for file in files_in(Path(source))]

    def _finish_replay(self) -> None:
        while (status := self.replay_status()) and not status["done"]:
            time.sleep(0.005)
