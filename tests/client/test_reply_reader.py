"""Seeded property tests of the HTTP reply reader and the proxy handshakes, with no I/O."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from binancekit import DecodeError
from binancekit.http import faults
from binancekit.http.http11 import ReplyReader
from binancekit.http.proxy import Proxy
from binancekit.wire.decoding import MAX_REPLY_BYTES

NAMES = st.sampled_from([b"X-MBX-USED-WEIGHT-1M", b"retry-after", b"Date", b"x"])
VALUES = st.sampled_from([b"1", b"a b", b"Mon, 01 Jan 2024", b"\xe9", b"0" * 300])
CUTS = st.lists(st.integers(1, 40), max_size=30)
quick = settings(max_examples=80)


@st.composite
def replies(draw, framings=("length", "chunked", "close")):
    """The bytes on the wire, and the status, headers and body that they mean."""
    status = draw(st.sampled_from([200, 400, 418, 429, 503]))
    headers = draw(st.lists(st.tuples(NAMES, VALUES), max_size=3))
    parts = draw(st.lists(st.binary(min_size=1, max_size=20) | st.just(b"0\r\n\r\n"), max_size=4))
    payload = body = b"".join(parts)
    framing = draw(st.sampled_from(framings))
    if framing == "length":
        headers.append((b"content-LENGTH", b"%d" % len(body)))
    elif framing == "chunked":
        headers.append((b"Transfer-Encoding", b"chunked"))
        extension = draw(st.sampled_from([b"", b";a=b"]))
        payload = b"".join(b"%X%b\r\n%b\r\n" % (len(part), extension, part) for part in parts)
        payload += b"0\r\n%b\r\n" % draw(st.sampled_from([b"", b"Retry-After: 9\r\n"]))
    interim = b"HTTP/1.1 103 Early Hints\r\nLink: x\r\n\r\n" * draw(st.integers(0, 2))
    head = b"HTTP/1.1 %d X\r\n%b\r\n" % (status, b"".join(b"%b: %b\r\n" % h for h in headers))
    return interim + head + payload, (status, headers, body)


def pieces(data, cuts):
    for size in [*cuts, len(data)]:
        piece, data = data[:size], data[size:]
        if piece:
            yield piece


def read(wire, cuts=()):
    """Feed it as a transport does, and close the connection if that does not end the reply."""
    reader = ReplyReader()
    for piece in [*pieces(wire, cuts), b""]:
        if not reader.done:
            reader.feed(piece)
    response = reader.response()
    return (response.status, reader.headers, response.body), reader.reusable


@quick
@given(replies(), CUTS)
def test_a_reply_means_the_same_however_it_is_split(reply, cuts):
    wire, meaning = reply
    framed = any(
        name.lower() in (b"content-length", b"transfer-encoding") for name, _ in meaning[1]
    )
    assert read(wire, cuts) == (meaning, framed)


@quick
@given(replies(("length", "chunked")), CUTS, st.integers(0, 999))
def test_a_reply_that_is_cut_short_is_never_taken_for_whole(reply, cuts, end):
    with pytest.raises(faults.ReadError):
        read(reply[0][: end % len(reply[0])], cuts)


@quick
@given(replies(("length", "chunked")), replies(), st.integers(1, 200))
def test_a_second_reply_changes_nothing_and_spoils_the_connection(reply, second, size):
    assert read(reply[0] + second[0][:size]) == (reply[1], False)


@settings(max_examples=200)
@given(replies(), CUTS, st.lists(st.tuples(st.integers(0, 999), st.binary(max_size=3)), max_size=4))
def test_damage_gives_a_final_reply_or_an_error_that_the_session_knows(reply, cuts, edits):
    wire = bytearray(reply[0])
    for place, replacement in edits:
        wire[place % len(wire) : place % len(wire) + 1] = replacement
    with contextlib.suppress(faults.ReadError, faults.RemoteProtocolError, DecodeError):
        (status, _, body), _ = read(bytes(wire), cuts)
        assert status >= 200
        assert len(body) < len(wire)


@pytest.mark.parametrize(
    "rest",
    [
        b"Content-Length: 1\r\nContent-Length: 2\r\n\r\nab",
        b"Content-Length: 1\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n",
        b"Content-Length: -1\r\n\r\n",
        b"Content-Length: " + b"9" * 5000 + b"\r\n\r\n",
        b"Transfer-Encoding: chunked\r\n\r\nFFFFFFFFFFFFFFFFF\r\n",
    ],
    ids=["two lengths", "length and chunks", "negative", "endless length", "endless chunk"],
)
def test_doubtful_framing_is_refused(rest):
    with pytest.raises(faults.RemoteProtocolError):
        read(b"HTTP/1.1 200 OK\r\n" + rest)


@pytest.mark.parametrize(
    ("start", "filler"),
    [
        (b"HTTP/1.1 200 OK\r\n", b"a: b\r\n"),
        (b"HTTP/1.1 200 OK\r\na: ", b"b"),
        (b"", b"HTTP/1.1 100 Continue\r\n\r\n"),
        (b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n", b"a: b\r\n"),
    ],
    ids=["headers", "one header", "interim replies", "trailers"],
)
def test_anything_endless_but_a_body_is_refused_early(start, filler):
    with pytest.raises(faults.RemoteProtocolError, match="no end"):
        read(start + filler * (2**21 // len(filler)), [2**16] * 32)


def test_a_length_over_the_limit_is_refused_before_its_body():
    with pytest.raises(DecodeError, match="larger than the limit"):
        ReplyReader().feed(b"HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n" % (MAX_REPLY_BYTES + 1))


def shake_hands(url, answers, cuts=(), host="example.test"):
    said = []
    for (message, answer), data in zip(Proxy.parse(url).tunnel(host, 443), answers, strict=False):
        said.append(message)
        for piece in [*pieces(data, cuts), b""]:
            if not answer.done:
                answer.feed(piece)
    return said


@pytest.mark.parametrize(
    ("host", "address"),
    [
        ("a.test", b"\x03\x06a.test"),
        ("127.0.0.1", b"\x01\x7f\0\0\1"),
        ("::1", b"\4" + bytes(15) + b"\1"),
    ],
)
def test_a_socks_handshake_byte_by_byte(host, address):
    answers = [b"\5\2", b"\1\0", b"\5\0\0" + address + b"\0\0"]
    assert shake_hands("socks5://me:p%40@localhost", answers, [1] * 30, host) == [
        b"\5\2\0\2",
        b"\1\2me\2p@",
        b"\5\1\0" + address + b"\x01\xbb",
    ]


@quick
@given(
    st.sampled_from(["http://localhost", "socks5://localhost", "socks5://me:hunter22@localhost"]),
    st.lists(
        st.binary(max_size=12) | st.sampled_from([b"\5\0", b"\5\2", b"\1\0", b"HTTP/1.1 \r\n\r\n"]),
        min_size=3,
        max_size=3,
    ),
    CUTS,
)
def test_whatever_a_proxy_says_gives_a_tunnel_or_a_proxy_error(url, answers, cuts):
    try:
        assert shake_hands(url, answers, cuts)
    except faults.ProxyError as error:
        assert "hunter22" not in str(error)
