"""The descriptors of a product's `x-binance-export`."""

from generator.naming import python_name, snake_case
from generator.python.code import Code, construct
from generator.schemas import Json
from generator.spec import Spec


def export_sources(spec: Spec) -> tuple[Code, ...]:
    return tuple(_source(spec, *each) for each in spec.source.data("x-binance-export").items())


def _source(spec: Spec, name: str, data: Json) -> Code:
    stated = {
        snake_case(key): tuple(value) if isinstance(value, list) else value
        for key, value in data.items()
    }
    paging = spec.by_id[data["read"]].extension("paging")
    stated |= {
        "read": python_name(paging.get("name", data["read"])),
        "fields": _columns({"time": paging["time"]} | data["fields"]),
        "values": _columns(data.get("values", {})),
        "effects": tuple(
            construct("Effect", each["is"], when=_columns(_tests(each.get("when", {}))))
            for each in data.get("effects", ())
        ),
        "only": _tests(data.get("only", {})),
        "by_card": _tests(data.get("byCard", {})),
        "isolated_accounts": python_name(data["isolatedAccounts"])
        if "isolatedAccounts" in data
        else None,
    }
    return construct("ExportSource", name, **stated)


def _columns(data: Json) -> Json:
    return {snake_case(column): value for column, value in data.items()}


def _tests(data: Json) -> Json:
    return {name: tuple(map(str, values)) for name, values in data.items()}
