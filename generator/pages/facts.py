"""An operation's `x-binance-*` extensions, as sentences in Markdown."""

from collections.abc import Callable, Collection, Iterator
from typing import Any

from attrs import frozen

from generator.schemas import Json
from generator.spec import SIGNED

_COST_NAMES = {
    "weight": "Request weight",
    "ip": "IP weight",
    "uid": "Account weight",
    "orders": "Order count",
    "requests": "Request count",
}
_SCOPES = {"ip": "IP address", "account": "account"}
_UNITS = {"day": 86400, "hour": 3600, "minute": 60, "second": 1}


def span(seconds: int) -> str:
    unit = next(unit for unit, size in _UNITS.items() if seconds % size == 0)
    count = seconds // _UNITS[unit]
    return f"{count} {unit}{'' if count == 1 else 's'}"


def cost_name(bucket: Json) -> str:
    return _COST_NAMES.get(bucket["charges"], "Further cost")


def allowance(bucket: Json) -> str:
    owner = _SCOPES[bucket["scope"]] + (" and endpoint" if bucket.get("perEndpoint") else "")
    return f"{bucket['limit']:,} per {span(bucket['seconds']).removeprefix('1 ')} for each {owner}"


def _condition(when: Json, lists: Collection[str] = ()) -> str:
    return " and ".join(f"`{name}` {_test(test, name in lists)}" for name, test in when.items())


def _test(test: Any, of_list: bool) -> str:
    if isinstance(test, dict):
        return f"has up to {test['max']:,} items" if of_list else f"is up to {test['max']:,}"
    return "is given" if test == "present" else f"is {_values(test)}"


def _values(values: Any) -> str:
    listed = values if isinstance(values, list) else [values]
    return " or ".join(f"`{str(v).lower() if isinstance(v, bool) else v}`" for v in listed)


def _amount(cost: int | list[Json], lists: Collection[str]) -> str:
    cases: list[str] = []
    rules: list[Json] = cost if isinstance(cost, list) else [{"cost": cost}]
    for rule in rules:
        text = f"{rule['cost']:,}"
        if "each" in rule:
            text += f" for each of `{rule['each']}`"
        if "cap" in rule:
            text += f" ({rule['cap']:,} at most)"
        if "when" in rule:
            text += f" if {_condition(rule['when'], lists)}"
        elif cases:
            text = f"otherwise {text}"
        cases.append(text)
    return "; ".join(cases)


@frozen
class Facts:
    """`link` gives the Markdown that leads to an operation, or None if there is no such one."""

    limits: Json
    signing_url: str
    link: Callable[[str], str | None]

    def of(self, operation: Json, lists: Collection[str] = ()) -> str:
        """`lists` names the parameters that are lists."""
        free = operation.get("x-binance-free-on-success", ())
        facts = [
            ("Security", self._security(operation["x-binance-security"])),
            *self.costs(operation["x-binance-cost"], free, lists),
            ("Repeating", self._repeat(operation)),
            *self._notes(operation),
        ]
        return "\n".join(f"- **{label}:** {text}" for label, text in facts)

    def costs(
        self, costs: Json, free_on_success: Collection[str] = (), lists: Collection[str] = ()
    ) -> Iterator[tuple[str, str]]:
        for key, cost in costs.items():
            # A bucket that is named by itself is no longer charged as one of its group.
            buckets = [
                bucket
                for name, bucket in self.limits.items()
                if key == (name if name in costs else bucket["charges"])
            ]
            if not buckets:
                continue
            free = ", or 0 if it succeeds" if key in free_on_success else ""
            limit = ", and ".join(map(allowance, buckets))
            yield cost_name(buckets[0]), f"{_amount(cost, lists)}{free}. The limit is {limit}."

    def _name(self, operation: str) -> str:
        return self.link(operation) or f"`{operation}`"

    def _security(self, level: str) -> str:
        if level == "NONE":
            return "Public. It needs no key."
        signature = f"a [signature]({self.signing_url})" if level in SIGNED else "no signature"
        return f"Needs the API key, and {signature}. The exchange calls this `{level}`."

    def _repeat(self, operation: Json) -> str:
        if operation["x-binance-repeat"] == "safe":
            notes = (operation.get(f"x-binance-{key}") for key in ("safe-because", "side-effect"))
            return " ".join(["Safe to repeat.", *filter(None, notes)])
        lost = "Not safe to repeat. After a timeout or a 5XX it may have run"
        plan = operation.get("x-binance-reconcile")
        if operation["x-binance-repeat"] == "never" or not plan:
            return f"{lost}, and it cannot be looked up by an id."
        lookups = [self._name(plan[key]) for key in ("lookup", "endedLookup") if key in plan]
        advice = f"{lost}: find out with {', and then '.join(lookups)}."
        if "clientId" in plan and plan["kind"] != "cancel" and not plan.get("issuedId"):
            advice += f" Send a `{plan['clientId']}` of your own to know it by."
        return advice

    def _notes(self, operation: Json) -> Iterator[tuple[str, str]]:
        if success := operation.get("x-binance-success"):
            tests = [
                f"`{field}` {verb} {_values(values)}"
                for key, verb in (("is", "is not"), ("not", "is"))
                for field, values in success.get(key, {}).items()
            ]
            yield "Failure", f"Status 200 reports one if {', or if '.join(tests)}."
        if moved := operation.get("x-binance-moved"):
            yield "Moved", f"Use {self._name(moved['use'])} if {_condition(moved['when'])}."
        if successor := operation.get("x-binance-successor"):
            yield "Deprecated", successor if " " in successor else f"Use {self._name(successor)}."
        if operation.get("x-binance-source") == "sdk":
            yield "Source", "Only the official SDK describes this, so its details are unconfirmed."
