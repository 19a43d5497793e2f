"""Names the two assets of a symbol, even one that the exchange no longer lists."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Any

Pair = tuple[str, str | None]


class Listing:
    """What a market's `exchange_info` says of its symbols."""

    def __init__(self, info: Any, former_quotes: Iterable[str] = ()) -> None:
        self.routed = {name for group in getattr(info, "sors", ()) or () for name in group.symbols}
        self.symbols = {entry.symbol for entry in info.symbols}
        self._pairs: dict[str, Pair] = {
            entry.symbol: (entry.base_asset, entry.quote_asset)
            for entry in info.symbols
            if getattr(entry, "base_asset", None) and entry.quote_asset
        }
        self._quotes = {quote for _, quote in self._pairs.values()}.union(former_quotes)
        self._assets = self._quotes | {base for base, _ in self._pairs.values()}

    def assets_of(self, symbol: str, fee_assets: Collection[str]) -> Pair | None:
        """Return None where the name can be read in several ways, or in none.

        `fee_assets` are those in which its trades were charged: mostly one of the two.
        """
        if symbol in self._pairs:
            return self._pairs[symbol]
        if "-" in symbol:  # an option, whose trades name their quote asset
            return symbol.partition("-")[0], None
        name = symbol.partition("_")[0]
        splits = [(name[:cut], name[cut:]) for cut in range(1, len(name))]
        # A fee in a known asset may be a discount, which says nothing of where the name divides.
        strange = set(fee_assets) - self._assets
        splits = [pair for pair in splits if pair[1] in self._quotes or strange.intersection(pair)]
        for evidence in (set(fee_assets), self._assets):
            best = max((len(evidence.intersection(pair)) for pair in splits), default=0)
            splits = [pair for pair in splits if len(evidence.intersection(pair)) == best]
        return splits[0] if len(splits) == 1 else None
