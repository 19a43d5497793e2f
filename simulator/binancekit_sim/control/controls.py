"""Everything that a test can do to the exchange. Each public method is also an HTTP route."""

from abc import abstractmethod
from collections.abc import Mapping
from os import PathLike
from typing import Any

from ..accounts import load_key
from ..clock import SECOND, check_time
from ..exchange import Exchange
from ..market.options_venue import options_venue
from ..replay.player import Replay
from ..replay.recording import read_recordings
from ..streams.losses import Topics
from ..trading.spot import SpotDesk
from ..trading.spot_filters import read_exchange_filter
from ..values import ARITHMETIC, Json, Number, parse_amount
from ..web.server import Server
from .accounts import AccountControls
from .base import check_product
from .symbols import read_listings

Source = str | bytes | PathLike[str]


class Controls(AccountControls):
    @abstractmethod
    def _content(self, source: Source) -> str | bytes:
        """The text that `source` holds. Only a caller in this process may name a file."""

    def _contents(self, source: Source) -> list[str | bytes]:
        """As `_content`, where a folder may stand for its files."""
        return [self._content(source)]

    @abstractmethod
    def _finish_replay(self) -> None:
        """Wait for the replay to end, where the caller can be kept waiting."""

    def orders(self, product: str = "spot") -> list[Json]:
        """Every order ever booked, by any account, oldest first, as a query would return it."""
        check_product(product)

        def ledger(exchange: Exchange) -> list[Json]:
            desks = (d for a in exchange.accounts.values() for d in a.desks[product].family())
            return [d.describe(o) for d in desks for b in d.blotters.values() for o in b.orders]

        return sorted(self._change(ledger), key=lambda row: row["orderId"])

    def clear_requests(self) -> None:
        self._on_server(lambda server: server.log.clear())

    def add_account(
        self, api_key: str, secret: str | None = None, public_key: str | bytes | None = None
    ) -> None:
        """Add a funded account with an HMAC secret, or an RSA or Ed25519 public key in PEM."""
        key = load_key(secret, public_key)
        self._change(lambda exchange: exchange.add_account(api_key, key))

    def add_sub_account(
        self, email: str, api_key: str | None = None, secret: str | None = None
    ) -> None:
        """Give the default account an empty sub-account, with a key of its own if one is given."""
        if (api_key is None) != (secret is None) or api_key == "":
            raise ValueError("A sub-account needs both api_key and secret, or neither")
        key = None if secret is None else load_key(secret, None)
        self._change(lambda ex: ex.add_sub_account(self._account(ex, None), email, api_key, key))

    def revoke_key(self, api_key: str | None = None) -> None:
        """Make a key stop working, with its logons, subscriptions and listen keys."""

        def revoke(server: Server) -> None:
            account = self._account(server.exchange, api_key)
            account.revoked = True
            server.exchange.listen_keys.expire(account)
            for connection in server.connections:
                connection.revoke(account)

        self._on_server(revoke)

    def expire_listen_keys(self) -> None:
        """End every listen key as if its hour had run out."""

        def expire(exchange: Exchange) -> None:
            for account in exchange.accounts.values():
                exchange.listen_keys.expire(account)

        self._publish(expire)

    def set_balance(
        self,
        asset: str,
        amount: Number,
        product: str = "spot",
        *,
        api_key: str | None = None,
        isolated: str | None = None,
    ) -> None:
        """Set a free balance (on futures, a wallet) of the default account, or of `api_key`.

        `isolated` names the pair of an isolated margin account, and opens it if need be.
        """
        value = parse_amount("amount", amount)
        self._change(
            lambda ex: self._desk(ex, product, api_key, isolated).set_balance(asset, value)
        )

    def add_deposit(
        self, asset: str, amount: Number, time: int | None = None, *, api_key: str | None = None
    ) -> None:
        """Pay into the spot account. The history dates it `time`, in epoch milliseconds, or now."""
        value = parse_amount("amount", amount)
        if not asset or not value or value != round(value, 8):
            raise ValueError("A deposit needs an asset, and an amount above 0 with up to 8 places")
        if time is not None:
            check_time("time", time)

        def add(exchange: Exchange) -> None:
            account = self._account(exchange, api_key)
            desk = account.desks["spot"]
            assert isinstance(desk, SpotDesk)
            desk.credit(asset, value)
            account.wallet.record_deposit(
                asset, value, exchange.clock.now() if time is None else time
            )

        self._change(add)

    def set_exchange_filters(self, filters: list[Json]) -> None:
        """Replace spot's EXCHANGE_MAX_NUM_* and MAX_ASSET filters, in myFilters' form."""
        rules = [read_exchange_filter(rule) for rule in filters]

        def replace(exchange: Exchange) -> None:
            exchange.venue("spot").filters = rules

        self._change(replace)

    def add_symbols(
        self,
        exchange_info: Source | Json,
        product: str = "spot",
        prices: Mapping[str, Number] | None = None,
    ) -> list[str]:
        """List the symbols of an exchangeInfo reply or file, and return their names.

        A symbol that is already listed takes the new rules. `prices` gives opening prices.

        Without one, a symbol opens near 10,000 ticks. It stands still until a call or a stream
        first names it, so thousands cost little. A bad entry adds nothing, and the error names it.
        """
        check_product(product)
        content = exchange_info if isinstance(exchange_info, dict) else self._content(exchange_info)

        def add(exchange: Exchange) -> list[str]:
            venue = exchange.venue(product)
            listings = read_listings(content, venue, prices or {})
            for listing in listings:
                venue.relist(listing)
            return [listing.symbol for listing in listings]

        return self._change(add)

    def list_option(self, symbol: str) -> None:
        """List an option on BTC or ETH, such as BTC-301227-90000-C, at the model's price."""
        self._publish(lambda exchange: options_venue(exchange.venue("options")).list_option(symbol))

    def set_price(self, symbol: str, price: Number, product: str = "spot") -> None:
        """Move the market to `price`, filling the orders on the way and those at it."""
        check_product(product)
        value = parse_amount("price", price)
        self._publish(lambda exchange: exchange.venue(product).set_price(symbol, value))

    def set_reference_price(self, symbol: str, price: Number | None) -> None:
        """Give a spot symbol the price that its filters measure from, or with None take it away."""
        value = None if price is None else parse_amount("price", price)

        def change(exchange: Exchange) -> None:
            market = exchange.venue("spot").listed(symbol)
            market.reference_price = None if value is None else market.listing.checked_price(value)

        self._change(change)

    def step_market(self, n: int = 1) -> None:
        """Move the markets `n` times. A step trades once a symbol, and flushes every stream."""
        for _ in range(n):
            self._publish(Exchange.step_market)

    def step_clock(self, seconds: float) -> None:
        """Move the exchange's clock, forwards or back.

        Limits, listen keys and sockets age by it.
        """

        def step(server: Server) -> None:
            clock = server.exchange.clock
            check_time("the clock", clock.now() + seconds * SECOND)
            clock.step(seconds)
            server.close_expired()

        self._on_server(step)

    def set_limit(self, bucket_name: str, limit: int, seconds: int | None = None) -> None:
        """Change a bucket of the spec's x-binance-limits, such as "spot-weight"."""
        self._change(lambda exchange: exchange.limiter.set_limit(bucket_name, limit, seconds))

    def inject(
        self, fault: str, on: str | None = None, times: int | None = 1, **options: Any
    ) -> None:
        """Spoil the next calls to `on` ("POST /api/v3/order", "WS order.place"), or to anything.

        - reset_before, reset_after, hang_before and hang_after give no reply. An "after" runs the
          call first. On a socket, a hang leaves other calls working.
        - error_before and error_after take `status` (503), `code` (-1007), `message`, `body` and
          `headers`.
        - garble_after runs the call, and answers 200 with an unreadable body.
        - rate_limit takes `status` (429 or 418), `retry_after` (1, or None) and `code` (-1003).
        - lag makes a look-up of an order or a withdrawal answer -2013.
        - extra_weight charges `weight` (1) more than the spec says.
        - omit_field, retype_field, rename_field and set_field change the `field` of a reply, or
          with on="STREAM btcusdt@trade" or "STREAM user" of an event. rename_field also takes `to`,
          and set_field a `value`. retype_field wraps the value in a list, or a list in an object.

        `field` is a path of the exchange's names, such as "o.X" or "balances.free". It reaches
        every item of a list on the way, and a number picks a cell of a row, as in "bids.0". A
        message without the field does not count towards `times`. With times=None, a fault lasts
        until `clear_faults`.
        """
        self._change(lambda exchange: exchange.faults.add(fault, on, times, options))

    def clear_faults(self) -> None:
        """End the waiting faults, muted topics, skipped and delayed events, and lagging reads."""

        def clear(exchange: Exchange) -> None:
            exchange.faults.clear()
            exchange.losses.clear()
            for account in exchange.accounts.values():
                for desk in account.desks.values():
                    desk.replica = None
                    desk.outbox.set_delay(0)

        self._change(clear)

    def mute_topic(
        self, topic: str, product: str | None = None, *, healed_by: str | None = None
    ) -> None:
        """Lose every event of a stream, or of "user", while its sockets still answer pings.

        With healed_by="connection", sockets that open later get the events. With "subscription",
        so does one that subscribes anew. Otherwise only unmute_topic ends it.

        Lost events are never sent later, and a replay's frames are not affected. Without `product`,
        the topic is hit in every product.
        """
        topics = _topics(topic, product)
        self._on_server(lambda s: s.exchange.losses.mute(topics, healed_by, s.connections))

    def unmute_topic(self, topic: str | None = None) -> None:
        """End the muting of `topic`, written as it was for mute_topic, or of every topic."""
        self._change(lambda exchange: exchange.losses.unmute(topic))

    def skip_events(self, topic: str, n: int = 1, product: str | None = None) -> None:
        """Lose the next `n` events of a stream, or of "user", for all of its subscribers."""
        topics = _topics(topic, product)
        self._change(lambda exchange: exchange.losses.skip(topics, n))

    def remove_klines(self, symbol: str, start: int, end: int, product: str = "spot") -> None:
        """Leave a hole, in REST and in the archive: no kline has start <= open time < end."""
        check_product(product)
        if not start < end:
            raise ValueError("start must be before end, both in epoch milliseconds")

        def remove(exchange: Exchange) -> None:
            market = exchange.venue(product).listed(symbol)
            market.kline_holes.append(range(start, end))

        self._change(remove)

    def delist(self, symbol: str, product: str = "spot", at: int | None = None) -> None:
        """Make the API forget a symbol that has had no order.

        The archive still lists it, and keeps its files that end by `at`, in epoch milliseconds.
        """
        if any(order["symbol"] == symbol for order in self.orders(product)):
            raise ValueError(f"{symbol} has had orders, so it cannot be delisted")

        def delist(exchange: Exchange) -> None:
            exchange.venue(product).delist(symbol, exchange.clock.now() if at is None else at)

        self._change(delist)

    def announce_delisting(self, symbol: str, at: int) -> None:
        """Put a spot symbol in the delist schedule, at epoch milliseconds. It goes on trading."""
        check_time("at", at)

        def announce(exchange: Exchange) -> None:
            venue = exchange.venue("spot")
            venue.closing_times[venue.listed(symbol).symbol] = at

        self._change(announce)

    def spoil_archives(self, fault: str, files: str = "*") -> None:
        """Spoil the archive files whose names match `files`, such as "BTCUSDT-1m-2024-03*.zip".

        missing: 404; the name "listing" is the list of symbols.
        bad_checksum: the checksum is another file's.
        repeated_row, lost_row: the middle row comes twice, or not at all.
        stops_early, starts_late, lost_third, empty: the end, the start, the middle or all is gone.
        shuffled: the two halves are interleaved. garbled: the middle line cannot be read.
        clashing_id: an extra first trade has the id of the last one of the file before.
        two_files: the zip holds a second, different CSV.
        """
        self._on_server(lambda server: server.archives.spoil(fault, files))

    def mend_archives(self) -> None:
        self._on_server(lambda server: server.archives.mend())

    def drop_streams(self, code: int | None = 1001) -> None:
        """Close every open socket with `code`; with None, reset them."""
        if code is not None and not 1000 <= code <= 4999:
            raise ValueError(f"code must be from 1000 to 4999, or None, not {code!r}")

        def drop(server: Server) -> None:
            for connection in server.connections:
                connection.drop(code)

        self._on_server(drop)

    def stall_streams(self) -> None:
        """Make every open socket go silent, pongs included. New ones work."""

        def stall(server: Server) -> None:
            for connection in server.connections:
                connection.stalled = True

        self._on_server(stall)

    def announce_shutdown(self, seconds: float = 30) -> None:
        """Send serverShutdown on spot's open sockets, and close them `seconds` later."""
        wait = int(ARITHMETIC.multiply(parse_amount("seconds", seconds), SECOND))

        def announce(server: Server) -> None:
            now = server.exchange.clock.now()
            for connection in server.connections:
                if not connection.is_futures:
                    connection.closes_at = min(connection.closes_at, now + wait)
                    connection.notify({"e": "serverShutdown", "E": now, "T": connection.closes_at})

        self._on_server(announce)

    def replay(
        self,
        recording: Source | list[Source],
        speed: float | None = 1,
        *,
        product: str = "spot",
        wait_for_subscriber: bool = False,
    ) -> None:
        """Play a recording in place of the generated streams. Its trades move the price.

        It may be compressed, or be a folder or a list of files.
        It runs in the background at `speed` times the recorded pace. With `speed=None` it plays at
        once, and is over on return unless it waits for a subscriber.

        It plays on `product`, or the one that its first line names, or else spot. The recorded
        streams carry nothing else until `stop_replay` or the next replay. A gap drops the sockets
        that read its topics, and waits up to five seconds for them to return. Recorded snapshots
        are passed over.
        """
        if speed is not None and not speed > 0:
            raise ValueError(f"speed must be above 0, or None for at once, not {speed!r}")
        sources = recording if isinstance(recording, list) else [recording]
        texts = (text for source in sources for text in self._contents(source))
        parsed = read_recordings(texts, product)

        def start(server: Server) -> None:
            _stop_replay(server)
            server.replay = Replay(server.exchange, parsed, speed, wait_for_subscriber)

        self._on_server(start)
        if speed is None and not wait_for_subscriber:
            self._finish_replay()

    def replay_status(self) -> Json | None:
        """`played` and `total` lines, and `done`; None when there is no replay."""
        return self._on_server(lambda server: server.replay.status() if server.replay else None)

    def stop_replay(self) -> None:
        """Hand the recorded streams and symbols back to the generated market."""
        self._on_server(_stop_replay)


def _stop_replay(server: Server) -> None:
    if server.replay:
        server.replay.stop()
        server.replay = None


def _topics(pattern: str, product: str | None) -> Topics:
    if product is not None and product != "portfolio":
        check_product(product)
    return Topics(pattern, product)
