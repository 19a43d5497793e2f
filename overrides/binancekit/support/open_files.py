"""Finds out early that a file cannot be replaced, before any work is put into its successor."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path

_IS_WINDOWS = sys.platform == "win32"


def refuse_if_open_elsewhere(path: Path) -> None:
    """Windows does not replace a file that a program, such as Excel, has open."""
    if _IS_WINDOWS:
        try:
            with suppress(FileNotFoundError):
                os.rename(path, path)  # needs the same rights as replacing it, and changes nothing
        except PermissionError:
            raise ValueError(f"{path} is open in another program; close it there first") from None
