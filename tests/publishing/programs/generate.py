"""Runs openapi-python-client once for each PRODUCT.json given. Any warning fails."""

import sys
from pathlib import Path

from openapi_python_client.cli import app

Path("config.json").write_text('{"post_hooks": []}')  # they only format the code
for document in sys.argv[1:]:
    options = ["--meta", "none", "--fail-on-warning", "--config", "config.json"]
    places = ["--path", document, "--output-path", Path(document).stem]
    assert not app(["generate", *places, *options], standalone_mode=False), document
