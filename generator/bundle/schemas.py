"""The published form of schemas: strict on what is sent, tolerant of what comes back."""

from collections.abc import Callable

from generator.schemas import Json, Schemas, members_of, ref, ref_name, shape_of, types_of
from generator.spec import Call

DECIMAL_PATTERN = r"^[0-9]{1,20}(\.[0-9]{1,20})?$"


class Publisher:
    """Converts schemas, and gathers the named ones that they use.

    AsyncAPI's schemas are JSON Schema draft 7, which spells `prefixItems` as `items`.
    """

    def __init__(self, schemas: Schemas, *, draft7: bool = False) -> None:
        self._schemas = schemas
        self._draft7 = draft7
        self._named: dict[str, Json] = {}

    @property
    def components(self) -> Json:
        return dict(sorted(self._named.items()))

    def request(self, schema: Json) -> Json:
        if "$ref" in schema:
            name = ref_name(schema)
            # An enum, a decimal, or a list of either has a stricter twin for requests.
            twin = self._schemas.shape(schema) not in ("object", "row", "scalar") or (
                self._schemas.is_decimal(schema) or self._schemas.values(schema)
            )
            return schema | self._define(f"{name}Input" if twin else name, name, self.request)
        published = self._convert(schema, self.request)
        if schema.get("format") == "decimal" and "string" in types_of(schema):
            published.setdefault("pattern", DECIMAL_PATTERN)
        return published

    def reply(self, schema: Json) -> Json:
        if "$ref" in schema:
            return schema | self._define(ref_name(schema), ref_name(schema), self.reply)
        published = self._convert(schema, self.reply)
        if "enum" in published:
            del published["enum"]
            published["x-extensible-enum"] = self._schemas.values(schema)
        return published

    def extensions(self, call: Call) -> Json:
        """A call's `x-binance-*` keys, with the schemas inside them converted."""
        found = {
            key: value
            for key, value in call.data.items()
            if key.startswith("x-binance-") and value is not None
        }
        if "x-binance-variants" in found:
            found["x-binance-variants"] = [
                rule | {"schema": self.reply(rule["schema"])}
                for rule in found["x-binance-variants"]
            ]
        return found

    def _define(self, name: str, source: str, convert: Callable[[Json], Json]) -> Json:
        if name not in self._named:
            self._named[name] = {}  # an object may contain itself
            schema = self._schemas.named[source]
            self._named[name] = published = convert(schema)
            if shape_of(schema) == "tagged":
                self._admit_unknown(name, schema, published)
        return ref(name)

    def _admit_unknown(self, name: str, union: Json, published: Json) -> None:
        # Generators treat a `discriminator` as a closed list, so it is published as an extension.
        key = published.pop("discriminator")["propertyName"]
        known = [tag for member in members_of(union) for tag in self._schemas.tags(member, key)]
        published["x-binance-tag"] = key
        published["anyOf"].append(ref(f"Unknown{name}"))
        self._named[f"Unknown{name}"] = {
            "description": f"A kind of {name} that is newer than this document.",
            "type": "object",
            "required": [key],
            "properties": {
                key: {
                    "description": "Names the new kind.",
                    "type": "string",
                    "not": {"enum": known},
                }
            },
            "additionalProperties": True,
        }

    def _narrowness(self, schema: Json) -> tuple[int, int]:
        """Stock clients take the first member that fits, and an ACK fits every order reply."""
        models = [self._schemas.fields(ref(name)) for name in self._schemas.models(schema)]
        sizes = [(-sum(f.required for f in fields.values()), -len(fields)) for fields in models]
        return min(sizes, default=(0, 0))

    def _convert(self, schema: Json, convert: Callable[[Json], Json]) -> Json:
        published: Json = {}
        for key, value in schema.items():
            if key == "properties":
                published[key] = {name: convert(child) for name, child in value.items()}
            elif key in ("oneOf", "anyOf"):  # open objects overlap, which oneOf forbids
                members = (
                    value if "discriminator" in schema else sorted(value, key=self._narrowness)
                )
                published["anyOf"] = [convert(member) for member in members]
            elif key == "allOf":
                published[key] = [convert(part) for part in value]
            elif key == "prefixItems":
                published["items" if self._draft7 else key] = [convert(item) for item in value]
                published["minItems"] = schema.get("minItems", len(value))
            elif key in ("items", "additionalProperties") and isinstance(value, dict):
                published[key] = convert(value)
            else:
                published[key] = value
        if isinstance(schema.get("const"), str):
            published.setdefault("type", "string")
        return published
