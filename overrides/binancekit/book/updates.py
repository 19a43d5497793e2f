"""The queue behind a live book's iterator."""

from __future__ import annotations

from binancekit.book.replica import Replica
from binancekit.book.view import BookView
from binancekit.live.inbox import Inbox
from binancekit.streams.events import Gap


class UpdateQueue(Inbox):
    """Holds each changed book once, and copies it when it is read, so no reader falls behind."""

    def __init__(self, levels: int) -> None:
        super().__init__()
        self._levels = levels
        self._waiting: set[Replica] = set()

    def put_changed(self, replica: Replica) -> None:
        """Call it with the books' lock held."""
        if replica not in self._waiting:
            self._waiting.add(replica)
            self.append(replica)

    def event_of(self, item: Replica) -> BookView | Gap:
        with item.lock:
            update = item.report(self._levels)
            if isinstance(update, Gap) and not update.ongoing:
                self.batch.appendleft(item)  # the restored book follows its Gap
            else:
                self._waiting.discard(item)
        return update
