"""The certificates that a client trusts: those that the environment names, or else certifi's."""

from __future__ import annotations

import os
import ssl
from functools import cache

import certifi


@cache
def trusting(ca_file: str | None, ca_dir: str | None) -> ssl.SSLContext:
    """The arguments are the values of SSL_CERT_FILE and SSL_CERT_DIR."""
    if ca_dir and not ca_file and not any(map(os.path.isdir, ca_dir.split(os.pathsep))):
        raise OSError(f"SSL_CERT_DIR names {ca_dir}, which is not a folder; correct it or unset it")
    try:
        return ssl.create_default_context(
            cafile=ca_file or (None if ca_dir else certifi.where()), capath=ca_dir or None
        )
    except OSError as error:
        if not ca_file:
            raise
        cause = "it holds no certificate" if isinstance(error, ssl.SSLError) else error.strerror
        raise OSError(
            f"SSL_CERT_FILE names {ca_file}, which cannot be used ({cause}); correct it or unset it"
        ) from None
