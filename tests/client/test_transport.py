"""The built-in transports, over real sockets that misbehave on cue."""

import asyncio
import contextlib
import datetime
import functools
import gzip
import ipaddress
import socket
import socketserver
import ssl
import subprocess
import sys
import threading

import httpx
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from binancekit import AsyncSpot, ConnectionFailed, OutcomeUnknown, Spot
from binancekit.http.route import Route
from tests.network import wait_for

OK = b"HTTP/1.1 200 OK\r\nContent-Length: 7\r\n\r\n" + b'{"a":1}'


@pytest.fixture
def serve():
    """Starts a server that calls `answer(socket)` per request, and hangs up on a true result."""
    with contextlib.ExitStack() as stack:

        def serve(answer, tls=None):
            class Handler(socketserver.BaseRequestHandler):
                def handle(self):
                    with contextlib.suppress(OSError):
                        peer = tls.wrap_socket(self.request, True) if tls else self.request
                        server.connections += 1
                        while request := peer.recv(65536):
                            server.seen.append(request)
                            if answer(peer):
                                break

            server = socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler)
            server.daemon_threads, server.seen, server.connections = True, [], 0
            server.url = f"http{'s' if tls else ''}://127.0.0.1:{server.server_address[1]}"
            threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
            stack.callback(server.server_close)
            stack.callback(server.shutdown)
            return server

        yield serve


def test_connections_are_reused(build, serve):
    server = serve(lambda peer: peer.sendall(OK))
    client = build(base_url=server.url)
    assert [client.request("GET", "/x") for _ in range(3)] == [{"a": 1}] * 3
    assert server.connections == 1


def test_a_connection_that_the_server_closed_is_not_written_to(build, serve):
    go, closed = threading.Event(), threading.Event()

    def answer(peer):
        peer.sendall(OK)
        go.wait()
        peer.shutdown(socket.SHUT_RDWR)
        closed.set()

    client = build(base_url=serve(answer).url)
    client.request("POST", "/x")
    go.set()
    closed.wait()
    assert client.request("POST", "/x") == {"a": 1}


PACKED = gzip.compress(b'{"a":1}')


@pytest.mark.parametrize(
    "reply",
    [
        b'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n3\r\n{"a\r\n4\r\n":1}\r\n0\r\n\r\n',
        b'HTTP/1.0 200 OK\r\n\r\n{"a":1}',
        b"HTTP/1.1 103 Early Hints\r\nLink: x\r\n\r\n" + OK,
        b"HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\nContent-Length: %d\r\n\r\n%b"
        % (len(PACKED), PACKED),
    ],
    ids=["chunked", "until closed", "after 1xx", "gzip"],
)
def test_each_way_to_frame_a_body(build, serve, reply):
    server = serve(lambda peer: peer.sendall(reply) or True)
    assert build(base_url=server.url).request("POST", "/x") == {"a": 1}


def trickle(peer):
    peer.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: 9999999\r\n\r\n")
    while not threading.Event().wait(0.01):
        peer.sendall(b" ")


@pytest.mark.parametrize(
    "answer",
    [
        lambda peer: True,
        lambda peer: None,
        lambda peer: peer.sendall(OK[:-2]) or True,
        lambda peer: peer.sendall(b"nonsense\r\n\r\n"),
        trickle,
    ],
    ids=["closed", "silent", "cut short", "not http", "trickle"],
)
def test_no_reply_may_have_executed(build, serve, answer):
    answers = iter([lambda peer: peer.sendall(OK), answer])
    server = serve(lambda peer: next(answers)(peer))
    client = build(base_url=server.url)
    client.request("GET", "/x")  # so that the time-out need not cover connecting
    with pytest.raises(OutcomeUnknown):
        client.request("POST", "/x", timeout=0.2)
    wait_for(lambda: len(server.seen) == 2)
    assert server.connections == 1


def test_a_late_reply_is_not_given_to_the_next_call(build, serve):
    replies = iter([OK, b"", OK])
    server = serve(lambda peer: peer.sendall(next(replies)))
    client = build(base_url=server.url)
    client.request("GET", "/x")
    with pytest.raises(OutcomeUnknown):
        client.request("POST", "/x", timeout=0.2)
    wait_for(lambda: len(server.seen) == 2)
    assert client.request("POST", "/x") == {"a": 1}
    assert server.connections == 2


