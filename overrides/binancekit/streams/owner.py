"""Pickled errors of earlier releases name this module."""

from binancekit.live.errors import StreamDetached as StreamDetached
