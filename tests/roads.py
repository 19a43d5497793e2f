"""The two ways to a simulator. Each gives the `url`, `api_key` and `secret` that a bot needs."""

import contextlib
import tempfile
from pathlib import Path
from types import SimpleNamespace

from tests.gateway.rig import bots_file, on_a_thread


@contextlib.contextmanager
def through_the_gateway(sim):
    """The simulator does not know this key, so no signed call can have gone round the gateway."""
    with (
        tempfile.TemporaryDirectory() as folder,
        on_a_thread(sim, bots_file(Path(folder, "bots.toml"))) as gateway,
    ):
        yield SimpleNamespace(url=gateway.url, api_key="key-of-trader", secret="secret-of-trader")


ROADS = {"direct": contextlib.nullcontext, "gateway": through_the_gateway}
