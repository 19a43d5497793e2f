"""Reads a followed series of either kind from a blocking test."""

import contextlib
import json
from decimal import Decimal

import httpx
import msgspec

from tests.support import Blocking


@contextlib.contextmanager
def followed(client, method, *arguments, **options):
    options = {"follow": True, "reconnect_delay": 0.01, **options}
    series = getattr(client.history, method)(*arguments, **options)
    if isinstance(client, Blocking):
        series = Blocking(series, client._runner)
        series.__aenter__()
    else:
        series.__enter__()
    try:
        yield series
    finally:
        series.close()


def take(series, count):
    return [series.get(timeout=60) for _ in range(count)]


def drain(series, timeout=0.05):
    """The rows that come without a longer wait, and no sooner than the series is live."""
    rows = []
    for _ in range(400):
        with contextlib.suppress(TimeoutError):
            while True:
                rows.append(series.get(timeout=timeout))
        if ", live" in repr(series):
            return rows
    raise AssertionError(f"{series!r} never caught up")


def on_the_wire(row):
    """A row as the exchange writes it, digit for digit."""
    plain = msgspec.to_builtins(row, builtin_types=[Decimal])
    return json.loads(json.dumps(plain, default=lambda number: format(number, "f")))


def ask(sim, path, **query):
    """The simulator's own record, read without the client."""
    return httpx.get(sim.url + path, params=query, trust_env=False).raise_for_status().json()
