"""What the spec says about products, operations and streams, as data for the overlay.

Fields that name a parameter or a reply field hold the exchange's spelling unless noted.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal

from msgspec import Struct, field  # an attrs class takes most of a millisecond to define

from binancekit_api.products import PRODUCTS
from binancekit_api.traits import Traits

ParamKind = Literal["string", "integer", "decimal", "boolean", "time", "enum", "list", "object"]
Encoding = Literal["json", "comma", "repeat", "indexed", "upper"]
Security = Literal["NONE", "MARKET_DATA", "USER_STREAM", "USER_DATA", "TRADE", "MARGIN"]
Repeat = Literal["safe", "reconcile", "never"]


class Param(Struct, frozen=True):
    """One argument of an operation, a field of a batch item, or a slot in a stream name."""

    name: str  # in Python
    wire: str
    kind: ParamKind
    required: bool = False
    encoding: Encoding | None = None
    choices: tuple[str, ...] = ()
    item: Param | None = None
    fields: tuple[Param, ...] = ()
    max_items: int | None = None
    description: str = ""
    default: str | int | bool | None = None  # of a required parameter: its method supplies this
    required_unless: str | None = None  # the parameter that may be given in its place


class Condition(Struct, frozen=True):
    """A test on one parameter. With neither `values` nor `at_most`, any value passes."""

    param: str
    if_absent: bool = False  # the result for the parameter's default
    values: tuple[str, ...] = ()  # compared as upper-case text
    at_most: int | None = None  # bounds a number, or a list's length

    def holds(self, params: Mapping[str, Any]) -> bool:
        value = params.get(self.param)
        if value is None:
            return self.if_absent
        if self.values:
            return str(value).upper() in self.values
        if self.at_most is not None:
            return (len(value) if isinstance(value, list) else int(value)) <= self.at_most
        return True


class CostRule(Struct, frozen=True):
    """Costs `amount`, or that much for each item of the list `each`, up to `cap`."""

    amount: int
    when: tuple[Condition, ...] = ()
    each: str | None = None
    cap: int | None = None


class Bucket(Struct, frozen=True):
    """One rate-limit window. Products that draw on one pool use the same `name`."""

    name: str
    scope: Literal["ip", "account"]
    seconds: int
    limit: int
    limit_type: str | None = None  # its `rateLimitType` in exchangeInfo
    header: str | None = None
    per_endpoint: bool = False
    shared: bool = False  # between products, any of which may leave it out of exchangeInfo


class Cost(Struct, frozen=True):
    """What an operation takes from one bucket. The first rule that matches applies."""

    bucket: Bucket
    rules: tuple[CostRule, ...]
    free_on_success: bool = False
    ignore_header: bool = False


class Reply(Struct, frozen=True):
    """The type of a success reply, when every condition holds."""

    type: Any
    when: tuple[Condition, ...] = ()


class Codes(Struct, frozen=True):
    """The error codes that the client acts on, by their `role` in any product's spec."""

    bad_key: tuple[int, ...] = ()  # the key or its signature is refused
    stale_timestamp: tuple[int, ...] = ()
    unknown_result: tuple[int, ...] = ()  # the call may have run, whatever else the reply says
    disconnected: tuple[int, ...] = ()
    overloaded: tuple[int, ...] = ()
    overload_messages: tuple[str, ...] = ()  # how such a refusal may start, in lower case
    too_many_requests: tuple[int, ...] = ()
    too_many_orders: tuple[int, ...] = ()
    no_such_order: tuple[int, ...] = ()
    cancel_rejected: tuple[int, ...] = ()
    already_set: tuple[int, ...] = ()  # a setting has the wanted value already
    replace_partly_failed: tuple[int, ...] = ()
    replace_failed: tuple[int, ...] = ()


