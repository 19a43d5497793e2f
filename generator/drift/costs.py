"""Writes a call's cost in one way, whether it comes from the spec's rules or the SDK's prose."""

import re
from typing import Any

from generator.schemas import Json

_ORDER_WINDOWS = {"10s": 10, "1min": 60}
_ABSENT = r"omitted|without|not sent|\bnone\b|mutltiple"
_PRESENT = r"with `?(\w+)|(?:single|when|if) `?(\w+)|^\W*`(\w+)`"


def spec_costs(cost: Json, limits: Json) -> tuple[str, str | None]:
    """The weight, and the count of orders. A bucket's own name wins over its group's."""
    weights, orders = {}, {}
    for name, bucket in limits.items():
        rules = cost.get(name, cost.get(bucket["charges"]))
        if rules is not None and "WEIGHT" in bucket.get("header", ""):
            weights[bucket["scope"]] = _rules(rules)
        elif rules and bucket.get("type") == "ORDERS":
            orders[bucket["seconds"]] = _rules(rules)
    windows = [each for each in limits.values() if each.get("type") == "ORDERS"]
    return _scoped(weights), _counted(orders, len(windows))


def other_costs(cost: Json, limits: Json) -> str | None:
    """What a call takes from the buckets that count neither weight nor orders."""
    return (
        ", ".join(
            f"{name} {_rules(rules)}"
            for name, bucket in limits.items()
            if "WEIGHT" not in bucket.get("header", "") and bucket.get("type") != "ORDERS"
            if (rules := cost.get(name, cost.get(bucket["charges"])))
        )
        or None
    )


def sdk_costs(docstring: str) -> tuple[str | None, str | None]:
    """The same. A weight that cannot be read is quoted, so it differs until someone accepts it."""
    found = re.search(
        r"(?ms)^\s*(Weight\b.*?)^\s*(Security Type|Args:|(Response )?Notes:)", docstring
    )
    if not found:
        return None, None
    text = found[1].replace("*", "").strip()
    counts = re.findall(r"(\d+) on (10s|1min) order rate limit", text)
    orders = _counted({_ORDER_WINDOWS[window]: n for n, window in counts}, len(_ORDER_WINDOWS))
    if unfilled := re.search(r"Unfilled Order Count: (\d+)", text):
        orders, text = unfilled[1] if int(unfilled[1]) else None, text.replace(unfilled[0], "")
    if by_ip := re.search(r"(\d+) on IP rate limit", text):
        return _scoped({"ip": by_ip[1]}), orders
    weights = {}
    for scope, stated in re.findall(
        r"(?s)Weight(\(IP\)|\(UID\)|):(.*?)(?=Weight(?:\(\w+\))?:|$)", text
    ):
        if (stated := stated.strip()) == "null":
            continue
        rules = int(stated) if stated.isdigit() else _by_limit(stated) or _by_presence(stated)
        if rules == []:
            return '"' + " ".join(
                re.sub(r"<[^>]*>|:?-{3,}:?|[|`]", " ", text).split()
            ) + '"', orders
        weights["account" if "(UID)" in scope + stated else "ip"] = _rules(rules)
    return _scoped(weights), orders


def _by_limit(text: str) -> list[Json]:
    """A table with a row for each range of `limit`, such as `[100, 500) | 2`."""
    rows = re.findall(r"(?m)^[\s|]*[\[>]?[\d ,-]*?(\d+)([)\]]?)\s*\|\s*(\d+)[\s|]*$", text)
    if "limit" not in text.lower() or len(rows) != len(re.findall(r"(?m)^.*\d.*$", text)):
        return []
    rules: list[Json] = [
        {"when": {"limit": {"max": int(top) - (bracket == ")")}}, "cost": int(cost)}
        for top, bracket, cost in rows
    ]
    return [*rules[:-1], *({"cost": rule["cost"]} for rule in rules[-1:])]


def _by_presence(text: str) -> list[Json]:
    """Two costs, of which one applies when a certain parameter is sent."""
    clauses = [each for each in re.split(r"[\n;,，]", text.lower()) if re.search(r"\d", each)]
    costs = [re.findall(r"\d+", clause) for clause in clauses]
    if len(clauses) != 2 or any(len(numbers) != 1 for numbers in costs):
        return []
    sent = int(bool(re.search(_ABSENT, clauses[0])))
    if not (named := re.search(_PRESENT, clauses[sent].replace("when a single", "single symbol"))):
        return []
    when = {named[named.lastindex or 0]: "present"}
    return [{"when": when, "cost": int(costs[sent][0])}, {"cost": int(costs[1 - sent][0])}]


def _rules(rules: int | list[Json]) -> str:
    if isinstance(rules, int):
        return str(rules)
    return ", else ".join(map(_rule, rules))


def _rule(rule: Json) -> str:
    text = str(rule["cost"])
    text += f" each of {rule['each']}" if "each" in rule else ""
    text += f" up to {rule['cap']}" if "cap" in rule else ""
    tests = [_test(name.lower(), test) for name, test in rule.get("when", {}).items()]
    return f"{text} if {' and '.join(tests)}" if tests else text


def _test(name: str, test: Any) -> str:
    if test in ("present", True):
        return name
    if isinstance(test, dict):
        return f"{name} <= {test['max']}"
    return f"{name} is {' or '.join(map(str, test if isinstance(test, list) else [test]))}"


def _scoped(weights: dict[str, str]) -> str:
    return " and ".join(f"by {scope} {cost}" for scope, cost in sorted(weights.items())) or "0"


def _counted(orders: dict[int, str], windows: int) -> str | None:
    if len(orders) == windows and len(set(orders.values())) == 1:
        return next(iter(orders.values()))
    return ", ".join(f"{count} in {seconds}s" for seconds, count in sorted(orders.items())) or None
