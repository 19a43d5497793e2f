"""Simulated time, and the scheduler that runs each process's threads as greenlets."""

import asyncio
import heapq
import itertools
import math
import sys
from contextlib import suppress

from greenlet import getcurrent, greenlet

from tests.explorer.machine.pulse import Heart

EPOCH = 1_800_000_000.0
_LEAST_WAIT = 1e-6  # so that rounding cannot hold a wait at one instant for ever
_MOST_TURNS = 200_000


class Halt(BaseException):
    """Unwinds the threads that are left when a story is over."""


class Spinning(Exception):
    """The story took far more turns than any story needs."""


class Kernel:
    current = None  # the one that is running a story

    def __init__(self):
        self.now = 0.0
        self.skew = 0.0  # how far the machine's wall clock is ahead of the exchange's
        self.thread = None
        self.threads = []
        self.over = False
        self.turns = 0
        self.on_crash = self.network = self.faults = None  # the world supplies these
        self.databases, self.loops, self.finalizers = [], [], []
        self.descriptors, self.locks = set(), {}
        self._agenda = []
        self._order = itertools.count()
        self._until = 0.0
        self._hub = getcurrent()

    @property
    def exchange_ms(self):
        return to_ms(self.now)

    def at(self, when, action, *arguments):
        heapq.heappush(self._agenda, (when, next(self._order), action, arguments))

    def after(self, seconds, action, *arguments):
        self.at(self.now + seconds, action, *arguments)

    def run_until(self, end):
        self._until, agenda = end, self._agenda
        while agenda and agenda[0][0] <= end:
            when, _, action, arguments = heapq.heappop(agenda)
            self.now = max(self.now, when)
            action(*arguments)
            if self.turns > _MOST_TURNS:
                raise Spinning
        self.now = max(self.now, end)

    def park(self, timeout=None):
        """Block the current thread until it is woken, or for `timeout` seconds."""
        if self.over:
            raise Halt
        thread, agenda = self.thread, self._agenda
        self.turns += 1
        if timeout is not None and timeout != math.inf:
            due = self.now + max(timeout, _LEAST_WAIT)
            is_next = due <= self._until and not (agenda and agenda[0][0] <= due)
            if is_next and thread.process.resumes_at <= due and self.turns <= _MOST_TURNS:
                self.now = due
                thread.process.heart.catch_up()
                return
            self.at(due, self._resume, thread, thread.parkings)
        loop, hooks = asyncio._get_running_loop(), sys.get_asyncgen_hooks()
        asyncio._set_running_loop(None)
        try:
            self._hub.switch()
        finally:
            asyncio._set_running_loop(loop)
            sys.set_asyncgen_hooks(*hooks)

    def sleep(self, seconds):
        end = self.now + seconds
        self.park(seconds)
        while self.now < end:
            self.park(end - self.now)

    def wake(self, thread):
        self.at(self.now, self._resume, thread, thread.parkings)

    def shut_down(self):
        self.over = True
        for thread in self.threads:
            self.thread = thread
            if thread.greenlet:
                thread.greenlet.throw(Halt)
        for task in asyncio.tasks._all_tasks.copy():
            if task.get_loop() in self.loops:
                task._log_destroy_pending = False
                for _ in range(10):  # clean-up that awaits must be ended again
                    with suppress(Halt, Exception, asyncio.CancelledError):
                        task.get_coro().close()

    def forget(self):
        """Let go of every process, so that what they left behind can be collected."""
        self._agenda.clear()
        self.threads.clear()
        self.loops.clear()
        self.locks.clear()
        self.thread = self.network = self.faults = self.on_crash = None

    def _resume(self, thread, parkings):
        if thread.parkings != parkings or thread.greenlet.dead:
            return
        if (resumes_at := thread.process.resumes_at) > self.now:
            if resumes_at != math.inf:
                self.at(resumes_at, self._resume, thread, parkings)
            return
        thread.parkings += 1
        self.thread = thread
        thread.process.heart.catch_up()
        thread.greenlet.switch()
        self.thread = None


class Process:
    def __init__(self, kernel, name):
        self.kernel = kernel
        self.name = name
        self.resumes_at = 0.0
        self.heart = Heart(self)
        self.open_files = {}
        self.on_exit = []
        self.fuses = []  # each is [how many more crossings, what then happens]

    @property
    def alive(self):
        return self.resumes_at != math.inf

    def spawn(self, work):
        return Task(self, work)

    def pause(self, seconds):
        self.heart.disturb(seconds)
        self.resumes_at = max(self.resumes_at, self.kernel.now + seconds)

    def kill(self):
        """Its threads stay parked, so none of its clean-up runs."""
        if self.alive:
            self.resumes_at = math.inf
            for action in self.on_exit:
                action()

    def cross(self):
        """Mark a point where the process touches the world, at which a fault may strike."""
        kernel = self.kernel
        if kernel.over:
            raise Halt
        for fuse in self.fuses[:]:
            fuse[0] -= 1
            if fuse[0] <= 0:
                self.fuses.remove(fuse)
                fuse[1]()
        while self.resumes_at > kernel.now:
            kernel.park(0)


class Task:
    """One thread of a process."""

    def __init__(self, process, work):
        self.process = process
        self.parkings = 0
        self.handle = None  # its `threading.Thread`
        self._work = work
        kernel = process.kernel
        self.greenlet = greenlet(self._run, kernel._hub)
        kernel.threads.append(self)
        kernel.wake(self)

    def _run(self):
        kernel = self.process.kernel
        try:
            self._work()
        except (Halt, Exception, asyncio.CancelledError) as error:
            if not kernel.over:
                kernel.on_crash(error)


def to_ms(seconds):
    """The exchange's time at a moment of the story."""
    return int(EPOCH * 1000) + int(seconds * 1000)


def to_seconds(exchange_ms):
    return (exchange_ms - EPOCH * 1000) / 1000
