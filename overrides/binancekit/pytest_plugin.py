"""pytest fixtures: a fresh simulated exchange for each test, and clients that point at it.

pytest loads this module in every run, so each fixture imports what it needs when it is used.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import pytest

import binancekit
from binancekit_api.products import PRODUCTS

if TYPE_CHECKING:
    from binancekit_sim import Simulator


@pytest.fixture
def binance_sim_options() -> dict[str, Any]:
    """Override this to pass arguments to `Simulator`, such as a `seed` or `replies_first`."""
    return {}


@pytest.fixture
def binance_sim(binance_sim_options: dict[str, Any]) -> Iterator[Simulator]:
    """A fresh exchange, whose market moves only when the test moves it."""
    from binancekit_sim import Simulator

    options: dict[str, Any] = {"tick": None, **binance_sim_options}
    with Simulator(**options) as simulator:
        yield simulator


@pytest.fixture
def binance_client_options(binance_sim: Simulator) -> dict[str, Any]:
    """Arguments for a strict client of `binance_sim`, with this test's own rate-limit budget."""
    return {
        "api_key": binance_sim.api_key,
        "secret": binance_sim.secret,
        "base_url": binance_sim.url,
        "limits": f"memory:{os.urandom(8).hex()}",
        "strict": True,
    }


def _blocking(name: str) -> object:
    def client(binance_client_options: dict[str, object]) -> Iterator[object]:
        with getattr(binancekit, name)(**binance_client_options) as opened:
            yield opened

    client.__doc__ = f"A `{name}` client of `binance_sim`."
    return pytest.fixture(client)


def _asynchronous(name: str) -> object:
    # The fixture is not async, so it works with any plugin for async tests, or with none.
    def client(binance_client_options: dict[str, object]) -> Iterator[object]:
        import asyncio

        opened = getattr(binancekit, f"Async{name}")(**binance_client_options)
        yield opened
        # With a factory, the runner leaves the thread's current loop alone.
        with asyncio.Runner(loop_factory=asyncio.new_event_loop) as runner:
            runner.run(opened.close())

    client.__doc__ = f"An `Async{name}` client of `binance_sim`."
    return pytest.fixture(client)


for _product, _traits in PRODUCTS.items():
    globals()[f"binance_{_product}"] = _blocking(_traits.class_name)
    globals()[f"binance_async_{_product}"] = _asynchronous(_traits.class_name)
