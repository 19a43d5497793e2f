"""How one product differs from the others. The overlay asks these, and never a product's name."""

from typing import NamedTuple


class Traits(NamedTuple):
    """A product's `x-binance-product`, with the defaults filled in.

    This is a named tuple because `import binancekit` loads it, and must stay quick.
    """

    class_name: str
    """The blocking client's name. The async client's has `Async` before it."""
    title: str
    """What the product is called inside a sentence."""
    summary: str
    """One sentence for lists of products."""
    pool: str
    """Products that name the same pool share their rate limits and bans."""
    market_data: str
    """The product whose clock and trading rules apply here."""
    featured: bool = False
    """Whether short lists of products show this one."""
    examples: tuple[str, ...] = ()
    """Command lines for its help page, each without `binancekit PRODUCT`."""
    markets: tuple[tuple[str, str], ...] = ()
    """The markets that it trades on, if several, each with the product whose rules apply there."""
    sample_symbol: str = "BTCUSDT"
    """A symbol that is always listed, for checks of a connection."""
    trade_permission: str | None = None
    """The field of `api_restrictions()` that lets a key trade here."""
    account_check: str = "account"
    """The method whose reply says whether the account can trade."""
    archive_folder: str | None = None
    """Where the public archive keeps this product's files."""
    archive_has_metrics: bool = False
    """Whether the archive has open interest and ratios, every five minutes."""
    archive_symbols: str | None = None
    """A regular expression that finds only this product's symbols in a file's name."""
    exported: str | None = None
    """Whether `binancekit export` covers this product "always", "onRequest" or not at all.

    With "byKind", naming one of its kinds is a request too.
    """
    listen_key_path: str = "/ws/{key}"
    """Where the account's stream connects, if it uses a listen key."""
    user_events_by_subscription: tuple[str, ...] = ()
    """The environments in which the account's events come over the WebSocket API."""
    book_chains_by_previous_id: bool = False
    """Whether a diff names the one before it, so that update ids may skip numbers."""
    overload_means_refused: bool = False
    """Whether the exchange promises that a call which it turned away as too busy did not run."""
    rate_limit_codes: tuple[int, ...] = ()
    """Codes that report a rate limit here, though they mean something else in other products."""
    snapshots_fall_between_events: bool = False
    """Whether a snapshot's id may lie after one diff's last id, and before the next one's first."""
    depth_under: str | None = None
    """The field of the `depth` reply that holds the book, if the reply is an envelope."""
    user_events_lack_client_id: bool = False
    """Whether an order's events leave out its client id, so that any event may be its own."""
    announcement_topic: str | None = None
    """The topic under which the signed socket at /sapi/wss brings announcements."""
    order_replies_list_fills: bool = False
    """Whether a new order's reply has its fills, so that a recovered one must fetch them."""
    socket_booleans_as_text: bool = False
    """Whether the WebSocket API takes "true" and "false" in place of JSON booleans."""
    grids_start_at_minimum: bool = False
    """Whether ticks and steps count from a filter's minimum, and not from zero."""
    one_sided_price_band: bool = False
    """Whether PERCENT_PRICE bounds only the side on which an order would trade at once."""
    one_sided_price_limits: bool = False
    """Whether PRICE_FILTER's minimum binds only a sale, and its maximum only a buy."""
    rules_seconds: int = 3600
    """How long a symbol's rules are kept before they are fetched again."""
    market_lot_stands_alone: bool = False
    """Whether MARKET_LOT_SIZE replaces LOT_SIZE for a market order, and does not add to it."""
    market_order_types: tuple[str, ...] = ("MARKET",)
    """The order types that trade at the market's price."""
    price_from: tuple[str, ...] = ()
    """The method that tells a guard a symbol's price, and the field of its reply."""
