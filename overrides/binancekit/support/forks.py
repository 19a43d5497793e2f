"""The one hook for forks.

A child shares its parent's sockets, has none of its threads, and may hold copies of locks that
nobody will release. Whatever has such things puts them right in a method `after_fork`.
"""

from __future__ import annotations

import os
import weakref

_watchers: weakref.WeakValueDictionary[int, object] = weakref.WeakValueDictionary()


def watch_forks(watcher: object) -> None:
    """At each fork, call whichever of these methods it has, for as long as it exists.

    `before_fork` and `after_fork_in_parent` run in the parent, and `after_fork` in the child.
    Watchers are called in the order in which they were added.
    """
    _watchers[id(watcher)] = watcher


def _tell(method: str) -> None:
    for reference in _watchers.valuerefs():
        if action := getattr(reference(), method, None):
            action()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _tell("before_fork"),
        after_in_parent=lambda: _tell("after_fork_in_parent"),
        after_in_child=lambda: _tell("after_fork"),
    )
