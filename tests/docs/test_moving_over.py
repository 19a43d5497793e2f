import functools
import re

import binancekit
from tests.support import ROOT


def test_every_method_on_the_page_exists():
    page = (ROOT / "docs" / "moving-over.md").read_text()
    names = re.findall(r"`(Spot|Usdm|Coinm|Margin|Wallet|Rules)\.([\w.]+)`", page)
    assert len(names) > 60
    for owner, path in names:
        start = binancekit.Rules if owner == "Rules" else getattr(binancekit, owner)()
        assert functools.reduce(getattr, path.split("."), start) is not None
