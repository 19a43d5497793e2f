"""The phases of a live account, and every move between them. No I/O."""

from __future__ import annotations

from enum import Enum, auto


class Phase(Enum):
    DOWN = auto()  # events may be missing; rounds go on, so that fills still arrive
    SILENT = auto()  # the socket is open and withholds events, so it must be replaced
    CATCHING_UP = auto()  # events flow, and no round has covered the outage yet
    SETTLING = auto()  # a round has, and left questions about some orders
    IN_SYNC = auto()
    LAPSED = auto()  # events flow, but an answer that we need is overdue

    @property
    def is_flowing(self) -> bool:
        return self not in (Phase.DOWN, Phase.SILENT)


class Cue(Enum):
    INTERRUPTED = auto()
    RESUMED = auto()
    EVENT_OVERDUE = auto()
    OUTAGE_COVERED = auto()
    QUESTIONS_SETTLED = auto()
    ANSWER_OVERDUE = auto()
    NOTHING_OVERDUE = auto()


_MOVES: dict[Cue, dict[Phase, Phase]] = {
    Cue.INTERRUPTED: dict.fromkeys(Phase, Phase.DOWN),
    Cue.RESUMED: dict.fromkeys(Phase, Phase.CATCHING_UP),
    Cue.EVENT_OVERDUE: {phase: Phase.SILENT for phase in Phase if phase.is_flowing},
    Cue.OUTAGE_COVERED: {Phase.CATCHING_UP: Phase.SETTLING},
    Cue.QUESTIONS_SETTLED: {Phase.SETTLING: Phase.IN_SYNC},
    Cue.ANSWER_OVERDUE: {Phase.IN_SYNC: Phase.LAPSED},
    Cue.NOTHING_OVERDUE: {Phase.LAPSED: Phase.IN_SYNC},
}


def following(phase: Phase, cue: Cue) -> Phase:
    """A cue that the table does not list for a phase leaves it as it is."""
    return _MOVES[cue].get(phase, phase)
