"""Names that clash with nothing in Go, Java or TypeScript."""

import re
from collections.abc import Collection, Sequence

# What the generators' own support code, or a language's prelude, already declares.
RESERVED = frozenset(
    {
        *("Pair", "Configuration", "ApiClient", "ApiException", "ApiResponse", "ServerVariable"),
        *("Client", "Response", "Request", "Object", "String", "List", "Map", "Set", "Record"),
        *("Date", "Blob", "File", "Locale", "Function", "Error", "Middleware", "APIKey"),
    }
)


def capitalised(name: str) -> str:
    return name[:1].upper() + name[1:]


def words_of(name: str) -> list[str]:
    return re.findall(r"[A-Z]+(?![a-z])[0-9]*|[A-Z]?[a-z0-9]+", name)


def type_name(name: str, others: Collection[str]) -> str:
    # Go declares NewX and NullableX beside each type X.
    shadowed = any(name in (f"New{other}", f"Nullable{other}") for other in others)
    return f"{name}Info" if shadowed or name in RESERVED else name


def field_name(name: str) -> str:
    """A field's readable name in camel case."""
    first, *rest = words_of(name) or [name]
    return first.lower() + "".join(word.capitalize() for word in rest)


def constant_names(enum: str, values: Sequence[str]) -> list[str]:
    """Go's constants share one namespace, so each one starts with its enum's name."""
    prefix = "_".join(words_of(enum.removesuffix("Input"))).upper()
    folded = [value.upper() for value in values]

    def constant(value: str) -> str:
        # The intervals 1m and 1M differ only by case.
        twin = "_UPPER" if folded.count(value.upper()) > 1 and value.isupper() else ""
        return f"{prefix}_{re.sub('[^A-Z0-9]+', '_', value.upper()).strip('_')}{twin}"

    return [constant(value) for value in values]
