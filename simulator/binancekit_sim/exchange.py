"""The one state behind every surface. Only the server's event loop touches it."""

import secrets

from .accounts import Account, Key, ListenKeys
from .clock import Clock
from .contract.catalog import load_catalog
from .faults import Faults
from .limits import Limiter
from .market.venue import Venue
from .products import DESKS, LISTINGS, VENUES
from .streams.hub import Hub
from .streams.losses import Losses


class Exchange:
    def __init__(
        self,
        *,
        seed: int,
        examples: bool,
        limits: bool,
        start_time: int | None,
        event_delay: int | None = None,
    ) -> None:
        self._event_delay = event_delay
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
            kind = VENUES.get(name, Venue)
            venue = self.venues[name] = kind(name, self.clock, seed, caps_orders=limits)
            for listing in listings():
                venue.add(listing)
        self.losses = Losses(self.faults)
        self.hub = Hub(self.venues, self.listen_keys, self.losses, examples=examples)

    def add_account(self, api_key: str, key: Key) -> Account:
        if not api_key or api_key in self.accounts:
            raise ValueError("api_key is empty, or already belongs to an account")
        desks = {name: desk(self.venues[venue]) for name, (desk, venue) in DESKS.items()}
        for desk in desks.values():
            desk.outbox.usual_delay = self._event_delay
        account = self.accounts[api_key] = Account(len(self.accounts) + 1, key, desks, api_key)
        account.email, account.created = f"account-{account.uid}@example.com", self.clock.now()
        return account

    def add_sub_account(
        self, master: Account, email: str, api_key: str | None = None, key: Key | None = None
    ) -> Account:
        """It starts with no funds. Without a key, only its master can act on it."""
        if master.master:
            raise ValueError("a sub-account cannot have sub-accounts")
        taken = (account.email.casefold() for account in self.accounts.values())
        if "@" not in email or email.casefold() in taken:
            raise ValueError("email is not an address, or already belongs to an account")
        account = self.add_account(api_key or secrets.token_hex(), key or secrets.token_bytes())
        account.email, account.master, account.family = email, master, master.family
        master.family.members.append(account)
        for desk in account.desks.values():
            desk.open_empty()
        return account

    def venue(self, product: str) -> Venue:
        return self.venues[DESKS[product][1]]

    def step_market(self) -> None:
        for venue in self.venues.values():
            venue.step()
