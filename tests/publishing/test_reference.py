"""The browsable reference, opened from disk in a browser that can resolve no host."""

import html
import os
import re
import shutil

import pytest

from binancekit.products import PRODUCTS
from generator.diff.changes import changes
from generator.diff.releases import read_folder, read_release
from generator.paths import BUNDLES
from generator.publish import publish
from tests.support import ROOT, run

pytestmark = [pytest.mark.slow, pytest.mark.timeout(300)]


def rendered(page, profile):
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
    return re.sub(r"(?s)<script.*?</script>", "", dom)


def test_the_rest_page_renders_offline_in_words(site, tmp_path):
    dom = rendered(site / "spot" / "rest.html", tmp_path)
    headings = {
        html.unescape(re.sub("<[^>]+>", "", h)).strip() for h in re.findall("<h2.*?</h2>", dom)
    }
    assert {"Signing", "Rate limits", "newOrder", "klines"} <= headings
    assert [heading for heading in headings if heading.endswith(".")] == []
    text = html.unescape(re.sub("<[^>]+>", "", dom))
    expected = ["/api/v3/klines", "newClientOrderId", "Request weight: 2.", "Not safe to repeat"]
    assert [phrase for phrase in expected if phrase not in text] == []
    assert "binance-cost" not in text
    for anchor in ("section/Signing", "tag/Trade/operation/getOrder"):
        assert f'href="#{anchor}"' in dom
        assert f'id="{anchor}"' in dom


def links_of(page):
    return re.findall(r'<a [^>]*?href="([^"]+)"', page.read_text())


def test_the_index_leads_to_every_file_with_the_featured_products_first(site):
    files = {*site.glob("*/*api.*"), *site.glob("*/*.html"), site / "signing-vectors.json"}
    files = {file for file in files if file.parent.name != "assets"}
    files |= {site / "LICENSE", site / "changes.html"}
    assert len(files) > 3 * len(list(BUNDLES.glob("*/*.json")))
    for index in (site / "index.html", site.parent / "index.html"):
        assert {index.parent / link for link in links_of(index)} == files
        first = index.read_text().partition("More products")[0]
        featured = [name for name, traits in PRODUCTS.items() if traits.featured]
        assert re.findall(r"(\w+)/rest.html", first) == featured


def test_the_changes_since_the_last_release_are_published(site):
    page = html.unescape((site / "changes.html").read_text())
    found = changes(read_release().documents, read_folder(BUNDLES))
    assert "What breaks a generated client" in page
    assert [change for change in found if change.text not in page] == []


def test_llms_txt_leads_to_every_page_of_the_manual_and_every_document(site):
    text = (site.parent / "llms.txt").read_text()
    assert re.match(r"# binancekit\n\n> \S", text)
    links = re.findall(r"(?m)^- \[[^]]+\]\(([^)#]+)", text)
    assert [link for link in links if not (site.parent / link).is_file()] == []
    pages = {f"markdown/{page.relative_to(ROOT / 'docs')}" for page in ROOT.glob("docs/**/*.md")}
    documents = {f"{site.name}/{path.relative_to(BUNDLES)}" for path in BUNDLES.glob("*/*.json")}
    assert (pages | documents) - set(links) == set()


def test_the_index_leads_to_the_manual_once_it_is_built(site, tmp_path):
    manual = tmp_path / "manual" / "index.html"
    manual.parent.mkdir()
    manual.touch()
    for folder in (publish(tmp_path), tmp_path):
        assert manual in {(folder / link).resolve() for link in links_of(folder / "index.html")}
