"""`python -m generator.manual`, which `make docs` runs."""

import argparse
import sys
from pathlib import Path

from binancekit_api.products import PRODUCTS
from generator.manual.pages import ManualError
from generator.manual.site import build
from generator.paths import PROJECT

parser = argparse.ArgumentParser(prog="python -m generator.manual")
parser.add_argument("products", nargs="*", metavar="PRODUCT", help="default: all")
parser.add_argument("--out", type=Path, default=PROJECT / "site", metavar="DIR")
options = parser.parse_args()
if unknown := set(options.products) - set(PRODUCTS):
    parser.error(f"no product is called {min(unknown)!r}; choose from {', '.join(PRODUCTS)}")
try:
    print(build(options.out, options.products or list(PRODUCTS)) / "index.html")
except ManualError as error:
    sys.exit(str(error))
