"""A gateway on a thread or in a process, and a bot that signs with no help from our client."""

import asyncio
import contextlib
import hashlib
import hmac
import io
import json
import os
import subprocess
import sys
import threading
import time
import uuid
from urllib.parse import urlencode

import httpx

from binancekit.gateway.server import Gateway

ORDER = {"symbol": "BTCUSDT", "side": "BUY", "type": "MARKET", "quantity": "0.001"}
BOTS = {
    "trader": ["read", "trade"],
    "other": ["read", "trade"],
    "reader": ["read"],
    "banker": ["move_money"],
    "pioneer": ["unlisted"],
}


def bots_file(path, bots=BOTS, more=""):
    tables = (
        f'[bots.{name}]\napi_key = "key-of-{name}"\nsecret = "secret-of-{name}"\n'
        f"may = {json.dumps(may)}\n"
        for name, may in bots.items()
    )
    path.write_text("".join(tables) + more)
    return path


def sign(secret, text):
    return hmac.new(secret.encode(), text.encode(), hashlib.sha256).hexdigest()


def now():
    return int(time.time() * 1000)


class Bot:
    _http = None  # one for all, since making one takes long

    def __init__(self, url, name=None, *, key=None, secret=None):
        self.url = url
        self.key, self.secret = key or f"key-of-{name}", secret or f"secret-of-{name}"
        Bot._http = self.http = Bot._http or httpx.Client(timeout=30, trust_env=False, verify=False)

    def query(self, params):
        text = urlencode({"timestamp": now()} | params)
        return f"{text}&signature={sign(self.secret, text)}"

    def send(self, method, target, body=None, headers=(), **options):
        headers = {"X-MBX-APIKEY": self.key, **dict(headers)}
        return self.http.request(
            method, self.url + target, content=body, headers=headers, **options
        )

    def call(self, method, path, params=(), **options):
        return self.send(method, f"{path}?{self.query(dict(params))}", **options)

    def order(self, headers=(), **params):
        return self.call("POST", "/api/v3/order", ORDER | params, headers=headers)

    def frame(self, method, id=1, **params):
        params = {"apiKey": self.key, "timestamp": now()} | params
        text = "&".join(f"{name}={params[name]}" for name in sorted(params))
        signed = params | {"signature": sign(self.secret, text)}
        return json.dumps({"id": id, "method": method, "params": signed})


@contextlib.contextmanager
def on_a_thread(sim, config=None, tls=None, **options):
    """Yields the gateway, with `url`, `lines()` for its log, and `run()` for its coroutines."""
    keys = {"api_key": sim.api_key, "secret": sim.secret, "base_url": sim.url}
    out, loop = io.StringIO(), asyncio.new_event_loop()
    gateway = Gateway(keys | {"limits": f"memory:{uuid.uuid4()}"} | options, config, out)
    thread = threading.Thread(target=loop.run_forever, daemon=True)
    thread.start()
    gateway.run = lambda work: asyncio.run_coroutine_threadsafe(work, loop)
    gateway.lines = lambda: [json.loads(line) for line in out.getvalue().splitlines()]
    try:
        gateway.url = gateway.run(gateway.start("127.0.0.1", 0, tls)).result()
        yield gateway
    finally:
        gateway.run(gateway.close()).result()
        gateway.run(asyncio.sleep(0.01)).result()
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()
    assert not [line for line in gateway.lines() if "failure" in line]


@contextlib.contextmanager
def in_a_process(sim, *arguments, log=subprocess.DEVNULL, **variables):
    """Yields the process, with `url`. Each of `variables` gets BINANCE_ before its name."""
    variables = {"api_key": sim.api_key, "secret": sim.secret, "base_url": sim.url} | variables
    env = os.environ | {f"BINANCE_{name.upper()}": value for name, value in variables.items()}
    command = [sys.executable, "-m", "binancekit", "gateway", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, stderr=log, text=True) as run:
        try:
            run.url = run.stdout.readline().strip()
            assert run.url, "the gateway did not start"
            yield run
        finally:
            run.kill()


def eventually(look, seconds=20):
    end = time.monotonic() + seconds
    while not (found := look()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.01)
    return found
