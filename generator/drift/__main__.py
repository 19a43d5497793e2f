"""`python -m generator.drift DIR`. Exits with 1 when there is news, and 2 when it cannot tell."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from generator.drift.bundles import read_bundles
from generator.drift.sdk import UnreadableSdk, read_sdk
from generator.drift.surface import missing, sift
from generator.paths import BUNDLES
from generator.yaml_io import load_yaml

_CONFIG = Path(__file__).with_name("config.yaml")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m generator.drift")
    parser.add_argument("sdk", type=Path, nargs="?", metavar="DIR", help="holds the SDK's packages")
    parser.add_argument("--packages", action="store_true", help="print their names, and stop")
    parser.add_argument("--bundles", type=Path, default=BUNDLES, metavar="DIR")
    parser.add_argument("--config", type=Path, default=_CONFIG, metavar="FILE")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(argv)
    config = load_yaml(options.config)
    if options.packages:
        print(*config["packages"].values())
        return 0
    if options.sdk is None:
        parser.error("give DIR or --packages")
    lines: list[str] = []
    for product, package in config["packages"].items():
        try:
            theirs = read_sdk(options.sdk / package.replace("-", "_"))
        except UnreadableSdk as error:
            print(f"Cannot read the SDK. {error}", file=sys.stderr)
            return 2
        print(f"{product}: compared {len(theirs)} calls, streams and events of {package}")
        ours = read_bundles(options.bundles / product)
        lines += (f"{product} {line}" for line in missing(ours, theirs))
    news, unused = sift(lines, config["known"])
    for pattern in unused:
        print(f"No longer needed in {options.config.name}: {pattern}")
    for line in news:
        print(line)
    print(f"Only in the SDK: {len(news)} new, {len(lines) - len(news)} known")
    return 1 if news else 0


if __name__ == "__main__":
    sys.exit(main())
