"""YAML by the rules of version 1.2, where `n`, `on` and `12:30` are strings."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

_CORE_SCHEMA = {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|false",
    "int": r"[-+]?(0|[1-9][0-9]*)",
    "float": r"[-+]?(\.[0-9]+|[0-9]+\.[0-9]*|[0-9]+(?=[eE]))([eE][-+]?[0-9]+)?",
}


class _Loader(yaml.CSafeLoader):
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        mapping: dict[str, Any] = {}
        for key, value in node.value:
            if not isinstance(key, yaml.ScalarNode):
                raise yaml.MarkedYAMLError(
                    problem="a key must be text", problem_mark=key.start_mark
                )
            if key.value in mapping:
                problem = f"duplicate key {key.value!r}"
                raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
            mapping[key.value] = self.construct_object(value, deep=True)
        return _expand_merge(mapping, node)


def _expand_merge(mapping: dict[str, Any], node: yaml.MappingNode) -> dict[str, Any]:
    """Put the keys of `<<: *anchor` in its place. The mapping's own keys win."""
    expanded: dict[str, Any] = {}
    for key, value in mapping.items():
        if key != "<<":
            expanded[key] = value
            continue
        for merged in value if isinstance(value, list) else [value]:
            if not isinstance(merged, dict):
                raise yaml.MarkedYAMLError(
                    problem="<< needs a mapping", problem_mark=node.start_mark
                )
            expanded |= {name: item for name, item in merged.items() if name not in expanded}
    return expanded


_Loader.yaml_implicit_resolvers = {}
for _tag, _pattern in _CORE_SCHEMA.items():
    _Loader.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"({_pattern})$"), None)


def load_yaml(path: Path) -> Any:
    return json.loads(_as_json(path.read_text(encoding="utf-8")))


@cache  # Every product reads the common files, and needs a copy of its own.
def _as_json(text: str) -> str:
    return json.dumps(yaml.load(text, _Loader))
