"""The sheet of a collapse: the last line of pressure, the mechanism, and what gives the factor."""

from dataclasses import dataclass

from graphstat.claims import computed_only, result
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import legible, listed
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOCUS, RESULTANT, RESULTANT_FONT
from graphstat.plates.rulers import Rulers
from graphstat.plates.ways import with_side_figures_under
from graphstat.sheet.figures import Cell, Figure, Plate, Row, Ruler
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CONSTRUCTION
from graphstat.structures.masonry.analysis.collapse import tilt_angle
from graphstat.structures.masonry.analysis.drawing import CollapseLoad, MasonryDrawing, RingCollapse
from graphstat.structures.masonry.construction.joints import Passing
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.plates.elevation import RingElevation
from graphstat.structures.masonry.plates.hinges import SLIP, idle_among
from graphstat.structures.masonry.plates.lines import CRUSHED, KEY, RingLineMarks, crushed_hinges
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
    forces = rulers.force((90, 100), 1.2)

    polygon = force_polygon_figure("force-polygon", marks, forces, ["The heavy rays pass the hinges."])
    second_row: list[Cell] = [[figures.mechanism_figure(lengths)]]
    rows: list[Row] = [[[figures.line_figure(lengths)], [polygon]], second_row]
    if legible(collapse.factor, beside=1.0):  # a factor of nothing has no triangles or curves to show
        if triangles := triangle_figures(collapse, marks, rulers):
            second_row.append(triangles)
        if collapse.load.curves:
            rows.append([[passage_figure(collapse, view, lengths, rulers)]])

    hinges = hinge_table({"at collapse": collapse.line}, drawing.arch, units)
    tables = [work_table(collapse, units), hinges, method(collapse.drawn.steps)]
    key = [*KEY, ("ring at rest", GHOST)]
    if collapse.drawn.factor.triangles:
        key.append(("chord, or locus", LOCUS))
    if crushed_hinges(collapse.line):
        key.append(("crushed block", CRUSHED))
    if any(not each.hinged for each in collapse.line.touches):
        key.append(("joint that slides", SLIP))
    for_a_wide_ring = [with_side_figures_under(rows, after=1)]
    return Draft(Plate(_subject(collapse.load), rows, tables, key, other_ways=[for_a_wide_ring]), [collapse.topic])


def _subject(load: CollapseLoad) -> str:
    if load.case is None:
        return "Collapse by tilting"
    if load.case.title:
        return load.case.title
    if load.moving:
        return f"Collapse, {load.case.words} in its worst place"
    return f"Collapse, {load.case.words}"


def _tilt_angle(factor: float) -> str:
    return f"{result(tilt_angle(factor), beside=90.0, figures=3)}°"


def _why_idle(idle: list[Release]) -> str:
    joints = [str(joint) for joint in dict.fromkeys(each.joint for each in idle)]
    enough = "The others are enough for a mechanism"
    if len(joints) == 1:
        return f"Joint {joints[0]} is at its limit too. {enough}, so it does not move in the one shown."
    return f"Joints {listed(joints)} are at their limit too. {enough}, so these do not move in the one shown."


@dataclass(frozen=True)
class _CollapseFigures:
    """The two figures of the ring at collapse: with its line of pressure, and falling."""

    collapse: RingCollapse
    view: RingElevation
    marks: RingLineMarks

    @property
    def _idle(self) -> list[Release]:
        return idle_among(self.collapse.line.touches, self.collapse.mechanism.releases)

    def line_figure(self, lengths: Ruler) -> Figure:
        factor = result(self.collapse.factor, beside=1.0)
        if self.collapse.load.tilt:
            note = f"Every weight leans by {_tilt_angle(self.collapse.factor)}, whose tangent is {factor}."
        else:
            note = f"Under the dead load and {factor} times the live load."
        notes = [note]
        if self.collapse.load.moving:
            notes.append(computed_only("A search found no worse place for it."))
        if self._idle:
            notes.append(_why_idle(self._idle))
        extent = self.marks.extent(self.view.extent)
        return Figure("collapse", "Line of pressure at collapse", self._draw_line, extent, lengths, notes=notes)

    def _draw_line(self, pen: Pen) -> None:
        case = self.collapse.load.case
        self.view.draw_arch(pen)
        if case is None:
            self.marks.draw_weights(pen, actions=False)
        else:
            self._draw_live_load(pen, case)
        if triangles := self.collapse.drawn.factor.triangles:
            of_dead_load, _ = triangles
            self.marks.draw_chords(pen, of_dead_load.loci)
        self.marks.draw(pen)
        self.marks.draw_touches(pen, named=self.collapse.drawn.giving, idle=self._idle)

    def _draw_live_load(self, pen: Pen, case: Case) -> None:
        """The place of a moving load is not given. Nor is any load's size at collapse."""
        drawn = self.collapse.drawn
        first = drawn.giving[0]
        placed = first.point if isinstance(first, Passing) else first.line
        laid_off_factored = drawn.pressure.loads.polygon.vertices[0]
        factor_known = laid_off_factored if drawn.factor.constructed else drawn.factor.value
        lettering = LoadLettering(self.collapse.factor, shows=factor_known)
        with pen.showing(placed if self.collapse.load.moving else GIVEN):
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
        pen.label(_tilt_angle(factor), pen.step(top, leaning, 14), (tilt, 0.3), RESULTANT_FONT, gap=1.6)
