"""Decides which words of a message may be named in a report that will be made public."""

from __future__ import annotations

import re
from collections.abc import Collection

from attrs import frozen

WITHHELD = "<withheld>"

# Keys, addresses, ids and amounts are longer than these, or have more digits or other signs.
_FIELD = re.compile(r"[A-Za-z]{1,2}|[a-z][a-z_]*(?:\d{1,2}[a-z]*)?(?:[A-Z]{1,4}[a-z]*\d{0,2}){0,6}")
_PUBLIC_CONSTANT = re.compile(r"[A-Za-z_]+(?:\d{1,2}[A-Za-z_]*)?|\d{1,2}[A-Za-z]+")
_ACCOUNT_CONSTANT = re.compile(r"[A-Z]+(?:_[A-Z]+)+")
_LONGEST = 40


@frozen
class Discretion:
    """`listed` holds the exchange's symbols and assets, which would tell what an account holds."""

    public: bool
    listed: Collection[str] = ()

    def field(self, name: str) -> str:
        """Hide an unknown key that may be private data, as the key of a map can be."""
        # Events have keys such as "T" and "ps", and some assets are spelt the same.
        is_listed = len(name) > 1 and (name if len(name) == 2 else name.upper()) in self.listed
        is_plain = len(name) <= _LONGEST and _FIELD.fullmatch(name)
        return name if is_plain and not is_listed else WITHHELD

    def constant(self, value: object) -> str:
        """In an account's data, name only values that look like constants (PARTIALLY_FILLED)."""
        if not isinstance(value, str) or len(value) > _LONGEST:
            return WITHHELD
        if self.public:
            return value if _PUBLIC_CONSTANT.fullmatch(value) else WITHHELD
        is_plain = _ACCOUNT_CONSTANT.fullmatch(value) and value not in self.listed
        return value if is_plain else WITHHELD
