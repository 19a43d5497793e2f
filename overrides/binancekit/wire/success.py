"""Finds a refusal in a reply that came with status 200, by the operation's own rule."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from binancekit.errors import ApiError, DecodeError, mark_conclusive
from binancekit.support.redaction import excerpt, redact
from binancekit.wire.decoding import parse_json
from binancekit.wire.refusals import error_code
from binancekit_api.descriptors import Success

_FIRST_STANDARD_CODE = -1000  # the codes that every endpoint shares count down from here


def reported_failure(rule: Success, body: bytes, secrets: Iterable[str]) -> ApiError | None:
    try:
        reply = parse_json(body)
    except DecodeError:
        return None
    if not isinstance(reply, dict):
        return None
    shown = {
        name: str(reply[name]).upper()
        for name in (*rule.good, *rule.bad)
        if reply.get(name) is not None
    }
    passed = [shown[name] in values for name, values in rule.good.items() if name in shown]
    passed += [shown[name] not in values for name, values in rule.bad.items() if name in shown]
    silent = bool(rule.good) and shown.keys().isdisjoint(rule.good)
    if all(passed) and not silent:
        return None
    reason, code = _reason(rule, reply), error_code(reply)
    message = redact(reason, secrets) if reason else f"not a success: {excerpt(body, secrets)}"
    error = ApiError(message, code=code, status=200, data=reply)
    # A reply that says nothing of success, or contradicts itself, proves nothing.
    unanimous = bool(passed) and not any(passed)
    standard = code is not None and code <= _FIRST_STANDARD_CODE
    mark_conclusive(error, standard or (rule.certain and unanimous))
    return error


def _reason(rule: Success, reply: Mapping[str, object]) -> str | None:
    texts = (reply.get(name) for name in (rule.message, "msg", "message") if name)
    return next((str(text) for text in texts if text), None)
