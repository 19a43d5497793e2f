import json
import signal
import ssl
import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from tests.gateway.rig import Bot, bots_file, eventually, in_a_process, on_a_thread
from tests.network.authority import Authority


def test_another_address_needs_both_tls_and_a_file(sim, tmp_path):
    tls = Authority(tmp_path).server_context()
    for config, context in ((None, tls), (bots_file(tmp_path / "bots.toml"), None)):
        with on_a_thread(sim, config) as gateway, pytest.raises(ValueError, match="not loopback"):
            gateway.run(gateway.start("gateway.invalid", 0, context)).result()


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM to catch")
def test_it_serves_tls_and_drains_on_sigterm(sim, tmp_path):
    authority, log = Authority(tmp_path), tmp_path / "log"
    arguments = (
        "--config",
        bots_file(tmp_path / "bots.toml"),
        "--certificate",
        authority.server_file,
    )
    with log.open("w") as out, in_a_process(sim, *arguments, log=out) as run:
        trust = ssl.create_default_context(cafile=authority.ca_file)
        assert httpx.get(f"{run.url}/health", verify=trust, trust_env=False).status_code == 200
        sim.inject("hang_after", on="POST /api/v3/order")
        with ThreadPoolExecutor() as pool:
            order = pool.submit(Bot(run.url, "trader").order)
            eventually(sim.orders)
            run.send_signal(signal.SIGTERM)
            assert order.result().json()["status"] == "FILLED"
        assert run.wait(60) == 0
    assert json.loads(log.read_text().splitlines()[-1])["recovered"]
