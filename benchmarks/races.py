"""The work on which binancekit is compared with its peers, and the target for each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from benchmarks import startup
from benchmarks.lab import FLOORS, OURS, PEERS, Lab, Plan, Runs

PYTHON_BINANCE, CCXT, SDK = PEERS
BARE, DECODING, LIBRARIES = FLOORS


@dataclass
class Race:
    title: str
    work: str  # a function of each module in clients/
    target: float | None  # how many times as fast as the fastest peer
    others: tuple[str, ...] = (*PEERS, BARE, DECODING)
    options: dict[str, Any] = field(default_factory=dict)
    runs: dict[str, Runs] = field(default_factory=dict)

    @property
    def rival(self) -> str:
        return min((peer for peer in PEERS if peer in self.runs), key=lambda p: self.runs[p].wall)

    @property
    def ratio(self) -> float:
        return self.runs[self.rival].wall / self.runs[OURS].wall

    @property
    def cpu_ratio(self) -> float:
        return min(self.runs[peer].cpu for peer in PEERS if peer in self.runs) / self.runs[OURS].cpu

    @property
    def best_ratio(self) -> float | None:
        """What the ratio would be if binancekit took only as long as its slowest floor."""
        floors = [self.runs[floor].wall for floor in FLOORS if floor in self.runs]
        return self.runs[self.rival].wall / max(floors) if floors else None

    def run(self, lab: Lab) -> list[Race]:
        """Return the rows to show: this race, or the median and the worst of its parts."""
        if self.work in ("startup", "first_call"):
            self.runs = startup.measure(lab, self.others, first_call=self.work == "first_call")
            return [self]
        clients = (*lab.versions, *self.others)
        runs = lab.interleave(self.work, [(client, self.options) for client in clients])
        self.runs = {name: own for name, own in zip(clients, runs, strict=True) if own.results}
        self.check_answers()
        return self.median_and_worst() or [self]

    def median_and_worst(self) -> list[Race]:
        parts = [
            replace(self, title=name, runs={c: runs.part(name) for c, runs in self.runs.items()})
            for name in self.runs[OURS].results[0].get("parts", ())
        ]
        parts.sort(key=lambda part: part.ratio)
        picks = {"median": parts[(len(parts) - 1) // 2], "worst": parts[0]} if parts else {}
        return [
            replace(part, title=f"{self.title}, {rank} of {len(parts)} ({part.title})")
            for rank, part in picks.items()
        ]

    def check_answers(self) -> None:
        ours = self.runs[OURS].results[0]
        for client in self.runs.keys() - FLOORS:
            for result in self.runs[client].results:
                same_events = result["figures"].get("ids") == ours["figures"].get("ids")
                if not (result["answer"] and result["answer"] == ours["answer"] and same_events):
                    raise SystemExit(f"{self.title}: {client} did not give the same answer")


def races(plan: Plan) -> Iterator[Race]:
    yield from _streams({"frames": plan.frames})
    frames = {"frames": plan.book_frames}
    yield Race("Book from frames", "book", 4, (PYTHON_BINANCE, CCXT), frames)
    yield Race("Book from each recording", "books", 4, (CCXT, LIBRARIES), frames)
    yield Race("Book from typed events", "book_typed", 2, (CCXT, DECODING), frames)
    yield from _orders()
    yield from _replies(plan)
    yield Race("New process, client built", "startup", 2, PEERS)
    yield Race("New process, first reply", "first_call", 2.5, (*PEERS, LIBRARIES))


def _streams(burst: dict[str, Any]) -> Iterator[Race]:
    """A slower peer is left out of a row that only varies another."""
    yield Race("Depth frames, async", "depth_async", 5, (PYTHON_BINANCE, SDK, *FLOORS), burst)
    yield Race("Trade frames, async", "trades_async", 6, PEERS + FLOORS, burst)
    yield Race("Depth frames, async batches", "depth_batches", 7, (SDK, LIBRARIES), burst)
    yield Race("Trade frames, async batches", "trades_batches", 9, (SDK, LIBRARIES), burst)
    yield Race("Trade frames, async, TLS", "trades_async", None, (SDK,), burst | {"tls": True})
    yield Race("Depth frames, blocking", "depth_blocking", 3, (PYTHON_BINANCE,), burst)
    yield Race("Trade frames, blocking", "trades_blocking", 3, (PYTHON_BINANCE,), burst)


def _orders() -> Iterator[Race]:
    with_async_rest, tls = (PYTHON_BINANCE, CCXT), {"tls": True}
    yield Race("REST order, sync", "order_sync", 2)
    yield Race("REST order, sync, TLS", "order_sync", None, PEERS, tls)
    yield Race("REST order, async", "order_async", 1, with_async_rest)
    yield Race("REST order, async, TLS", "order_async", None, with_async_rest, tls)
    yield Race("REST order, async, 50 at once", "order_async", 1, with_async_rest, {"size": 50})
    yield Race("WebSocket API order", "order_socket", 1.5, PEERS + FLOORS)
    yield Race("WebSocket API order, TLS", "order_socket", None, PEERS, tls)


def _replies(plan: Plan) -> Iterator[Race]:
    quickest = (PYTHON_BINANCE, CCXT)
    yield Race(f"exchangeInfo, {plan.symbols:,} symbols", "exchange_info", 1)
    title = f"exchangeInfo, grown to {plan.large_megabytes:g} MB"
    yield Race(title, "exchange_info", 1, (*quickest, DECODING), {"variant": "large"})
    title = "exchangeInfo of USD-M, unknown filters"
    yield Race(title, "usdm_info", 1.5, (*quickest, DECODING), {"variant": "drifted"})
    yield Race("1,000 klines", "klines", 1 / 1.5)
    yield Race("1,000 klines to pandas, by history", "history_frame", 1.5, (*quickest, LIBRARIES))
    yield Race("1,000 klines to pandas, from models", "klines_frame", None, quickest)
