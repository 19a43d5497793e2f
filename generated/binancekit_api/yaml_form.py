"""Writes a document as YAML. It needs PyYAML, so a wheel comes with its YAML already written."""

import json
import re
from typing import Any

import yaml

try:
    from yaml import CSafeDumper as SafeDumper
except ImportError:  # PyYAML was built without libyaml
    from yaml import SafeDumper  # type: ignore[assignment]


class _Dumper(SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


# Quote whatever a reader of YAML 1.1 or 1.2 could take for something other than text.
_Dumper.add_implicit_resolver(
    "!ambiguous", re.compile(r"([yYnN]|[-+.]?[0-9][0-9_.]*([eE][-+]?[0-9]+)?|0o[0-7]+)$"), None
)


def yaml_file(json_file: bytes) -> bytes:
    document = json.loads(json_file)
    style: dict[str, Any] = {"default_flow_style": None, "width": 200}  # a flat mapping on one line
    return str(
        yaml.dump(document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, **style)
    ).encode()
