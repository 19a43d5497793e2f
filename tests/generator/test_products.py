"""The committed output of every real product."""

import asyncio
import inspect
import json
import subprocess
import sys
from copy import deepcopy
from functools import cache
from importlib import import_module, resources
from pathlib import Path
from types import UnionType
from typing import get_args, get_origin

import jsonschema_rs
import msgspec
import pytest
from openapi_python_client.config import Config, ConfigFile, MetaType
from openapi_python_client.parser import GeneratorData
from openapi_spec_validator import validate

from binancekit import alpha
from generator.source import find_products
from tests.support import CAPTURES, needs_shared

PROJECT = Path(__file__).parents[2]
PRODUCTS = find_products(PROJECT / "spec")
RECORDED = [product for product in PRODUCTS if product in ("spot", "usdm", "coinm")]
ADDED_BY_SIGNING = {"timestamp", "signature"}


@cache
def bundle(product, name):
    file = resources.files("binancekit_api") / f"specs/{product}/{name}.json"
    return json.loads(file.read_text(encoding="utf-8")) if file.is_file() else None


def module(product, name):
    return import_module(f"binancekit_api.{product}.{name}")


def rest_operations(product):
    for path, methods in bundle(product, "openapi")["paths"].items():
        for method, operation in methods.items():
            yield (method.upper(), path), operation


def declared_parameters(product):
    """For each module of methods, the parameters of each (method, path) in the bundles."""
    rest = {
        route: {parameter["name"] for parameter in operation["parameters"]}
        for route, operation in rest_operations(product)
    }
    yield from (("rest", rest), ("raw", rest))
    if channel := (bundle(product, "asyncapi") or {}).get("channels", {}).get("wsApi"):
        frames = (message["payload"]["properties"] for message in channel["messages"].values())
        methods = {
            ("WS", frame["method"]["const"]): set(frame["params"]["properties"]) - {"apiKey"}
            for frame in frames
            if "method" in frame
        }
        yield "ws_api", methods


def calls_made(methods):
    """Call every method, passing each parameter its own Python name."""
    client = type("Client", (methods,), {"_call": echo_for(methods)})()
    for name, method in inspect.getmembers(client, inspect.ismethod):
        if not name.startswith("_"):
            result = method(**{each: each for each in inspect.signature(method).parameters})
            yield name, asyncio.run(result) if inspect.iscoroutine(result) else result


def echo_for(methods):
    async def echo(self, *call):
        return call

    return echo if inspect.iscoroutinefunction(methods._call) else lambda self, *call: call


@pytest.mark.parametrize("twin", ["Methods", "AsyncMethods"])
@pytest.mark.parametrize("product", PRODUCTS)
def test_every_parameter_reaches_its_method(product, twin):
    for name, declared in declared_parameters(product):
        sent = {}
        for method, call in calls_made(getattr(module(product, name), twin)):
            operation, arguments, *per_call = call
            key = [] if operation.repeat == "safe" else ["idempotency_key"]
            assert (operation.name, per_call) == (method, ["timeout", "extra", *key])
            assert arguments == {param.wire: param.name for param in operation.params}
            added = ADDED_BY_SIGNING if operation.signed else set()
            sent[operation.method, operation.path] = set(arguments) | added
        assert sent == declared


@pytest.mark.parametrize("product", PRODUCTS)
def test_every_example_decodes_to_a_reply_type(product):
    published = dict(rest_operations(product))
    for operation in module(product, "operations").OPERATIONS.values():
        response = published[operation.method, operation.path]["responses"]["200"]
        media = response["content"]["application/json"]
        named = [each["value"] for each in media.get("examples", {}).values()]
        for example in named or [media["example"]]:
            assert any(decodes(example, reply.type) for reply in operation.replies), operation.name


def decodes(value, model):
    if isinstance(value, list) and get_origin(model) is list:
        [item] = get_args(model)  # a batch's item is a union that msgspec cannot tell apart
        members = get_args(item) if isinstance(item, UnionType) else [item]
        return all(any(decodes(each, member) for member in members) for each in value)
    try:
        # Alpha sends a kline's integers as text, as its schema says.
        msgspec.json.decode(json.dumps(value), type=model, strict=model is not alpha.KlinesReply)
    except msgspec.ValidationError:
        return False
    return True


IMPORT_EACH_AFRESH = """
import importlib, json, pkgutil, sys

loaded = {}
for product in sys.argv[1:]:
    package = importlib.import_module(f"binancekit_api.{product}")
    for each in pkgutil.iter_modules(package.__path__):
        importlib.import_module(f"{package.__name__}.{each.name}")
    loaded[product] = [name for name in sys.modules if name.startswith("binancekit")]
    for name in loaded[product]:
        del sys.modules[name]
print(json.dumps(loaded))
"""


def test_one_product_imports_no_other():
    command = [sys.executable, "-c", IMPORT_EACH_AFRESH, *PRODUCTS]
    loaded = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    for product in PRODUCTS:
        assert [p for p in PRODUCTS if f"binancekit_api.{p}.models" in loaded[product]] == [product]
        assert [p for p in PRODUCTS if f"binancekit_api.{p}" in loaded[product]] == [product]
        assert "binancekit" not in loaded[product]


@pytest.mark.slow
@pytest.mark.parametrize("product", PRODUCTS)
def test_openapi_is_valid(product):
    validate(bundle(product, "openapi"))


@pytest.mark.slow
@pytest.mark.parametrize("product", PRODUCTS)
def test_stock_python_generator_skips_nothing(product, tmp_path):
    config = Config.from_sources(ConfigFile(), MetaType.NONE, product, "utf-8", False, tmp_path)
    parsed = GeneratorData.from_dict(deepcopy(bundle(product, "openapi")), config=config)
    tags = parsed.endpoint_collections_by_tag.values()
    assert parsed.errors + [error for tag in tags for error in tag.parse_errors] == []
    assert sum(len(tag.endpoints) for tag in tags) == len(dict(rest_operations(product)))


@needs_shared
@pytest.mark.parametrize("product", RECORDED)
def test_captures_validate_against_the_bundles(product):
    openapi, asyncapi = bundle(product, "openapi"), bundle(product, "asyncapi")
    operations = {operation["operationId"]: operation for _, operation in rest_operations(product)}
    for name, pattern in (("exchangeInfo", "exchange_info.json"), ("depth", "depth/*.json")):
        schema = operations[name]["responses"]["200"]["content"]["application/json"]["schema"]
        validator = jsonschema_rs.Draft202012Validator(
            schema | {"components": openapi["components"]}
        )
        files = list((CAPTURES / product).glob(pattern))
        assert files
        for file in files:
            validator.validate(json.loads(file.read_bytes()))
    envelope = asyncapi["channels"]["combined"]["messages"]["envelope"]["payload"]
    validator = jsonschema_rs.Draft7Validator(envelope | {"components": asyncapi["components"]})
    frames = (CAPTURES / product / "stream.jsonl").read_bytes().splitlines()
    assert frames
    for frame in frames:
        validator.validate(json.loads(frame))
