"""Finds out whether a key is a master's or a sub-account's."""

from __future__ import annotations

from itertools import count

from binancekit._context import BlockingContext
from binancekit.errors import ApiError
from binancekit.export.refusals import is_outage, is_unclear

_PAGE = 200


def members_of(context: BlockingContext) -> frozenset[str] | None:
    """The addresses of the account's sub-accounts, or None if its key is not a master's."""
    engine, found = context.engine, set[str]()
    for page in count(1):
        asking = engine.result(engine.operations["sub_accounts"], {"page": page, "limit": _PAGE})
        try:
            listed = {each.email for each in context.driver.run(asking).sub_accounts}
        except ApiError as error:
            if found or is_outage(error) or is_unclear(error):
                raise
            return None
        is_last = len(listed) < _PAGE or listed <= found
        found |= listed
        if is_last:
            break
    return frozenset(found)
