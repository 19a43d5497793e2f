"""The checked options of `ws_api()`."""

from binancekit.live.keywords import WsApiOptions as WsApiOptions
from binancekit.streams.options import Options


class WsApiChoices(Options, keywords=WsApiOptions, noun="WebSocket API option"):
    pass
