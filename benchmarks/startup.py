"""The time and memory of a new process that builds a client."""

from __future__ import annotations

import resource
import subprocess
import time

from benchmarks.lab import BASELINE, OURS, ROOT, Lab, Result, Runs, python_of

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
    "libraries alone": (
        "import attrs, decimal, hmac, httptools, logging, msgspec, socket, ssl",
        "link = socket.create_connection(('127.0.0.1', int(origin.rpartition(':')[2])));"
        r"link.send(b'GET /api/v3/ping HTTP/1.1\r\n\r\n'); link.recv(4096)",
    ),
}
_PROGRAMS[BASELINE] = _PROGRAMS[OURS]
# On Linux ru_maxrss starts from the parent's peak. macOS has no /proc, and counts in bytes.
_PRINT_PEAK = """
if sys.platform == "linux":
    print(int(open("/proc/self/status").read().partition("VmHWM:")[2].split()[0]) * 1024)
else:
    import resource; print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def measure(lab: Lab, others: tuple[str, ...], *, first_call: bool) -> dict[str, Runs]:
    runs = {client: Runs([]) for client in (*lab.versions, *others)}
    for _ in range(lab.plan.rounds):
        for client in runs:
            build, call = _PROGRAMS[client]
            runs[client].results.append(_run(lab, client, f"{build}\n{call * first_call}"))
    return runs


def _run(lab: Lab, client: str, program: str) -> Result:
    prelude = f"import sys; from peers import loopback; loopback.guard(); origin = {lab.origin!r}"
    command = [python_of(client), "-c", f"{prelude}\n{program}\n{_PRINT_PEAK}"]
    cpu, wall = _children_cpu(), time.perf_counter()
    peak = int(subprocess.check_output(command, cwd=ROOT, env=lab.environment(client)))
    wall, cpu = time.perf_counter() - wall, _children_cpu() - cpu
    return {"count": 1, "wall": wall, "cpu": cpu, "figures": {"bytes": peak}, "answer": None}


def _children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime
