"""The name of each of a recording's files."""

from __future__ import annotations

import glob
import math
import operator
import re
from collections.abc import Callable
from pathlib import Path

from binancekit.support.compression import COMPRESSED_SUFFIXES
from binancekit.wire.times import DAY, HOUR, moment_of

_DIGITS = {"{date}": "[0-9]" * 4 + "-[0-9][0-9]" * 2, "{hour}": "[0-9][0-9]"}
_SLOT = re.compile(r"(\{date\}|\{hour\})")
_TABLES = re.compile(
    r"\.(parquet|pq|csv|tsv|xlsx?|feather|arrow|ipc|orc|avro|h5|db|sqlite3?|duckdb)"
)
_PACKINGS = re.compile(r"\.(zip|xz|bz2|lz4|lzma|br|7z|rar|tar|tgz|gzip|zstd|snappy)")


class Naming:
    """A path in which {date} and {hour} stand for the time, in UTC."""

    def __init__(self, path: Path) -> None:
        self._pattern = text = str(path.expanduser())
        if unknown := re.search(r"\{(?!date\}|hour\})[^{}]*\}", text):
            raise ValueError(f"{unknown[0]} means nothing in a name; use {{date}} and {{hour}}")
        if "{hour}" in text and "{date}" not in text:
            raise ValueError("{hour} needs {date} too, or each day would add to the same files")
        self._period = HOUR if "{hour}" in text else DAY if "{date}" in text else None
        if path.is_dir():
            example = path / "{date}" / "{hour}.jsonl.gz"
            raise ValueError(f"{path} is a folder; name its files, as in '{example}'")
        is_packed = path.suffix.lower() in COMPRESSED_SUFFIXES
        suffix = (Path(path.stem) if is_packed else path).suffix.lower()
        if _TABLES.fullmatch(suffix):
            raise ValueError(
                f"a recording is JSON Lines, not {suffix}. Record to a name in .jsonl, and then "
                "make tables of it with `binancekit to-parquet`"
            )
        if _PACKINGS.fullmatch(suffix):
            raise ValueError(
                f"a recording cannot be packed as {suffix}; use .jsonl.gz or .jsonl.zst"
            )

    def path_at(self, time: int) -> Path:
        moment = moment_of(time)
        dated = self._pattern.replace("{date}", f"{moment:%Y-%m-%d}")
        return Path(dated.replace("{hour}", f"{moment:%H}"))

    def next_change(self, time: int) -> float:
        return time - time % self._period + self._period if self._period else math.inf

    def paths_before(self, time: int) -> list[Path]:
        """The files of earlier periods, newest first."""
        return self._paths(time, operator.lt)

    def paths_after(self, time: int) -> list[Path]:
        """The files of later periods, newest first."""
        return self._paths(time, operator.gt)

    def _paths(self, time: int, compare: Callable[[list[str], list[str]], bool]) -> list[Path]:
        if not self._period:
            return []
        parts = _SLOT.split(self._pattern)
        shape = re.compile(
            "".join(f"({_DIGITS[p]})" if p in _DIGITS else re.escape(p) for p in parts)
        )

        def period_of(name: str) -> list[str]:
            found = shape.fullmatch(name)
            return sorted(set(found.groups()), key=len, reverse=True) if found else []

        names = glob.glob("".join(_DIGITS.get(part) or glob.escape(part) for part in parts))
        current = period_of(str(self.path_at(time)))
        chosen = [name for name in names if period_of(name) and compare(period_of(name), current)]
        return list(map(Path, sorted(chosen, key=period_of, reverse=True)))
