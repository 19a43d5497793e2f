"""What a model has beside its fields: a list of them for `help()`, aliases and look-ups."""

import textwrap
from collections.abc import Iterator

from generator.python.code import docstring
from generator.python.prose import in_python
from generator.schemas import Schemas, ref
from generator.spec import Spec

_INDENT = " " * 4


def field_list(spec: Spec, name: str) -> str:
    """The end of a model's docstring. Python keeps no docstring of an attribute."""
    fields = spec.schemas.fields(ref(name)).values()
    lines = [
        f"{_INDENT * 2}{field.name}: {docstring(in_python(spec, field.description, fields))}"
        for field in fields
        if field.description
    ]
    return "\n".join(["\n", f"{_INDENT}Attributes:", *lines, _INDENT]) if lines else ""


def methods(schemas: Schemas, name: str) -> Iterator[str]:
    schema, fields = schemas.named[name], schemas.fields(ref(name))
    for alias, key in schema.get("x-binance-aliases", {}).items():
        field = fields[key]
        scalar = "Decimal" if schemas.is_decimal(field.schema) else "str"
        yield _method(f"""
            @property
            def {alias}(self) -> {schemas.name(field.schema) or scalar}:
                "The same as `{field.name}`, under the name that its siblings use."
                return self.{field.name}
        """)
    if key := schema.get("x-binance-balances"):
        row = schemas.name(schemas.resolve(fields[key].schema)["items"])
        yield _method(f"""
            def balance(self, asset: str) -> {row} | None:
                "One asset's entry in `{fields[key].name}`, or None if the reply has none."
                wanted = asset.upper()
                return next((row for row in self.{fields[key].name} if row.asset == wanted), None)
        """)


def _method(source: str) -> str:
    return textwrap.indent(textwrap.dedent(source), _INDENT).replace('"', '"""')
