"""The requests that the simulator has received."""

from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass, field

KEPT_REQUESTS = 10_000


@dataclass(slots=True)
class LoggedRequest:
    """A request as it arrived. `status` is None if it got no reply.

    On the WebSocket API, `method` is "WS", `path` is the method's name, `query` is the parameters
    as a signature covers them, and `body` is the frame.
    """

    method: str
    path: str
    query: str = field(repr=False)
    body: bytes = field(repr=False)
    headers: Mapping[str, str] = field(repr=False)
    status: int | None = None


Log = deque[LoggedRequest]
