"""The source of the descriptors that templates/runtime/descriptors.py defines."""

from collections.abc import Iterable, Mapping

from generator.naming import python_name, snake_case
from generator.python.code import Code, construct, reply_type
from generator.python.conditions import passes, wanted_values
from generator.python.endpoints import Argument, Endpoint
from generator.schemas import Field, Json
from generator.spec import Call, Spec


def buckets(spec: Spec) -> dict[str, Code]:
    return {name: bucket(name, limit) for name, limit in spec.limits.items()}


def bucket(name: str, limit: Json) -> Code:
    return construct(
        "Bucket",
        *(name, limit["scope"], limit["seconds"], limit["limit"]),
        limit_type=limit.get("type"),
        header=limit.get("header"),
        per_endpoint=limit.get("perEndpoint"),
        shared=limit.get("shared"),
    )


def product(spec: Spec) -> Code:
    urls: dict[str, dict[str, str]] = {"rest": {}, "streams": {}, "ws-api": {}}
    sockets = spec.asyncapi or {}
    for server in [*spec.openapi["servers"], *sockets.get("servers", {}).values()]:
        if env := server.get("x-binance-env"):
            url = server.get("url") or f"{server['protocol']}://{server['host']}"
            surface = urls[server.get("x-binance-surface", "rest")]
            surface.setdefault(env, url + server.get("pathname", ""))
    hosts = {s["url"]: s["x-binance-env"] for s in spec.openapi["servers"] if "x-binance-env" in s}
    limits = sockets.get("x-binance-stream-limits")
    return construct(
        "Product",
        *(spec.product, urls["rest"], Code("tuple(BUCKETS.values())")),
        stream_urls=urls["streams"],
        stream_limits=limits and construct("StreamLimits", **_snake_keys(limits)),
        ws_api_urls=urls["ws-api"],
        recv_window_decimals=spec.openapi.get("x-binance-recv-window-decimals"),
        ws_api_connect_costs=tuple(
            construct("Cost", _bucket(name), _rules(spec, cost, {}))
            for name, cost in charges(spec, sockets.get("x-binance-connect-cost", {})).items()
        ),
        rest_envs=hosts,
    )


def charges(spec: Spec, cost: Json, *, defaults: bool = False) -> Json:
    """What `cost` takes from each bucket. A bucket's own name wins over its group's."""
    found = {}
    for name, bucket in spec.limits.items():
        default = bucket.get("default") if defaults else None
        if (amount := cost.get(name, cost.get(bucket["charges"], default))) is not None:
            found[name] = amount
    return found


def deprecation(call: Call) -> str | None:
    if not call.data.get("deprecated"):
        return None
    successor = call.extension("successor")
    advice = successor if " " in successor else f"Use {python_name(successor)}()."
    return f"{call.name}() is deprecated. {advice}"


def operation(spec: Spec, endpoint: Endpoint) -> Code:
    call = endpoint.call
    repeat = call.extension("repeat")
    costs = charges(spec, call.extension("cost"), defaults=call.method != "WS")
    return construct(
        "Operation",
        *(call.name, call.method, call.path, endpoint.summary, call.security, repeat),
        params=_tuple(_param(spec, argument) for argument in endpoint.arguments),
        costs=_tuple(_cost(spec, call, name, cost) for name, cost in costs.items()),
        replies=_tuple(
            construct(
                "Reply",
                Code(reply_type(spec.schemas, variant.schema)),
                when=_conditions(spec, variant.when, call.arguments),
            )
            for variant in call.variants
        ),
        urgent=repeat == "reconcile" or call.extension("urgent"),
        reconcile=_reconcile(spec, call.extension("reconcile")),
        sweep=_sweep(call.extension("sweep")),
        setting=_setting(call),
        right=call.extension("right"),
        exposure=_exposure(call.extension("exposure")),
        moved=_moved(spec, call),
        over_order_limit=_conditions(spec, call.extension("over-order-limit", {}), call.arguments),
        paging=_paging(call.extension("paging")),
        deprecated=deprecation(call),
        may_be_empty=call.extension("may-be-empty"),
        in_body=call.extension("body"),
        success=_success(call.extension("success")),
    )


def slot(field: Field) -> Code:
    choices = tuple(field.schema.get("enum", ()))
    return construct(
        "Param",
        *(field.name, field.wire, "enum" if choices else "string"),
        required=field.required,
        choices=choices,
        description=field.description,
    )


def _tuple(items: Iterable[Code]) -> tuple[Code, ...] | Code:
    """For a required keyword, which `construct` would leave out when empty."""
    return tuple(items) or Code("()")


def _snake_keys(data: Json) -> Json:
    return {snake_case(key): value for key, value in data.items()}


def _bucket(name: str) -> Code:
    return Code(f"BUCKETS[{name!r}]")


