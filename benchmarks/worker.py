"""Runs in one client's environment: a job on each line of input, its result on a line of output."""

from __future__ import annotations

import asyncio
import faulthandler
import importlib
import inspect
import json
import sys
from dataclasses import asdict

from benchmarks.job import Job
from peers.loopback import guard

_STUCK_AFTER_SECONDS = 120


def main() -> None:
    guard()
    results, sys.stdout = sys.stdout, sys.stderr
    module = importlib.import_module(f"benchmarks.clients.{sys.argv[1]}")
    for line in sys.stdin:
        order = json.loads(line)
        job = Job(**order["job"])
        faulthandler.dump_traceback_later(_STUCK_AFTER_SECONDS, exit=True)
        answer = getattr(module, order["work"])(job)
        if inspect.iscoroutine(answer):
            answer = asyncio.run(answer)
        faulthandler.cancel_dump_traceback_later()
        print(json.dumps(asdict(job) | {"answer": answer}), file=results, flush=True)


if __name__ == "__main__":
    main()
