"""nginx, tinyproxy and microsocks, each run in the foreground from a folder of its own."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from pathlib import Path
from urllib.parse import quote

import pytest

from tests.network.authority import Authority

_NGINX = """
daemon off;
worker_processes 1;
worker_shutdown_timeout 1s;
pid {folder}/nginx.pid;
error_log stderr notice;
events {{ worker_connections 2048; }}
http {{
    access_log off;
    client_body_temp_path {folder}/body;
    proxy_temp_path {folder}/proxy;
    fastcgi_temp_path {folder}/fastcgi;
    uwsgi_temp_path {folder}/uwsgi;
    scgi_temp_path {folder}/scgi;
    map $http_upgrade $connection_upgrade {{ default upgrade; "" ""; }}
    upstream exchange {{ server {upstream}; keepalive 16; }}
    server {{
        listen 127.0.0.1:{port} ssl;
        ssl_certificate {certificate};
        ssl_certificate_key {certificate};
        ssl_protocols TLSv1.2 TLSv1.3;
        gzip on;
        gzip_types *;
        gzip_min_length 0;
        location / {{
            proxy_pass http://exchange;
            proxy_http_version 1.1;
            proxy_set_header Host $http_host;
            proxy_set_header Accept-Encoding "";
            proxy_set_header Upgrade $http_upgrade;
            proxy_set_header Connection $connection_upgrade;
            proxy_next_upstream off;
            proxy_max_temp_file_size 0;
            proxy_read_timeout 1h;
        }}
    }}
}}
"""


class _Program:
    """`stop()` and `start()` make an outage, after which the port is the same."""

    name = ""

    def __init__(self):
        self._path = shutil.which(self.name) or shutil.which(self.name, path="/usr/sbin")
        if not self._path:
            pytest.skip(f"{self.name} is not installed")
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self._temporary = tempfile.TemporaryDirectory(prefix=f"{self.name}-")
        self.folder = Path(self._temporary.name)
        self._process = None

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        self._temporary.cleanup()

    @property
    def log(self):
        return (self.folder / "log").read_text(errors="replace")

    def start(self):
        with (self.folder / "log").open("ab") as log:
            self._process = subprocess.Popen(
                [self._path, *self._arguments()],
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                process_group=0,
            )
        try:
            self._wait_until(self._listens)
        except BaseException:
            self.stop()
            raise

    def stop(self):
        process, self._process = self._process, None
        if process:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)  # its own group, so its workers end too
            process.wait()

    def _listens(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0

    def _wait_until(self, condition):
        deadline = time.monotonic() + 30
        while not condition():
            if self._process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"{self.name} is not serving:\n{self.log}")
            time.sleep(0.01)


class Nginx(_Program):
    """TLS, gzip, chunked replies and WebSocket upgrades in front of the `upstream` URL.

    Inside its `with`, SSL_CERT_FILE names its CA. Servers that run at once share an `authority`.
    """

    name = "nginx"

    def __init__(self, upstream, authority=None):
        super().__init__()
        self.authority = authority or Authority(self.folder)
        self.url = f"https://127.0.0.1:{self.port}"
        self._upstream = upstream.partition("://")[2]
        self._environment = pytest.MonkeyPatch()

    def __enter__(self):
        super().__enter__()
        self._environment.setenv("SSL_CERT_FILE", str(self.authority.ca_file))
        return self

    def __exit__(self, *_):
        self._environment.undo()
        super().__exit__()

    def reload(self):
        """Replace the worker. Idle connections close now, and WebSockets a second later."""
        retired = self.log.count("gracefully shutting down")
        self._process.send_signal(signal.SIGHUP)
        self._wait_until(lambda: self.log.count("gracefully shutting down") > retired)

    def wait_for_old_workers(self):
        """After this, no reload closes another connection."""
        retired = self.log.count("gracefully shutting down")
        self._wait_until(lambda: self.log.count("exited with code") >= retired)

    def _arguments(self):
        file = self.folder / "nginx.conf"
        file.write_text(
            _NGINX.format(
                folder=self.folder,
                upstream=self._upstream,
                port=self.port,
                certificate=self.authority.server_file,
            )
        )
        return ["-p", str(self.folder), "-c", str(file)]


class _Proxy(_Program):
    """`url` is what to give as `proxy`. `login` is a user and a password."""

    scheme = ""

    def __init__(self, login=None):
        super().__init__()
        self._login = login
        user = ":".join(quote(part, safe="") for part in login) + "@" if login else ""
        self.url = f"{self.scheme}://{user}127.0.0.1:{self.port}"


class Tinyproxy(_Proxy):
    """An HTTP proxy. Its passwords may hold only letters, digits, dots and dashes."""

    name, scheme = "tinyproxy", "http"

    def _arguments(self):
        lines = [f"Port {self.port}", "Listen 127.0.0.1", "Timeout 600", "MaxClients 500"]
        lines.append("LogLevel Connect")
        if self._login:
            lines.append("BasicAuth " + " ".join(self._login))
        file = self.folder / "tinyproxy.conf"
        file.write_text("\n".join(lines) + "\n")
        return ["-d", "-c", str(file)]


class Microsocks(_Proxy):
    """A SOCKS5 proxy."""

    name, scheme = "microsocks", "socks5"

    def _arguments(self):
        login = ["-u", self._login[0], "-P", self._login[1]] if self._login else []
        return ["-i", "127.0.0.1", "-p", str(self.port), *login]
