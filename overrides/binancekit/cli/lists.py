"""Names that are typed as arguments, or saved in a file and given as @FILE."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from pathlib import Path

from binancekit.cli.files import read_text

_HEADERS = ("symbol", "ticker", "pair", "market", "instrument", "topic", "stream")
_QUOTES = "\"'`\u2018\u2019\u201c\u201d"
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060"))
_SEPARATORS = re.compile(r"[\s,;|]+")
_COMMENT = re.compile(r"###[^,]*,|#.*|//.*")  # TradingView names a section as "###NAME,"
_BULLET = re.compile(r"^\s*(?:[-\u2022]|\*(?=\s+\w)|[0-9]+[.)])\s+")
_SYMBOL = re.compile(r"[\w*?\[\]!-]*[^\W\d_][\w*?\[\]!-]*|[0-9]*[*?][\d*?]*")


def symbols_in(given: list[str] | None) -> list[str]:
    """Each symbol or pattern once, in upper case."""
    symbols = []
    for place, word in _words(given, "symbol list"):
        # BINANCE:BTCUSDT.P is TradingView's spelling, and BTC/USDT:USDT is ccxt's.
        symbol = re.sub(r"^BINANCE:|\.P$|/|(?<=\w):\w+$", "", word.upper()) if place else word
        if not _SYMBOL.fullmatch(symbol) or (place and re.match(r"(?!BINANCE:)\w+:", word.upper())):
            raise ValueError(
                f"{place}{word[:60]!r} is not a symbol: use letters, digits and _, as in BTCUSDT"
                + (". In a table, head the column 'symbol'" if place else "")
            )
        symbols.append(symbol.upper())
    return list(dict.fromkeys(symbols))


def topics_in(given: list[str] | None) -> list[str]:
    return [word for _, word in _words(given, "topic list")]


def _words(given: list[str] | None, kind: str) -> Iterator[tuple[str, str]]:
    """Each word, after the place in a file that it came from, if any."""
    for argument in given or ():
        if not argument.startswith("@"):
            yield from (("", word.strip()) for word in argument.split(",") if word.strip())
            continue
        path = Path(argument[1:]).expanduser()
        found = list(_saved_words(read_text(path, kind)))
        if not found:
            raise ValueError(f"the {kind} {path} names nothing")
        yield from ((f"{path}, line {number}: ", word) for number, word in found)


def _saved_words(text: str) -> Iterator[tuple[int, str]]:
    text = text.translate(_INVISIBLE).replace("\xa0", " ")
    if re.fullmatch(r"\s*\[\s*[\"'].*\]\s*", text, re.DOTALL):  # a list in JSON or Python
        text = text.replace("[", " ", 1).rstrip().removesuffix("]")
    lines = [
        (number, line)
        for number, line in enumerate(text.splitlines(), 1)
        if not re.match(r'\s*("?#(?!##)|"?sep=.)', line)
    ]
    for number, cell in _column_in(lines) or lines:
        for word in _SEPARATORS.split(_BULLET.sub("", _COMMENT.sub(" ", cell))):
            word = word.strip(_QUOTES).removeprefix("**").removesuffix("**")
            if word and word.lower() != "total":  # a spreadsheet's last row
                yield number, word


def _column_in(lines: list[tuple[int, str]]) -> list[tuple[int, str]] | None:
    """The cells under a header such as "Symbol", if there is one. A title may stand above it."""
    for at, (_, line) in enumerate(lines):
        separator = max(",;\t|", key=line.count)
        names = [cell.strip(f" :{_QUOTES}").lower() for cell in line.split(separator)]
        for header in _HEADERS:
            for column, name in enumerate(names):
                if name.removesuffix("s") != header:
                    continue
                below = [each for each in lines[at + 1 :] if each[1] != line]
                if len(names) == 1:
                    return below or [(0, "")]
                texts = (f"{text}\n" for _, text in below)
                rows = csv.reader(texts, delimiter=separator, skipinitialspace=True)
                cells = (row[column] for row in rows if row[column:])
                return [(below[rows.line_num - 1][0], cell) for cell in cells] or [(0, "")]
    return None
