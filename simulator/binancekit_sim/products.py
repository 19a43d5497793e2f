"""Which products are modelled, and by what."""

from collections.abc import Callable, Iterable

from .market.futures_listings import coinm_listings, usdm_listings
from .market.listing import Listing
from .market.options_venue import OptionsVenue
from .market.spot_listings import spot_listings
from .market.venue import Venue
from .trading.desk import Desk
from .trading.futures import FuturesDesk
from .trading.margin import CrossDesk
from .trading.options import OptionsDesk
from .trading.spot import SpotDesk

# A venue, and the symbols that it opens with.
LISTINGS: dict[str, Callable[[], Iterable[Listing]]] = {
    "spot": spot_listings,
    "usdm": usdm_listings,
    "coinm": coinm_listings,
    "options": tuple,
}
# The venues that list and delist symbols by themselves.
VENUES: dict[str, type[Venue]] = {"options": OptionsVenue}

# A product, the desk that each account has there, and the venue that the desk trades on.
DESKS: dict[str, tuple[type[Desk], str]] = {
    "spot": (SpotDesk, "spot"),
    "margin": (CrossDesk, "spot"),
    "usdm": (FuturesDesk, "usdm"),
    "coinm": (FuturesDesk, "coinm"),
    "options": (OptionsDesk, "options"),
}
