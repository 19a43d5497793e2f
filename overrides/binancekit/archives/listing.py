"""The archive's own list of symbols, which keeps those that were delisted."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from urllib.parse import urlencode
from xml.etree import ElementTree

import httpx

from binancekit._context import BlockingContext
from binancekit.archives.host import Host
from binancekit.archives.layout import LIVE_ORIGIN, archive_origin, folders_of
from binancekit.errors import ConnectionFailed
from binancekit.http.faults import Fault

# The archive's own host serves files only. The bucket behind it answers S3's ListObjects.
_LIVE_BUCKET_ORIGIN, _BUCKET = "https://s3-ap-northeast-1.amazonaws.com", "/data.binance.vision"


def archived_symbols(context: BlockingContext, kind: str) -> set[str] | None:
    """The symbols that have files of this kind, or None if this environment has no archive."""
    origin = archive_origin(context.settings)
    if origin is None:
        return None
    origin = _LIVE_BUCKET_ORIGIN if origin == LIVE_ORIGIN else origin
    failures = 0
    with closing(Host(origin, context.settings, context.transport)) as host:
        while True:
            try:
                folders = folders_of(context.product, kind)
                return {name for folder in folders for name in _names_in(host, f"data/{folder}/")}
            except (Fault, httpx.HTTPError, TimeoutError, ElementTree.ParseError) as error:
                if failures >= context.settings.retries:
                    message = f"the archive's listing at {origin} is out of reach ({error})"
                    raise ConnectionFailed(message) from None
                context.clock.sleep(0.5 * 2**failures)
                failures += 1


def _names_in(host: Host, prefix: str) -> Iterator[str]:
    marker = ""
    while True:
        query = urlencode({"delimiter": "/", "prefix": prefix, "marker": marker})
        with host.request(f"{_BUCKET}?{query}") as response:
            page = None if response is None else ElementTree.fromstring(response.read())
        if page is None or not page.tag.endswith("ListBucketResult"):
            raise ConnectionFailed(f"the archive's listing is not served at {host.origin}")
        folders = [each.text or "" for each in page.iterfind("{*}CommonPrefixes/{*}Prefix")]
        yield from (folder.removeprefix(prefix).rstrip("/") for folder in folders)
        if page.findtext("{*}IsTruncated") != "true":
            return
        before, marker = marker, page.findtext("{*}NextMarker") or max(folders, default="")
        if marker <= before:
            raise ConnectionFailed(f"the archive's listing at {host.origin} stops short")
