"""What the boards of a truss share: the sheet's own construction, made again on a live board."""

from collections.abc import Mapping

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Construction
from graphstat.lessons.drawing import FreePoint
from graphstat.lessons.scene import Panel, Scene
from graphstat.model.loads import Case
from graphstat.model.problem import Problem, Units
from graphstat.numerics.sparse import MOST_LEVERAGE
from graphstat.structures.truss.board.forces import ForceMarks
from graphstat.structures.truss.board.marks import draw_form
from graphstat.structures.truss.construction.drawing import DrawnTrussCase, TrussDrawing
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.construction.joints import Narrator
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.solved import SolvedTruss

_MECHANISM = "Here the truss is a mechanism, or so nearly one that the construction cannot close. Move a joint back."
_CUT_TRUSS_FAILS = (
    "Here the truss that is left when bars are cut or exchanged cannot stand, though the whole truss may."
    " Move a joint back."
)
CROSSING = Case("moving")  # a load that crosses the deck acts alone


def on_scrap_paper(drawing: TrussDrawing, weights: Mapping[int, float], units: Units) -> DrawnTrussCase:
    """The truss under a downward load at some joints, as a board will start. It sizes that board's marks."""
    scrap = Construction()
    form = FormDiagram(scrap, drawing.truss)
    loads = {
        joint: Force(scrap.line(form.joints[joint], 0.0, -1.0), scrap.number(size)) for joint, size in weights.items()
    }
    return TrussDrawing(form, drawing.redundants, units).draw_under(CROSSING, loads, Narrator())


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
        self.solved = SolvedTruss.of(drawn, problem.units.force)

    @property
    def force_title(self) -> str:
        return "Maxwell-Cremona diagram" if self.solved.notation else "Force polygons of the joints"

    def free_joints(self, space: Panel) -> FormDiagram:
        """Draw the truss with a handle on each joint."""
        truss = self.truss
        places = [FreePoint.at(self.board, joint.x, joint.y, truss.size) for joint in truss.joints]
        form = FormDiagram(self.board, truss, [place.point for place in places])
        draw_form(space, form, self.solved.given)
        for joint, place in zip(truss.joints, places, strict=True):
            place.handle(space, f"Joint {joint.name}", origin=truss.origin)
        for bar, length in zip(truss.bars, form.lengths, strict=True):
            self.scene.need(length - 1e-7 * truss.size, f"The bar {bar.name} has no length. Move its joints apart.")
        return form

    def live_drawing(self, form: FormDiagram) -> TrussDrawing:
        return TrussDrawing(form, self.drawing.redundants, self.units)

    def construct(self, drawing: TrussDrawing, case: Case, loads: Loads, marks: ForceMarks) -> DrawnTrussCase:
        """The very construction of the sheet, with guards against a position in which it would mislead."""
        board = self.board
        live = drawing.draw_under(case, loads, marks)
        all_forces = board.total([board.size(force) for force in live.diagram.forces.values()])
        all_loads = board.total([load.size for load in loads.values()])
        if live.free:
            all_loads += marks.scale  # the forces of imposed strains need no load
        otherwise = _MECHANISM if live.diagram.stands_alone else _CUT_TRUSS_FAILS
        self.scene.need(all_loads * MOST_LEVERAGE - all_forces + 1e-9 * marks.scale, otherwise)
        all_gaps = board.total([board.size(gap.size) for gap in live.diagram.gaps])
        self.scene.need((all_forces + marks.scale) * 1e-8 - all_gaps, otherwise)
        return live
