"""Keeps secrets out of text that the exchange or a gateway wrote and that we pass on."""

from __future__ import annotations

import re
from collections.abc import Iterable

MASK = "***"
_EXCERPT_CHARS = 300
_NAMED_SECRET = re.compile(
    r"""((?:signature|listenKey|listenToken|token|apiKey|secretKey)["']?\s*[=:]\s*["']?)"""
    r"""[^\s&"'<,}]+""",
    re.IGNORECASE,
)
# Keys, listen keys and signatures are all 60 characters or more; ids are 36 at most.
_LONG_TOKEN = re.compile(r"[A-Za-z0-9%+/=]{60,}")


def redact(text: str, secrets: Iterable[str] = ()) -> str:
    for secret in secrets:
        # Masking a placeholder such as "k" would make the message unreadable.
        if len(secret) >= 6:
            text = text.replace(secret, MASK)
    return _LONG_TOKEN.sub(MASK, _NAMED_SECRET.sub(rf"\1{MASK}", text))


def excerpt(body: bytes, secrets: Iterable[str] = ()) -> str:
    """Return the start of a body for an error message, on one line and without secrets."""
    text = redact(body[: _EXCERPT_CHARS * 10].decode(errors="replace"), secrets)
    text = " ".join(text.split())
    return text if len(text) <= _EXCERPT_CHARS else f"{text[:_EXCERPT_CHARS]}..."
