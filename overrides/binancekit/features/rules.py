"""Adds `rules()` to a product's clients."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from binancekit.client import AsyncClient, BaseClient, Client

if TYPE_CHECKING:
    from binancekit.rules import Rules
    from binancekit.rules.cache import RulesCache


class _WithRulesCache(BaseClient[Any]):
    @cached_property
    def _rules(self) -> RulesCache:
        from binancekit.rules.cache import RulesCache

        return RulesCache(self._engine, self.product)


class WithRules(Client, _WithRulesCache):
    def rules(self, symbol: str, *, refresh: bool = False) -> Rules:
        """The symbol's filters, for rounding and checking. Cached for up to an hour."""
        return self._driver.run(self._rules.get(symbol, refresh))


class AsyncWithRules(AsyncClient, _WithRulesCache):
    async def rules(self, symbol: str, *, refresh: bool = False) -> Rules:
        """The symbol's filters, for rounding and checking. Cached for up to an hour."""
        return await self._driver.run(self._rules.get(symbol, refresh))
