"""What every part of a masonry arch's analysis shares."""

from collections.abc import Sequence

from graphstat.analysis.findings import Findings
from graphstat.model.problem import Problem
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.analysis.lines import MeasuredLine
from graphstat.structures.masonry.construction.joints import ChosenCondition
from graphstat.structures.masonry.construction.pressure import pressure_line
from graphstat.structures.masonry.construction.shares import dead_shares
from graphstat.structures.masonry.construction.weights import weigh_ring
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.numerics.limits import LinearProgram
from graphstat.structures.masonry.numerics.weights import DeadLoads

FALLEN = "The ring does not stand under its dead load."


class RingStudy:
    """One arch under its dead load, set up for both routes, and all that has been found so far.

    dead: the dead load, as the numerical route weighs it.
    program: the linear program of the ring as built.
    built: its state of greatest margin, which says whether the ring stands.
    weighed: the same ring on the board.
    """

    def __init__(self, problem: Problem, arch: MasonryArch) -> None:
        self.arch = arch
        self.units = problem.units
        self.findings = Findings(problem)
        self.board = self.findings.board
        dead_case = problem.cases[0]
        self.dead_loads = DeadLoads(arch, dead_case)
        self.dead = self.dead_loads.on(arch.ring)

        self.program = LinearProgram(arch.joints, arch.material, self.dead)
        self.built = self.program.margin()
        shares = dead_shares(arch, dead_case, arch.ring)
        self.weighed = weigh_ring(self.board, arch.joints, shares)
        self.drawing = MasonryDrawing(arch, dead_case, shares, stands=self.built.extra >= 0)

    def line(self, chosen: Sequence[ChosenCondition], caption: str) -> MeasuredLine:
        """Construct a line of pressure under the dead load, on the ring as built."""
        pressure = pressure_line(self.weighed.loading, self.weighed.beds, chosen, caption)
        return MeasuredLine(self.arch.ring, self.arch.material, pressure)

    def say(self, sentence: str) -> None:
        """Add a sentence to the verdict."""
        self.drawing.verdict.append(sentence)

    def lacking(self, path: tuple[str, ...], reason: str, value: float | None = None) -> None:
        """Report a figure that no line gives, with the reason in words."""
        ledger = self.findings.ledger("masonry")
        ledger.put(path, value)
        ledger.put(("remarks", ".".join(path)), reason)
        if reason != FALLEN and reason not in self.drawing.verdict:
            self.say(reason)
