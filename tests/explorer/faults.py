"""Faults that last for a while: which requests, events and writes they strike, and how."""

import random
from typing import NamedTuple

from tests.explorer.exchange.routes import READS, WRITES
from tests.explorer.troubles import EVENTS, JOURNAL, OUTAGE, REQUESTS, STALE

KINDS = {
    "request lost": REQUESTS,
    "request reset": REQUESTS,
    "request late": REQUESTS,
    "request repeated": REQUESTS,
    "reply lost": REQUESTS,
    "reply reset": REQUESTS,
    "reply late": REQUESTS,
    "error": REQUESTS,
    "no connection": REQUESTS,
    "stale read": STALE,
    "stale read, of one moment": STALE,
    "event lost": EVENTS,
    "event late": EVENTS,
    "event repeated": EVENTS,
    "event reordered": EVENTS,
    "no stream": OUTAGE,
    "journal slow": JOURNAL,
    "journal fails": JOURNAL,
    "journal fails after writing": JOURNAL,
}
TARGETS = {"any": None, "reads": READS, "writes": WRITES}


class Error(NamedTuple):
    status: int
    code: int | None
    message: str
    may_act: bool = False  # the documents say that the request may have been carried out
    hold: int = 0  # seconds, in Retry-After


ERRORS = {
    "-1000": Error(500, -1000, "An unknown error occurred while processing the request.", True),
    "-1001": Error(500, -1001, "Internal error; unable to process your request."),
    "-1003": Error(429, -1003, "Too much request weight used.", hold=7),
    "-1006": Error(400, -1006, "An unexpected response was received from the message bus.", True),
    "-1007": Error(408, -1007, "Timeout waiting for response from backend server.", True),
    "-1008": Error(503, -1008, "Server is currently overloaded with other requests."),
    "-1021": Error(400, -1021, "Timestamp for this request is outside of the recvWindow."),
    "-1121": Error(400, -1121, "Invalid symbol."),
    "-1122": Error(400, -1122, "Invalid symbol status."),
    "-2015": Error(401, -2015, "Invalid API-key, IP, or permissions for action."),
    "403": Error(403, None, "Forbidden"),
    "418": Error(418, -1003, "Way too much request weight used; IP banned.", hold=120),
    "502": Error(502, None, "Bad Gateway", True),
    "503": Error(503, -1000, "Unknown error, please check your request or try again later.", True),
}


class Active:
    """A `Fault` that has begun. It has its own dice, so that shrinking disturbs it little."""

    def __init__(self, step, kernel, troubles):
        self.step = step
        self.dice = random.Random(step.salt)
        self.began_at = kernel.now
        self.until = kernel.now + step.seconds
        self.hits = []
        self._kernel, self._troubles = kernel, troubles
        self._trouble = None

    def strikes(self, role, symbol):
        step = self.step
        if step.times and len(self.hits) >= step.times:
            return False
        roles = TARGETS.get(step.target, (step.target,))
        if (role and roles and role not in roles) or step.symbol not in (None, symbol):
            return False
        if step.share < 1 and self.dice.random() >= step.share:
            return False
        self.hits.append(role)
        return True

    def is_only_about_other(self, symbol):
        """A 429 or a ban holds every call, whichever one met it."""
        holds = self.step.error and ERRORS[self.step.error].hold
        return self.step.symbol not in (None, symbol) and not holds

    def size(self):
        """Seconds of delay or lag, which differ from one hit to the next."""
        return self.step.size * self.dice.choice((1, 1, self.dice.random()))

    def felt(self, seconds=0.0, reach=0.0):
        """Record that it struck, and for how long that may be felt."""
        now = self._kernel.now
        if self._trouble is None:
            self._trouble = self._troubles.note(KINDS[self.step.kind], now, detail=self)
        self._trouble.end = max(self._trouble.end, now + seconds)
        self._trouble.reach = max(self._trouble.reach, reach)


class Faults:
    def __init__(self, kernel, troubles):
        self._active = []
        self._kernel, self._troubles = kernel, troubles

    def begin(self, step):
        self._active.append(Active(step, self._kernel, self._troubles))

    def end_all(self):
        self._active.clear()

    def strike(self, prefixes, role=None, symbol=None):
        """The first fault of these kinds that strikes now, if any does."""
        for fault in self._active[:]:
            if fault.until < self._kernel.now:
                self._active.remove(fault)
            elif fault.step.kind.startswith(prefixes) and fault.strikes(role, symbol):
                return fault
        return None

    def of_disk(self, when):
        """Return a delay and whether to fail, "before" or "after" a transaction."""
        for fault in self._active:
            kind = fault.step.kind
            applies = kind == "journal slow" or kind == _DISK_FAILURES[when]
            if applies and fault.until >= self._kernel.now and fault.strikes(None, None):
                delay = fault.size() if kind == "journal slow" else 0.0
                fault.felt(delay)
                return delay, kind != "journal slow"
        return 0.0, False


_DISK_FAILURES = {"before": "journal fails", "after": "journal fails after writing"}
