"""What both boards of a truss share: the sheet's own construction, made again on a live board."""

from graphstat.lessons.scene import Scene
from graphstat.model.problem import Problem
from graphstat.structures.truss.board.forces import ForceMarks
from graphstat.structures.truss.construction.drawing import DrawnTrussCase, TrussDrawing
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.numerics import MOST_LEVERAGE
from graphstat.structures.truss.plates.solved import SolvedTruss

_MECHANISM = "Here the truss is a mechanism, or so nearly one that the construction cannot close. Move a joint back."
_CUT_TRUSS_FAILS = (
    "Here the truss that is left when bars are cut or exchanged cannot stand, though the whole truss may."
    " Move a joint back."
)


class TrussBoard:
    """A scene for one case of a truss. It starts as `drawn` on the sheet, which also places its symbols.

    `truss` has the short marks of the sheet for its joints, and `reported` has the names of the report.
    """

    def __init__(self, scene: Scene, problem: Problem, drawing: TrussDrawing, drawn: DrawnTrussCase) -> None:
        assert isinstance(problem.structure, Truss)
        self.scene = scene
        self.board = scene.board
        self.units = problem.units
        self.reported = problem.structure
        self.truss = drawing.truss
        self.drawing = drawing
        self.drawn = drawn
        self.solved = SolvedTruss(drawn.diagram, problem.units.force)

    @property
    def force_title(self) -> str:
        return "Maxwell-Cremona diagram" if self.solved.notation else "Force polygons of the joints"

    def construct(self, form: FormDiagram, loads: Loads, marks: ForceMarks) -> DrawnTrussCase:
        """The very construction of the sheet, with guards against a position in which it would mislead."""
        board = self.board
        drawing = TrussDrawing(form, self.drawing.redundants, self.units)
        live = drawing.draw_under(self.drawn.case, loads, marks)
        all_forces = board.total([board.size(force) for force in live.diagram.forces.values()])
        all_loads = board.total([load.size for load in loads.values()])
        otherwise = _MECHANISM if live.diagram.stands_alone else _CUT_TRUSS_FAILS
        self.scene.need(all_loads * MOST_LEVERAGE - all_forces + 1e-9 * marks.scale, otherwise)
        all_gaps = board.total([board.size(gap.size) for gap in live.diagram.gaps])
        self.scene.need((all_forces + marks.scale) * 1e-8 - all_gaps, otherwise)
        return live
