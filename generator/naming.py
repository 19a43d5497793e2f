"""Python names for the exchange's names."""

import keyword
import re

_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z0-9])(?=[A-Z][a-z])|[^A-Za-z0-9]+")
_SPAN = re.compile(r"(\d+)(ms|[smhdwM])")
_UNITS = {
    "ms": "MILLISECOND",
    "s": "SECOND",
    "m": "MINUTE",
    "h": "HOUR",
    "d": "DAY",
    "w": "WEEK",
    "M": "MONTH",
}


def snake_case(name: str) -> str:
    return "_".join(word for word in _WORD_BREAK.split(name) if word).lower()


def python_name(name: str) -> str:
    snake = snake_case(name)
    return f"{snake}_" if keyword.iskeyword(snake) else snake


def class_name(product: str) -> str:
    return "".join(word.capitalize() for word in product.split("_"))


def constant_name(name: str) -> str:
    return snake_case(name).upper()


def member_name(value: str) -> str:
    """Name an enum member. Spans of time are spelt out, since `1m` and `1M` differ by case."""
    if span := _SPAN.fullmatch(value):
        return f"{_UNITS[span[2]]}_{span[1]}"
    name = constant_name(value) or "EMPTY"
    return f"VALUE_{name}" if name[0].isdigit() else name
