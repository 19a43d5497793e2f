"""Measurements that are not races: growth, delay, the limiter's share and the simulator."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from benchmarks.lab import BASELINE, OURS, PEERS, Lab, Runs
from benchmarks.races import SDK, Race
from benchmarks.units import duration, megabytes

_EVENTS_PER_SECOND = 10_000
_CONNECTIONS = 8
_SIMULATOR = "binancekit sim --port 0 --tick 0 --no-limits --balance USDT=1000000000"


@dataclass(frozen=True)
class Check:
    title: str
    result: str
    target: str = ""
    met: bool | None = None
    # For each time that the baseline also has: what was timed, ours and the baseline's.
    compared: tuple[tuple[str, Runs, Runs], ...] = ()


def from_races(races: list[Race]) -> Iterator[Check]:
    for race in races:
        if race.work == "exchange_info" and SDK in race.runs:
            ratio = race.runs[SDK].wall / race.runs[OURS].wall
            title = "exchangeInfo against the official SDK"
            yield Check(title, f"{ratio:.0f}x", "30x", ratio >= 30)
        if race.work == "startup":
            peaks = {client: race.runs[client].figure("bytes") for client in (OURS, *PEERS)}
            result = ", ".join(f"{client} {megabytes(peak)}" for client, peak in peaks.items())
            least = peaks[OURS] < min(peaks[peer] for peer in PEERS)
            yield Check("Peak memory of a new process", result, "the least", least)


def _measure_pair(
    lab: Lab, title: str, work: str, pair: list[dict[str, Any]], most: float
) -> tuple[Check, Runs, Runs]:
    """Time two forms of one kind of work. The second may take `most` times as long."""
    entrants = [(version, options) for version in lab.versions for options in pair]
    first, second, *baseline = lab.interleave(work, entrants)
    check = _growth(title, first.wall, second.wall, duration, most)
    sides = zip(("first", "second"), (first, second), baseline, strict=False)
    compared = tuple((f"{title}, the {n}", ours, old) for n, ours, old in sides if old.results)
    return replace(check, compared=compared), first, second


def _growth(
    title: str, small: float, large: float, show: Callable[[float], str], most: float
) -> Check:
    ratio = round(large / small, 2)
    return Check(title, f"{show(small)}, {show(large)}: {ratio}x", f"within {most}x", ratio <= most)


def _drift(lab: Lab) -> Iterator[Check]:
    pair = [{"frames": lab.plan.frames, "variant": variant} for variant in ("", "drifted")]
    titles = {
        "trades_async": "Trade frames as specified, and lacking a field",
        "order_sync": "Orders' replies as specified, and with an id as text",
    }
    for work, title in titles.items():
        yield _measure_pair(lab, title, work, pair, 1.5)[0]


def _growth_in_books(lab: Lab) -> Iterator[Check]:
    sizes = lab.plan.books, 10 * lab.plan.books
    title = "{} and {} live books".format(*sizes)
    pair = [{"size": size, "frames": lab.plan.frames} for size in sizes]
    yield _measure_pair(lab, f"{title}: time per event", "live_books", pair, 1.5)[0]
    few, many = (Runs([lab.run(OURS, "live_books_memory", size=size)]) for size in sizes)
    yield _growth(f"{title}: memory", few.figure("bytes"), many.figure("bytes"), megabytes, 10)


def _growth_in_levels(lab: Lab) -> Iterator[Check]:
    sizes = lab.plan.levels, 10 * lab.plan.levels
    title = "{:,} and {:,} levels a side".format(*sizes)
    pair = [{"size": size, "frames": lab.plan.frames // 3} for size in sizes]
    check, few, many = _measure_pair(lab, f"{title}: time per event", "deep_book", pair, 1.5)
    yield check
    yield _growth(f"{title}: memory", few.figure("bytes"), many.figure("bytes"), megabytes, 10)


def _delay(lab: Lab) -> Iterator[Check]:
    paced = {"frames": lab.plan.frames // 3, "per_second": _EVENTS_PER_SECOND}
    clients = (OURS, *PEERS)
    measured = lab.interleave("trades_async", [(client, paced) for client in clients])
    measured += lab.interleave("trades_blocking", [(OURS, paced)])
    for client, runs in zip((*clients, f"{OURS}, blocking"), measured, strict=True):
        result = f"p99 {duration(runs.figure('p99'))}, median {duration(runs.figure('p50'))}"
        yield Check(f"Delay at {_EVENTS_PER_SECOND:,} trades a second: {client}", result)


def _limiter(lab: Lab) -> Iterator[Check]:
    (runs,) = lab.interleave("limiter_share", [(OURS, {})])
    spent = runs.figure("limiter")
    result = f"{duration(spent)} of {duration(runs.wall)}: {spent / runs.wall:.1%}"
    yield Check("The limiter's share of a REST order", result, "under 10%", spent < runs.wall / 10)


def _simulator(lab: Lab) -> Iterator[Check]:
    sizes, entrants = (lab.plan.resting, 10 * lab.plan.resting), []
    for size in sizes:
        origin = lab.serve(*_SIMULATOR.split())
        lab.run("bare socket", "fill_simulator", origin=origin, size=size)
        entrants.append(("bare socket", {"origin": origin, "size": 1}))
    entrants.append(("bare socket", {**entrants[0][1], "size": _CONNECTIONS}))
    if BASELINE in lab.versions:
        origin = lab.serve(*_SIMULATOR.split(), client=BASELINE)
        lab.run("bare socket", "fill_simulator", origin=origin, size=sizes[0])
        entrants += [("bare socket", {"origin": origin, "size": n}) for n in (1, _CONNECTIONS)]
    few, many, together, *baseline = lab.interleave("simulator_orders", entrants)
    for how, runs in (("one at a time", few), (f"{_CONNECTIONS} at once", together)):
        title, rate = f"Simulator: signed orders a second, {how}", 1 / runs.wall
        compared = ((title, runs, baseline.pop(0)),) if baseline else ()
        yield Check(title, f"{rate:,.0f}", "2,000", rate >= 2000, compared)
    title = "Simulator: an order with {:,} and {:,} resting".format(*sizes)
    yield _growth(title, few.wall, many.wall, duration, 2)


CHECKS = {
    "Drift": _drift,
    "Live books": _growth_in_books,
    "Levels": _growth_in_levels,
    "Delay": _delay,
    "Limiter": _limiter,
    "Simulator": _simulator,
}