def _param(spec: Spec, argument: Argument) -> Code:
    field = argument.field
    supplied = field.required and not argument.mandatory
    return construct(
        "Param",
        *(field.name, field.wire, argument.kind),
        required=field.required,
        encoding=field.declaration.get("x-binance-encoding"),
        choices=tuple(str(value) for value in spec.schemas.values(field.schema)),
        item=argument.item and _param(spec, argument.item),
        fields=tuple(_param(spec, each) for each in argument.fields),
        max_items=spec.schemas.resolve(field.schema).get("maxItems"),
        description=field.description,
        default=Code(repr(argument.default)) if supplied else None,
        required_unless=argument.required_unless,
    )


def _conditions(spec: Spec, when: Json, fields: Mapping[str, Field]) -> tuple[Code, ...]:
    return tuple(
        construct(
            "Condition",
            name,
            if_absent=passes(test, spec.schemas.resolve(fields[name].schema).get("default")),
            values=wanted_values(test),
            at_most=test["max"] if isinstance(test, dict) else None,
        )
        for name, test in when.items()
    )


def _rules(spec: Spec, cost: int | list[Json], fields: Mapping[str, Field]) -> tuple[Code, ...]:
    rules: list[Json] = cost if isinstance(cost, list) else [{"cost": cost}]
    return tuple(
        construct(
            "CostRule",
            rule["cost"],
            when=_conditions(spec, rule.get("when", {}), fields),
            each=rule.get("each"),
            cap=rule.get("cap"),
        )
        for rule in rules
    )


def _cost(spec: Spec, call: Call, bucket: str, cost: int | list[Json]) -> Code:
    names = {bucket, spec.limits[bucket]["charges"]}
    return construct(
        "Cost",
        *(_bucket(bucket), _rules(spec, cost, call.arguments)),
        free_on_success=not names.isdisjoint(call.extension("free-on-success", ())),
        ignore_header=not names.isdisjoint(call.extension("ignore-header", ())),
    )


_OPERATION_KEYS = ("lookup", "endedLookup", "fills", "memberCancel")


def _reconcile(spec: Spec, plan: Json | None) -> Code | None:
    if not plan:
        return None
    converted = {
        **{key: python_name(plan[key]) for key in _OPERATION_KEYS if key in plan},
        "finds": _finds(spec.by_id[plan["lookup"]].extension("finds")),
        "items": tuple(plan.get("items", ())),
        "done": {key: tuple(values) for key, values in plan.get("done", {}).items()},
        "failed": {key: tuple(values) for key, values in plan.get("failed", {}).items()},
    }
    return construct("Reconcile", **_snake_keys(plan | converted))


def _finds(stated: Json | None) -> Code | None:
    if not stated:
        return None
    converted = {
        **{key: tuple(stated.get(key, ())) for key in ("ended", "renamedWhen")},
        "lists": tuple(map(python_name, stated.get("lists", ()))),
        "amendments": python_name(stated["amendments"]) if "amendments" in stated else None,
    }
    return construct("Finds", **_snake_keys(stated | converted))


def _sweep(stated: Json | None) -> Code | None:
    if not stated:
        return None
    names = (python_name(stated[key]) for key in ("list", "cancel"))
    return construct("Sweep", *names, underlying=stated.get("underlying"))


def _setting(call: Call) -> Code | None:
    if (stated := call.extension("setting")) is None:
        return None
    return construct("Setting", stated.get("name", call.id), of=tuple(stated.get("of", ())))


def _exposure(stated: Json | None) -> Code | None:
    if not stated:
        return None
    legs = (
        {key: tuple(value) if isinstance(value, list) else value for key, value in leg.items()}
        for leg in stated.get("orders", ())
    )
    orders = tuple(construct("Leg", **_snake_keys(leg)) for leg in legs)
    return construct("Exposure", **_snake_keys(stated | {"orders": orders}))


def _success(rule: Json | None) -> Code | None:
    if not rule:
        return None
    good, bad = (
        {name: wanted_values(values) for name, values in rule.get(key, {}).items()}
        for key in ("is", "not")
    )
    return construct(
        "Success", good=good, bad=bad, message=rule.get("message"), certain=rule.get("certain")
    )


def _moved(spec: Spec, call: Call) -> Code | None:
    if not (moved := call.extension("moved")):
        return None
    when = _conditions(spec, moved["when"], call.arguments | spec.item_fields(call))
    return construct("Moved", when, python_name(moved["use"]))


def _paging(paging: Json | None) -> Code | None:
    if not paging:
        return None
    if "stream" in paging:
        sources = tuple((key, tuple(each)) for key, each in paging.get("streamFields", {}).items())
        paging = paging | {"stream": python_name(paging["stream"]), "streamFields": sources}
    # `require` and `omit` only shape the typed method.
    stated = {key: value for key, value in paging.items() if key not in ("require", "omit")}
    names = {key: python_name(paging[key]) for key in ("name", "timesFrom") if key in paging}
    if "windowMsWith" in paging:
        stated["windowMsWith"] = tuple(paging["windowMsWith"].items())
    if "size" in paging and paging["size"] is None:
        stated["size"] = Code("None")
    return construct("Paging", **_snake_keys(stated | names | {"key": tuple(paging["key"])}))
