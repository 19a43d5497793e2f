"""`python -m generator lint`, `generate` and `publish`."""

import argparse
import gc
import sys
from collections.abc import Sequence
from pathlib import Path

from generator.lint import descriptions, load_specs
from generator.paths import GENERATED, PROJECT, SPEC
from generator.source import SpecError, find_products, read_source, reject


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m generator")
    commands = parser.add_subparsers(dest="command", required=True)
    lint = commands.add_parser("lint", help="check the spec")
    generate = commands.add_parser("generate", help="check the spec, then write binancekit_api")
    for command in (lint, generate):
        command.add_argument("products", nargs="*", metavar="PRODUCT", help="default: all")
        command.add_argument("--spec", type=Path, default=SPEC, metavar="DIR")
    generate.add_argument(
        "--out",
        type=Path,
        default=GENERATED,
        metavar="DIR",
        help="the directory that holds binancekit_api",
    )
    publish = commands.add_parser("publish", help="write the folder for static hosting")
    publish.add_argument("--out", type=Path, default=PROJECT / "site", metavar="DIR")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(argv)
    if options.command == "publish":
        from generator.publish import publish

        print(publish(options.out) / "index.html")
        return 0
    try:
        specs = load_specs(options.spec.resolve(), options.products)
        if options.command == "generate":
            from generator.build import build  # slow to import, and the lint can do without

            read = {spec.product: spec.source for spec in specs}
            folder = options.spec.resolve()
            every = [read.get(name) or read_source(folder, name) for name in find_products(folder)]
            build(specs, every, options.out.resolve(), whole=not options.products)
        else:
            reject(gap for spec in specs for gap in descriptions.gaps(spec))
    except SpecError as error:
        print(f"{error}\nFaults in the spec: {len(error.problems)}", file=sys.stderr)
        return 1
    for spec in specs:
        counts = f"{len(spec.operations)} operations, {len(spec.methods)} WebSocket API methods"
        print(f"{spec.product}: {counts}, {len(spec.channels)} channels")
    return 0


if __name__ == "__main__":
    gc.set_threshold(200_000)  # The specs make a large heap, and hardly any garbage.
    sys.exit(main())
