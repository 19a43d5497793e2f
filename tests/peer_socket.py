"""A WebSocket server that is not ours, for streams that the simulator does not model."""

import json
import threading
from contextlib import contextmanager
from http import HTTPStatus

from websockets.sync.server import serve


@contextmanager
def socket_server(handler, replies=None):
    """Yield a base URL. `handler` gets each socket, and `replies` maps paths to REST replies."""

    def answer(connection, request):
        reply = (replies or {}).get(request.path.partition("?")[0])
        return None if reply is None else connection.respond(HTTPStatus.OK, json.dumps(reply))

    with serve(handler, "127.0.0.1", 0, process_request=answer) as server:
        thread = threading.Thread(target=server.serve_forever)
        thread.start()
        try:
            yield f"http://127.0.0.1:{server.socket.getsockname()[1]}"
        finally:
            server.shutdown()
            thread.join()


def frame(stream, data):
    return json.dumps({"stream": stream, "data": data}, separators=(",", ":"))


def acknowledge(socket):
    """Answer the next request, and return the names in it."""
    request = json.loads(socket.recv())
    socket.send(json.dumps({"result": None, "id": request["id"]}))
    return request["params"]


def wait_for_close(socket):
    for _ in socket:
        pass
