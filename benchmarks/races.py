"""The work on which binancekit is compared with its peers, and the target for each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from benchmarks import startup
from benchmarks.lab import FLOORS, OURS, PEERS, Lab, Plan, Runs

PYTHON_BINANCE, CCXT, SDK = PEERS


@dataclass
class Race:
    title: str
    work: str  # a function of each module in clients/
    target: float | None  # how many times as fast as the fastest peer
    others: tuple[str, ...] = PEERS + FLOORS
    options: dict[str, int] = field(default_factory=dict)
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

    def run(self, lab: Lab) -> None:
        if self.work in ("startup", "first_call"):
            self.runs = startup.measure(lab, first_call=self.work == "first_call")
            return
        clients = (OURS, *self.others)
        runs = lab.interleave(self.work, [(client, self.options) for client in clients])
        self.runs = dict(zip(clients, runs, strict=True))
        self.check_answers()

    def check_answers(self) -> None:
        ours = self.runs[OURS].results[0]
        for client in self.runs.keys() - FLOORS:
            for result in self.runs[client].results:
                same_events = result["figures"].get("ids") == ours["figures"].get("ids")
                if not (result["answer"] and result["answer"] == ours["answer"] and same_events):
                    raise SystemExit(f"{self.title}: {client} did not give the same answer")


def races(plan: Plan) -> Iterator[Race]:
    burst, blocking = {"frames": plan.frames}, (PYTHON_BINANCE, *FLOORS)
    with_async_rest = (PYTHON_BINANCE, CCXT)
    yield Race("Depth frames, async", "depth_async", 4, (PYTHON_BINANCE, SDK, *FLOORS), burst)
    yield Race("Trade frames, async", "trades_async", 4, options=burst)
    yield Race("Depth frames, blocking", "depth_blocking", 3, blocking, burst)
    yield Race("Trade frames, blocking", "trades_blocking", 3, blocking, burst)
    frames = {"frames": plan.book_frames}
    yield Race("Order book, frame to best prices", "book", 4, (PYTHON_BINANCE, CCXT), frames)
    yield Race("REST order, sync", "order_sync", 2)
    yield Race("REST order, async", "order_async", 1, with_async_rest + FLOORS)
    yield Race("REST order, async, 50 at once", "order_async", 1, with_async_rest, {"size": 50})
    yield Race("WebSocket API order", "order_socket", 2)
    yield Race(f"exchangeInfo, {plan.symbols:,} symbols", "exchange_info", 1)
    yield Race("1,000 klines", "klines", 1 / 1.5)
    yield Race("New process, client built", "startup", 2)
    yield Race("New process, first reply", "first_call", None)
