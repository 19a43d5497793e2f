"""The one state behind every surface. Only the server's event loop touches it."""

from .accounts import Account, Key, ListenKeys
from .clock import Clock
from .contract.catalog import load_catalog
from .faults import Faults
from .limits import Limiter
from .market.venue import Venue
from .products import DESKS, LISTINGS
from .streams.hub import Hub
from .streams.losses import Losses


class Exchange:
    def __init__(self, *, seed: int, examples: bool, limits: bool, start_time: int | None) -> None:
        self.examples = examples
        self.enforces_limits = limits
        self.clock = Clock(start_time)
        self.catalog = load_catalog()
        self.limiter = Limiter(self.clock, self.catalog.buckets, enforce=limits)
        self.faults = Faults(self.catalog)
        self.listen_keys = ListenKeys(self.clock, seed)
        self.accounts: dict[str, Account] = {}
        self.venues: dict[str, Venue] = {}
        for name, listings in LISTINGS.items():
            venue = self.venues[name] = Venue(name, self.clock, seed, caps_orders=limits)
            for listing in listings():
                venue.add(listing)
        self.losses = Losses(self.faults)
        self.hub = Hub(self.venues, self.listen_keys, self.losses, examples=examples)

    def add_account(self, api_key: str, key: Key) -> Account:
        if not api_key or api_key in self.accounts:
            raise ValueError("api_key is empty, or already belongs to an account")
        desks = {name: desk(self.venues[venue]) for name, (desk, venue) in DESKS.items()}
        account = self.accounts[api_key] = Account(len(self.accounts) + 1, key, desks, api_key)
        return account

    def venue(self, product: str) -> Venue:
        return self.venues[DESKS[product][1]]

    def step_market(self) -> None:
        for venue in self.venues.values():
            venue.step()
