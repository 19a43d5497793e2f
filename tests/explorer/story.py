"""A story: a setup, and steps with the waits before them. It can be printed, saved and loaded."""

from dataclasses import asdict, dataclass

from tests.explorer.steps import STEPS, Absence, span


@dataclass(frozen=True)
class Role:
    """How one bot is written."""

    name: str
    symbols: tuple[str, ...]
    blocking: bool = False
    journal: bool = True
    shares_reader: bool = False  # it keeps the default `reader`, as another bot may
    holds_fills: float = 0.0  # seconds that it takes over each fill
    audit_every: float | None = None
    ping_interval: float = 10.0

    def __str__(self):
        parts = ["blocking" if self.blocking else "async"]
        parts += ["on the journal" if self.journal else "with no journal"]
        parts += [f"naming {' '.join(self.symbols) or 'no symbol'}"]
        parts += ["with the default reader"] * self.shares_reader
        parts += [f"taking {span(self.holds_fills)} over a fill"] * bool(self.holds_fills)
        parts += [f"auditing every {self.audit_every} s"] * bool(self.audit_every)
        parts += [f"pinging every {self.ping_interval} s"] * (self.ping_interval != 10)
        return f"{self.name} is {', '.join(parts)}"


@dataclass(frozen=True)
class Setup:
    venue: str
    roles: tuple[Role, ...]
    event_delay: float = 0.005  # a reply takes 0.01
    precision: int = 28  # of the bots' decimal context
    tags_margin_events: bool = True

    def __str__(self):
        lines = [f"On {self.venue}.", *(f"{role}." for role in self.roles)]
        lines += [f"Events take {span(self.event_delay)}."] * (self.event_delay > 0.01)
        lines += [f"Decimals have {self.precision} digits."] * (self.precision != 28)
        lines += ["Margin events lack `is`."] * (not self.tags_margin_events)
        return "\n".join(lines)


@dataclass(frozen=True)
class Story:
    setup: Setup
    steps: tuple  # each is the seconds to wait, and then a step

    def timed(self):
        now = 0.0
        for wait, step in self.steps:
            now += wait
            yield now, step
            now += step.seconds if isinstance(step, Absence) else 0

    def __str__(self):
        lines = [f"{clock_face(time)}  {step}" for time, step in self.timed()]
        return "\n".join([str(self.setup), *lines])

    def to_plain(self):
        steps = [[wait, type(step).__name__, asdict(step)] for wait, step in self.steps]
        return {"setup": asdict(self.setup), "steps": steps}

    @classmethod
    def from_plain(cls, plain):
        given = plain["setup"]["roles"]
        roles = tuple(Role(**role | {"symbols": tuple(role["symbols"])}) for role in given)
        steps = tuple((wait, STEPS[kind](**fields)) for wait, kind, fields in plain["steps"])
        return cls(Setup(**plain["setup"] | {"roles": roles}), steps)


def clock_face(seconds):
    days, rest = divmod(seconds, 86_400)
    face = f"{rest // 3600:02.0f}:{rest // 60 % 60:02.0f}:{rest % 60:06.3f}"
    return f"day {days:.0f} {face}" if days else face
