"""The right that an operation takes. No I/O."""

from __future__ import annotations

from binancekit_api.descriptors import Operation

READ, TRADE, UNLISTED = "read", "trade", "unlisted"
RIGHTS = (READ, TRADE, "move_money", "manage_keys", UNLISTED)


def right_for(operation: Operation | None) -> str:
    """What the spec lacks, or has not classified, takes a right of its own."""
    if operation is None:
        return UNLISTED
    if operation.right is not None:
        return operation.right
    if operation.repeat == "safe" or operation.security == "USER_STREAM":
        return READ
    rule = operation.reconcile
    return TRADE if operation.sweep or (rule and rule.kind != "transfer") else UNLISTED


def closes_listen_key(operation: Operation) -> bool:
    """Every program of an account is given the same listen key, so none may end it."""
    return operation.security == "USER_STREAM" and operation.name.startswith("close_")
