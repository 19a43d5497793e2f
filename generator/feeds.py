"""The entries of `x-binance-account`, with their paths followed through the schemas."""

from attrs import frozen

from generator.schemas import Json, ref
from generator.spec import Call, Spec


class NoSuchField(Exception):
    """A path leads nowhere."""


@frozen
class Feed:
    spec: Spec
    place: str
    data: Json

    @property
    def operation_id(self) -> str | None:
        return self.data.get("read") or self.data.get("lookup")

    @property
    def call(self) -> Call | None:
        return self.spec.by_id.get(self.operation_id or "")

    @property
    def message(self) -> Json:
        return self.call.reply if self.call else ref(self.data["event"])

    def rows(self) -> list[str]:
        return [self._follow(self.message, path)[0] for path in self.data.get("rows", ())]

    def when(self) -> Json:
        tests = self.data.get("when", {}).items()
        return {self._follow(self.message, path)[0]: value for path, value in tests}

    def fields(self) -> dict[str, str]:
        """Each field's path in Python. It must exist in every kind of row."""
        rows = [self._follow(self.message, path)[1] for path in self.data.get("rows", ())]
        return {
            name: f"/{self._follow(self.message, path[1:])[0]}"
            if path.startswith("/")
            else self._follow(row, path)[0]
            for row in rows or [self.message]
            for name, path in self.data.get("fields", {}).items()
        }

    def reply_keys(self) -> dict[str, tuple[str, ...]]:
        """A look-up's own key for each field, and then those that other calls use for it."""
        own = self.data.get("fields", {}) if "lookup" in self.data else {}
        others = self.data.get("inReplies", {})
        return {
            name: tuple(filter(None, (own.get(name), *others.get(name, ()))))
            for name in (own | others)
        }

    def _follow(self, schema: Json, path: str) -> tuple[str, Json]:
        """Turn a path of the exchange's keys into attributes, and give the schema at its end."""
        schemas, names = self.spec.schemas, []
        for key in path.split("."):
            models = schemas.models(schema)
            fields = [schemas.fields(ref(model)).get(key) for model in models]
            if not fields or fields[0] is None or None in fields:
                raise NoSuchField(f"{key!r} is not a field of {' and '.join(models) or 'a value'}")
            names.append(fields[0].name)
            schema = fields[0].schema
        return ".".join(names), schema


def feeds_of(spec: Spec) -> list[Feed]:
    entries = spec.source.entries("x-binance-account").values()
    return [Feed(spec, entry.place, entry.data) for entry in entries]
