"""An account's funding wallet, and its records of money that moved other than by trading."""

import itertools
from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from ..values import Json, fixed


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
        self.ids = itertools.count(1)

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
