"""Turns the ledger's changes into events, for whoever holds the listen key or has subscribed."""

from tests.explorer.exchange import cash, futures, options
from tests.explorer.exchange.records import Refusal

_WORDINGS = {"cash": cash, "futures": futures, "options": options}
_KEY_SECONDS = 3600


class Streams:
    def __init__(self, ledger, kernel, tags_margin_events):
        self.key = None
        self.links = []  # the network's connections
        self._ledger, self._kernel = ledger, kernel
        self._tags_margin_events = tags_margin_events
        self._keys_made = 0
        self._expires_at = 0.0
        ledger.listener = self

    def listen_key_call(self, request):
        if request.method == "PUT" and request.params.get("listenKey", self.key) != self.key:
            raise Refusal(-1125, "This listenKey does not exist.")
        if self.key is None:
            if request.method == "PUT":
                raise Refusal(-1125, "This listenKey does not exist.")
            self._keys_made += 1
            self.key = f"listenkey{self._keys_made}"
        self._expires_at = self._kernel.now + _KEY_SECONDS
        self._kernel.at(self._expires_at, self._expire_if_due)
        return {"listenKey": self.key}

    def expire(self):
        """End the listen key and every subscription. Their sockets stay open."""
        now = self._kernel.exchange_ms
        for link in self.listening():
            kind = "eventStreamTerminated" if link.subscribed else "listenKeyExpired"
            link.send_event({"e": kind, "E": now})
            link.subscribed = False
        self.key = None

    def listening(self):
        self.links = [link for link in self.links if link.is_open]
        return [link for link in self.links if link.subscribed or link.key == (self.key or 0)]

    def order_changed(self, order, execution, trade=None):
        if trade is not None:
            trade.sent_to = [link.process.name for link in self.listening() if not link.is_silent]
        if order.market.label == "cm" and order.now.status == "TRIGGERING":
            return
        self._publish(
            order.market, _WORDINGS[order.market.kind].order_event, order, execution, trade
        )

    def holdings_changed(self, market, assets, symbol, reason):
        balances = [(asset, self._ledger.balances[market][asset][-1]) for asset in assets]
        history = self._ledger.positions[market].get(symbol)
        position = [(symbol, history[-1])] if history else []
        word = _WORDINGS[market.kind].holdings_event
        self._publish(market, word, self._kernel.exchange_ms, balances, position, reason)

    def transferred(self, market, asset, amount):
        if market.kind == "cash":
            self._publish(market, cash.transfer_event, self._kernel.exchange_ms, asset, amount)

    def _publish(self, market, word, *facts):
        if not (links := self.listening()):
            return
        event = word(*facts)
        if market.label in ("um", "cm"):
            event["fs"] = market.label.upper()
        elif market.name in ("cross", "isolated") and self._tags_margin_events:
            event["is"] = market.name == "isolated"
            event |= {"s": market.symbols[0]} if event["is"] else {}
        for link in links:
            link.send_event(event)

    def _expire_if_due(self):
        if self.key is not None and self._kernel.now >= self._expires_at:
            self.expire()
