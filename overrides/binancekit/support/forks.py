"""The one hook for forks.

A child shares its parent's sockets, has none of its threads, and may hold copies of locks that
nobody will release. Whatever has such things puts them right in a method `after_fork`.
"""

from __future__ import annotations

import os
import threading
import weakref
from contextlib import ExitStack

_watchers: weakref.WeakValueDictionary[int, object] = weakref.WeakValueDictionary()
# Held throughout a fork, so that no watcher is added between the calls before and after it.
_lock = threading.RLock()
_forking: list[object] = []


def watch_forks(watcher: object) -> None:
    """At each fork, call whichever of these methods it has, for as long as it exists.

    `before_fork` and `after_fork_in_parent` run in the parent, and `after_fork` in the child.
    Watchers are called in the order in which they were added.
    """
    with _lock:
        _watchers[id(watcher)] = watcher


def _tell(method: str) -> None:
    with ExitStack() as calls:  # each must run, even if another fails
        for watcher in reversed(_forking):
            if action := getattr(watcher, method, None):
                calls.callback(action)


def _before() -> None:
    _lock.acquire()
    _forking.extend(_watchers.values())
    _tell("before_fork")


def _after(method: str) -> None:
    try:
        _tell(method)
    finally:
        _forking.clear()
        _lock.release()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_before,
        after_in_parent=lambda: _after("after_fork_in_parent"),
        after_in_child=lambda: _after("after_fork"),
    )
