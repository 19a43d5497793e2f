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
        self._parts: dict[Replica, UpdateQueue] = {}
        self._key: object = None

    def part_for(self, replica: Replica) -> UpdateQueue:
        """A queue that gets one book's updates as well. Any thread may ask."""
        with replica.lock, self._lock:
            if replica not in self._parts:
                part = UpdateQueue(self._levels)
                part.owner, part._key = self.owner, part
                self._parts[replica] = part
                if self._error is not None:
                    part.fail(self._error)
                if replica.add_reader(part):
                    part.put_changed(replica)
            return self._parts[replica]

    def fail(self, error: Exception) -> None:
        super().fail(error)
        with self._lock:
            for part in self._parts.values():
                part.fail(error)

    def close(self) -> None:
        super().close()
        for part in list(self._parts.values()):
            part.close()

    def put_changed(self, replica: Replica) -> None:
        """Call it with the books' lock held."""
        if replica not in self._waiting:
            self._waiting.add(replica)
            self.append(replica)
        if self._parts and replica in self._parts:
            self._parts[replica].put_changed(replica)

    def event_of(self, item: Replica) -> BookView | Gap:
        with item.lock:
            update = item.report(self._levels, self._key)
            if isinstance(update, Gap) and not update.ongoing:
                self.batch.appendleft(item)  # the restored book follows its Gap
            else:
                self._waiting.discard(item)
        return update
