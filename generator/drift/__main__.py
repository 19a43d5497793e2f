"""`python -m generator.drift DIR`. Exits with 1 when there is news, and 2 when it cannot tell."""

import argparse
import sys
import tomllib
from collections.abc import Iterator, Sequence
from pathlib import Path

from generator.accepted import read_accepted, report
from generator.drift.bundles import read_bundles
from generator.drift.compare import ABSENT, Difference, differences, rate_limits
from generator.drift.sdk import UnreadableSdk, read_sdk
from generator.paths import BUNDLES
from generator.source import SpecError
from generator.yaml_io import load_yaml

_HERE = Path(__file__).parent


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m generator.drift")
    parser.add_argument("sdk", type=Path, nargs="?", metavar="DIR", help="holds the SDK's packages")
    parser.add_argument("--packages", action="store_true", help="print their names, and stop")
    parser.add_argument(
        "--repository", type=Path, metavar="DIR", help="a clone of the SDK, to find new packages"
    )
    parser.add_argument("--bundles", type=Path, default=BUNDLES, metavar="DIR")
    parser.add_argument(
        "--config", type=Path, default=_HERE, metavar="DIR", help="holds the two YAML files"
    )
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(argv)
    packages: dict[str, str | None] = load_yaml(options.config / "packages.yaml")
    if options.packages:
        print(*packages, sep="\n")
        return 0
    if options.sdk is None:
        parser.error("give DIR or --packages")
    file = options.config / "accepted.yaml"
    try:
        accepted = read_accepted(file)
        found = list(_compare(packages, options.sdk, options.bundles))
        if options.repository:
            found += _new_packages(packages, options.repository)
    except (UnreadableSdk, SpecError) as error:
        print(f"Cannot compare. {error}", file=sys.stderr)
        return 2
    return report([str(each) for each in found], accepted, file, "differences from the SDK")


def _compare(packages: dict[str, str | None], sdk: Path, bundles: Path) -> Iterator[Difference]:
    products = {path.parent.name for path in bundles.glob("*/*.json")}
    for product in sorted(products - set(packages.values())):
        yield Difference(f"{product}, package", ABSENT, "present")
    yield from rate_limits(bundles / product for product in products)
    compared = 0
    for package, name in packages.items():
        theirs = read_sdk(sdk / package.replace("-", "_"))
        if name is not None and name in products:
            compared += len(theirs)
            yield from differences(name, read_bundles(bundles / name), theirs)
        else:
            yield Difference(package, f"{len(theirs)} calls, streams and events", ABSENT)
    print(f"Compared {compared} calls, streams and events")


def _new_packages(packages: dict[str, str | None], repository: Path) -> Iterator[Difference]:
    projects = sorted(repository.glob("clients/*/pyproject.toml"))
    if not projects:
        raise UnreadableSdk(f"{repository}: no clients/*/pyproject.toml found")
    for path in projects:
        stated = tomllib.loads(path.read_text(encoding="utf-8"))
        name = (stated.get("project") or stated["tool"]["poetry"])["name"]
        if name not in packages:
            yield Difference(name, "present", "not in packages.yaml")


if __name__ == "__main__":
    sys.exit(main())
