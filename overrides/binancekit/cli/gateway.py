"""`binancekit gateway`."""

from __future__ import annotations

import contextlib
import gc
import signal
import sys
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from binancekit.cli.exits import note
from binancekit.cli.options import BaseUrl, Env, Keys, client_options
from binancekit.support.extras import require

if TYPE_CHECKING:
    import ssl

    from binancekit.gateway.server import Gateway

_OPEN_FILES = 8192  # each connection may have a twin to the exchange


def gateway(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free port.")] = 9100,
    config: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Each bot's key, rights and guard, in TOML.")
    ] = None,
    host: Annotated[
        str, typer.Option(help="Any but loopback needs --config and --certificate.")
    ] = "127.0.0.1",
    certificate: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Serve TLS with this PEM certificate.")
    ] = None,
    certificate_key: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Its private key, if that is kept apart.")
    ] = None,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """Sign, limit and look up orders for bots in any language. The first line is its URL."""
    import asyncio

    require("aiohttp", "gateway")
    from binancekit.gateway.server import Gateway

    tls, options = _tls(certificate, certificate_key), client_options(env, base_url, keys)
    server = Gateway(options, config, sys.stderr)
    if "api_key" not in options:
        note("No key is set, so only public data is served.")
    warnings.simplefilter("ignore", DeprecationWarning)  # they are about the bots' calls
    _allow_open_files()
    gc.freeze()  # or a full collection would scan every product's models while orders wait
    asyncio.run(_serve(server, host, port, tls))


async def _serve(server: Gateway, host: str, port: int, tls: ssl.SSLContext | None) -> None:
    import asyncio

    loop, stop = asyncio.get_running_loop(), asyncio.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        try:
            loop.add_signal_handler(number, stop.set)
        except NotImplementedError:  # Windows
            signal.signal(number, lambda *_: loop.call_soon_threadsafe(stop.set))
    print(await server.start(host, port, tls), flush=True)
    await stop.wait()
    await server.drain()


def _tls(certificate: Path | None, key: Path | None) -> ssl.SSLContext | None:
    import ssl

    if certificate is None:
        if key is not None:
            raise ValueError("--certificate-key needs --certificate")
        return None
    for path in filter(None, (certificate, key)):
        path.open("rb").close()  # ssl's own error names no file
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    try:
        context.load_cert_chain(certificate, key, password="")
    except ssl.SSLError:
        raise ValueError(
            f"{certificate} must be a PEM certificate, and its unencrypted key must be in that "
            "file or in --certificate-key"
        ) from None
    return context


def _allow_open_files() -> None:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = _OPEN_FILES if hard == resource.RLIM_INFINITY else min(_OPEN_FILES, hard)
        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
