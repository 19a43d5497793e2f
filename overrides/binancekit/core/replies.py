"""Decodes the reply to a call."""

from __future__ import annotations

from binancekit.core.effects import Call
from binancekit.wire.decoding import decoder_for
from binancekit.wire.replies import is_empty_list, reply_type


def decode_reply(call: Call, body: bytes) -> object:
    if is_empty_list(call.operation, body):
        return []
    # Some operations with nothing to say send no body at all.
    return decoder_for(reply_type(call.operation, call.params))(body or b"{}", call.tolerance)
