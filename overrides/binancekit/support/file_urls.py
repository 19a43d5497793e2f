"""The path that a `file:` URL names."""

from __future__ import annotations

import re
import sys
from pathlib import Path
from urllib.parse import unquote

_THIS_MACHINE = re.compile(r"^//(localhost|127\.0\.0\.1|\[::1\])(?=/)", re.IGNORECASE)
_SLASH_BEFORE_DRIVE = re.compile(r"^/+([A-Za-z])[:|](?=[/\\])")


def location_of(url: str, platform: str = sys.platform) -> str:
    """After `file:` comes a plain path, or `//` and a percent-encoded one.

    A `#` or a `?` is part of the name in either.
    """
    location = url.removeprefix("file:")
    if location.startswith("//"):
        location = unquote(_THIS_MACHINE.sub("//", location)[2:], errors="surrogateescape")
    return _SLASH_BEFORE_DRIVE.sub(r"\1:", location) if platform == "win32" else location


def path_of(url: str) -> Path | None:
    """The absolute path, or None if the URL has none."""
    location = location_of(url)
    return Path(location).expanduser().resolve() if location else None


def former_path_of(url: str) -> Path | None:
    """Where earlier releases kept the file, if they took the URL's host for a folder."""
    location = url.removeprefix("file:")
    return Path(unquote(location[2:])).resolve() if _THIS_MACHINE.match(location) else None
