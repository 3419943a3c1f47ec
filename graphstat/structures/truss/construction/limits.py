"""How many further diagrams a truss may need."""

from graphstat.errors import ProblemError
from graphstat.structures.truss.model import Truss

_MOST_DIAGRAMS = 60
_MOST_WORK = 60_000  # bars times further diagrams


def check_work(truss: Truss, diagrams: int, need: str) -> None:
    """Each redundant, substitute bar or trial swing costs one more diagram of the whole truss."""
    bars = len(truss.bars)
    most = min(_MOST_DIAGRAMS, _MOST_WORK // bars)
    if diagrams > most:
        raise ProblemError(
            f"truss: this truss needs {diagrams:,} {need}, and the limit for {bars:,} bars is {most};"
            " solve it in smaller parts"
        )
