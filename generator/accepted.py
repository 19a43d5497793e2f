"""A file of findings that someone has accepted: each a whole line of a report, under its reason."""

from pathlib import Path

from generator.source import SpecError
from generator.yaml_io import load_yaml


def read_accepted(file: Path) -> dict[str, str]:
    """The reason for each line."""
    reasons: dict[str, str] = {}
    for group in load_yaml(file) or ():
        match group:
            case {"reason": str(reason), "lines": [*lines]} if reason.strip() and all(
                isinstance(line, str) for line in lines
            ):
                reasons |= dict.fromkeys(lines, reason)
            case _:
                raise SpecError([f"{file}: give a reason, and lines in quotes: {group}"])
    return reasons


def report(found: list[str], accepted: dict[str, str], file: Path, what: str) -> int:
    """Print what is new and what no longer holds, and return the exit status."""
    news = [line for line in found if line not in accepted]
    stale = sorted(accepted.keys() - set(found))
    for line in news:
        print(f"New: {line}")
    for line in stale:
        print(f"No longer so: {line}")
    print(f"{len(found)} {what}: {len(news)} new, {len(found) - len(news)} accepted")
    if news:
        print(f"Correct the spec, or add each new line to {file} under its reason.")
    if stale:
        print(f"Remove from {file} what is no longer so.")
    return 1 if news or stale else 0
