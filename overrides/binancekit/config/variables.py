"""A client's options, from environment variables."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

PREFIX = "BINANCE_"
OPTIONS = {
    "API_KEY": "api_key",
    "API_SECRET": "secret",
    "SECRET": "secret",
    "PRIVATE_KEY": "private_key",
    "PASSPHRASE": "passphrase",
    "ENV": "env",
    "BASE_URL": "base_url",
    "LIMITS": "limits",
}


def options_from_env(given: Mapping[str, Any], prefix: str = PREFIX) -> dict[str, Any]:
    """The variables that are set, under what was `given`."""
    values = {name: os.environ.get(prefix + name) for name in OPTIONS}
    options = {OPTIONS[name]: value for name, value in values.items() if value} | dict(given)
    # A script's BINANCE_BASE_URL=$(...) that came out empty did not mean the live exchange.
    if not (options.get("env") or options.get("base_url")):
        for name in ("BASE_URL", "ENV"):
            if values[name] == "":
                raise ValueError(f"{prefix}{name} is set but empty; give it a value, or unset it")
    return options
