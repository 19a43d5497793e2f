"""A local exchange that speaks Binance's REST and WebSocket protocols, for tests and demos.

PYTEST_DONT_REWRITE keeps pytest from warning that this was imported before it.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .simulator import Simulator

__all__ = ["Simulator"]


def __getattr__(name: str) -> Any:
    if name != "Simulator":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    try:
        from .simulator import Simulator
    except ModuleNotFoundError as error:
        if error.name not in ("aiohttp", "sortedcontainers"):
            raise
        raise ImportError(
            f"The simulator needs {error.name}, which is in the sim extra. "
            'In a clone of binancekit, run: pip install ".[sim]"'
        ) from error
    return Simulator
