import asyncio
import contextlib
import gc
import os
import time
import uuid

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

import binancekit
from binancekit_sim import Simulator
from tests.support import SHARED, Blocking, FakeClock, needs_shared

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
# Hypothesis would draw examples from the constants of each imported module of ours. A test's
# examples would then depend on the tests before it, and reading the modules takes 20 seconds.
providers.is_local_module_file = lambda path: False


def pytest_configure(config):
    gc.set_threshold(20_000)  # most of what is allocated is kept, or freed without the collector
    # As an entry point, our plugin would import the package before coverage starts. So
    # `make test` turns the entry point off, and the plugin is loaded here.
    if config.pluginmanager.is_blocked("binancekit"):
        config.pluginmanager.import_plugin("binancekit.pytest_plugin")


def pytest_report_header():
    return f"clock: {time.strftime('%Y-%m-%d %H:%M:%S %z')}"


@pytest.fixture(scope="module", autouse=True)
def short_collections():
    """What has survived so far lives to the end, and scanning it again and again takes seconds."""
    gc.collect()
    gc.freeze()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """With BINANCEKIT_NO_SKIPS a skip fails, unless it is for the lack of ../shared."""
    report = yield
    if report.skipped and needs_shared.mark in item.iter_markers() and not SHARED.is_dir():
        report.lacked_shared = True
    elif report.skipped and os.environ.get("BINANCEKIT_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"no test may skip here: {report.longrepr}"
    return report


def pytest_terminal_summary(terminalreporter):
    skipped = terminalreporter.stats.get("skipped", [])
    names = {each.nodeid.partition("[")[0] for each in skipped if hasattr(each, "lacked_shared")}
    if names:
        terminalreporter.section("not run, because ../shared is absent")
        terminalreporter.line("\n".join(sorted(names)))


@pytest.fixture(autouse=True)
def cache_dir(tmp_path_factory, monkeypatch):
    """A cache of this test's own, made on first use, in place of the user's."""
    folder = tmp_path_factory.getbasetemp() / f"cache-{uuid.uuid4().hex}"
    monkeypatch.setenv("BINANCEKIT_CACHE_DIR", str(folder))
    return folder


@pytest.fixture
def sim():
    """An exchange whose market stands still."""
    with Simulator(tick=None) as simulator:
        yield simulator


@pytest.fixture(params=["sync", "async"])
def build(request):
    """Builds a client by class name. An async one gets a blocking front, so a test runs both."""
    budget = f"memory:{uuid.uuid4()}"
    with asyncio.Runner() as runner, contextlib.ExitStack() as stack:

        def build(name="Spot", **options):
            options.setdefault("limits", budget)
            options.setdefault("strict", True)
            if request.param == "sync":
                client = getattr(binancekit, name)(**options)
            else:
                client = Blocking(getattr(binancekit, f"Async{name}")(**options), runner)
            stack.callback(client.close)
            return client

        yield build


@pytest.fixture
def clock(sim):
    """A clock on which sleeping takes no time, and moves the simulator's clock along."""
    return FakeClock(sim.step_clock)


@pytest.fixture
def connect(sim, build, clock):
    def connect(name="Spot", **options):
        keys = {} if "api_key" in options else {"api_key": sim.api_key, "secret": sim.secret}
        return build(name, **{"base_url": sim.url, "clock": clock, **keys, **options})

    return connect