def test_a_refused_connection_certainly_did_not_execute(build):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unused.getsockname()[1]}"
        for options in ({}, {"proxy": url}):
            with pytest.raises(ConnectionFailed):
                build(base_url=url, **options).request("POST", "/x")


def test_a_proxy_is_used(build, serve):
    origin, proxy = serve(lambda peer: True), serve(lambda peer: peer.sendall(OK))
    client = build(base_url=origin.url, proxy=proxy.url.replace("//", "//user:hunter2@"))
    assert client.request("GET", "/x") == {"a": 1}
    assert proxy.seen[0].startswith(f"GET {origin.url}/x ".encode())
    assert not origin.seen
    assert "hunter2" not in repr(client._settings)


def test_a_write_never_risks_a_forwarding_proxys_old_connection(build, serve):
    proxy = serve(lambda peer: peer.sendall(OK))
    client = build(base_url=proxy.url, proxy=proxy.url)
    for method in ("GET", "GET", "POST", "DELETE"):
        client.request(method, "/x")
    assert proxy.connections == 3


def certificate_for(address, file):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "test")])
    hour = datetime.timedelta(hours=1)
    names = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address(address))])
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - hour, now + hour)
    certificate = builder.add_extension(names, False).sign(key, hashes.SHA256())
    pem, form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
    file.write_bytes(
        certificate.public_bytes(pem) + key.private_bytes(pem, form, serialization.NoEncryption())
    )
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(file)
    return context


@pytest.mark.parametrize(
    ("address", "trusted", "works"),
    [("127.0.0.1", True, True), ("127.0.0.1", False, False), ("127.0.0.2", True, False)],
)
def test_tls_checks_the_issuer_and_the_name(
    build, serve, tmp_path, monkeypatch, address, trusted, works
):
    server = serve(lambda peer: peer.sendall(OK), certificate_for(address, tmp_path / "cert.pem"))
    if trusted:
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "cert.pem"))
    client = build(base_url=server.url)
    if works:
        assert [client.request("POST", "/x") for _ in range(2)] == [{"a": 1}] * 2
        assert server.connections == 1
    else:
        with pytest.raises(ConnectionFailed, match="CERTIFICATE_VERIFY_FAILED"):
            client.request("POST", "/x")
        assert not server.seen


def test_a_proxied_client_outlives_its_event_loop(serve):
    proxy = serve(lambda peer: peer.sendall(OK))
    client = AsyncSpot(base_url=proxy.url, proxy=proxy.url, retries=0)
    for _ in range(2):
        assert asyncio.run(client.request("POST", "/x")) == {"a": 1}
    asyncio.run(client.close())


def test_a_forked_child_does_not_share_a_proxy_connection(serve, monkeypatch):
    ports = []
    proxy = serve(lambda peer: ports.append(peer.getpeername()[1]) or peer.sendall(OK))
    with Spot(base_url=proxy.url, proxy=proxy.url) as client:
        client.request("GET", "/x")
        client.request("GET", "/x")
        monkeypatch.setattr("os.getpid", lambda: -1)
        client.request("GET", "/x")
    assert ports[0] == ports[1] != ports[2]


def test_a_child_forked_while_the_clock_is_measured_does_not_wait_for_that(monkeypatch):
    measuring, finished = threading.Event(), threading.Event()
    waits = []

    def answer(request):
        if not measuring.is_set():
            measuring.set()
            waits.append(finished.wait(5))
        return httpx.Response(200, json={"serverTime": 1})

    client = Spot("k", "s", base_url="http://127.0.0.1:1", transport=httpx.MockTransport(answer))
    call = functools.partial(client.request, "GET", "/x", signed=True)
    parent = threading.Thread(target=call)
    parent.start()
    measuring.wait()
    monkeypatch.setattr("os.getpid", lambda: -1)
    call()
    finished.set()
    parent.join()
    assert waits == [True]


def test_a_call_on_the_built_in_transport_imports_no_httpx(sim):
    program = (
        f"import sys, binancekit; binancekit.Spot(base_url={sim.url!r}).ping();"
        "sys.exit('httpx' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


@pytest.mark.parametrize(
    ("origin", "netloc"),
    [
        ("https://a.example:443", b"a.example"),
        ("http://a.example:443", b"a.example:443"),
        ("http://[::1]:81", b"[::1]:81"),
        ("https://b\u00fc.example", b"xn--b-eha.example"),
    ],
)
def test_the_host_header_is_spelt_as_httpx_spells_it(origin, netloc):
    assert Route(origin, None, None).netloc == httpx.URL(origin).netloc == netloc
