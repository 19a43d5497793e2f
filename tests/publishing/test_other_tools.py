"""Stock tools take the published documents unmodified. Each starts once, for all products."""

import json
import re
import shutil
import sys
from pathlib import Path

import pytest
import yaml

from binancekit.products import PRODUCTS
from generator.paths import SPEC
from tests.support import NODE, ROOT, keys_for, run

pytestmark = [pytest.mark.slow, pytest.mark.timeout(300)]
NODE_BIN = NODE / "node_modules" / ".bin"
PYTHON_BIN = Path(sys.executable).parent


def operation_ids(document):
    paths = json.loads(document.read_bytes())["paths"]
    return [operation["operationId"] for path in paths.values() for operation in path.values()]


def rest_documents(site):
    return {product: site / product / "openapi.json" for product in PRODUCTS}


def socket_documents(site):
    return [site / root.parent.name / "asyncapi.json" for root in SPEC.glob("*/asyncapi.yaml")]


def test_each_yaml_document_reads_as_its_json_does(site):
    """So the validators below need read only one of the two."""
    for document in [*rest_documents(site).values(), *socket_documents(site)]:
        read = yaml.load(document.with_suffix(".yaml").read_bytes(), yaml.CSafeLoader)
        assert read == json.loads(document.read_bytes()), document


def test_openapi_spec_validator(site):
    report = run(PYTHON_BIN / "openapi-spec-validator", *rest_documents(site).values())
    assert report.count(": OK") == len(PRODUCTS)


def test_redocly(site):
    quiet = {"REDOCLY_TELEMETRY": "off", "REDOCLY_SUPPRESS_UPDATE_NOTICE": "true"}
    documents = rest_documents(site).values()
    reports = run(NODE_BIN / "redocly", "lint", "--format=json", *documents, cwd=site, **quiet)
    assert re.findall(r'"errors": (\d+)', reports) == ["0"] * len(PRODUCTS)


def test_the_official_asyncapi_parser(site):
    documents = socket_documents(site)
    assert sorted(documents) == sorted(site.glob("*/asyncapi.json")) != []
    assert run("node", NODE / "parse-asyncapi.js", *documents) == ""


def test_typescript_type_checks_and_places_a_signed_order(site, sim, tmp_path):
    (tmp_path / "node_modules").symlink_to(NODE / "node_modules")
    (tmp_path / "package.json").write_text('{"type": "module"}')
    shutil.copy(ROOT / "examples" / "typescript" / "order.ts", tmp_path)
    types = [tmp_path / f"{product}.d.ts" for product in PRODUCTS]
    apis = {
        product: {"root": str(document), "x-openapi-ts": {"output": f"{product}.d.ts"}}
        for product, document in rest_documents(site).items()
    }
    (tmp_path / "redocly.yaml").write_text(json.dumps({"apis": apis}))
    run(NODE_BIN / "openapi-typescript", cwd=tmp_path)
    options = ["--strict", "--module", "nodenext", "--target", "es2022", "--types", "node"]
    run(NODE_BIN / "tsc", *options, "order.ts", *types, cwd=tmp_path)
    client_id = run("node", "order.js", cwd=tmp_path, **keys_for(sim)).strip()
    assert [(o["clientOrderId"], o["status"]) for o in sim.orders()] == [(client_id, "FILLED")]


GENERATE_PYTHON = """
import sys
from pathlib import Path
from openapi_python_client.cli import app

for document in sys.argv[1:]:
    options = ["--meta", "none", "--fail-on-warning", "--config", "config.json"]
    folder = f"stock_{Path(document).parent.name}"
    failed = app(
        ["generate", "--path", document, "--output-path", folder, *options], standalone_mode=False
    )
    assert not failed, document
"""

FETCH_KLINES = """
import sys
from stock_{0} import Client
from stock_{0}.api.market import klines
from stock_{0}.models import KlineIntervalInput

client = Client(base_url=sys.argv[1])
rows = klines.sync(client=client, symbol="BTCUSDT", interval=KlineIntervalInput("1h"), limit=7)
print(len(rows))
"""


def test_openapi_python_client_skips_no_endpoint(site, sim, tmp_path):
    (tmp_path / "config.json").write_text('{"post_hooks": []}')  # they only format the code
    documents = rest_documents(site)
    run(sys.executable, "-c", GENERATE_PYTHON, *documents.values(), cwd=tmp_path)
    for product, document in documents.items():
        files = tmp_path.glob(f"stock_{product}/api/*/*.py")
        assert sum(file.stem != "__init__" for file in files) == len(operation_ids(document))
    for product in ("spot", "usdm"):
        program = FETCH_KLINES.format(product)
        assert run(sys.executable, "-c", program, sim.url, cwd=tmp_path) == "7\n"


def test_openapi_generator_writes_a_java_method_for_every_operation(site, tmp_path):
    jars = list(ROOT.glob(".envs/openapi-generator/lib/*/*/openapi_generator_cli/*.jar"))
    if not (jars and shutil.which("java")):
        pytest.skip("needs Java, and the environment that `make test-slow` installs")
    documents = rest_documents(site)
    for product, document in documents.items():
        job = {
            "generatorName": "java",
            "library": "native",
            "inputSpec": str(document),
            "outputDir": str(tmp_path / product),
            "globalProperties": {"apis": "", "apiDocs": "false", "apiTests": "false"},
        }
        (tmp_path / f"{product}.json").write_text(json.dumps(job))
    java = ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jars[0]]
    run(*java, "batch", "--fail-fast", "--threads", "1", *tmp_path.glob("*.json"))
    for product, document in documents.items():
        apis = "".join(f.read_text() for f in tmp_path.glob(f"{product}/src/main/**/api/*.java"))
        assert [name for name in operation_ids(document) if f" {name}(" not in apis] == []
