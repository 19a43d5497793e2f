"""What the products' wordings share."""

from functools import cache

DONE = {"code": 200, "msg": "The operation was done."}


@cache
def zeros(names):
    """Amounts that the exchange sends, and that no story varies."""
    return dict.fromkeys(names.split(), "0")
