"""Chooses the sources that an export reads, and names those that it leaves alone."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from attrs import frozen

from binancekit.support.registry import generated
from binancekit_api.exports import ExportSource
from binancekit_api.products import PRODUCTS

EVERY_PRODUCT = "all"
_UNNAMED = ("always", "byKind")  # read though `--product` does not name them
Sources = Mapping[str, Sequence[ExportSource]]


def sources_of(product: str) -> Sequence[ExportSource]:
    return generated(product, "export").SOURCES if PRODUCTS[product].exported else ()


def known_kinds() -> list[str]:
    return list(dict.fromkeys(source.kind for name in PRODUCTS for source in sources_of(name)))


@frozen
class Omission:
    """Records that were not looked at. `flag` would add them, if any can."""

    product: str
    what: str
    flag: str | None = None


@frozen
class Plan:
    """`products` and `kinds` are those that the command named."""

    products: Collection[str]
    kinds: Collection[str]

    def sources(self) -> dict[str, list[ExportSource]]:
        """By product. Those without which it is of no use come first."""
        usual = [name for name, traits in PRODUCTS.items() if traits.exported in _UNNAMED]
        chosen = {
            name: sorted(self._wanted(name), key=lambda source: not source.essential)
            for name in (PRODUCTS if EVERY_PRODUCT in self.products else self.products or usual)
        }
        return {name: sources for name, sources in chosen.items() if sources}

    def _wanted(self, product: str) -> Iterator[ExportSource]:
        is_named = product in self.products or EVERY_PRODUCT in self.products
        for source in sources_of(product):
            if source.kind in self.kinds if self.kinds else is_named or not source.on_request:
                yield source

    def insists_on(self, product: str, source: ExportSource) -> bool:
        """Whether a refusal makes the export partly done, and is not just noted.

        A name that also stands for an essential source does not insist on the others, and a kind
        does not insist on sub-accounts, which most accounts may not have.
        """
        chosen = self.sources()
        of_kind = [each for own in chosen.values() for each in own if each.kind == source.kind]
        return (
            source.essential
            or (source.kind in self.kinds and not _any_essential(of_kind) and not source.role)
            or (product in self.products and not _any_essential(chosen[product]))
        )

    def omissions(self, read: Sources, symbols: Sequence[str]) -> Iterator[Omission]:
        """`read` lacks the products that this environment does not have."""
        for product, traits in PRODUCTS.items():
            if product not in read:
                can_help = traits.exported and product not in self.sources()
                yield Omission(product, "all", f"--product {product}" if can_help else None)
                continue
            unread = (source for source in sources_of(product) if source not in read[product])
            for kind in dict.fromkeys(source.kind for source in unread):
                partly = any(source.kind == kind for source in read[product])
                yield Omission(product, f"some {kind} rows" if partly else kind, f"--kind {kind}")
            for source in read[product]:
                yield from (Omission(product, text) for text in source.omits)
            if symbols and any(source.market for source in read[product]):
                yield Omission(product, "trades in symbols that were not named")


def _any_essential(sources: Iterable[ExportSource]) -> bool:
    return any(source.essential for source in sources)
