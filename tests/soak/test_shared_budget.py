"""Four processes on one budget, in real time with shortened windows."""

import contextlib
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.redis_server import RedisServer

pytestmark = pytest.mark.slow
LIMIT, WINDOW, WINDOWS, WEIGHT = 2500, 2, 11, 25
OPEN_TO_READS = LIMIT * 0.9
# With this pause, 32 threads ask for a little over three times the budget.
PAUSE = 32 * WEIGHT * WINDOW / (3.3 * LIMIT)
WORKER = Path(__file__).with_name("limit_worker.py")


@pytest.fixture(params=["file", "redis"])
def store(request, tmp_path):
    with RedisServer() if request.param == "redis" else contextlib.nullcontext() as redis:
        yield redis.url if redis else f"file:{tmp_path}/limits.json", redis


@contextlib.contextmanager
def workers(sim, url, windows):
    """Yields the processes and the start of the first window that they all run through."""
    sim.set_limit("spot-weight", LIMIT, WINDOW)
    start = (time.time() // WINDOW + 3) * WINDOW
    command = [sys.executable, WORKER, sim.url, url, str(start + windows * WINDOW), str(PAUSE)]
    processes = [subprocess.Popen(command, stderr=subprocess.PIPE, text=True) for _ in range(4)]
    try:
        yield processes, start
    finally:
        for process in processes:
            process.kill()
            process.communicate()


def requests_between(sim, start, end):
    time.sleep(max(start - time.time(), 0))
    before = len(sim.requests)
    time.sleep(end - time.time())
    return len(sim.requests) - before


def assert_finished_unrefused(sim, processes):
    for process in processes:
        errors = process.communicate(timeout=20)[1]
        assert process.returncode == 0
        assert "Traceback" not in errors, errors
    assert {request.status for request in sim.requests} == {200}


def test_the_budget_is_used_and_never_exceeded(sim, store):
    with workers(sim, store[0], WINDOWS) as (processes, start):
        calls = requests_between(sim, start, start + WINDOWS * WINDOW)
        assert_finished_unrefused(sim, processes)
    share = calls * WEIGHT / (OPEN_TO_READS * WINDOWS)
    print(f"used {share:.1%} of the budget open to reads")
    assert share >= 0.85


def test_a_killed_process_or_a_restarted_redis_hangs_nobody(sim, store):
    url, redis = store
    with workers(sim, url, 4) as (processes, start):
        time.sleep(start + 0.1 - time.time())
        processes[0].kill()
        if redis:
            redis.kill()
            time.sleep(WINDOW)
            redis.start()
        calls = requests_between(sim, start + 3 * WINDOW, start + 4 * WINDOW)
        assert_finished_unrefused(sim, processes[1:])
    assert calls * WEIGHT > OPEN_TO_READS / 2
