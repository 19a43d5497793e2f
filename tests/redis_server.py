import os
import shutil
import socket
import subprocess
import time

import pytest


class RedisServer:
    """A real redis-server on loopback that a test can kill and start again.

    It comes back empty, unless it has a `folder` in which to keep every write. `mode` holds
    further arguments, which come first.
    """

    def __init__(self, folder=None, mode=()):
        if not shutil.which("redis-server"):
            pytest.skip("redis-server is not installed")
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.url = f"redis://:hunter22@127.0.0.1:{self.port}/0"
        durable = ["--dir", str(folder), "--appendonly", "yes", "--appendfsync", "always"]
        self._mode = mode
        self._storage = durable if folder else []

    def __enter__(self):
        options = ["--bind", "127.0.0.1", "--port", str(self.port), "--requirepass", "hunter22"]
        self._process = subprocess.Popen(
            ["redis-server", *self._mode, *options, "--save", "", *self._storage],
            stdout=subprocess.DEVNULL,
            env=os.environ | {"LD_PRELOAD": ""},  # its allocator deadlocks under faketime
        )
        for _ in range(1000):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", self.port)) == 0:
                    return self
            time.sleep(0.01)
        self.kill()
        raise RuntimeError("redis-server did not start")

    def __exit__(self, *_):
        self.kill()

    def kill(self):
        self._process.kill()
        self._process.wait()

    start = __enter__
