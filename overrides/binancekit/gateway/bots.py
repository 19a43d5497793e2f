"""Who may call: the bots of a file, or else whoever has the real key."""

from __future__ import annotations

import hashlib
import re
import tomllib
from collections.abc import Iterable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

from attrs import field, frozen

from binancekit.config.credentials import Credentials
from binancekit.config.key_types import KeyType
from binancekit.gateway.rights import READ, RIGHTS
from binancekit.gateway.signatures import Verify, by_public_key, by_signing
from binancekit.guard import Guard
from binancekit.middleware.replies import BadRequest
from binancekit.support.byte_order import marked_encoding

ANONYMOUS = "anonymous"
_SETTINGS = ("api_key", "secret", "public_key", "may", "guard")
_LARGEST_FILE = 2**20
_is_name = re.compile(r"[A-Za-z0-9_-]{1,40}").fullmatch


@frozen(eq=False)
class Bot:
    name: str
    api_key: str = field(repr=False)
    key_type: KeyType | None
    verify: Verify = field(repr=False)
    may: frozenset[str]
    guard: Guard | None = None

    def require(self, right: str, what: str) -> None:
        if right not in self.may:
            raise BadRequest(
                -2015,
                f"Invalid API-key, IP, or permissions for action. {what} needs the right "
                f"{right!r}, which the bot {self.name} lacks",
                401,
            )


class Bots:
    """`are_named` is false where every program signs with the real key, and so has all rights."""

    def __init__(self, bots: Iterable[Bot], *, are_named: bool) -> None:
        self.all = list(bots)
        self.are_named = are_named
        self._by_key = {_digest(bot.api_key): bot for bot in self.all}

    @classmethod
    def holding(cls, real: Credentials) -> Bots:
        if real.api_key is None or real.key_type is None:
            return cls([], are_named=False)
        bot = Bot("default", real.api_key, real.key_type, by_signing(real), frozenset(RIGHTS))
        return cls([bot], are_named=False)

    @classmethod
    def from_file(cls, path: Path, real: Credentials) -> Bots:
        real.require("A gateway with bots", signed=True)
        try:
            tables = _tables(path)
            bots = [_bot(name, table, path.parent, real) for name, table in tables.items()]
            if len({bot.api_key for bot in bots}) < len(bots):
                raise ValueError("two bots have the same api_key")
        except ValueError as error:
            raise ValueError(f"{path}: {error}") from None
        return cls(bots, are_named=True)

    def find(self, api_key: object) -> Bot | None:
        return self._by_key.get(_digest(api_key)) if isinstance(api_key, str) else None

    def identify(self, api_key: object) -> Bot:
        if not api_key:
            raise BadRequest(-2014, "API-key format invalid.", 401)
        if (bot := self.find(api_key)) is None:
            raise BadRequest(-2015, "Invalid API-key, IP, or permissions for action.", 401)
        return bot


def _digest(api_key: str) -> bytes:
    """Keys are looked up by this, so that the time taken tells nothing about them."""
    return hashlib.blake2s(api_key.encode(errors="replace")).digest()


def _tables(path: Path) -> Mapping[str, Any]:
    with path.open("rb") as file:
        content = file.read(_LARGEST_FILE + 1)
    if len(content) > _LARGEST_FILE:
        raise ValueError("it is over 1 MiB, and so is not a gateway's file")
    try:
        text = content.decode(marked_encoding(content) or "utf-8").lstrip("\ufeff")
        document = tomllib.loads(re.sub(r"\r\n?", "\n", text), parse_float=Decimal)
    except UnicodeError:
        raise ValueError("it is not UTF-8 text") from None
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        place = re.search(r"\(at [^()]*\)$", str(error))  # the rest may quote a secret
        raise ValueError(f"it is not valid TOML {place[0] if place else ''}".strip()) from None
    tables = document.get("bots")
    if document.keys() != {"bots"} or not isinstance(tables, dict) or not tables:
        raise ValueError("it must hold a table [bots.NAME] for each bot, and nothing else")
    return tables


def _bot(name: str, table: object, folder: Path, real: Credentials) -> Bot:
    if not _is_name(name) or name == ANONYMOUS:
        raise ValueError(f"a bot's name is 1 to 40 letters, digits, - or _, and not {ANONYMOUS}")
    try:
        if not isinstance(table, dict):
            raise ValueError("it must be a table")
        if unknown := table.keys() - _SETTINGS:
            raise ValueError(f"{min(unknown)[:20]!r} is not one of {', '.join(_SETTINGS)}")
        if "api_key" not in table or ("secret" in table) == ("public_key" in table):
            raise ValueError("it needs api_key, and either secret or public_key")
        own = Credentials(table["api_key"], table.get("secret"))
        if set(own.secrets) & set(real.secrets):
            raise ValueError("its key and secret must be made up, and not the real ones")
        key_type, verify = own.key_type, by_signing(own)
        if "public_key" in table:
            key_type, verify = by_public_key(_pem(table["public_key"], folder))
        may, guard = _rights(table.get("may", [READ])), _guard(table.get("guard"))
        return Bot(name, own.api_key or "", key_type, verify, may, guard)
    except (ValueError, TypeError) as error:
        raise ValueError(f"bots.{name}: {error}") from None


def _rights(may: object) -> frozenset[str]:
    if not isinstance(may, list) or any(right not in RIGHTS for right in may):
        raise ValueError(f"may must be a list of some of {', '.join(RIGHTS)}")
    return frozenset(may)


def _guard(rules: object) -> Guard | None:
    if rules is not None and not (isinstance(rules, dict) and rules):
        raise ValueError("guard must be a table with at least one rule")
    return None if rules is None else Guard.from_mapping(rules)


def _pem(source: object, folder: Path) -> bytes:
    if not isinstance(source, str):
        raise ValueError("public_key must be PEM text, or the path of a file")
    if "-----BEGIN" in source:
        return source.encode()
    try:
        with (folder / Path(source).expanduser()).open("rb") as file:
            return file.read(_LARGEST_FILE)
    except OSError as error:
        raise ValueError(f"the file of public_key cannot be read: {error.strerror}") from None
