"""Runs in one client's environment: a job on each line of input, its result on a line of output."""

from __future__ import annotations

import asyncio
import faulthandler
import importlib
import inspect
import json
import os
import sys
import traceback
from dataclasses import asdict

from benchmarks.job import Job
from peers.loopback import guard

_STUCK_AFTER_SECONDS = 120


def main() -> None:
    guard()
    results, sys.stdout = sys.stdout, sys.stderr
    trust(sys.argv[2])
    module = importlib.import_module(f"benchmarks.clients.{sys.argv[1]}")
    for line in sys.stdin:
        order = json.loads(line)
        job = Job(**order["job"])
        job.tell("begin")
        faulthandler.dump_traceback_later(_STUCK_AFTER_SECONDS, exit=True)
        try:
            answer = getattr(module, order["work"])(job)
            if inspect.iscoroutine(answer):
                answer = asyncio.run(answer)
            result = asdict(job) | {"answer": answer}
        except Exception:
            result = {"error": traceback.format_exc()}
        faulthandler.cancel_dump_traceback_later()
        print(json.dumps(result), file=results, flush=True)


def trust(certificate: str) -> None:
    """Every client verifies the server, by the system's certificates or by certifi's."""
    os.environ["SSL_CERT_FILE"] = certificate
    vars(importlib.import_module("certifi"))["where"] = lambda: certificate


if __name__ == "__main__":
    main()
