"""Every example in the README, docs/ and examples/ runs against the simulator."""

import json
import os
import re
import shutil
import sys
import threading
import uuid
from pathlib import Path

import pytest

from binancekit import Spot
from binancekit_sim import Simulator
from tests.support import ROOT, keys_for, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# These are run by .ci/run itself, and by the installation test.
SET_UP_COMMANDS = ("make ", "pip ", "git ", "cd ")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def programs(page):
    return [block for block in blocks(page, "python") if "def test_" not in block]


def commands(page):
    return [block for block in blocks(page, "sh") if not block.startswith(SET_UP_COMMANDS)]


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
                *(str(part).replace("localhost:9000", sim.url) for part in command),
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


@pytest.mark.slow
@each_page_with(programs)
def test_python_blocks(shell, page):
    runner = Path(__file__).with_name("page_runner.py")
    output = shell(sys.executable, runner, json.dumps(programs(page)))
    assert output.endswith(f"block {len(programs(page))} ran\n")


@pytest.mark.slow
@each_page_with(commands)
def test_shell_blocks(shell, page):
    script = "\n".join(commands(page))
    if "jq " in script:
        if not (shutil.which("jq") and shutil.which("curl")):
            pytest.skip("needs curl and jq")
        shell("binancekit", "stream", "btcusdt@trade", "--count", "2", "-o", "trades.jsonl")
    output = shell("bash", "-euo", "pipefail", "-c", f"{script}\necho finished")
    assert output.endswith("finished\n")
    assert '{"error"' not in output


@pytest.mark.slow
def test_pytest_blocks(shell, tmp_path):
    tests = [block for page in PAGES for block in blocks(page, "python") if "def test_" in block]
    for number, block in enumerate(tests):
        (tmp_path / f"test_{number}.py").write_text(block)
    assert f"{len(tests)} passed" in shell("pytest", "-q")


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
