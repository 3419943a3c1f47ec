"""The sheet of a collapse: the last line of pressure, the mechanism, and what gives the factor."""

import math
from dataclasses import dataclass

from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import number, tidy
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOCUS, RESULTANT, RESULTANT_FONT
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Cell, Figure, Plate, Row, Ruler
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CONSTRUCTION
from graphstat.structures.masonry.analysis.drawing import CollapseLoad, MasonryDrawing, RingCollapse
from graphstat.structures.masonry.plates.elevation import RingElevation
from graphstat.structures.masonry.plates.hinges import SLIP
from graphstat.structures.masonry.plates.lines import KEY, RingLineMarks
from graphstat.structures.masonry.plates.loads import LoadLettering
from graphstat.structures.masonry.plates.mechanism import DisplacedRing
from graphstat.structures.masonry.plates.passage import passage_figure
from graphstat.structures.masonry.plates.polygon import force_polygon_figure
from graphstat.structures.masonry.plates.ring import GHOST
from graphstat.structures.masonry.plates.tables import hinge_table, work_table
from graphstat.structures.masonry.plates.triangles import triangle_figures


def collapse_draft(drawing: MasonryDrawing, collapse: RingCollapse, units: Units) -> Draft:
    view = RingElevation(drawing.arch, units)
    marks = RingLineMarks(collapse.line, view.window, units)
    figures = _CollapseFigures(collapse, view, marks)
    rulers = Rulers(units)
    lengths = rulers.length((185, 105))
    forces = rulers.force((70, 100), 1.3)

    polygon = force_polygon_figure("force-polygon", marks, forces, ["The heavy rays pass the hinges."])
    second_row: list[Cell] = [[figures.mechanism_figure(lengths)]]
    rows: list[Row] = [[[figures.line_figure(lengths)], [polygon]], second_row]
    if tidy(collapse.factor, 1e4):  # a factor of nothing has no triangles or curves to show
        if triangles := triangle_figures(collapse, rulers):
            second_row.append(triangles)
        if collapse.load.curves:
            rows.append([[passage_figure(collapse, view.extent, lengths, rulers)]])

    hinges = hinge_table({"at collapse": collapse.line}, units)
    tables = [work_table(collapse, units), hinges, method(collapse.drawn.steps)]
    key = [*KEY, ("ring at rest", GHOST), ("locus of the pole", LOCUS)]
    if any(not each.hinged for each in collapse.line.touches):
        key.append(("joint that slides", SLIP))
    return Draft(Plate(_subject(collapse.load), rows, tables, key), [collapse.topic])


def _subject(load: CollapseLoad) -> str:
    if load.case is None:
        return "Collapse by tilting"
    if load.case.title:
        return load.case.title
    if load.moving:
        return f"Collapse, {load.case.words} in its worst place"
    return f"Collapse, {load.case.words}"


def _tilt_angle(factor: float) -> str:
    return f"{number(math.degrees(math.atan(factor)), figures=3)}°"


@dataclass(frozen=True)
class _CollapseFigures:
    """The two figures of the ring at collapse: with its line of pressure, and falling."""

    collapse: RingCollapse
    view: RingElevation
    marks: RingLineMarks

    def line_figure(self, lengths: Ruler) -> Figure:
        factor = number(tidy(self.collapse.factor, 1.0))
        if self.collapse.load.tilt:
            note = f"Every weight leans by {_tilt_angle(self.collapse.factor)}, whose tangent is {factor}."
        else:
            note = f"Under the dead load and {factor} times the live load."
        extent = self.marks.extent(self.view.extent)
        return Figure("collapse", "Line of pressure at collapse", self._draw_line, extent, lengths, notes=[note])

    def _draw_line(self, pen: Pen) -> None:
        case = self.collapse.load.case
        self.view.draw_arch(pen)
        if case is None:
            self.marks.draw_weights(pen, actions=False)
        else:
            self._draw_live_load(pen, case)
        self.marks.draw(pen)
        self.marks.draw_touches(pen, named=self.collapse.drawn.giving)

    def _draw_live_load(self, pen: Pen, case: Case) -> None:
        """The place of a moving load is not given. Nor is any load's size at collapse."""
        drawn = self.collapse.drawn
        laid_off_alone = drawn.live.polygon.vertices[0]
        laid_off_factored = drawn.pressure.loads.polygon.vertices[0]
        factor_known = laid_off_factored if drawn.factor.constructed else drawn.factor.value
        lettering = LoadLettering(self.collapse.factor, shows=factor_known)
        with pen.showing(laid_off_alone if self.collapse.load.moving else GIVEN):
            self.view.loads.draw_live(pen, case, lettering)

    def mechanism_figure(self, lengths: Ruler) -> Figure:
        displaced = DisplacedRing(self.view.arch.ring, self.collapse.mechanism)
        case = self.collapse.load.case

        def draw(pen: Pen) -> None:
            displaced.draw(pen)
            if case is None:
                self._draw_gravity(pen)
            else:
                displaced.draw_loads(pen, case)

        return displaced.figure(draw, lengths, "Shown as it begins to fall.")

    def _draw_gravity(self, pen: Pen) -> None:
        """The lean of the weights: under the arch if there is room, and otherwise below it."""
        joints = self.view.arch.joints
        factor = self.collapse.factor
        tilt = self.collapse.load.tilt
        x, crown = joints.inner[joints.crown].tolist()
        under_crown = crown - 0.06 * joints.size - 6 * pen.sx
        over_springing = float(joints.middles[0, 1]) + 30 * pen.sx
        top = (x, min(under_crown, over_springing))
        leaning = (tilt * factor, -1.0)
        pen.line([top, pen.step(top, DOWN, 24)], CONSTRUCTION, "construction")
        pen.arrow(top, pen.step(top, leaning, 24), RESULTANT, "load")
        pen.label(_tilt_angle(tidy(factor, 1.0)), pen.step(top, leaning, 14), (tilt, 0.3), RESULTANT_FONT, gap=1.6)
