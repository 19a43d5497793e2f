"""What a call costs, from the spec's rules and the limits that the exchange last announced."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from msgspec.structs import replace

from binancekit.limits.ledger import HEADROOM, Charge
from binancekit.wire.encoding import Params
from binancekit.wire.replies import all_hold
from binancekit_api.descriptors import Bucket, Cost, Operation

Limits = Mapping[str, Mapping[int, int]]
_UNITS = (("d", 86_400), ("h", 3_600), ("m", 60), ("s", 1))


def amount_of(cost: Cost, params: Params) -> int:
    for rule in cost.rules:
        if all_hold(rule.when, params):
            break
    if rule.each is None:
        return rule.amount
    items = params.get(rule.each)
    # Lists given to request() may already be JSON text.
    count = len(items) if isinstance(items, list) else str(items).count(",") + 1
    return min(rule.amount * count, rule.cap or rule.amount * count)


def charges_for(
    operation: Operation, amounts: Sequence[int], limits: Limits, orders_waived: bool = False
) -> tuple[Charge, ...]:
    costs = {cost.bucket: (cost, n) for cost, n in zip(operation.costs, amounts, strict=True)}
    charges = []
    for model, bucket in buckets_in_force(list(costs), limits):
        cost, amount = costs[model]
        endpoint = f" {operation.method} {operation.path}" if bucket.per_endpoint else ""
        keeps_headroom = bucket.scope == "ip" and not bucket.per_endpoint
        charges.append(
            Charge(
                counter=bucket.name + endpoint,
                account=bucket.scope == "account",
                span=bucket.seconds * 1000,
                limit=bucket.limit,
                amount=amount,
                for_reads=bucket.limit - int(bucket.limit * HEADROOM * keeps_headroom),
                header=None if cost.ignore_header or not bucket.header else bucket.header.lower(),
                free_on_success=cost.free_on_success,
                counts_orders=bucket.limit_type == "ORDERS",
                waived=orders_waived and bucket.limit_type == "ORDERS",
            )
        )
    return tuple(charges)


def buckets_in_force(buckets: Sequence[Bucket], limits: Limits) -> Iterator[tuple[Bucket, Bucket]]:
    """Yield pairs of the spec's closest bucket and the bucket as the exchange announced it."""
    for bucket in buckets:
        announced = limits.get(bucket.limit_type or "")
        # A product may leave out a limit that it shares with another.
        if announced is None or (bucket.shared and bucket.seconds not in announced):
            yield bucket, bucket
    for limit_type, windows in limits.items():
        alike = [bucket for bucket in buckets if bucket.limit_type == limit_type]
        for seconds, limit in windows.items() if alike else ():
            model = min(alike, key=lambda bucket: abs(bucket.seconds - seconds))
            yield model, _resized(model, seconds, limit)


def _resized(bucket: Bucket, seconds: int, limit: int) -> Bucket:
    if seconds == bucket.seconds:
        return replace(bucket, limit=limit)
    unit, length = next((unit, length) for unit, length in _UNITS if seconds % length == 0)
    window = f"{seconds // length}{unit}"
    header = bucket.header and f"{bucket.header.rpartition('-')[0]}-{window}"
    name = f"{bucket.name}/{window}"
    return replace(bucket, name=name, seconds=seconds, limit=limit, header=header)
