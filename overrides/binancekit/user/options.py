"""The keyword arguments of `user_events()`."""

from __future__ import annotations

from binancekit.config.settings import check_seconds
from binancekit.streams.options import Options, QueueOptions

_RENEW_AFTER = 300.0
_LONGEST_RENEW_AFTER = 1800.0  # half of a listen key's life, which leaves time for failures


class RenewalOptions(QueueOptions, total=False):
    """`UserEventOptions` without `raw`, which decides the type of the events."""

    renew_after: float


class UserEventOptions(RenewalOptions, total=False):
    """The keyword arguments of `user_events()`. Times are in seconds."""

    raw: bool


def read_options(given: UserEventOptions) -> tuple[Options, float]:
    """Return the stream's options, and the seconds between renewals."""
    rest = given.copy()
    renew_after = rest.pop("renew_after", _RENEW_AFTER)
    check_seconds("renew_after", renew_after)
    if renew_after > _LONGEST_RENEW_AFTER:
        raise ValueError(f"renew_after is at most {_LONGEST_RENEW_AFTER:g} s, not {renew_after}")
    return Options.of(**rest), renew_after
