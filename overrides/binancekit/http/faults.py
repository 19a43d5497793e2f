"""How our own transports fail. The names are httpx's, so messages read alike with either."""

from __future__ import annotations

from binancekit.core.effects import ConnectionLost, NoReply, NotSent, TransportFailure


class Fault(Exception):
    meaning: type[TransportFailure] = NoReply


class ConnectError(Fault):
    meaning = NotSent


class ConnectTimeout(Fault):
    meaning = NotSent


class ProxyError(Fault):
    meaning = NotSent


class ReadError(Fault):
    meaning = ConnectionLost


class ReadTimeout(Fault):
    pass


class RemoteProtocolError(Fault):
    pass


def meaning_of(error: Exception) -> type[TransportFailure]:
    if isinstance(error, Fault):
        return error.meaning
    return ConnectionLost if isinstance(error, ConnectionError) else NoReply
