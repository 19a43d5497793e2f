"""Arithmetic on amounts, which must not depend on the program's own decimal context.

An operator on a Decimal, even `-x` or `abs(x)`, rounds as the current context says. Use the
methods of `EXACT` in its place, or put `@exactly` on a function that has several.
"""

from __future__ import annotations

import decimal
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


def context(digits: int, rounding: str = decimal.ROUND_HALF_EVEN) -> decimal.Context:
    """A context that takes nothing from `decimal.DefaultContext`, which a program may change."""
    traps = [decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow]
    return decimal.Context(digits, rounding, -999_999, 999_999, 1, 0, [], traps)


EXACT = context(200)
"""Wide enough that no sum or product of amounts is rounded."""
QUOTIENT = context(28)
"""For a division whose result the user sees, such as an average price."""


def exactly(function: Callable[P, T]) -> Callable[P, T]:
    """Run a plain function, not a generator or a coroutine, with `EXACT` as its context."""

    @wraps(function)
    def run(*args: P.args, **kwargs: P.kwargs) -> T:
        callers = decimal.getcontext()
        decimal.setcontext(EXACT)
        try:
            return function(*args, **kwargs)
        finally:
            decimal.setcontext(callers)

    return run
