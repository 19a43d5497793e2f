"""The time that the gateway adds to an order, and how many it carries, with nginx as the floor.

Run it alone: python -m benchmarks.gateway. The exchange is a server with a ready-made reply. The
gateway checks a bot's signature and rights, signs anew and writes its log. nginx only forwards.
"""

from __future__ import annotations

import hmac
import os
import selectors
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

from benchmarks import payloads
from benchmarks.job import API_KEY, BODY_LENGTH, PRICE, QUANTITY, SECRET, SYMBOL
from benchmarks.journal import medians
from benchmarks.lab import ENVIRONMENT, QUICK, Lab
from benchmarks.units import duration

CONNECTIONS, ORDERS = 32, 10_000
_ORDER = f"symbol={SYMBOL}&side=BUY&type=LIMIT&timeInForce=GTC&price={PRICE}&quantity={QUANTITY}"
_BOTS = '[bots.bench]\napi_key = "bench"\nsecret = "made-up"\nmay = ["trade"]\n'
_NGINX = """
daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
http {
    access_log off; keepalive_requests 1000000;
    client_body_temp_path t; proxy_temp_path t; fastcgi_temp_path t; uwsgi_temp_path t;
    scgi_temp_path t;
    upstream exchange { server 127.0.0.1:%d; keepalive 64; }
    server {
        listen 127.0.0.1:%d;
        location / {
            proxy_pass http://exchange; proxy_http_version 1.1; proxy_set_header Connection "";
        }
    }
}
"""
Server = tuple[int, int]  # its port and its process


def port_of(url: str) -> int:
    return int(url.rpartition(":")[2])


@contextmanager
def gateway(origin: str, folder: Path) -> Iterator[Server]:
    (config := folder / "bots.toml").write_text(_BOTS)
    command = [sys.executable, "-m", "binancekit", "gateway", "--port=0", f"--config={config}"]
    keys = {"BINANCE_API_KEY": API_KEY, "BINANCE_SECRET": SECRET, "BINANCE_BASE_URL": origin}
    with (
        (folder / "orders.log").open("wb") as log,
        subprocess.Popen(
            command, env=ENVIRONMENT | keys, stdout=subprocess.PIPE, stderr=log
        ) as run,
    ):
        try:
            yield port_of(next(iter(run.stdout or ())).decode()), run.pid
        finally:
            run.kill()


@contextmanager
def nginx(program: str, origin: str, folder: Path) -> Iterator[Server]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    (folder / "nginx.conf").write_text(_NGINX % (port_of(origin), port))
    with subprocess.Popen([program, "-e", "stderr", "-p", folder, "-c", "nginx.conf"]) as run:
        try:
            while run.poll() is None and not (folder / "nginx.pid").exists():
                time.sleep(0.01)
            yield port, run.pid
        finally:
            run.kill()


def connect(port: int) -> socket.socket:
    peer = socket.create_connection(("127.0.0.1", port))
    peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return peer


def send_order(peer: socket.socket) -> None:
    query = f"{_ORDER}&timestamp={int(time.time() * 1000)}".encode()
    signature = hmac.digest(b"made-up", query, "sha256").hex().encode()
    peer.sendall(
        b"POST /api/v3/order?%b&signature=%b HTTP/1.1\r\nHost: localhost\r\n"
        b"X-MBX-APIKEY: bench\r\nContent-Length: 0\r\n\r\n" % (query, signature)
    )


def read_reply(peer: socket.socket) -> None:
    data = b""
    while received := peer.recv(1 << 16):
        head, found, body = (data := data + received).partition(b"\r\n\r\n")
        if found and (length := BODY_LENGTH.search(head)) and len(body) >= int(length[1]):
            break
    if not data.startswith(b"HTTP/1.1 200"):
        raise SystemExit(f"a call failed: {data[-300:]!r}")


def order(peer: socket.socket) -> None:
    send_order(peer)
    read_reply(peer)


def cpu_seconds(pid: int) -> float:
    """Linux alone tells this."""
    if not (path := Path(f"/proc/{pid}/stat")).exists():
        return float("nan")
    return sum(map(int, path.read_text().split()[13:15])) / os.sysconf("SC_CLK_TCK")


def carry(port: int, pid: int) -> tuple[float, float]:
    """Orders a second, and the server's CPU seconds for each."""
    with selectors.DefaultSelector() as selector, ExitStack() as stack:
        peers = {
            p.fileno(): p for p in (stack.enter_context(connect(port)) for _ in range(CONNECTIONS))
        }
        began, cpu, answered = time.perf_counter(), cpu_seconds(pid), 0
        for peer in peers.values():
            selector.register(peer, selectors.EVENT_READ)
            send_order(peer)
        while answered < ORDERS:
            for key, _ in selector.select():
                read_reply(peers[key.fd])
                answered += 1
                if answered + CONNECTIONS <= ORDERS:
                    send_order(peers[key.fd])
        return ORDERS / (time.perf_counter() - began), (cpu_seconds(pid) - cpu) / ORDERS


def main() -> None:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        payloads.write(folder, folder, QUICK.frames, QUICK.symbols)
        origin = stack.enter_context(Lab(QUICK, folder)).origin
        servers = {"the gateway": stack.enter_context(gateway(origin, folder))}
        if program := shutil.which("nginx", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin"):
            servers["nginx"] = stack.enter_context(nginx(program, origin, folder))
        ports = {"direct": port_of(origin)} | {name: port for name, (port, _) in servers.items()}
        peers = {name: stack.enter_context(connect(port)) for name, port in ports.items()}
        # Its limits then never hold an order back.
        peers["the gateway"].sendall(
            b"GET /api/v3/exchangeInfo HTTP/1.1\r\nHost: localhost\r\n\r\n"
        )
        read_reply(peers["the gateway"])
        took = medians({name: partial(order, peer) for name, peer in peers.items()})
        for name, server in servers.items():
            rate, cpu = carry(*server)
            print(
                f"{name} adds {duration(took[name] - took['direct'])} to an order at the median, "
                f"and carries {rate:,.0f} a second on {CONNECTIONS} connections, "
                f"with {cpu * 1e6:.0f} µs of CPU for each"
            )
    if "nginx" not in servers:
        print("nginx was not measured, since it is not installed")


if __name__ == "__main__":
    main()
