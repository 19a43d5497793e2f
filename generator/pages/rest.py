"""The OpenAPI document as Redoc should show it. The one that users download is not changed."""

from typing import Any

from generator.pages.facts import Facts
from generator.schemas import Json


def for_redoc(document: Json, introduction: str) -> Json:
    shown: Json = _readable(document)
    operations = [operation for path in shown["paths"].values() for operation in path.values()]
    links = {
        each["operationId"]: f"[{each['operationId']}](#tag/{each['tags'][0]}"
        f"/operation/{each['operationId']})"
        for each in operations
    }
    facts = Facts(document["x-binance-limits"], "#section/Signing", links.get)
    for operation in operations:
        lists = [each["name"] for each in operation["parameters"] if "x-binance-encoding" in each]
        parts = [operation["summary"], operation.get("description"), facts.of(operation, lists)]
        operation["description"] = "\n\n".join(filter(None, parts))
        operation["summary"] = operation["operationId"]  # Redoc's heading
    shown["info"]["description"] += f"\n\n{introduction}"
    return shown


def _readable(node: Any) -> Any:
    """Copy a document, with what extensions say of a field moved to where Redoc looks."""
    if isinstance(node, list):
        return [_readable(item) for item in node]
    if not isinstance(node, dict):
        return node
    copy = {key: _readable(value) for key, value in node.items()}
    if "x-extensible-enum" in copy:
        copy["enum"] = copy.pop("x-extensible-enum")
    if name := copy.get("x-binance-name"):
        label = name.strip("_").replace("_", " ").capitalize()
        copy["description"] = f"**{label}.** {copy.get('description', '')}".strip()
    return copy
