"""Serves the public archive under /data/, with the faults that tests order up."""

import asyncio
import hashlib
import io
import re
import zipfile
from fnmatch import fnmatchcase
from html import escape

from aiohttp import web

from ..exchange import Exchange
from ..market.archive import ArchiveFile, symbols_in
from ..market.spoiling import ROW_FAULTS
from .log import Log, LoggedRequest

PREFIX = "/data/"
LISTING_PATH = "/data.binance.vision"
FAULTS = ("missing", "bad_checksum", "two_files", *ROW_FAULTS)
_NAMES_PER_PAGE = 1000
_KEPT_BYTES = 64 << 20
_LINES_PER_TURN = 200


class Archives:
    def __init__(self, exchange: Exchange, log: Log) -> None:
        self._exchange, self._log = exchange, log
        self._faults: list[tuple[str, str]] = []
        self._made: dict[object, bytes] = {}
        self._making = asyncio.Lock()

    def spoil(self, fault: str, files: str) -> None:
        if fault not in FAULTS:
            raise ValueError(f"Unknown archive fault {fault!r}; choose from {', '.join(FAULTS)}")
        self._faults.append((fault, files))

    def mend(self) -> None:
        self._faults.clear()

    async def serve(self, request: web.BaseRequest) -> web.Response:
        entry = LoggedRequest(request.method, request.path, "", b"", request.headers)
        self._log.append(entry)
        response = await (self._list if request.path == LISTING_PATH else self._answer)(request)
        entry.status = response.status
        return response

    async def _list(self, request: web.BaseRequest) -> web.Response:
        """S3's ListObjects, for the folders that hold a folder for each symbol."""
        if any(
            fault == "missing" and fnmatchcase("listing", files) for fault, files in self._faults
        ):
            return web.Response(status=403, text="<Error><Code>AccessDenied</Code></Error>")
        prefix, marker = request.query.get("prefix", ""), request.query.get("marker", "")
        folders = sorted(f"{prefix}{name}/" for name in symbols_in(prefix, self._exchange.venues))
        rest = [escape(folder) for folder in folders if folder > marker]
        page, has_more = rest[:_NAMES_PER_PAGE], len(rest) > _NAMES_PER_PAGE
        parts = [
            '<ListBucketResult xmlns="http://s3.amazonaws.com/doc/2006-03-01/">',
            f"<Prefix>{escape(prefix)}</Prefix><IsTruncated>{str(has_more).lower()}</IsTruncated>",
            f"<NextMarker>{page[-1]}</NextMarker>" if has_more else "",
            *(f"<CommonPrefixes><Prefix>{folder}</Prefix></CommonPrefixes>" for folder in page),
            "</ListBucketResult>",
        ]
        return web.Response(text="".join(parts), content_type="application/xml")

    async def _answer(self, request: web.BaseRequest) -> web.Response:
        path = request.path.removesuffix(".CHECKSUM")
        name = path.rpartition("/")[2]
        faults = frozenset(fault for fault, files in self._faults if fnmatchcase(name, files))
        file = ArchiveFile.find(path, self._exchange.venues, self._exchange.clock.now())
        if file is None or "missing" in faults or request.method not in ("GET", "HEAD"):
            return web.Response(status=404, text="<Error><Code>NoSuchKey</Code></Error>")
        body = await self._zip(file, name, faults)
        if path != request.path:
            digest = hashlib.sha256(b"" if "bad_checksum" in faults else body).hexdigest()
            return web.Response(text=f"{digest}  {name}\n")
        wanted = re.fullmatch(r"bytes=([0-9]{1,12})-", request.headers.get("Range", ""))
        if not wanted:
            return web.Response(body=body, content_type="application/zip")
        first = int(wanted[1])
        if first >= len(body):
            return web.Response(status=416)
        headers = {"Content-Range": f"bytes {first}-{len(body) - 1}/{len(body)}"}
        return web.Response(status=206, body=body[first:], headers=headers)

    async def _zip(self, file: ArchiveFile, name: str, faults: frozenset[str]) -> bytes:
        key = (file, faults, len(file.market.kline_holes))
        if key in self._made:
            return self._made[key]
        async with self._making:  # one at a time, so that the first asked is the first served
            if key not in self._made:
                while sum(map(len, self._made.values())) > _KEPT_BYTES:
                    del self._made[next(iter(self._made))]
                self._made[key] = _pack(name, await _text(file, faults), "two_files" in faults)
            return self._made[key]


async def _text(file: ArchiveFile, faults: frozenset[str]) -> str:
    lines = []
    for line in file.lines():
        lines.append(f"{line}\n")
        if not len(lines) % _LINES_PER_TURN:
            await asyncio.sleep(0)  # a file takes seconds, and other calls must not wait for it
    for fault, spoil in ROW_FAULTS.items():
        if fault in faults and lines:
            lines = spoil(lines)
    return "".join([f"{file.header}\n", *lines] if file.header else lines)


def _pack(name: str, text: str, with_another: bool) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        # An entry with no date of its own, so that the checksum never changes.
        entry = zipfile.ZipInfo(name.replace(".zip", ".csv"))
        archive.writestr(entry, text, zipfile.ZIP_DEFLATED, compresslevel=1)
        if with_another:
            archive.writestr(zipfile.ZipInfo("part-2.csv"), text[: len(text) // 2])
    return packed.getvalue()
