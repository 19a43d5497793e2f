"""The built manual, opened from disk in a browser that can resolve no host."""

import posixpath
import re
import shutil
from html import unescape
from urllib.parse import unquote, urlsplit

import pytest

import binancekit
from binancekit.products import PRODUCTS, operations_of
from binancekit.support.registry import generated
from generator.manual.pages import ManualError
from generator.manual.site import build
from generator.public import DOCUMENTED
from tests.support import ROOT

pytestmark = [pytest.mark.slow, pytest.mark.timeout(400)]
DESKTOP, PHONE = {"width": 1360, "height": 900}, {"width": 390, "height": 844}
ON_A_PHONE = ("start/tutorial", "topics/client", "guides/chart-notebook", "reference/usdm/models")


@pytest.fixture(autouse=True)
def _tools():
    pytest.importorskip("zensical", reason="`make test-slow` installs the docs group")


def test_the_whole_manual(tmp_path, subtests):
    """One test, so that one worker builds the site once."""
    site = build(tmp_path, list(PRODUCTS))
    pages = {path.relative_to(site).as_posix(): path.read_text() for path in site.rglob("*.html")}
    with subtests.test("links"):
        assert list(broken_links(site, pages)) == []
    with subtests.test("reference"):
        assert list(left_out(pages)) == []
    with subtests.test("browser"):
        browse(site)


def broken_links(site, pages):
    anchors = {name: set(re.findall(r' id="([^"]+)"', text)) for name, text in pages.items()}
    for name, text in pages.items():
        for link in set(re.findall(r' (?:href|src)="([^"]+)"', text)):
            parts = urlsplit(unescape(link))
            if parts.scheme or name == "404.html":  # a host serves that page at any depth
                continue
            path = posixpath.join(posixpath.dirname(name), unquote(parts.path))
            target = posixpath.normpath(path) if parts.path else name
            lacks_anchor = parts.fragment and parts.fragment not in anchors.get(target, ())
            if lacks_anchor or not (site / target).is_file():
                yield name, link


def left_out(pages):
    shared = "".join(text for name, text in pages.items() if posixpath.dirname(name) == "reference")
    clients = {f"{kind}{x.class_name}" for x in PRODUCTS.values() for kind in ("", "Async")}
    names = {*binancekit.__all__, *" ".join(DOCUMENTED.values()).split()} - clients
    yield from (name for name in names if f' id="{name}"' not in shared)
    for product, traits in PRODUCTS.items():
        methods = pages[f"reference/{product}/methods.html"] + pages["reference/client.html"]
        client = getattr(binancekit, traits.class_name)
        for name in dir(client):
            is_method = not name.startswith("_") and callable(getattr(client, name))
            if is_method and f' id="{name}"' not in methods:
                yield product, name
        for name, operation in operations_of(product).items():
            row = f'{operation.path}</code></td><td><a href="{product}/methods.html#{name}"'
            if row not in pages["reference/paths.html"]:
                yield product, operation.path
        models, page = generated(product, "models"), pages[f"reference/{product}/models.html"]
        sections = dict(re.findall(r'(?s)<h2 id="(\w+)"(.*?)(?=<h2 |$)', page))
        for name in models.__all__:
            model = getattr(models, name)
            for field in getattr(model, "__struct_fields__", ()):
                if f"<dt><code>{field}</code>" not in sections[model.__name__]:
                    yield product, name, field
        for code in generated(product, "errors").ErrorCode:
            if f'id="{code.name}">{code.value}<' not in pages[f"reference/{product}/errors.html"]:
                yield product, code


def browse(site):
    from playwright.sync_api import expect, sync_playwright

    program = shutil.which("chromium") or shutil.which("google-chrome")
    if program is None:
        pytest.skip("Chromium is not installed")
    requests, errors = [], []
    with sync_playwright() as playwright:
        offline = ["--host-resolver-rules=MAP * ~NOTFOUND"]
        browser = playwright.chromium.launch(executable_path=program, args=offline)
        page = browser.new_page(viewport=DESKTOP)
        page.set_default_timeout(60_000)
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        for query in ("set_leverage", "/fapi/v1/leverage"):
            page.goto((site / "index.html").as_uri())
            page.locator(".md-search__button").click()
            page.get_by_role("combobox").fill(query)
            first_five = page.locator("ol li:nth-child(-n+5)")
            first_five.locator("a[href*='usdm/methods.html'][href$='#set_leverage']").click()
            page.wait_for_url(re.compile(r"usdm/methods\.html.*#set_leverage$"))
            expect(page.locator("h3#set_leverage")).to_be_in_viewport(timeout=30_000)
        page.set_viewport_size(PHONE)
        for name in ON_A_PHONE:
            page.goto((site / f"{name}.html").as_uri())
            assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], name
        browser.close()
    assert [url for url in requests if not url.startswith(("file:", "blob:", "data:"))] == []
    assert errors == []


def test_a_broken_anchor_fails_the_build_and_keeps_the_old_site(tmp_path):
    docs, old = tmp_path / "docs", tmp_path / "manual" / "index.html"
    for folder in (docs, old.parent):
        folder.mkdir()
    old.write_text("old")
    names = ["reference.md", *(f"topics/{page.name}" for page in ROOT.glob("docs/topics/*.md"))]
    (docs / "topics").mkdir()
    for name in names:
        (docs / name).write_text("# Page\n")
    rows = "".join(f"| [Page]({name}) |\n" for name in names)
    (docs / "index.md").write_text(f"# Start\n\n[Lost](topics/client.md#nowhere)\n\n{rows}")
    with pytest.raises(ManualError, match="nowhere"):
        build(tmp_path, [], project=tmp_path)
    assert old.read_text() == "old"
