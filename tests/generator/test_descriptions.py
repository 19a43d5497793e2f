"""What fields and docstrings say."""

import inspect
import pydoc
import re
import shutil

import pytest

from binancekit import spot
from binancekit.support.registry import generated
from binancekit_api.products import PRODUCTS
from generator.__main__ import main
from generator.paths import SPEC
from generator.source import find_products, read_source

WHOLE = ["coinm", "margin", "spot", "usdm", "wallet"]


def described(product, model):
    lines = inspect.getdoc(getattr(generated(product, "models"), model)).partition("Attributes:")[2]
    return dict(line.strip().split(": ", 1) for line in lines.splitlines() if ": " in line)


def test_help_gives_a_meaning_or_nothing():
    text = pydoc.render_doc(spot.Account, renderer=pydoc.plaintext)
    assert "uid: The exchange's id for the user." in text
    for product in PRODUCTS:
        assert "The key `" not in inspect.getsource(generated(product, "models"))


def test_a_shared_field_has_each_product_s_unit():
    units = {name: described(name, "Order")["executed_qty"] for name in ("spot", "usdm", "coinm")}
    assert [text.rpartition(", in ")[2] for text in units.values()] == [
        "the base asset.",
        "the base asset.",
        "contracts.",
    ]
    assert described("spot", "Order")["time"].endswith("In epoch milliseconds.")


def test_the_main_products_stay_fully_described():
    for product in WHOLE:
        assert product in find_products(SPEC)
        assert read_source(SPEC, product).data("openapi")["openapi"]["x-binance-fully-described"]


@pytest.mark.parametrize("product", PRODUCTS)
def test_docstrings_name_arguments_as_python_does(product):
    methods = generated(product, "rest")
    [blocking, *_] = (
        c for c in vars(methods).values() if getattr(c, "__module__", "") == methods.__name__
    )
    for name, operation in generated(product, "operations").OPERATIONS.items():
        prose = re.sub(r"\S*/\S*", "", getattr(blocking, name).__doc__)
        wires = {param.wire for param in operation.params if param.wire != param.wire.lower()}
        assert not wires.intersection(re.findall(r"(?<![\w.])\w+", prose)), name


@pytest.fixture(scope="module")
def spec_copy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("described") / "spec"
    for part in ("common", "rebate", "spot"):
        shutil.copytree(SPEC / part, folder / part)
    return folder


@pytest.mark.parametrize(
    ("whole", "description", "complaint"),
    [
        (False, "The key `amount`.", "says no more than the name"),
        (False, "The amount.", "says no more than the name"),
        (False, "What was paid back, in $size.", "what $size stands for"),
        (True, None, "amount: needs a description"),
        (True, "What was paid back.", "must give its unit"),
    ],
)
def test_lint_refuses_fillers_and_gaps(spec_copy, whole, description, complaint, capsys):
    root, rows = (f"rebate/{name}.yaml" for name in ("openapi", "rest/rebates"))
    flag = "x-binance-fully-described: true\n" * whole
    (spec_copy / root).write_text((SPEC / root).read_text() + flag)
    more = f", description: '{description}'" if description else ""
    field = "amount: {type: string, format: decimal"
    (spec_copy / rows).write_text((SPEC / rows).read_text().replace(field, field + more))
    assert main(["lint", "rebate", "--spec", str(spec_copy)]) == 1
    assert complaint in capsys.readouterr().err
