"""Adds `chain()` to a product's clients."""

from __future__ import annotations

from datetime import date

from binancekit.chain import Chain, fetch_chain
from binancekit.client import AsyncClient, Client


class WithChains(Client):
    def chain(self, underlying: str, expiry: date | str | None = None) -> Chain:
        """The options on a pair such as BTCUSDT, with their strikes, expiries, prices and greeks.

        `expiry` keeps those of one day, given as a date, as YYMMDD or as YYYY-MM-DD.
        """
        return self._driver.run(fetch_chain(self._engine, underlying, expiry))


class AsyncWithChains(AsyncClient):
    async def chain(self, underlying: str, expiry: date | str | None = None) -> Chain:
        """The options on a pair such as BTCUSDT, with their strikes, expiries, prices and greeks.

        `expiry` keeps those of one day, given as a date, as YYMMDD or as YYYY-MM-DD.
        """
        return await self._driver.run(fetch_chain(self._engine, underlying, expiry))
