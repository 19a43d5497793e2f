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
from tests.support import NODE, ROOT, run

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
