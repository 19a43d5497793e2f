"""What has gone wrong so far, so that a check can tell what the manual excuses."""

from dataclasses import dataclass

# Kinds of trouble. The first three can leave an account wrong without its knowing.
EVENTS = "events"  # lost, late or out of order on a socket that seems healthy
STALE = "stale"  # reads that lag by more than `read_lag`
REQUESTS = "requests"  # lost, late or refused
OUTAGE = "outage"  # a stream that ended, or could not be opened
PAUSE = "pause"
CLOCK = "clock"
JOURNAL = "journal"
LOAD = "load"  # so much to read that the rate limit may hold it up
UNTOLD = "untold"  # something that the exchange's lists cannot explain


@dataclass
class Trouble:
    kind: str
    start: float
    end: float
    reach: float = 0.0  # how long before its start the state that it showed may date from
    detail: object = None


class Troubles(list):
    def note(self, kind, start, end=None, reach=0.0, detail=None):
        self.append(trouble := Trouble(kind, start, start if end is None else end, reach, detail))
        return trouble

    def during(self, start, end, *kinds):
        """Those of these kinds, or of any kind, that touch a span."""
        return [
            each
            for each in self
            if each.start <= end and each.end >= start and (not kinds or each.kind in kinds)
        ]
