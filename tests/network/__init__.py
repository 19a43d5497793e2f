"""Real network parts to put between a client and the simulator, all on loopback.

Each is a context manager, and skips the test where its program is absent.
"""

from tests.network.authority import Authority
from tests.network.programs import Microsocks, Nginx, Tinyproxy
from tests.network.relay import Relay
from tests.network.waiting import wait_for

__all__ = ["Authority", "Microsocks", "Nginx", "Relay", "Tinyproxy", "wait_for"]
