"""Prints the table of modelled operations: python -m binancekit_sim.coverage"""

from collections.abc import Iterator

from .contract.catalog import Operation, product_names, read_bundle
from .contract.methods import load_api
from .exchange import Exchange
from .gateway.calls import HANDLERS
from .gateway.session import Session
from .registration import register_models
from .streams.source import KINDS
from .values import Json

_INTRODUCTION = """\
# Simulated operations

An operation that the simulator does not model is checked, signed and charged like
any other, and then answers 501, or the spec's example with `--examples`. A stream that is not
modelled is silent, except in a replay. With `--examples`, a product that has no market here sends
each stream's example once a second.\
"""
_FILLERS = {"symbol": "btcusdt", "pair": "btcusd", "underlying": "btcusdt"}


def render() -> str:
    register_models()
    exchange = Exchange(seed=0, examples=False, limits=True, start_time=None)
    lines = [_INTRODUCTION]
    for product in product_names():
        rows = [*_operations(exchange, product), *_streams(product)]
        modelled = sum(is_modelled for _, _, is_modelled in rows)
        lines += ["", f"## {product}: {modelled} of {len(rows)}", ""]
        lines += ["| Name | Served at | Modelled |", "|---|---|---|"]
        lines += [f"| `{name}` | {at} | {'yes' if yes else 'no'} |" for name, at, yes in rows]
    return "\n".join(lines)


def _operations(exchange: Exchange, product: str) -> Iterator[tuple[str, str, bool]]:
    own = Session(exchange, product, lambda frame: None, shows_limits=False).handlers
    rest = [operation for operation in exchange.catalog.operations if operation.product == product]
    by_id: dict[str, list[Operation]] = {}
    for operation in (*rest, *load_api(product).methods.values()):
        by_id.setdefault(operation.id, []).append(operation)
    for id, operations in sorted(by_id.items()):
        routes = ", ".join(f"`{operation.route}`" for operation in operations)
        yield id, routes, (product, id) in HANDLERS or id in own


def _streams(product: str) -> Iterator[tuple[str, str, bool]]:
    for id, channel in read_bundle(product, "asyncapi").get("channels", {}).items():
        address = channel.get("address")
        if address and not address.startswith("/") and "x-binance-kind" not in channel:
            name = _example_name(channel)
            flows = any(product in k.products and k.pattern.fullmatch(name) for k in KINDS)
            yield id, f"stream `{address}`", flows


def _example_name(channel: Json) -> str:
    values = {
        name: parameter.get("enum", [_FILLERS.get(name, name)])[0]
        for name, parameter in channel.get("parameters", {}).items()
    }
    address: str = channel["address"]
    for slot in channel.get("x-binance-retired", ()):
        address = address.replace(f"@{{{slot}}}", "")
    return address.format(**values)


if __name__ == "__main__":
    print(render())
