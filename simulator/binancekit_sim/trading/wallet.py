"""An account's funding wallet, and its records of money that moved other than by trading."""

import itertools
from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from ..values import Json, fixed
from .statements import Row


@dataclass(slots=True)
class Entry:
    """A row of a history, with the time by which the history selects it."""

    time: int
    row: Json


class Wallet:
    def __init__(self) -> None:
        self.funding: defaultdict[str, Decimal] = defaultdict(Decimal)
        self.deposits: list[Entry] = []
        self.withdrawals: list[Entry] = []
        self.travel_rule_withdrawals: list[Entry] = []
        self.transfers: list[Entry] = []
        self.loans: dict[str, list[Entry]] = {"BORROW": [], "REPAY": []}
        self.histories: defaultdict[str, list[Entry]] = defaultdict(list)
        self.ids = itertools.count(1)

    def note(self, history: str, row: Row, time: int) -> int:
        """Add a row to one of the other histories, and return its id."""
        id = next(self.ids)
        self.histories[history].append(Entry(time, row(id, time)))
        return id

    def record_deposit(self, asset: str, amount: Decimal, time: int) -> None:
        id = next(self.ids)
        row = {
            "id": str(id),
            "amount": fixed(amount),
            "coin": asset,
            "network": asset,
            "status": 1,
            "address": f"sim-{asset.lower()}-address",
            "addressTag": "",
            "txId": f"{id:064x}",
            "insertTime": time,
            "completeTime": time,
            "transferType": 0,
            "confirmTimes": "1/1",
            "unlockConfirm": 0,
            "walletType": 0,
            "travelRuleStatus": 0,
        }
        self.deposits.append(Entry(time, row))
