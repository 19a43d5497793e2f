"""Which products a run checks, and whether it may trade there. No I/O."""

from __future__ import annotations

from collections.abc import Sequence

from binancekit.cli.guard import is_live
from binancekit.config.settings import Settings
from binancekit.support.registry import generated
from binancekit_api.products import PRODUCTS


def choose_targets(
    names: Sequence[str], env: str, base_url: str | None, *, trade: bool
) -> list[Settings]:
    """The named products, or else those that the environment or the documented host serves."""
    products = [generated(name, "operations").PRODUCT for name in dict.fromkeys(names or PRODUCTS)]
    if not names:
        products = [product for product in products if env in product.rest_urls] or products
    targets = [Settings(product, env, base_url) for product in products]
    if trade and any(map(is_live, targets)):
        raise ValueError(
            "--trade is refused on a live account, and any base URL that is not loopback counts "
            "as live. Use --env testnet or --env demo with no base URL, or the simulator"
        )
    served = [target for target in targets if target.custom_origin is None]
    return served if served and not names else targets


def describe_exchange(target: Settings) -> str:
    """The name of a private host stays out of the report."""
    if target.custom_origin is None:
        return target.env
    return "another host" if is_live(target) else "loopback"
