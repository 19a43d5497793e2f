"""What the client uses of `threading`, on simulated threads."""

import math

from tests.explorer.machine.kernel import Kernel


def wait_until(is_done, waiters, timeout):
    """Park until `is_done()`. Whoever may change that wakes the `waiters`."""
    kernel = Kernel.current
    end = math.inf if timeout is None or timeout < 0 else kernel.now + timeout
    while not is_done():
        if kernel.now >= end:
            return False
        waiters.append(thread := kernel.thread)
        try:
            kernel.park(end - kernel.now)
        finally:
            waiters.remove(thread)
    return True


def wake_all(waiters):
    for thread in waiters:
        thread.process.kernel.wake(thread)


class Lock:
    def __init__(self):
        self._held = False
        self._waiters = []

    def acquire(self, blocking=True, timeout=-1):
        if self._held and not wait_until(self._is_free, self._waiters, timeout if blocking else 0):
            return False
        self._held = True
        return True

    def release(self, *_):
        self._held = False
        if self._waiters:
            wake_all(self._waiters)

    def locked(self):
        return self._held

    def _is_free(self):
        return not self._held

    __enter__, __exit__ = acquire, release


class RLock(Lock):
    _owner, _depth = None, 0

    def acquire(self, blocking=True, timeout=-1):
        me = get_ident()
        if self._owner != me and not super().acquire(blocking, timeout):
            return False
        self._owner = me
        self._depth += 1
        return True

    def release(self, *_):
        self._depth -= 1
        if not self._depth:
            self._owner = None
            super().release()

    __enter__, __exit__ = acquire, release


class Condition:
    def __init__(self, lock=None):
        lock = lock or RLock()
        self.acquire, self.release = lock.acquire, lock.release
        self._notices = 0
        self._waiters = []

    def __enter__(self):
        return self.acquire()

    def __exit__(self, *_):
        self.release()

    def wait(self, timeout=None):
        seen = self._notices
        self.release()
        try:
            return wait_until(lambda: self._notices != seen, self._waiters, timeout)
        finally:
            self.acquire()

    def notify_all(self, *_):
        self._notices += 1
        wake_all(self._waiters)

    notify = notify_all


class Event:
    def __init__(self):
        self._is_set = False
        self._waiters = []

    def is_set(self):
        return self._is_set

    def set(self):
        self._is_set = True
        wake_all(self._waiters)

    def clear(self):
        self._is_set = False

    def wait(self, timeout=None):
        return wait_until(self.is_set, self._waiters, timeout)


class Thread:
    def __init__(self, target, name=None, args=(), daemon=None):
        self.name = name
        self._work = lambda: target(*args)
        self._ended = Event()

    def start(self):
        Kernel.current.thread.process.spawn(self._run).handle = self

    def join(self, timeout=None):
        self._ended.wait(timeout)

    def is_alive(self):
        return not self._ended.is_set()

    def _run(self):
        try:
            self._work()
        finally:
            self._ended.set()


def get_ident():
    return id(Kernel.current and Kernel.current.thread)


def current_thread():
    thread = Kernel.current.thread
    return thread and (thread.handle or thread)
