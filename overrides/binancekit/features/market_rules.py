"""Adds `rules()` to the clients of a product that trades on the markets of several others."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from binancekit.client import AsyncClient, BaseClient, Client
from binancekit.core.effects import Flow
from binancekit.rules import Rules
from binancekit.rules.cache import RulesCache
from binancekit.support.registry import market_named


class _WithRulesCaches(BaseClient[Any]):
    @cached_property
    def _rules(self) -> dict[str, RulesCache]:
        return {}

    def _get_rules(self, symbol: str, market: str, refresh: bool) -> Flow[Rules]:
        _, product = market_named(self.product, market)
        if product not in self._rules:
            self._rules[product] = RulesCache(self._engine, product)
        return self._rules[product].get(symbol, refresh)


class WithMarketRules(Client, _WithRulesCaches):
    def rules(self, symbol: str, market: str, *, refresh: bool = False) -> Rules:
        """The symbol's filters on one market, such as "um". Cached for an hour."""
        return self._driver.run(self._get_rules(symbol, market, refresh))


class AsyncWithMarketRules(AsyncClient, _WithRulesCaches):
    async def rules(self, symbol: str, market: str, *, refresh: bool = False) -> Rules:
        """The symbol's filters on one market, such as "um". Cached for an hour."""
        return await self._driver.run(self._get_rules(symbol, market, refresh))
