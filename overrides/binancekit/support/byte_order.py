"""The byte-order marks that editors and spreadsheets put at the start of a text file."""

import codecs

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def marked_encoding(head: bytes) -> str | None:
    """Return UTF-16 or UTF-32 if the file starts with that mark, and None otherwise."""
    return next((name for mark, name in _MARKS.items() if head.startswith(mark)), None)
