"""What openapi-python-client makes of every product, in each form of its document."""

import inspect
import json
import sys
from importlib import import_module

import attrs
import httpx
import pytest

from binancekit.products import PRODUCTS
from generator.paths import BUNDLES
from generator.portable import portable
from generator.spec import MEDIA_TYPE, examples_in
from tests.publishing.toolchains import PROGRAMS
from tests.support import run

pytestmark = [pytest.mark.slow, pytest.mark.timeout(600)]


def exact_form(product):
    return json.loads((BUNDLES / product / "openapi.json").read_bytes())


def plain(name):
    return name.replace("_", "").lower()


def endpoints(documents, folder, monkeypatch):
    """Each operation, with the module that the generator wrote for it."""
    for package, document in documents.items():
        (folder / f"{package}.json").write_text(json.dumps(document))
    run(sys.executable, PROGRAMS / "generate.py", *folder.glob("*.json"), cwd=folder, timeout=600)
    monkeypatch.syspath_prepend(folder)
    for package, document in documents.items():
        written = {plain(f.stem): f for f in folder.glob(f"{package}/api/*/*.py")}
        for operation in (each for item in document["paths"].values() for each in item.values()):
            file = written[plain(operation["operationId"])]
            yield operation, import_module(f"{package}.api.{file.parent.name}.{file.stem}")


def untyped(value):
    """The keys that no field took. A map has nothing but such keys."""
    if isinstance(value, list):
        return [key for item in value for key in untyped(item)]
    if not attrs.has(type(value)):
        return []
    fields = attrs.asdict(value, recurse=False)
    rest = fields.pop("additional_properties", {})
    return [*(rest if fields else ()), *untyped([*fields.values(), *rest.values()])]


def test_the_portable_form_loses_no_parameter(tmp_path, monkeypatch):
    """It is the form to use: from the exact one, this generator drops the JSON parameters."""
    documents = {f"portable_{product}": portable(exact_form(product)) for product in PRODUCTS}
    for operation, module in endpoints(documents, tmp_path, monkeypatch):
        arguments = inspect.signature(module.sync_detailed).parameters.keys() - {"client"}
        assert len(arguments) == len(operation["parameters"]), module.__name__


def test_the_exact_form_reads_each_reply_as_the_widest_model_that_fits(tmp_path, monkeypatch):
    documents = {f"exact_{product}": exact_form(product) for product in PRODUCTS}
    lost = {}
    for operation, module in endpoints(documents, tmp_path, monkeypatch):
        for example in examples_in(operation["responses"]["200"]["content"][MEDIA_TYPE]):
            reply = module._parse_response(client=None, response=httpx.Response(200, json=example))
            if keys := untyped(reply):
                lost[module.__name__] = keys
    assert lost == {}
    new_order = import_module("exact_spot.api.trade.new_order")
    order = exact_form("spot")["paths"]["/api/v3/order"]["post"]["responses"]["200"]
    full = next(each for each in examples_in(order["content"][MEDIA_TYPE]) if "fills" in each)
    read = new_order._parse_response(client=None, response=httpx.Response(200, json=full))
    assert (read.status, read.fills[0].price) == (full["status"], full["fills"][0]["price"])
