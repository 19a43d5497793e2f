"""The time and memory of a new process that builds a client."""

from __future__ import annotations

import resource
import subprocess
import time

from benchmarks.lab import ENVIRONMENT, OURS, ROOT, Lab, Result, Runs, python_of

# How each client is built, and its cheapest call. Every process pays for the guard alike.
_PROGRAMS = {
    OURS: ("from binancekit import Spot; client = Spot(base_url=origin)", "client.ping()"),
    "python-binance": (
        "loopback.point_python_binance(origin);"
        "from binance import Client; client = Client(ping=False)",
        "client.ping()",
    ),
    "ccxt": (
        "import ccxt; client = loopback.ccxt_exchange(ccxt.binance, origin)",
        "client.public_get_ping()",
    ),
    "official-sdk": ("client = loopback.official_sdk('spot', origin).rest_api", "client.ping()"),
}
# On Linux ru_maxrss starts from the parent's peak. macOS has no /proc, and counts in bytes.
_PRINT_PEAK = """
if sys.platform == "linux":
    print(int(open("/proc/self/status").read().partition("VmHWM:")[2].split()[0]) * 1024)
else:
    import resource; print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def measure(lab: Lab, *, first_call: bool) -> dict[str, Runs]:
    runs = {client: Runs([]) for client in _PROGRAMS}
    for _ in range(lab.plan.rounds):
        for client, (build, call) in _PROGRAMS.items():
            program = f"{build}\n{call}" if first_call else build
            runs[client].results.append(_run(client, lab.origin, program))
    return runs


def _run(client: str, origin: str, program: str) -> Result:
    prelude = f"import sys; from peers import loopback; loopback.guard(); origin = {origin!r}"
    command = [python_of(client), "-c", f"{prelude}\n{program}\n{_PRINT_PEAK}"]
    cpu, wall = _children_cpu(), time.perf_counter()
    peak = int(subprocess.check_output(command, cwd=ROOT, env=ENVIRONMENT))
    wall, cpu = time.perf_counter() - wall, _children_cpu() - cpu
    return {"count": 1, "wall": wall, "cpu": cpu, "figures": {"bytes": peak}, "answer": None}


def _children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime
