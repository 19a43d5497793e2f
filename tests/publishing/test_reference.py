"""The browsable reference, opened from disk in a browser that can resolve no host."""

import html
import os
import re
import shutil

import pytest

from tests.support import ROOT, run

BUNDLES = ROOT / "generated/binancekit_api/specs"
pytestmark = [pytest.mark.slow, pytest.mark.timeout(300)]


def rendered_text(page, profile):
    browser = shutil.which("chromium") or shutil.which("google-chrome")
    if browser is None:
        pytest.skip("Chromium is not installed")
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--virtual-time-budget=20000",
        f"--user-data-dir={profile}",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    dom = run(browser, *flags, "--dump-dom", page.as_uri())
    # The document itself is in a script, and must not count as rendered.
    return html.unescape(re.sub(r"(?s)<script.*?</script>|<[^>]+>", "", dom))


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("spot/rest.html", ["/api/v3/klines", "newClientOrderId", "binance-cost"]),
        ("wallet/rest.html", ["/sapi/v1/capital/withdraw/apply"]),
        ("spot/streams.html", ["{symbol}@aggTrade", "ws-api.binance.com"]),
        ("usdm/streams.html", ["{symbol}@markPrice"]),
    ],
)
def test_a_page_renders_offline(site, tmp_path, page, expected):
    text = rendered_text(site / page, tmp_path)
    assert [phrase for phrase in expected if phrase not in text] == []


def test_every_link_of_the_index_leads_to_a_file(site):
    for index in (site / "index.html", site.parent / "index.html"):
        links = re.findall(r'<a href="([^"]+)"', index.read_text())
        assert len(links) == 3 * len(list(BUNDLES.glob("*/*.json"))) + 2
        assert [link for link in links if not (index.parent / link).is_file()] == []
