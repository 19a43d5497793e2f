"""A setting that takes effect ends the doubt about each earlier call that set the same thing."""

from __future__ import annotations

from collections.abc import Mapping

from binancekit.journal.arguments import DELIVERY_OPTIONS
from binancekit.journal.entries import Entry
from binancekit.wire.encoding import Params
from binancekit_api.descriptors import Operation, Setting


def overrides(
    setting: Setting, params: Params, entry: Entry, operations: Mapping[str, Operation]
) -> bool:
    """Whether a call with these parameters leaves no trace of the entry's call."""
    earlier = operations.get(entry.operation) or next(
        (op for op in operations.values() if f"{op.method} {op.path}" == entry.operation), None
    )
    if earlier is None or earlier.setting != setting:
        return False
    [before] = entry.orders
    # A call may set several things, each of which is optional.
    covers = before.keys() <= {*params, *DELIVERY_OPTIONS}
    return covers and all(str(before.get(name)) == str(params.get(name)) for name in setting.of)