class Finds(Struct, frozen=True):
    """How to read the kind of order that a look-up returns, and where else such orders show."""

    kind: Literal["order", "list", "algo"] = "order"
    id: str = "orderId"  # a field, and the look-up's parameter too
    status: str = "status"
    client_id: str = "clientOrderId"
    by_client_id: str = "origClientOrderId"  # the look-up's parameter
    created: str = "time"
    updated: str = "updateTime"
    ended: tuple[str, ...] = (
        *("FILLED", "CANCELED", "CANCELLED"),
        *("EXPIRED", "EXPIRED_IN_MATCH", "REJECTED"),
    )
    lists: tuple[str, ...] = ()  # operations that between them list every such order, by time
    only_with: Mapping[str, str] = field(default_factory=dict)  # parameters that need another
    renamed_when: tuple[str, ...] = ()  # statuses in which an order has lost its first client id
    amendments: str | None = None  # lists an order's amendments, each of which renames it
    amending_may_cancel: bool = False


class Reconcile(Struct, frozen=True):
    """How to learn what became of a call whose reply was lost."""

    kind: Literal["place", "cancel", "amend", "replace", "transfer"]
    lookup: str  # a key of the product's OPERATIONS
    client_id: str | None = None
    items: tuple[str, ...] = ()
    query: Mapping[str, str] = field(default_factory=dict)
    cancel_query: Mapping[str, str] = field(default_factory=dict)
    created: str | None = None
    same: Mapping[str, str] = field(default_factory=dict)
    done: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    reply: Mapping[str, str] = field(default_factory=dict)
    fee: str | None = None
    flag: str | None = None
    ended_lookup: str | None = None  # finds an ended order, where `lookup` sees only open ones
    ended_query: Mapping[str, str] = field(default_factory=dict)
    ended_since: str | None = None  # its parameter that leaves out older rows
    rows: str | None = None  # the field of a look-up's reply that holds its list
    failed: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    issued_id: bool = False  # the exchange made the id, and takes it only once
    fills: str | None = None  # lists an order's trades, where the lost reply had them
    member_cancel: str | None = None  # cancels one order of a list, if `cancel_order` does not
    cancel_client_id: str | None = None  # the id that a replaced order has afterwards
    finds: Finds = field(default_factory=Finds)


class Sweep(Struct, frozen=True):
    """How to finish a cancel-all one order at a time. Both names are keys of OPERATIONS."""

    list: str
    cancel: str
    underlying: str | None = None  # the parameter that picks options by their underlying


class Setting(Struct, frozen=True):
    """What a call sets. A later call with the same `name` and values of `of` overrides it."""

    name: str
    of: tuple[str, ...] = ()


class Success(Struct, frozen=True):
    """How a reply with status 200 shows a refusal. Values are compared as upper-case text."""

    good: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # any other is a refusal
    bad: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    message: str | None = None  # the field with the reason
    certain: bool = False  # such a refusal proves that nothing changed


class Moved(Struct, frozen=True):
    """Calls that match `when` belong to the method `use`."""

    when: tuple[Condition, ...]
    use: str


class Leg(Struct, frozen=True):
    """The parameters that describe one order of a call."""

    quantity: str
    side: str = "side"
    type: str = "type"
    quote_quantity: str | None = None  # its size in the quote asset
    price: str | None = None
    triggers: tuple[str, ...] = ()  # prices at which it starts to work
    pegs: tuple[str, ...] = ()  # any of these has the exchange choose its price
    client_id: str | None = None  # if it is not that of the call's `Reconcile`
    alternative: bool = False  # either it or the order before it trades, but not both
    pending: bool = False  # it is placed once the first order has filled


class Exposure(Struct, frozen=True):
    """What a call can add to the account's positions.

    A "decrease" only makes an order smaller. An "offer" gives a quote, which an "acceptance" takes
    by its id. An "unsized" call trades without saying how much.
    """

    kind: Literal["orders", "decrease", "offer", "acceptance", "unsized"] = "orders"
    orders: tuple[Leg, ...] = ()
    items: str | None = None  # the list of a batch, whose items have the parameters
    market: str | None = None  # the product that lists its symbols, if not `market_data`
    sales_need_holdings: bool = False  # so a sale cannot go short
    default_quote_asset: str | None = None


