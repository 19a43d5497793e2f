"""What the overlay needs to know of all products at once."""

from generator.naming import snake_case
from generator.python.code import construct
from generator.python.descriptors import bucket
from generator.schemas import Json
from generator.source import Source


def common_context(sources: list[Source]) -> Json:
    """What templates/common.py.jinja needs."""

    def definitions(section: str) -> list[tuple[str, Json]]:
        return [item for source in sources for item in source.data(section).items()]

    roles: dict[str, dict[int | str, None]] = {}
    for _, error in definitions("x-binance-errors"):
        if role := snake_case(error.get("role", "")):
            roles.setdefault(role, {})[error["code"]] = None
        for words in error.get("alsoWorded", ()):
            roles.setdefault("overload_messages", {})[words.lower()] = None
    operations = [operation for _, operation in definitions("operations")]
    plans = [operation.get("x-binance-reconcile") or {} for operation in operations]
    names = [
        "origClientOrderId",
        *(plan.get("clientId") for plan in plans if not plan.get("issuedId")),
    ]
    return {
        "codes": construct("Codes", **{role: tuple(roles[role]) for role in sorted(roles)}),
        "path_buckets": {
            limit["paths"]: bucket(name, limit)
            for name, limit in definitions("x-binance-limits")
            if "paths" in limit
        },
        "client_id_params": tuple(dict.fromkeys(filter(None, names))),
    }
