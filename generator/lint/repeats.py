"""A call that may be sent twice is a read, or says why that does no harm."""

import re
from collections.abc import Iterator

from generator.spec import Call, Spec

_CLIENT_ID = re.compile(r"(?i).*client(order|algo|strategy|tran)id")
_WRITES = re.compile(r"(new|set)[A-Z]")


def check(spec: Spec) -> Iterator[str]:
    for call in spec.operations:
        safe = call.extension("repeat") == "safe"
        explained = call.extension("safe-because") or call.extension("side-effect")
        if safe and _looks_like_a_write(call) and not explained:
            yield (
                f"{call.place}: {call.id} looks like a write, and `safe` lets it be sent twice; "
                "give the reason in x-binance-safe-because, or choose `reconcile` or `never`"
            )
        elif not safe and not _looks_like_a_write(call):
            yield f"{call.place}: a read is `safe`; if {call.id} writes, name it new... or set..."
        elif not safe and call.extension("safe-because"):
            yield f"{call.place}: x-binance-safe-because is only for a `safe` call"
        is_order = call.id.startswith("new") and any(map(_CLIENT_ID.fullmatch, call.arguments))
        if is_order and call.extension("repeat") == "never":
            yield f"{call.place}: takes a client id, so a lost reply can be looked up: `reconcile`"
    for call in spec.methods:
        twin = spec.by_id.get(call.data.get("rest", ""))
        if twin and call.extension("repeat") == "safe" != twin.extension("repeat"):
            yield f"{call.place}: cannot be `safe`, since {twin.id} is not"


def _looks_like_a_write(call: Call) -> bool:
    """The exchange takes a few writes by GET, so the name counts too."""
    return call.method != "GET" or bool(_WRITES.match(call.id))
