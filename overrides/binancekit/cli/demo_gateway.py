"""The demo's last part: a bot that uses none of our clients, behind the gateway."""

from __future__ import annotations

import asyncio
import hmac
import io
import tempfile
import time
from pathlib import Path
from typing import TYPE_CHECKING

import httpx
import typer

from binancekit.gateway.server import Gateway

if TYPE_CHECKING:
    from binancekit_sim import Simulator

_BOT_KEY, _BOT_SECRET = "made-up-key", "made-up-secret"
_BOTS = f'[bots.demo]\napi_key = "{_BOT_KEY}"\nsecret = "{_BOT_SECRET}"\nmay = ["read", "trade"]'


def show_gateway(sim: Simulator) -> None:
    asyncio.run(_serve_a_bot(sim))


async def _serve_a_bot(sim: Simulator) -> None:
    typer.secho("\nGateway: a bot that knows only HTTP, with a made-up key", bold=True)
    options = {"api_key": sim.api_key, "secret": sim.secret, "base_url": sim.url}
    with tempfile.TemporaryDirectory() as folder:
        (bots := Path(folder, "bots.toml")).write_text(_BOTS, encoding="utf-8")
        gateway = Gateway(options, bots, io.StringIO())
    try:
        await asyncio.to_thread(_run_plain_bot, await gateway.start("127.0.0.1", 0), sim)
    finally:
        await gateway.close()


def _run_plain_bot(url: str, sim: Simulator) -> None:
    def post(path: str, terms: str) -> httpx.Response:
        query = f"{terms}&timestamp={time.time_ns() // 10**6}"
        signature = hmac.digest(_BOT_SECRET.encode(), query.encode(), "sha256").hex()
        return http.post(f"{path}?{query}&signature={signature}")

    headers = {"X-MBX-APIKEY": _BOT_KEY}
    with httpx.Client(base_url=url, headers=headers, timeout=10, trust_env=False) as http:
        booked = len(sim.orders())
        sim.inject("reset_after", on="POST /api/v3/order")
        reply = post("/api/v3/order", "symbol=BTCUSDT&side=BUY&type=MARKET&quantity=0.001")
        typer.echo(
            f"  its order's reply is lost, and it gets {reply.status_code} "
            f"{reply.json().get('status')}; booked {len(sim.orders()) - booked} time"
        )
        reply = post("/sapi/v1/capital/withdraw/apply", "coin=BTC&address=elsewhere&amount=1")
        typer.echo(f"  it may only read and trade, so its withdrawal gets {reply.status_code}")
