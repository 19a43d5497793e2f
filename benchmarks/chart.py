"""The races as an SVG bar chart."""

from __future__ import annotations

from html import escape

from benchmarks.races import Race

_WIDTH, _LEFT, _BARS, _TOP, _ROW = 930, 425, 340, 62, 26
_INK, _FAINT, _FASTER, _SLOWER = "#1f2328", "#8c959f", "#2f81f7", "#d4a72c"


def svg(races: list[Race]) -> str:
    scale = _BARS / max(race.ratio for race in races)
    bottom = _TOP + _ROW * len(races)
    shapes = [
        '<rect width="100%" height="100%" fill="white"/>',
        _text(16, 24, "binancekit's speed, as a multiple of the fastest peer's", 'font-size="16"'),
        _text(16, 44, "Wall time on loopback. Dashed: level with the peer."),
    ]
    for index, race in enumerate(races):
        top, length = _TOP + index * _ROW, race.ratio * scale
        colour = _FASTER if race.ratio >= 1 else _SLOWER
        shapes += [
            _text(_LEFT - 10, top + 14, race.title, 'text-anchor="end"'),
            f'<rect x="{_LEFT}" y="{top}" width="{length:.1f}" height="18" fill="{colour}"/>',
            _text(_LEFT + max(length, scale) + 8, top + 14, f"{race.ratio:.2f}x {race.rival}"),
        ]
    shapes.append(_line(_LEFT + scale, _TOP - 6, bottom, f'stroke="{_FAINT}" stroke-dasharray="3"'))
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{bottom + 10}" '
        f'font-family="sans-serif" font-size="13" fill="{_INK}">'
    )
    return "\n".join([opening, *shapes, "</svg>\n"])


def _text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y}" {style}>{escape(words)}</text>'


def _line(x: float, top: float, bottom: float, style: str) -> str:
    return f'<path d="M{x:.1f} {top}V{bottom}" {style}/>'
