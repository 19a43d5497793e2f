"""Counts by bot, in Prometheus's text format. Every label comes from the file or the spec."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import accumulate

CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8"
_PREFIX = "binancekit_gateway_"
_COUNTERS = {
    "requests": ("Calls answered.", ("bot", "product", "operation", "status")),
    "shared_reads": ("Reads answered by another's call, or from the cache.", ("bot",)),
    "resends": ("Orders sent again under one client id, and not passed on.", ("bot",)),
    "recovered": ("Lost replies that a look-up replaced.", ("bot",)),
}
_EDGES = (0.001, 0.005, 0.025, 0.1, 0.25, 0.5, 1.0, 2.5, 8.0, float("inf"))


class Metrics:
    def __init__(self) -> None:
        self._counts: dict[str, Counter[tuple[object, ...]]] = {n: Counter() for n in _COUNTERS}
        self._times: dict[str, list[int]] = {}
        self._seconds: dict[str, float] = {}

    def count(self, name: str, *labels: object) -> None:
        self._counts[name][labels] += 1

    def time_change(self, bot: str, seconds: float) -> None:
        if bot not in self._times:
            self._times[bot], self._seconds[bot] = [0] * len(_EDGES), 0.0
        self._times[bot][bisect_left(_EDGES, seconds)] += 1
        self._seconds[bot] += seconds

    def text(self, gauges: Mapping[str, tuple[str, float]]) -> str:
        return "".join(f"{line}\n" for line in self._lines(gauges))

    def _lines(self, gauges: Mapping[str, tuple[str, float]]) -> Iterator[str]:
        for name, (meaning, names) in _COUNTERS.items():
            yield from _heading(f"{name}_total", "counter", meaning)
            for values, count in self._counts[name].items():
                labels = ",".join(f'{n}="{v}"' for n, v in zip(names, values, strict=True))
                yield f"{_PREFIX}{name}_total{{{labels}}} {count}"
        yield from _heading("change_seconds", "histogram", "Time to settle an order or a change.")
        for bot, counts in self._times.items():
            for edge, total in zip(_EDGES, accumulate(counts), strict=True):
                bound = str(edge).replace("inf", "+Inf")
                yield f'{_PREFIX}change_seconds_bucket{{bot="{bot}",le="{bound}"}} {total}'
            yield f'{_PREFIX}change_seconds_sum{{bot="{bot}"}} {self._seconds[bot]}'
            yield f'{_PREFIX}change_seconds_count{{bot="{bot}"}} {sum(counts)}'
        for name, (meaning, value) in gauges.items():
            yield from _heading(name, "gauge", meaning)
            yield f"{_PREFIX}{name} {value}"


def _heading(name: str, kind: str, meaning: str) -> tuple[str, str]:
    return f"# HELP {_PREFIX}{name} {meaning}", f"# TYPE {_PREFIX}{name} {kind}"
