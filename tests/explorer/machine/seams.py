"""Puts the simulated machine in place of the system, for the client's modules alone.

Names of the standard library and of picows are replaced, and one of the client's own: the table
of journals that a process has open. So the client may be rearranged freely.
"""

import asyncio
import concurrent.futures
import fcntl
import gc
import importlib
import logging
import os
import pkgutil
import random
import select
import socket
import sqlite3
import sys
import threading
import time
import warnings
import weakref
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from types import ModuleType

import picows

import binancekit
from tests.explorer.machine import disk, sockets, threads
from tests.explorer.machine.kernel import EPOCH, Kernel
from tests.explorer.machine.loop import BOOTED, Loop

_LEAST_SLEEP = 0.02  # a system may oversleep, and polling each millisecond would be costly
_UNUSED = {"archives", "book", "cli", "export", "frames", "history", "middleware", "gateway"}


def _like(module, **changes):
    copy = ModuleType(module.__name__)
    vars(copy).update(vars(module), **changes)
    return copy


def _wall():
    kernel = Kernel.current
    return EPOCH + kernel.now + kernel.skew


def _monotonic(*_):
    return BOOTED + Kernel.current.now


def _finalize(*arguments, **options):
    """A finalizer must not outlive its story, or it would close another's descriptor."""
    Kernel.current.finalizers.append(finalizer := weakref.finalize(*arguments, **options))
    return finalizer


_THREADING = "Lock RLock Condition Event Thread get_ident current_thread"
_STAND_INS = {
    id(time): _like(
        time,
        time=_wall,
        monotonic=_monotonic,
        clock_gettime=_monotonic,
        sleep=lambda seconds: Kernel.current.sleep(max(seconds, _LEAST_SLEEP)),
    ),
    id(threading): _like(threading, **{n: getattr(threads, n) for n in _THREADING.split()}),
    id(socket): _like(socket, socket=sockets.Socket),
    id(select): _like(select, poll=sockets.Poll),
    id(sqlite3): _like(sqlite3, connect=disk.connect),
    id(os): _like(os, open=disk.open_file, close=disk.close_file, urandom=random.randbytes),
    id(fcntl): _like(fcntl, flock=disk.flock),
    id(weakref): _like(weakref, finalize=_finalize),
    id(picows.ws_connect): sockets.ws_connect,
}


@cache
def _replacements():
    """The client imports lazily, so every module that a story may reach is loaded first."""
    for package in pkgutil.iter_modules(binancekit.__path__):
        if package.ispkg and package.name not in _UNUSED:
            path = importlib.import_module(name := f"binancekit.{package.name}").__path__
            for module in pkgutil.walk_packages(path, f"{name}."):
                with suppress(ImportError):  # it needs an extra
                    importlib.import_module(module.name)
    modules = [each for name, each in sys.modules.items() if name.startswith("binancekit.")]
    journals = sys.modules.get("binancekit.journal.sqlite_file")
    return [(journals, "_files", disk.OpenFiles())] * bool(journals) + [
        (module, name, _STAND_INS[id(value)])
        for module in (*modules, concurrent.futures._base, asyncio.runners)
        for name, value in vars(module).items()
        if id(value) in _STAND_INS
    ]


@contextmanager
def simulated(kernel, seed):
    """Run a story. The collector is held back, since its timing is not the seed's to decide."""
    others = [
        (Kernel, "current", kernel),
        (asyncio, "new_event_loop", Loop),
        (sys, "unraisablehook", lambda _: None),
        (logging.getLogger("concurrent.futures"), "disabled", True),
        (logging.getLogger("binancekit"), "handlers", [logging.NullHandler()]),
        (logging.getLogger("binancekit"), "propagate", False),
    ]
    with ExitStack() as undo:
        for owner, name, value in (*_replacements(), *others):
            undo.callback(setattr, owner, name, getattr(owner, name))
            setattr(owner, name, value)
        undo.callback(random.setstate, random.getstate())
        hooks = sys.get_asyncgen_hooks()
        undo.callback(sys.set_asyncgen_hooks, *hooks)
        if gc.isenabled():
            undo.callback(gc.enable)
        gc.disable()
        random.seed(seed)
        try:
            yield
        finally:
            undo.enter_context(warnings.catch_warnings(action="ignore"))
            for finalizer in kernel.finalizers:
                finalizer.detach()
            kernel.shut_down()
            asyncio._set_running_loop(None)
            for connection in kernel.databases:
                connection.close()
            kernel.forget()
            gc.collect(0)
            for descriptor in kernel.descriptors:
                os.close(descriptor)
