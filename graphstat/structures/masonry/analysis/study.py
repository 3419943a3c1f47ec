"""What every part of a masonry arch's analysis shares: its dead load on the board, and its programme."""

from collections.abc import Sequence

from graphstat.analysis.findings import Findings
from graphstat.model.problem import Problem
from graphstat.structures.masonry.analysis.conditions import Mark
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.analysis.lines import DrawnLine, draw_line, forces_of, lay_off
from graphstat.structures.masonry.construction.pressure import beds
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import DeadLoads
from graphstat.structures.masonry.numerics.limits import LinearProgram

FALLEN = "The ring does not stand under its dead load."


class Study:
    def __init__(self, problem: Problem, arch: MasonryArch) -> None:
        self.arch, self.units, self.findings = arch, problem.units, Findings(problem)
        self.weigher = DeadLoads(arch, problem.cases[0])
        self.dead = self.weigher.on(arch.ring)
        self.programme = LinearProgram(arch.joints, arch.material, self.dead)
        self.built = self.programme.margin()
        self.drawing = MasonryDrawing(arch, problem.cases[0], self.built.extra >= 0)
        self.board = board = self.findings.board
        self.beds, self.forces = beds(board, arch.joints), forces_of(board, self.dead)
        board.step("Lay off the weights end to end from A: each voussoir, with whatever bears on it.")
        self.loading = lay_off(board, self.forces, self.dead.bearers, arch.ring.count, "forces")
        self.first_steps = board.captions[1:]

    def line(self, marks: Sequence[Mark], caption: str) -> DrawnLine:
        """Under the dead load, on the ring as built."""
        return draw_line(self.arch.ring, self.arch.material, self.loading, self.beds, marks, caption)

    def say(self, sentence: str) -> None:
        self.drawing.verdict.append(sentence)

    def lacking(self, path: tuple[str, ...], sentence: str, value: float | None = None) -> None:
        """A figure that no line gives, with the reason in words."""
        ledger = self.findings.ledger("masonry")
        ledger.put(path, value)
        ledger.put(("remarks", ".".join(path)), sentence)
        if sentence != FALLEN and sentence not in self.drawing.verdict:
            self.say(sentence)
