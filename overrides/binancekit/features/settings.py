"""Adds `configure()` to the clients of products that have leverage."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from binancekit.client import AsyncClient, Client
from binancekit.core.effects import Flow
from binancekit.core.engine import Engine
from binancekit.errors import ApiError, RateLimited
from binancekit_api.common import CODES

# The exchange takes CROSSED, and some of its replies say "cross".
_MARGIN_TYPES = {"CROSS": "CROSSED", "CROSSED": "CROSSED", "ISOLATED": "ISOLATED"}


class WithSettings(Client):
    def configure(
        self,
        symbol: str | None = None,
        *,
        leverage: int | None = None,
        margin_type: str | None = None,
        hedge_mode: bool | None = None,
    ) -> None:
        """Set what is given, and accept what is set already, so that each restart may call it.

        `leverage` and `margin_type` ("ISOLATED" or "CROSSED") are the symbol's, and `hedge_mode`
        is the whole account's.
        """
        self._driver.run(_configure(self._engine, symbol, leverage, margin_type, hedge_mode))


class AsyncWithSettings(AsyncClient):
    async def configure(
        self,
        symbol: str | None = None,
        *,
        leverage: int | None = None,
        margin_type: str | None = None,
        hedge_mode: bool | None = None,
    ) -> None:
        """Set what is given, and accept what is set already, so that each restart may call it.

        `leverage` and `margin_type` ("ISOLATED" or "CROSSED") are the symbol's, and `hedge_mode`
        is the whole account's.
        """
        await self._driver.run(_configure(self._engine, symbol, leverage, margin_type, hedge_mode))


def _configure(
    engine: Engine,
    symbol: str | None,
    leverage: int | None,
    margin_type: str | None,
    hedge_mode: bool | None,
) -> Flow[None]:
    steps: list[tuple[str, dict[str, object], Callable[[], Flow[bool]] | None]] = []
    if symbol is None and (leverage is not None or margin_type is not None):
        raise ValueError("leverage and margin_type need a symbol")
    if hedge_mode is not None:
        mode: dict[str, object] = {"dualSidePosition": hedge_mode}
        steps.append(("set_position_mode", mode, lambda: _has_mode(engine, hedge_mode)))
    if symbol is not None and margin_type is not None:
        wanted = _MARGIN_TYPES.get(str(margin_type).upper())
        if wanted is None:
            raise ValueError(f"margin_type must be 'ISOLATED' or 'CROSSED', not {margin_type!r}")
        margin: dict[str, object] = {"symbol": symbol, "marginType": wanted}
        steps.append(("set_margin_type", margin, lambda: _has_margin_type(engine, symbol, wanted)))
    if leverage is not None:
        steps.append(("set_leverage", {"symbol": symbol, "leverage": leverage}, None))
    for name, arguments, _ in steps:  # a bad argument must not leave half of them set
        engine.prepare(engine.operations[name], arguments)
    for name, arguments, is_set in steps:
        try:
            yield from engine.result(engine.operations[name], arguments)
        except RateLimited:
            raise
        except ApiError as error:
            # An open order or position can get the call refused even if it would change nothing.
            if error.code not in CODES.already_set and not (is_set and (yield from is_set())):
                raise


def _has_mode(engine: Engine, hedge_mode: bool) -> Flow[bool]:
    mode = yield from engine.result(engine.operations["position_mode"], {})
    return bool(mode.dual_side_position == hedge_mode)


def _has_margin_type(engine: Engine, symbol: str, wanted: str) -> Flow[bool]:
    rows: list[Any]
    if operation := engine.operations.get("symbol_config"):
        rows = yield from engine.result(operation, {"symbol": symbol})
    else:
        rows = yield from engine.result(engine.operations["position_risk"], {})
    found = {str(row.margin_type).upper() for row in rows if row.symbol == symbol.upper()}
    return {_MARGIN_TYPES.get(name) for name in found} == {wanted}
