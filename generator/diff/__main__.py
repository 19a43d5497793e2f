"""`python -m generator.diff`. Exits with 1 on a break that nobody has acknowledged."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from generator.accepted import read_accepted, report
from generator.diff.changes import changes
from generator.diff.releases import (
    BREAKS,
    LAST_RELEASE,
    Release,
    read_commit,
    read_folder,
    read_release,
    write_release,
)
from generator.paths import BUNDLES
from generator.source import SpecError


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m generator.diff")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--since", metavar="COMMIT", help="list changes since then; never fails")
    choice.add_argument("--record", metavar="VERSION", help="make today's the last release")
    parser.add_argument("--bundles", type=Path, default=BUNDLES, metavar="DIR")
    parser.add_argument("--release", type=Path, default=LAST_RELEASE, metavar="FILE")
    parser.add_argument("--breaks", type=Path, default=BREAKS, metavar="FILE")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(argv)
    today = read_folder(options.bundles)
    if options.record:
        write_release(Release(options.record, today), options.release)
        lines = options.breaks.read_text(encoding="utf-8").splitlines(keepends=True)
        options.breaks.write_text("".join(each for each in lines if each[0] == "#"), "utf-8")
        return 0
    try:
        accepted = read_accepted(options.breaks)
        release = read_commit(options.since) if options.since else read_release(options.release)
    except SpecError as error:
        print(f"Cannot compare. {error}", file=sys.stderr)
        return 2
    found = list(changes(release.documents, today))
    for change in found:
        print(f"{'BREAKS' if change.breaks else '':7}{change}")
    print(f"{len(found)} changes since {release.name}")
    breaks = [str(change) for change in found if change.breaks]
    return 0 if options.since else report(breaks, accepted, options.breaks, "breaks")


if __name__ == "__main__":
    sys.exit(main())
