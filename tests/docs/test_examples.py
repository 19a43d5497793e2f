"""Every example in the README, docs/ and examples/ runs against the simulator."""

import json
import os
import re
import shutil
import sys
import threading
import uuid
from contextlib import nullcontext
from pathlib import Path

import pytest

from binancekit import Spot
from binancekit_sim import Simulator
from tests.docs.blocks import PAGES, blocks, commands, files, programs
from tests.redis_server import RedisServer
from tests.support import ROOT, keys_for, run

SIMULATOR = r"(http://)?(localhost|127\.0\.0\.1):9000"
REDIS = "redis://localhost:6379/0"


def each_page_with(find):
    pages = [page for page in PAGES if find(page)]
    return pytest.mark.parametrize("page", pages, ids=[page.name for page in pages])


@pytest.fixture
def shell(tmp_path):
    """Runs a command in an empty folder, while the account trades so that it has events."""
    with Simulator(limits=False) as sim:
        done = threading.Event()

        def trade():
            keys = sim.api_key, sim.secret
            with Spot(*keys, base_url=sim.url, limits=f"memory:{uuid.uuid4()}") as spot:
                while not done.wait(0.5):
                    spot.new_order("ETHUSDT", "BUY", "MARKET", quantity="0.01")

        def shell(*command):
            return run(
                *(re.sub(SIMULATOR, sim.url, str(part)) for part in command),
                cwd=tmp_path,
                timeout=100,
                PATH=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
                PYTHONPATH=str(ROOT),
                BINANCEKIT_CACHE_DIR=str(tmp_path / "cache"),
                **keys_for(sim),
            )

        trader = threading.Thread(target=trade)
        trader.start()
        yield shell
        done.set()
        trader.join()


def save_files(page, folder):
    for name, block in files(page).items():
        (folder / name).write_text(block)


@pytest.mark.slow
@each_page_with(lambda page: programs(page) or commands(page))
def test_shell_and_python_blocks(shell, page, tmp_path):
    """The commands run first, since a program may read what they wrote."""
    save_files(page, tmp_path)
    if script := "\n".join(commands(page)):
        if "jq " in script:
            if not (shutil.which("jq") and shutil.which("curl")):
                pytest.skip("needs curl and jq")
            shell("binancekit", "stream", "btcusdt@trade", "--count", "2", "-o", "trades.jsonl")
        output = shell("bash", "-euo", "pipefail", "-c", f"{script}\necho finished")
        assert output.endswith("finished\n")
        assert '{"error"' not in output
    if programs(page):
        code = json.dumps(programs(page))
        with RedisServer() if REDIS in code else nullcontext() as redis:
            code = code.replace(REDIS, redis.url) if redis else code
            output = shell(sys.executable, Path(__file__).with_name("page_runner.py"), code)
        assert output.endswith(f"block {len(programs(page))} ran\n")


@pytest.mark.slow
def test_pytest_blocks(shell, tmp_path):
    tests = [block for page in PAGES for block in blocks(page, "python") if "def test_" in block]
    for page in PAGES:
        save_files(page, tmp_path)
    names = [f"test_block_{number}.py" for number in range(len(tests))]
    for name, block in zip(names, tests, strict=True):
        (tmp_path / name).write_text(block)
    assert f"{''.join(tests).count('def test_')} passed" in shell("pytest", "-q", *names)


@pytest.mark.parametrize("page", [page for page in PAGES if files(page)], ids=lambda p: p.name)
def test_a_saved_file_is_run_by_its_page(page):
    tests = [block for block in blocks(page, "python") if "def test_" in block]
    runners = "".join(commands(page) + tests)
    assert [name for name in files(page) if name not in runners] == []


@pytest.mark.slow
@pytest.mark.parametrize("script", sorted((ROOT / "examples").glob("*.py")), ids=lambda p: p.name)
def test_example_programs(shell, script):
    assert shell(sys.executable, script).strip()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.+)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
