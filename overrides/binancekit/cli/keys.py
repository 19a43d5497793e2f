"""Reads a `--keys` file. No message quotes the file, since any part of it may be a secret."""

from __future__ import annotations

import io
import re
from pathlib import Path

from binancekit.cli.exits import note
from binancekit.cli.files import read_text
from binancekit.config.variables import OPTIONS, PREFIX

CREDENTIALS = ("api_key", "secret", "private_key", "passphrase")

_PATHS = ("private_key", "limits", "journal", "guard")
_QUOTED_VALUE = re.compile(r"""\A[^=]*=[ \t]*(["'])((?:\\.|(?!\1).)*)\1""", re.DOTALL)
_SHELL_WORDS = re.compile(r"^[ \t]*(?:set[ \t]+|\$env:)(?=BINANCE_)", re.IGNORECASE | re.MULTILINE)


def read_keys(path: Path) -> dict[str, str]:
    """Return the client options that a dotenv file sets. Other programs' variables are ignored."""
    from dotenv.parser import parse_stream

    text = _SHELL_WORDS.sub("", read_text(path, "keys file"))
    if text.lstrip().startswith("-----BEGIN"):
        raise ValueError(
            f"{path} is a PEM key, not a keys file: put its path in BINANCE_PRIVATE_KEY"
        )
    options: dict[str, str] = {}
    unset_at = None
    for binding in parse_stream(io.StringIO(text, newline=None)):
        written = binding.original.string
        line = binding.original.line + written.removesuffix(written.lstrip()).count("\n")
        where, name = f"{path}, line {line}", (binding.key or "").upper()
        ours = PREFIX in written.partition("#")[0].upper()
        if ours and (binding.error or binding.value is None):
            raise ValueError(f"{where}: write NAME=value, and close any quote")
        option = OPTIONS.get(name.removeprefix(PREFIX)) if name.startswith(PREFIX) else None
        # A misspelt name or an empty value would otherwise silently select the live exchange.
        if option is None and name.startswith(PREFIX):
            note(f"warning: {where}: binancekit has no variable of this name")
        elif option in ("env", "base_url") and not binding.value:
            unset_at = f"{where}: {name}"
        elif option == "guard" and not binding.value:
            raise ValueError(f"{where}: {name} is empty; give it a value, or remove the line")
        if option is None or not binding.value:
            continue
        if binding.value[0] in "“”‘’„":
            raise ValueError(f"{where}: {name} is in curly quotes; use straight ones, or none")
        if binding.value.startswith("-----BEGIN") and "-----END" not in binding.value:
            raise ValueError(f"{where}: put quotes around a key that spans several lines")
        value = _path_as_typed(written, binding.value) if option in _PATHS else binding.value
        if options.setdefault(option, value) != value:
            raise ValueError(f"{where}: {name} was already given another value; keep one")
    if "api_key" not in options:
        raise ValueError(f"{path} has no BINANCE_API_KEY=... line")
    if unset_at and not options.keys() & {"env", "base_url"}:
        raise ValueError(f"{unset_at} is empty; give it a value, or remove the line")
    if "env" in options:
        options["env"] = options["env"].lower()
    for option in options.keys() & {"private_key", "guard"}:
        options[option] = _beside(path, options[option])
    return options


def _path_as_typed(line: str, unescaped: str) -> str:
    """In a Windows path a backslash starts no escape, unless the writer has doubled every one."""
    quoted = _QUOTED_VALUE.search(line)
    if quoted is None or "-----BEGIN" in unescaped or "\\" not in quoted[2].replace("\\\\", ""):
        return unescaped
    return quoted[2]


def _beside(keys_file: Path, private_key: str) -> str:
    """A relative path starts at the keys file, so that it works from any directory."""
    try:
        candidate = keys_file.parent / private_key
        return str(candidate) if candidate.is_file() else private_key
    except OSError:  # the value is the key itself, which is too long for a file name
        return private_key
