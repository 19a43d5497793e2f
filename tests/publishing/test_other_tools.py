"""Stock tools take the published documents unmodified."""

import json
import os
import shutil
import sys
from pathlib import Path

import pytest

from binancekit.products import PRODUCTS
from tests.support import NODE, ROOT, keys_for, run

pytestmark = [pytest.mark.slow, pytest.mark.timeout(300)]
NODE_BIN = NODE / "node_modules" / ".bin"
PYTHON_BIN = Path(sys.executable).parent
each_product = pytest.mark.parametrize("product", PRODUCTS)


def operation_ids(document):
    paths = json.loads(document.read_bytes())["paths"]
    return [operation["operationId"] for path in paths.values() for operation in path.values()]


def test_openapi_spec_validator(site):
    report = run(PYTHON_BIN / "openapi-spec-validator", *site.glob("*/openapi.*"))
    assert report.count(": OK") == 2 * len(PRODUCTS)


def test_redocly(site):
    quiet = {"REDOCLY_TELEMETRY": "off", "REDOCLY_SUPPRESS_UPDATE_NOTICE": "true"}
    for document in site.glob("*/openapi.json"):
        report = run(NODE_BIN / "redocly", "lint", "--format=json", document, cwd=site, **quiet)
        assert json.loads(report)["totals"]["errors"] == 0


def test_the_official_asyncapi_parser(site):
    documents = list(site.glob("*/asyncapi.json"))
    assert len(documents) == 4
    assert run("node", NODE / "parse-asyncapi.js", *documents) == ""


def test_typescript_type_checks_and_places_a_signed_order(site, sim, tmp_path):
    (tmp_path / "node_modules").symlink_to(NODE / "node_modules")
    (tmp_path / "package.json").write_text('{"type": "module"}')
    shutil.copy(ROOT / "examples" / "typescript" / "order.ts", tmp_path)
    types = [tmp_path / f"{product}.d.ts" for product in PRODUCTS]
    for product, file in zip(PRODUCTS, types, strict=True):
        run(NODE_BIN / "openapi-typescript", site / product / "openapi.json", "-o", file)
    options = ["--strict", "--module", "nodenext", "--target", "es2022", "--types", "node"]
    run(NODE_BIN / "tsc", *options, "order.ts", *types, cwd=tmp_path)
    client_id = run("node", "order.js", cwd=tmp_path, **keys_for(sim)).strip()
    assert [(o["clientOrderId"], o["status"]) for o in sim.orders()] == [(client_id, "FILLED")]


FETCH_KLINES = """
import sys
from stock import Client
from stock.api.market import klines
from stock.models import KlineIntervalInput

client = Client(base_url=sys.argv[1])
rows = klines.sync(client=client, symbol=sys.argv[2], interval=KlineIntervalInput("1h"), limit=7)
print(len(rows))
"""


@each_product
def test_openapi_python_client_skips_no_endpoint(site, sim, tmp_path, product):
    document = site / product / "openapi.json"
    options = ["--meta", "none", "--fail-on-warning", "--output-path", tmp_path / "stock"]
    path = f"{PYTHON_BIN}{os.pathsep}{os.environ['PATH']}"
    run(PYTHON_BIN / "openapi-python-client", "generate", "--path", document, *options, PATH=path)
    modules = [file for file in tmp_path.glob("stock/api/*/*.py") if file.stem != "__init__"]
    assert len(modules) == len(operation_ids(document))
    if product in ("spot", "usdm"):
        assert run(sys.executable, "-c", FETCH_KLINES, sim.url, "BTCUSDT", cwd=tmp_path) == "7\n"


@each_product
def test_openapi_generator_writes_java(site, tmp_path, product):
    tool = ROOT / ".envs" / "openapi-generator" / "bin" / "openapi-generator-cli"
    if not (tool.exists() and shutil.which("java")):
        pytest.skip("needs Java, and the environment that `make test-slow` installs")
    document = site / product / "openapi.json"
    run(tool, "generate", "-g", "java", "--library", "native", "-i", document, "-o", tmp_path)
    apis = "".join(file.read_text() for file in tmp_path.glob("src/main/**/api/*.java"))
    assert [name for name in operation_ids(document) if f" {name}(" not in apis] == []
