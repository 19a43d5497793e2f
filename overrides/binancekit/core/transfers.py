"""A movement of funds whose fate is in doubt. It is looked for among the rows of a history."""

from __future__ import annotations

from datetime import UTC, datetime
from decimal import Context

from attrs import define

from binancekit.core.inquiry import Inquiry, JsonObject, integer, number

_EXACT = Context(prec=200)
_LAST_MILLISECOND = 999


@define
class TransferInquiry(Inquiry):
    """The exchange may accept one id twice, so the search needs exactly one matching row."""

    def _judge(self, rows: object) -> None:
        if isinstance(rows, list):
            found = [row for row in rows if isinstance(row, dict) and self._is_this_transfer(row)]
            if len(found) == 1:
                self.answer = found[0]

    def _is_this_transfer(self, row: JsonObject) -> bool:
        # The id is compared too, in case the history ignores the filter.
        if row.get(self.rule.client_id or "") != self.client_id:
            return False
        if any(row.get(name) is None for name in self.rule.done):
            return False
        if self.fresh_id:
            return True
        created = self._created(row)
        if created is None or any(
            self._is_another_order(row[n]) for n in ("id", "trId") if n in row
        ):
            return False
        return self.departure.may_follow(created) and self._matches_request(row)

    def _created(self, row: JsonObject) -> int | None:
        """A time given as UTC text names a whole second, and counts as that second's end."""
        value = row.get(self.rule.created or "")
        try:
            second = datetime.strptime(value, "%Y-%m-%d %H:%M:%S").replace(tzinfo=UTC)  # type: ignore[arg-type]
        except (TypeError, ValueError):
            return integer(value)
        return int(second.timestamp()) * 1000 + _LAST_MILLISECOND

    def _matches_request(self, row: JsonObject) -> bool:
        fee = number(row.get(self.rule.fee or ""))
        for name, source in self.rule.same.items():
            found, sent = row.get(name), self.params.get(source)
            if found is None or sent is None or str(found).casefold() == str(sent).casefold():
                continue
            amount = number(found)
            if amount is None or number(sent) not in (amount, _EXACT.add(amount, fee or 0)):
                return False
        return True

    def renamed(self) -> JsonObject:
        reply, rule = super().renamed(), self.rule
        if rule.flag:
            reply[rule.flag] = all(str(reply[name]) in good for name, good in rule.done.items())
        return reply
