"""`binancekit spec`."""

from __future__ import annotations

import sys
from importlib.resources import files
from typing import Annotated, Literal

import typer

from binancekit_api.portable import portable_file
from binancekit_api.products import ProductName


def spec(
    product: ProductName,
    document: Annotated[Literal["openapi", "asyncapi"], typer.Argument()] = "openapi",
    yaml: Annotated[bool, typer.Option("--yaml", help="Print YAML instead of JSON.")] = False,
    portable: Annotated[
        bool, typer.Option("--portable", help="Print the form for Go, Java and TypeScript tools.")
    ] = False,
) -> None:
    """Print a product's OpenAPI or AsyncAPI document, self-contained."""
    if portable and yaml:
        raise ValueError("The portable form is JSON only, which YAML tools read too. Drop --yaml.")
    path = files("binancekit_api") / "specs" / product / f"{document}.{'yaml' if yaml else 'json'}"
    if not path.is_file():
        raise ValueError(f"{product} has no {document} document")
    sys.stdout.buffer.write(portable_file(path.read_bytes()) if portable else path.read_bytes())
