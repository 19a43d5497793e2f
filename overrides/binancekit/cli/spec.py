"""`binancekit spec`."""

from __future__ import annotations

import sys
from typing import Annotated, Literal

import typer

from binancekit.cli.documents import read_document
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
    from binancekit_api.portable import portable_file

    if portable and yaml:
        raise ValueError("The portable form is JSON only, which YAML tools read too. Drop --yaml.")
    exact = read_document(product, document, yaml=yaml)
    sys.stdout.buffer.write(portable_file(exact) if portable else exact)
