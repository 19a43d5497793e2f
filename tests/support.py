"""Tools that several test modules use."""

import inspect
import json
import os
import subprocess
from pathlib import Path

import httpx
import pytest

from binancekit import Clock

ROOT = Path(__file__).parent.parent
NODE = ROOT / "tools" / "node"
SHARED = ROOT.parent / "shared"
CAPTURES = SHARED / "captures"
needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the recordings and checklists in ../shared are absent"
)
LIMIT_BUY = {"time_in_force": "GTC", "price": "58000", "quantity": "0.01"}

# Faults that strike after the exchange has acted.
LOST_REPLIES = [
    ("error_after", {"status": 400, "code": -1007}),
    ("error_after", {"status": 503, "body": ""}),
    ("hang_after", {}),
    ("reset_after", {}),
    ("garble_after", {}),
]


def timeout_for(fault):
    """Only a hang is waited out. With any other fault, a busy machine gets ample time."""
    return 0.3 if fault.startswith("hang") else 30


class FakeClock(Clock):
    """Real time, plus whatever has been slept."""

    def __init__(self, on_sleep=None):
        self.slept = []
        self.skew = 0.0
        self._on_sleep = on_sleep

    def time(self):
        return super().time() + self.skew

    def monotonic(self):
        return super().monotonic() + self.skew

    def sleep(self, seconds):
        self.slept.append(seconds)
        self.skew += seconds
        if self._on_sleep:
            self._on_sleep(seconds)

    async def sleep_async(self, seconds):
        self.sleep(seconds)

    def align(self, window, into):
        """Move on to `into` seconds after the start of the next window."""
        self.sleep(window - self.time() % window + into)
        self.slept.clear()


class StillClock(FakeClock):
    """Moves only by what is slept, as a simulator with this `start_time` does."""

    def __init__(self, start_time, on_sleep=None):
        super().__init__(on_sleep)
        self._start = start_time / 1000

    def time(self):
        return self._start + self.skew

    def monotonic(self):
        return self.skew


class Blocking:
    """Runs an async client's methods to completion."""

    def __init__(self, target, runner):
        self.target = target
        self._runner = runner

    def __getattr__(self, name):
        value = getattr(self.target, name)
        if name == "raw":
            return Blocking(value, self._runner)
        if not inspect.iscoroutinefunction(value):
            return value
        return lambda *args, **kwargs: self._runner.run(value(*args, **kwargs))

    def __repr__(self):
        return repr(self.target)


class Scripted(httpx.MockTransport):
    """Answers the clock itself, and every other request from a list whose last entry repeats."""

    def __init__(self, *replies, clock=None):
        super().__init__(self._answer)
        self.requests = []
        self._replies = list(replies)
        self._clock = clock or Clock()

    def _answer(self, request):
        if request.url.path.endswith("/time"):
            return httpx.Response(200, json={"serverTime": int(self._clock.time() * 1000)})
        self.requests.append(request)
        reply = self._replies.pop(0) if len(self._replies) > 1 else self._replies[0]
        reply = reply(request) if callable(reply) else reply
        if isinstance(reply, BaseException):
            raise reply
        if isinstance(reply, httpx.Response):
            return reply
        return httpx.Response(200, content=reply if isinstance(reply, bytes) else json.dumps(reply))


def sent(sim, method, suffix=""):
    """The simulator's log of requests with this method, to paths that end so."""
    return [r for r in sim.requests if r.method == method and r.path.endswith(suffix)]


def run(*command, timeout=240, cwd=None, **variables):
    """Run a program that must succeed, and return what it printed."""
    result = subprocess.run(
        list(map(str, command)),
        capture_output=True,
        text=True,
        timeout=timeout,
        cwd=cwd,
        env=os.environ | variables,
        stdin=subprocess.DEVNULL,
    )
    assert result.returncode == 0, result.stdout[-3000:] + result.stderr[-3000:]
    return result.stdout


def keys_for(sim):
    """The variables with which `from_env()` reaches a simulator."""
    return {
        "BINANCE_BASE_URL": sim.url,
        "BINANCE_API_KEY": sim.api_key,
        "BINANCE_SECRET": sim.secret,
    }
