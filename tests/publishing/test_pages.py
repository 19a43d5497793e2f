"""What the reference's pages say. No browser is needed."""

import hashlib
import hmac
import html
import json
import re
from functools import cache

import pytest

from generator.pages.rest import for_redoc
from generator.pages.site import Site
from generator.paths import BUNDLES
from generator.schemas import Schemas, walk

WITH_STREAMS = sorted(path.parent.name for path in BUNDLES.glob("*/asyncapi.json"))


def documents(product):
    return {path.stem: json.loads(path.read_bytes()) for path in BUNDLES.glob(f"{product}/*.json")}


@cache
def page(product, kind):
    return Site({product: documents(product)}, "1.0").page(product, kind)


def text_of(markup):
    return " ".join(html.unescape(re.sub("<[^>]+>", "", markup)).split())


@cache
def operations(product):
    paths = for_redoc(documents(product)["openapi"], "")["paths"]
    return {each["summary"]: each["description"] for p in paths.values() for each in p.values()}


@pytest.mark.parametrize(
    ("product", "heading", "words"),
    [
        ("spot", "ping", "Public. It needs no key."),
        ("spot", "ping", "Safe to repeat."),
        ("spot", "depth", "5 if `limit` is up to 100; 25 if"),
        ("spot", "ticker24hr", "2 if `symbols` has up to 20 items;"),
        ("spot", "newOrder", "1, or 0 if it succeeds. The limit is 6,000 per minute for each IP"),
        ("spot", "newOrder", "find out with [getOrder](#tag/Trade/operation/getOrder). Send a"),
        ("spot", "newOrder", "Needs the API key, and a [signature](#section/Signing)"),
        ("usdm", "newListenKey", "Needs the API key, and no signature"),
        ("usdm", "newOrder", "**Moved:** Use [newAlgoOrder]"),
        ("usdm", "newBatchOrders", "5. The limit is 300 per 10 seconds for each account.\n"),
        ("convert", "acceptQuote", "Status 200 reports one if `orderStatus` is `FAIL`."),
        ("convert", "newLimitOrder", "it cannot be looked up by an id"),
    ],
)
def test_an_operation_is_headed_by_its_name_and_has_its_facts_in_words(product, heading, words):
    assert words in operations(product)[heading]


@pytest.mark.parametrize("kind", ["openapi", "asyncapi"])
def test_the_signing_example_can_be_followed(kind):
    text = page("usdm", kind)
    if kind == "openapi":
        shown, _ = json.JSONDecoder().raw_decode(text.partition("Redoc.init(")[2])
        text = " ".join(shown["info"]["description"].replace("`", "").split())
    else:
        text = text_of(text)
    pattern = r"HMAC secret (\S+): (\S+) The signature is: (\w+)"
    secret, payload, signature = re.search(pattern, text).groups()
    assert hmac.new(secret.encode(), payload.encode(), hashlib.sha256).hexdigest() == signature
    assert payload.startswith("apiKey=") == (kind == "asyncapi")


@pytest.mark.parametrize("product", WITH_STREAMS)
def test_the_streams_page_shows_every_stream_method_and_key_without_a_script(product):
    markup, document = page(product, "asyncapi"), documents(product)["asyncapi"]
    assert "<script" not in markup
    assert "&lt;code" not in markup
    anchors = re.findall(r' id="([^"]+)"', markup)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]+)"', markup)) == set(anchors)

    channels = [c for name, c in document["channels"].items() if name not in ("wsApi", "combined")]
    addresses = {html.unescape(a) for a in re.findall('class="address">(.*?)<', markup)}
    assert addresses == {c["address"] for c in channels if "x-binance-kind" not in c} - {"/ws"}
    titles = {each["title"] for each in document["operations"].values() if "title" in each}
    assert titles <= set(re.findall("<h3>(.*?)</h3>", markup))

    rows = re.findall(r"<tr><th[^>]*><code>(.*?)</code></th><td.*?</td><td>(.*?)</td>", markup)
    shown = {(key, text_of(meaning).lower()) for key, meaning in set(rows)}
    schemas = Schemas(document["components"]["schemas"])
    events = schemas.reachable(m["payload"] for c in channels for m in c["messages"].values())
    for name in events:
        for _, node in walk(schemas.named[name]):
            for key, field in node.get("properties", {}).items():
                label = field.get("x-binance-name", "").strip("_").replace("_", " ")
                meaning = " ".join(field["description"].replace("`", "").lower().split())
                expected = f"{label}. {meaning}" if label else meaning
                assert any(k == key and m.startswith(expected) for k, m in shown), (name, key)


def test_a_description_is_never_taken_for_markup():
    found = documents("margin")
    found["asyncapi"]["info"]["description"] = "Use <b>a & b</b>."
    assert "Use &lt;b&gt;a &amp; b" in Site({"margin": found}, "1.0").page("margin", "asyncapi")