class Paging(Struct, frozen=True):
    """How an operation's rows are walked over a time range."""

    time: str
    key: tuple[str, ...]
    max_rows: int
    cursor: str | None = None
    offset: str | None = None
    window_ms: int | None = None
    retention_ms: int | None = None
    keeps: Literal["oldest", "newest"] = "oldest"
    name: str | None = None  # of the history method, where it is not the operation's
    stream: str | None = None  # the topic that carries these rows live
    stream_fields: tuple[tuple[str, tuple[str, ...]], ...] = ()  # a row's key, and the event's
    archived: bool = False  # the public archive has these rows too
    archive_lacks_fields: bool = False  # so REST is preferred
    times_from: str | None = None  # finds the first id of a range, for a call that takes no times
    skips_keys: bool = False  # a gap between two keys is no sign of a missing row
    restamped: bool = False  # a row's time moves when it is updated, so ids do not follow it
    window_ms_with: tuple[tuple[str, int], ...] = ()  # parameters that change the window
    page: str | None = None  # the parameter that numbers pages from 1
    rows: str | None = None  # the dotted path to the rows, where an envelope holds them
    total: str | None = None  # the same, to the count of rows on all pages
    start: str = "startTime"
    end: str = "endTime"
    size: str | None = "limit"  # None where a page's size is fixed
    since_ms: int = 0  # the exchange has no rows from before this time
    ids_reach_one_window: bool = False  # a call by `cursor` sees only the latest window
    may_count_seconds: bool = False  # a row's time is in milliseconds, or in seconds
    more: str | None = None  # the dotted path to a flag that says that rows were left out


class Operation(Struct, frozen=True, eq=False):
    """A REST operation, or a WebSocket API method (`method` is "WS" and `path` its name)."""

    name: str  # of the Python method
    method: str
    path: str
    summary: str
    security: Security
    repeat: Repeat
    params: tuple[Param, ...]  # in signature order; never timestamp, signature or apiKey
    costs: tuple[Cost, ...]
    replies: tuple[Reply, ...]  # the first that matches applies; the last has no condition
    urgent: bool = False  # places, changes or cancels orders
    reconcile: Reconcile | None = None
    moved: Moved | None = None
    paging: Paging | None = None
    deprecated: str | None = None  # the warning's text
    may_be_empty: bool = False  # the exchange may send {} for a list with no items
    over_order_limit: tuple[Condition, ...] = ()  # if these hold, the order limit does not stop it
    success: Success | None = None
    in_body: bool = False  # the exchange refuses its parameters in the URL
    sweep: Sweep | None = None
    setting: Setting | None = None
    right: Literal["read", "trade", "move_money", "manage_keys"] | None = None  # at a gateway
    exposure: Exposure | None = None

    @property
    def signed(self) -> bool:
        return self.security in ("USER_DATA", "TRADE", "MARGIN")


class Linkage(Struct, frozen=True):
    """How events chain: an event's `link` is `step` above the `last` of the one before it."""

    link: str
    link_wire: str
    last: str
    last_wire: str
    step: int


class Stream(Struct, frozen=True, eq=False):
    """A market stream. An optional slot drops out of `address` with the "@" before it."""

    name: str  # of the method on Topics
    address: str
    params: tuple[Param, ...]
    event: Any  # a model, or a list of one
    route: str | None = None
    sequence: str | None = None  # the Python field that rises with every event
    deprecated: str | None = None
    retired: tuple[str, ...] = ()  # optional slots that are still accepted, and never sent
    other_address: str | None = None  # the sources disagree, so both names are asked for
    upper_case: bool = False  # of the symbol in its name
    linkage: Linkage | None = None
    # Seconds between events, whatever the market does, by a slot's value or "default".
    paces: tuple[tuple[str, float], ...] = ()


class StreamLimits(Struct, frozen=True):
    """What the exchange allows a socket."""

    streams_per_connection: int
    messages_per_second: int
    connects_per_5_minutes: int
    lifetime_seconds: int


class Product(Struct, frozen=True, eq=False):
    """A product's hosts, by environment, and its limits."""

    name: str
    rest_urls: Mapping[str, str]
    buckets: tuple[Bucket, ...]
    stream_urls: Mapping[str, str] = field(default_factory=dict)
    stream_limits: StreamLimits | None = None
    ws_api_urls: Mapping[str, str] = field(default_factory=dict)  # with the path
    ws_api_connect_costs: tuple[Cost, ...] = ()
    rest_envs: Mapping[str, str] = field(default_factory=dict)  # of every documented REST origin
    recv_window_decimals: int = 0

    @property
    def traits(self) -> Traits:
        return PRODUCTS[self.name]
