"""The descriptors of a product's `x-binance-account`."""

from generator.feeds import Feed, feeds_of
from generator.naming import snake_case
from generator.python.code import Code, construct
from generator.spec import Spec

_ACCOUNTS = {None: None, True: "isolated", False: "cross"}


def account_feeds(spec: Spec) -> tuple[Code, ...]:
    return tuple(map(_descriptor, feeds_of(spec)))


def _descriptor(feed: Feed) -> Code:
    data = feed.data
    return construct(
        "Feed",
        data["gives"],
        operation=feed.call.name if feed.call else None,
        is_lookup="lookup" in data,
        event=Code(f"models.{data['event']}") if "event" in data else None,
        arguments=data.get("arguments"),
        when=feed.when(),
        rows=tuple(feed.rows()),
        fields={snake_case(name): path for name, path in feed.fields().items()},
        market=data.get("market"),
        symbols=data.get("symbols"),
        also_finds=tuple(Code(f"models.{name}") for name in data.get("alsoFinds", ())),
        reply_keys={snake_case(name): keys for name, keys in feed.reply_keys().items()},
        forgets_unfilled_after_ms=data.get("forgetsUnfilledAfterMs"),
        is_allocation=data.get("allocations"),
        id_parameter=data.get("idParameter"),
        parts=tuple(data.get("parts", ())),
        unit=data.get("unit"),
        calm=tuple(data.get("calm", ())),
        algo=data.get("algo"),
        accounts=_ACCOUNTS[data.get("isolated")],
    )
