"""Chooses the model of a reply from the parameters of its call."""

from __future__ import annotations

import re
from typing import Any

from binancekit.wire.encoding import Params
from binancekit_api.descriptors import Condition, Operation

_EMPTY_OBJECT = re.compile(rb"\s*\{\s*\}\s*")


def all_hold(conditions: tuple[Condition, ...], params: Params) -> bool:
    for condition in conditions:  # noqa: SIM110 - all() with a generator is slower, on every call
        if not condition.holds(params):
            return False
    return True


def reply_type(operation: Operation, params: Params) -> Any:
    for reply in operation.replies:
        for condition in reply.when:
            if not condition.holds(params):
                break
        else:
            break
    return reply.type


def is_empty_list(operation: Operation, body: bytes) -> bool:
    """Whether the body is {} and the spec lets that mean []. Otherwise it could hide orders."""
    return operation.may_be_empty and _EMPTY_OBJECT.fullmatch(body) is not None
