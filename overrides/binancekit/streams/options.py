"""A socket's checked options."""

from binancekit.live.keywords import QueueOptions as QueueOptions
from binancekit.live.keywords import SubscribeOptions as SubscribeOptions
from binancekit.live.options import Checked
from binancekit_api.descriptors import Product

_USABLE_SHARE_OF_LIFETIME = 0.98


class Options(Checked, keywords=SubscribeOptions, noun="stream option"):
    """A subclass that takes only some of these options keeps the defaults of the others."""

    def rotation_age(self, product: Product) -> float:
        """Return the age in seconds at which to replace a connection, ahead of its expiry."""
        assert product.stream_limits is not None
        lifetime = product.stream_limits.lifetime_seconds
        return min(float(self.rotate_after), lifetime * _USABLE_SHARE_OF_LIFETIME)
