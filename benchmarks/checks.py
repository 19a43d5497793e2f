"""Measurements that are not races: growth, delay, the limiter's share and the simulator."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from benchmarks.lab import OURS, PEERS, Lab, Runs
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


def checks(lab: Lab, races: list[Race]) -> Iterator[Check]:
    yield from _from_races({race.work: race for race in races})
    yield from _growth_in_books(lab)
    yield from _growth_in_levels(lab)
    yield from _delay(lab)
    yield _limiter(lab)
    yield from _simulator(lab)


def _from_races(races: dict[str, Race]) -> Iterator[Check]:
    runs = races["exchange_info"].runs
    ratio = runs[SDK].wall / runs[OURS].wall
    yield Check("exchangeInfo against the official SDK", f"{ratio:.0f}x", "30x", ratio >= 30)
    peaks = {client: runs.figure("bytes") for client, runs in races["startup"].runs.items()}
    result = ", ".join(f"{client} {megabytes(peak)}" for client, peak in peaks.items())
    least = peaks[OURS] < min(peaks[peer] for peer in PEERS)
    yield Check("Peak memory of a new process", result, "the least", least)


def _growth(
    title: str, small: float, large: float, show: Callable[[float], str], most: float
) -> Check:
    ratio = round(large / small, 2)
    return Check(title, f"{show(small)}, {show(large)}: {ratio}x", f"within {most}x", ratio <= most)


def _growth_in_books(lab: Lab) -> Iterator[Check]:
    sizes = lab.plan.books, 10 * lab.plan.books
    title = "{} and {} live books".format(*sizes)
    entrants = [(OURS, {"size": size, "frames": lab.plan.frames}) for size in sizes]
    few, many = lab.interleave("live_books", entrants)
    yield _growth(f"{title}: time per event", few.wall, many.wall, duration, 1.5)
    few, many = (Runs([lab.run(OURS, "live_books_memory", size=size)]) for size in sizes)
    yield _growth(f"{title}: memory", few.figure("bytes"), many.figure("bytes"), megabytes, 10)


def _growth_in_levels(lab: Lab) -> Iterator[Check]:
    sizes = lab.plan.levels, 10 * lab.plan.levels
    title = "{:,} and {:,} levels a side".format(*sizes)
    entrants = [(OURS, {"size": size, "frames": lab.plan.frames // 3}) for size in sizes]
    few, many = lab.interleave("deep_book", entrants)
    yield _growth(f"{title}: time per event", few.wall, many.wall, duration, 1.5)
    yield _growth(f"{title}: memory", few.figure("bytes"), many.figure("bytes"), megabytes, 10)


def _delay(lab: Lab) -> Iterator[Check]:
    paced = {"frames": lab.plan.frames // 3, "per_second": _EVENTS_PER_SECOND}
    clients = (OURS, *PEERS)
    measured = lab.interleave("trades_async", [(client, paced) for client in clients])
    measured += lab.interleave("trades_blocking", [(OURS, paced)])
    for client, runs in zip((*clients, f"{OURS}, blocking"), measured, strict=True):
        result = f"p99 {duration(runs.figure('p99'))}, median {duration(runs.figure('p50'))}"
        yield Check(f"Delay at {_EVENTS_PER_SECOND:,} trades a second: {client}", result)


def _limiter(lab: Lab) -> Check:
    (runs,) = lab.interleave("limiter_share", [(OURS, {})])
    spent = runs.figure("limiter")
    result = f"{duration(spent)} of {duration(runs.wall)}: {spent / runs.wall:.1%}"
    return Check("The limiter's share of a REST order", result, "under 10%", spent < runs.wall / 10)


def _simulator(lab: Lab) -> Iterator[Check]:
    sizes, entrants = (lab.plan.resting, 10 * lab.plan.resting), []
    for size in sizes:
        origin = lab.serve(*_SIMULATOR.split())
        lab.run("bare socket", "fill_simulator", origin=origin, size=size)
        entrants.append(("bare socket", {"origin": origin, "size": 1}))
    entrants.append(("bare socket", {**entrants[0][1], "size": _CONNECTIONS}))
    few, many, together = lab.interleave("simulator_orders", entrants)
    for how, runs in (("one at a time", few), (f"{_CONNECTIONS} at once", together)):
        rate = 1 / runs.wall
        yield Check(
            f"Simulator: signed orders a second, {how}", f"{rate:,.0f}", "2,000", rate >= 2000
        )
    title = "Simulator: an order with {:,} and {:,} resting".format(*sizes)
    yield _growth(title, few.wall, many.wall, duration, 2)
