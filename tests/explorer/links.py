"""The exchange's end of one WebSocket, and the faults that strike its frames."""

import msgspec

from tests.explorer.exchange.routes import Route
from tests.explorer.exchange.server import NotModelled, Request
from tests.explorer.faults import ERRORS

LATENCY = 0.01


class Link:
    def __init__(self, world, url, socket):
        self.key = url.rpartition("/")[2]
        self.subscribed = False
        self.is_silent = False  # it carries nothing either way, and neither end is told
        self.process = socket.process
        self._world, self._kernel, self._socket = world, world.kernel, socket
        self._dropped = False
        self._next_event_at = 0.0
        world.streams.links.append(self)

    @property
    def is_open(self):
        return not (self._dropped or self._socket.closed) and self.process.alive

    def drop(self):
        self._dropped = True
        self._kernel.after(LATENCY, self._socket.deliver, None)

    def on_ping(self, payload):
        self._kernel.after(2 * LATENCY, self._deliver, payload, True)

    def on_text(self, message):
        self._kernel.after(LATENCY, self._answer, msgspec.json.decode(message))

    def send_event(self, event):
        frame = msgspec.json.encode(
            {"subscriptionId": 0, "event": event} if self.subscribed else event
        )
        now, inner = self._kernel.now, event.get("o")
        symbol = (inner if isinstance(inner, dict) else event).get("s")
        due = max(now + self._world.setup.event_delay, self._next_event_at)
        fault = self._world.faults.strike("event", None, symbol)
        kind, late = (fault.step.kind, fault.size()) if fault else (None, 0.0)
        if self._world.tracing:
            self._world.log(
                f"{f'[{kind}] ' if kind else ''}to {self.process.name}: {frame.decode()}"
            )
        if fault:
            fault.felt(0.0 if kind == "event lost" else due - now + late)
        if kind == "event late":  # the ones behind it wait too
            due = max(due, now + late)
        if kind in ("event repeated", "event reordered"):
            self._kernel.at(due + late, self._deliver, frame)
        if kind not in ("event lost", "event reordered"):
            self._next_event_at = due
            self._kernel.at(due, self._deliver, frame)

    def _deliver(self, payload, is_pong=False):
        if self.is_open and not self.is_silent:
            self._socket.deliver(payload, is_pong)

    def _answer(self, call):
        """Spot's WebSocket API, as far as account events need it."""
        if self.is_silent:
            return
        answers = {
            "userDataStream.subscribe.signature": self._subscribe,
            "session.subscriptions": lambda _: [{"subscriptionId": 0}] * self.subscribed,
        }
        if call["method"] not in answers:
            raise NotModelled(call["method"])
        request = Request("WS", "/api", call.get("params", {}), self._kernel.now, self.process)
        request.route = Route("stream", 2, answers[call["method"]])
        self._world.server.charge(request)
        fault = self._world.faults.strike("error", "stream")
        if fault and (error := ERRORS[fault.step.error]).code and not error.hold:
            fault.felt()
            status, body = error.status, {"code": error.code, "msg": error.message}
        else:
            status, body = self._world.server.answer(request)
        reply = {"id": call["id"], "status": status, "result" if status == 200 else "error": body}
        self._world.log(f"{self.process.name}: {call['method']} -> {status} {body}")
        self._kernel.after(LATENCY, self._deliver, msgspec.json.encode(reply))

    def _subscribe(self, request):
        self.subscribed = True
        return {"subscriptionId": 0}
