"""The checked options of `user_events()`."""

from binancekit.live.keywords import RenewalOptions as RenewalOptions
from binancekit.live.keywords import UserEventOptions as UserEventOptions
from binancekit.streams.options import Options


class UserChoices(Options, keywords=UserEventOptions, noun="stream option"):
    pass
