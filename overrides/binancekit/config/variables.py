"""Reads a client's options from environment variables."""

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
    "JOURNAL": "journal",
    "GUARD": "guard",
}


def options_from_env(given: Mapping[str, object], prefix: str = PREFIX) -> dict[str, Any]:
    """Return the options set in the environment. Those in `given` take precedence."""
    values = {name: os.environ.get(prefix + name) for name in OPTIONS}
    options = {OPTIONS[name]: value for name, value in values.items() if value} | dict(given)
    # If a script's BINANCE_BASE_URL=$(...) comes out empty, it must not select the live exchange.
    if not (options.get("env") or options.get("base_url")):
        for name in ("BASE_URL", "ENV"):
            if values[name] == "":
                raise ValueError(f"{prefix}{name} is set but empty; give it a value, or unset it")
    if options.get("guard") is None and values["GUARD"]:  # an unset value in a bot's own settings
        options["guard"] = values["GUARD"]
    if values["GUARD"] == "" and options.get("guard") is None:  # nor may that drop the guard
        raise ValueError(f"{prefix}GUARD is set but empty; give it a value, or unset it")
    return options
