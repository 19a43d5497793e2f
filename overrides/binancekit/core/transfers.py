"""A transfer, conversion or sliced order in doubt. It is looked for among the rows of a list."""

from __future__ import annotations

from datetime import UTC, datetime

from attrs import define

from binancekit.core.inquiry import Inquiry, JsonObject, integer, number
from binancekit.errors import ApiError
from binancekit.support.exact import EXACT
from binancekit.wire.encoding import Params

_LAST_MILLISECOND = 999
_CLOCK_MARGIN_MS = 60_000


@define
class TransferInquiry(Inquiry):
    """The exchange may accept one id twice, so the search needs exactly one matching row."""

    @property
    def goes_by_time(self) -> bool:
        return not (self.fresh_id or self.rule.issued_id)

    @property
    def may_be_absent(self) -> bool:
        return False

    def next_lookups(self) -> list[tuple[str, Params]]:
        """Open rows come first, so that one which ends between the two is still found."""
        rule = self.rule
        lookups = [(rule.lookup, self.next_query())]
        if rule.ended_lookup:
            sources = rule.ended_query.items()
            query = {name: self.params[source] for name, source in sources if source in self.params}
            if rule.ended_since:
                query[rule.ended_since] = self.departure.sent_at - _CLOCK_MARGIN_MS
            lookups.append((rule.ended_lookup, query))
        return lookups

    def _judge(self, reply: object) -> None:
        found = [row for row in self._rows(reply) if self._is_this_transfer(row)]
        if len(found) != 1:
            return
        [row], rule = found, self.rule
        if failure := next((n for n, bad in rule.failed.items() if row.get(n) in bad), None):
            self.answer = ApiError(
                f"the call had no effect: its {failure} is {row[failure]}", data=row
            )
        elif self._is_done(row) or (rule.flag and not rule.failed):
            self.answer = row

    def _rows(self, reply: object) -> list[JsonObject]:
        if self.rule.issued_id:
            reply = [reply]
        elif self.rule.rows:
            reply = reply.get(self.rule.rows) if isinstance(reply, dict) else None
        return [row for row in reply if isinstance(row, dict)] if isinstance(reply, list) else []

    def _is_done(self, row: JsonObject) -> bool:
        return all(str(row[name]) in good for name, good in self.rule.done.items())

    def _is_this_transfer(self, row: JsonObject) -> bool:
        rule = self.rule
        # The id is compared too, in case the history ignores the filter.
        shown = row.get(rule.client_id or "", self.client_id if rule.issued_id else None)
        if shown != self.client_id:
            return False
        if any(row.get(name) is None for name in (*rule.done, *rule.failed)):
            return False
        if not self.goes_by_time:
            return True
        created = self._created(row)
        row_id = row.get(rule.finds.id)
        if created is None or (row_id is not None and self._is_another_order(row_id)):
            return False
        # An earlier transfer may have used this client id. If its reply gave no id of the
        # exchange's, only the time can tell the two rows apart.
        unnamed = self.last_placed is not None and self.last_placed.order_id is None
        is_new = self.departure.surely_after if unnamed else self.departure.may_follow
        in_time = self.lateness(created) <= _LAST_MILLISECOND
        return is_new(created) and in_time and self._matches_request(row)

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
            if amount is None or number(sent) not in (amount, EXACT.add(amount, fee or 0)):
                return False
        return True

    def renamed(self) -> JsonObject:
        reply, rule = super().renamed(), self.rule
        if rule.flag:
            reply[rule.flag] = self._is_done(reply)
        return reply
