import functools
import re

import pytest

import binancekit
from tests.support import ROOT, run


def test_every_method_on_the_page_exists():
    page = (ROOT / "docs/start/moving-over.md").read_text()
    names = re.findall(r"`(Spot|Usdm|Coinm|Margin|Wallet|Rules)\.([\w.]+)`", page)
    assert len(names) > 60
    for owner, path in names:
        start = binancekit.Rules if owner == "Rules" else getattr(binancekit, owner)()
        assert functools.reduce(getattr, path.split("."), start) is not None


@pytest.mark.slow
@pytest.mark.parametrize(
    ("peer", "owners"),
    [
        ("ccxt", "import ccxt.pro; owners = [ccxt.pro.binance]"),
        (
            "python-binance",
            "from binance import *; owners = [Client, BinanceSocketManager, helpers]",
        ),
    ],
    ids=["ccxt", "python-binance"],
)
def test_every_method_of_the_other_client_exists(peer, owners):
    python = ROOT / ".envs" / peer / "bin" / "python"
    if not python.exists():
        pytest.skip(f"`make test-slow` installs {peer}")
    page = (ROOT / "docs/start/moving-over.md").read_text()
    section = page.partition(f"## From {peer}\n")[2].partition("\n## ")[0]
    theirs = " ".join(re.findall(r"(?m)^\| (.*?) \|", section))
    names = re.findall(r"`([a-z]+_[a-z_]+)`", theirs)
    assert len(names) > 30
    lacking = f"print([n for n in {names} if not any(hasattr(o, n) for o in owners)])"
    assert run(python, "-c", f"{owners}\n{lacking}") == "[]\n"
