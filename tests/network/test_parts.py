"""The network parts do what the other tests rely on."""

import ssl
import time

import httpx
import pytest

from tests.network import Microsocks, Nginx, Relay, Tinyproxy

pytestmark = pytest.mark.slow


def test_nginx_sends_gzip_in_chunks_over_tls_and_survives_a_reload(sim):
    with Nginx(sim.url) as nginx:
        trust = ssl.create_default_context(cafile=nginx.authority.ca_file)
        for _ in range(2):
            reply = httpx.get(f"{nginx.url}/api/v3/exchangeInfo", verify=trust, trust_env=False)
            assert reply.headers["content-encoding"] == "gzip"
            assert reply.headers["transfer-encoding"] == "chunked"
            nginx.reload()


@pytest.mark.parametrize("program", [Tinyproxy, Microsocks])
def test_the_proxies_carry_a_request(sim, program):
    with program(("me", "hunter22")) as proxy:
        assert httpx.get(f"{sim.url}/api/v3/ping", proxy=proxy.url, trust_env=False).json() == {}


def test_the_relay_delays_and_goes_silent(sim):
    with Relay(sim.url, delay=0.05) as relay, httpx.Client(trust_env=False) as http:
        url, started = f"{relay.url}/api/v3/ping", time.monotonic()
        assert http.get(url).is_success
        assert time.monotonic() - started >= 0.1
        relay.silence()
        for _ in range(2):
            with pytest.raises(httpx.ReadTimeout):
                http.get(url, timeout=0.2)
        relay.heal()
        assert http.get(url).is_success
