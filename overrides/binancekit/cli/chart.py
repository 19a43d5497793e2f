"""Draws klines as candles. Each takes one column, and each line shows two price steps."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from typing import TYPE_CHECKING

import typer

from binancekit.cli.tables import show_time
from binancekit.cli.text import can_show, places_needed, plain_number
from binancekit.support.exact import exactly

if TYPE_CHECKING:
    from decimal import Decimal

    from binancekit_api.spot.models import Kline

# Indexed by what fills a cell's upper half, then its lower: nothing, wick or body.
# The last entry is the axis, without and with a label.
_GLYPHS = (" ╷╻", "╵│╽", "╹╿┃", "│┤")
_ASCII_GLYPHS = (" |#", "||#", "###", "|+")
_MOST_LINES = 24
_LINES_PER_LABEL = 4


def draw_candles(klines: Sequence[Kline]) -> None:
    columns, lines = shutil.get_terminal_size()
    height = max(min(lines - 5, _MOST_LINES), _LINES_PER_LABEL)
    typer.echo("\n".join(candles(klines, columns, height)) if klines else "(none)")


@exactly
def candles(klines: Sequence[Kline], width: int, height: int) -> list[str]:
    prices = [price for k in klines for price in (k.open, k.high, k.low, k.close)]
    places = places_needed(prices)
    margin = max(len(f"{price:.{places}f}") for price in (min(prices), max(prices)))
    room = max(width - margin - 3, 1)
    shown = klines[-room:]
    gap = " " * min(room // len(shown) - 1, 1)
    low, high = min(k.low for k in shown), max(k.high for k in shown)
    glyphs = _GLYPHS if can_show("".join(_GLYPHS)) else _ASCII_GLYPHS
    drawn = [_candle(kline, low, high - low, height, glyphs) for kline in shown]
    lines = []
    for line in reversed(range(height)):
        labelled = line % _LINES_PER_LABEL == 0 or line == height - 1
        label = f"{low + (high - low) * line / (height - 1):.{places}f}" if labelled else ""
        cells = gap.join(candle[line] for candle in drawn)
        lines.append(f"{label:>{margin}} {glyphs[-1][labelled]} {cells}".rstrip())
    count = f"{len(shown)}" if len(shown) == len(klines) else f"last {len(shown)} of {len(klines)}"
    span = f"{show_time(shown[0].open_time)} to {show_time(shown[-1].open_time)} UTC"
    return [*lines, f"{span}, {count} klines", f"close {plain_number(shown[-1].close)}"]


def _candle(
    kline: Kline, low: Decimal, span: Decimal, height: int, glyphs: Sequence[str]
) -> list[str]:
    """Return the candle's character for each line, from the bottom up."""
    bottom, *body, top = (
        round((price - low) * (2 * height - 1) / (span or 1))
        for price in (kline.low, *sorted((kline.open, kline.close)), kline.high)
    )
    halves = [2 if body[0] <= h <= body[1] else int(bottom <= h <= top) for h in range(2 * height)]
    colour = "green" if kline.close >= kline.open else "red"
    cells = (glyphs[upper][lower] for lower, upper in zip(halves[::2], halves[1::2], strict=True))
    return [cell if cell == " " else typer.style(cell, fg=colour) for cell in cells]
