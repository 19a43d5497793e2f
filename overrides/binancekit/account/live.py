"""What `live_account()` returns, blocking or async."""

from __future__ import annotations

from binancekit.account.bookmark import Update
from binancekit.account.holdings import emptied
from binancekit.account.keeper import Keeper
from binancekit.account.models import ZERO, Balance, Change, Fill, LiveOrder, Position
from binancekit.account.place import Checkpoint
from binancekit.account.risk import Risk
from binancekit.config.settings import check_seconds
from binancekit.core.drivers import AsyncDriver
from binancekit.live.readers import AsyncReader, Reader, Shell
from binancekit.live.waits import Deadline
from binancekit.support.exact import exactly
from binancekit_api.feeds import Feed

_SIDES = ("BOTH", "LONG", "SHORT")


def _upper(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{name} must be a string, not {value!r}")
    return value.upper()


def _nothing(asset: str, feed: Feed) -> Balance:
    parts = ("free", "locked", "borrowed")
    free, locked, debt = (ZERO if name in feed.fields else None for name in parts)
    return Balance(asset, ZERO, free, locked, debt, feed.market)


def _checked(timeout: float | None) -> float | None:
    if timeout is not None and timeout != float("inf"):
        check_seconds("timeout", timeout, zero_allowed=True)
        return timeout
    return None


class AccountReader(Shell):
    """The reads. Any thread may use them, and each raises `OutOfSync` unless `in_sync`."""

    def __init__(self, keeper: Keeper) -> None:
        super().__init__(keeper)
        self._keeper = keeper
        self._in_hand: Fill | Checkpoint | None = None

    def _describe(self) -> str:
        return ": in sync" if self.in_sync else ": out of sync"

    @property
    def in_sync(self) -> bool:
        return self._keeper.in_sync

    def open_orders(self, symbol: str | None = None, *, market: str = "") -> list[LiveOrder]:
        """Every open order, or those of one symbol, with stops and the orders of lists."""
        wanted = None if symbol is None else _upper("symbol", symbol)
        markets = self._wallets(market)
        with self._keeper.reading() as contents:
            orders = contents.open_orders()
            if wanted is not None:
                self._keeper.refuse_unlisted(contents, markets, wanted)
        return [each for each in orders if wanted in (None, each.symbol) and each.market in markets]

    def balances(self) -> list[Balance]:
        """The balances that are not zero."""
        with self._keeper.reading() as contents:
            return [each for each in contents.balances.all() if each != emptied(each)]

    @exactly
    def balance(self, asset: str, *, market: str = "") -> Balance:
        """One asset's balance, which is zero if the exchange lists none.

        Where each market has a wallet, this is one `market`'s, or else the sum of them all.
        """
        asset, wallets = _upper("asset", asset), self._wallets(market)
        with self._keeper.reading() as contents:
            parts = [
                contents.balances.get((name, asset)) or _nothing(asset, feed)
                for name, feed in wallets.items()
            ]
        if len(parts) == 1:
            return parts[0]
        debts = [part.borrowed for part in parts if part.borrowed is not None]
        total = sum((part.total for part in parts), ZERO)
        return Balance(asset, total, borrowed=sum(debts, ZERO) if debts else None)

    def positions(self) -> list[Position]:
        """The legs that are not flat."""
        with self._keeper.reading() as contents:
            return [each for each in contents.positions.all() if each.quantity]

    def position(self, symbol: str, side: str = "BOTH") -> Position:
        """One leg, which is flat if none is held. In hedge mode, give its side.

        A symbol that the exchange does not list is a `ValueError`.
        """
        symbol, side = _upper("symbol", symbol), _upper("side", side)
        if side not in _SIDES:
            raise ValueError(f"side must be one of {', '.join(_SIDES)}, not {side!r}")
        sources = self._keeper.sources
        markets = [reader.feed.market for reader in sources.reading("positions")]
        if not markets:
            raise ValueError("this product has no positions; read a balance")
        with self._keeper.reading() as contents:
            self._keeper.refuse_unlisted(contents, markets, symbol)
            legs = [contents.positions.get((market, symbol, side)) for market in markets]
            hedged = [
                contents.positions.get((market, symbol, leg))
                for market in markets
                for leg in (("LONG", "SHORT") if side == "BOTH" else ())
            ]
        if any(leg.quantity for leg in hedged if leg):  # "flat" would have a bot enter again
            raise ValueError(f"{symbol} is held in hedge mode, so give a side: 'LONG' or 'SHORT'")
        market = next((each for each in markets if sources.may_list(each, symbol)), "")
        return next(filter(None, legs), Position(symbol, side, ZERO, market=market))

    def risk(self) -> Risk:
        """The exchange's latest figures of equity, margin and each position. Needs `risk=True`.

        They are a few seconds old, and `as_of` says when they were read. This works while the
        stream is down too, and raises `OutOfSync` once they are a minute old.
        """
        if self._keeper.risk is None:
            raise ValueError("risk() needs live_account(risk=True)")
        self._owner.refuse_if_forked()
        return self._keeper.risk.latest()

    def _wallets(self, market: str) -> dict[str, Feed]:
        """The read of each market's balances, or of only the one that is named."""
        name = _upper("market", market).lower()
        feeds = {each.feed.market: each.feed for each in self._keeper.sources.reading("balances")}
        if name and name not in feeds:
            choices = f"one of {', '.join(feeds)}" if any(feeds) else "left out on this product"
            raise ValueError(f"market must be {choices}, not {market!r}")
        return {name: feeds[name]} if name else feeds

    def _hand_over(self, item: Change | Checkpoint) -> bool:
        """Return whether the item is for the program."""
        if self._keeper.bookmarks is not None and isinstance(item, Fill | Checkpoint):
            self._in_hand = item
        return not isinstance(item, Checkpoint)

    @property
    def _owes_acknowledgement(self) -> bool:
        """This holds after `close` too, which another thread may call while a fill is in hand."""
        return self._in_hand is not None and not self._owner.forked

    def _progress(self) -> Update:
        """What to save, now that the program has finished with the item in hand."""
        keeper, item = self._keeper, self._in_hand
        self._owner.refuse_if_forked()
        if isinstance(item, Fill):
            return keeper.bookmark.finish(item)
        assert item is not None
        return keeper.bookmark.pass_checkpoint(item, keeper.watched())

    def _saved(self, update: Update) -> None:
        update.done()
        self._in_hand = None


class LiveAccount(AccountReader, Reader[Change]):
    """An account, blocking. Entering waits until it is in sync, and iterating gives each change."""

    def __exit__(self, error_type: object = None, *_: object) -> None:
        try:
            if error_type is None and self._owes_acknowledgement:
                self.acknowledge()
        finally:
            self.close()

    def get(self, timeout: float | None = None) -> Change:
        """Return the next change, or raise `TimeoutError` after `timeout` seconds."""
        deadline = Deadline(self._clock, timeout)
        while True:
            if self._owes_acknowledgement:
                self.acknowledge()
            if self._hand_over(item := super().get(timeout)):
                return item
            timeout = max(deadline.left, 0.0)

    def acknowledge(self) -> None:
        """Tell the journal that you have finished with the last fill. The next read does too."""
        keeper = self._keeper
        if self._in_hand is not None and keeper.bookmarks is not None:
            update = self._progress()
            keeper.bookmarks.save_now(keeper.bookmark.name, update.fields)
            self._saved(update)

    def wait(self, order: object, timeout: float | None = None) -> LiveOrder:
        """Return an order, with its fills, once it has ended. Give a reply or a `LiveOrder`."""
        return self._run(self._keeper.wait, self._keeper.sources.keys_of(order), _checked(timeout))

    def wait_in_sync(self, timeout: float | None = None) -> None:
        """Wait until the account is in sync. Raises `TimeoutError` after `timeout` seconds."""
        self._run(self._keeper.wait_in_sync, _checked(timeout))


class AsyncLiveAccount(AccountReader, AsyncReader[Change]):
    """An account, for asyncio. Entering waits until it is in sync; iterating gives each change."""

    def __init__(self, keeper: Keeper, driver: AsyncDriver) -> None:
        super().__init__(keeper)
        self._driver = driver

    async def __aexit__(self, error_type: object = None, *_: object) -> None:
        try:
            if error_type is None and self._owes_acknowledgement:
                await self.acknowledge()
        finally:
            await self.close()

    async def get(self, timeout: float | None = None) -> Change:
        """Return the next change, or raise `TimeoutError` after `timeout` seconds."""
        deadline = Deadline(self._clock, timeout)
        while True:
            if self._owes_acknowledgement:
                await self.acknowledge()
            if self._hand_over(item := await super().get(timeout)):
                return item
            timeout = max(deadline.left, 0.0)

    async def acknowledge(self) -> None:
        """Tell the journal that you have finished with the last fill. The next read does too."""
        keeper = self._keeper
        if self._in_hand is not None and keeper.bookmarks is not None:
            update = self._progress()
            await self._driver.run(keeper.bookmarks.save(keeper.bookmark.name, update.fields))
            self._saved(update)

    async def wait(self, order: object, timeout: float | None = None) -> LiveOrder:
        """Return an order, with its fills, once it has ended. Give a reply or a `LiveOrder`."""
        keys, timeout = self._keeper.sources.keys_of(order), _checked(timeout)
        await self._start()
        return await self._keeper.wait(keys, timeout)

    async def wait_in_sync(self, timeout: float | None = None) -> None:
        """Wait until the account is in sync. Raises `TimeoutError` after `timeout` seconds."""
        timeout = _checked(timeout)
        await self._start()
        await self._keeper.wait_in_sync(timeout)
