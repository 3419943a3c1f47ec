"""The sheet of one line of pressure: Méry's construction, and what it gives at each joint."""

from dataclasses import dataclass, replace

from graphstat.claims import given, result
from graphstat.model.problem import Problem
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, LOAD, LOCUS, TRIAL
from graphstat.plates.plane import inside
from graphstat.plates.rulers import Rulers
from graphstat.plates.ways import with_side_figures_under
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN, RESULT
from graphstat.sheet.style import BLUE, GREY, HEAVY, INK, RED, SOFT, THIN, WHITE, Font, Style
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing, MeryLine
from graphstat.structures.masonry.construction.joints import Passing
from graphstat.structures.masonry.plates.elevation import RingElevation
from graphstat.structures.masonry.plates.faults import OUTSIDE, draw_faults
from graphstat.structures.masonry.plates.lines import FUNICULAR, KEY, PULLED, RingLineMarks
from graphstat.structures.masonry.plates.polygon import force_polygon_figure
from graphstat.structures.masonry.plates.stress import stress_figure
from graphstat.structures.masonry.plates.tables import data_table, joint_table
from graphstat.structures.masonry.plates.trial import POINT_NAMES, RingTrialFigures

_MIDDLE_THIRD = Style(GREY, THIN, (0.5, 0.9), faint=True)
_HANGING_KEY: list[KeyEntry] = [("load", LOAD), ("line of tension", Style(RED, HEAVY)), ("ray", PULLED.ray)]


def mery_draft(problem: Problem, drawing: MasonryDrawing, mery: MeryLine) -> Draft:
    """The first such sheet also has the verdict and the data, and any scales that the file names."""
    units = problem.units
    first_sheet = mery is drawing.lines[0]
    rulers = Rulers(units)
    lengths = rulers.length((225, 130), named=problem.sheet.scale if first_sheet else None)
    forces = rulers.force((60, 85), 1.8, problem.sheet.force_scale if first_sheet else None)
    view = RingElevation(drawing.arch, units)
    hangs = mery.line.normal.max() < 0
    marks = RingLineMarks(mery.line, view.window, units, PULLED if hangs else FUNICULAR)
    trial = RingTrialFigures(marks, view)

    ring = _MeryRing(drawing, mery, view, marks, trial.vertical_loads).figure(lengths)
    _, bottom = rays.corners(marks.strings)[-1]
    note = f"ΣW = {result(-bottom, units.force, beside=mery.line.force)}. Ray k is the thrust on joint k."
    laid_off = mery.line.pressure.loads.polygon.vertices[-1]
    polygon = replace(force_polygon_figure("force-polygon", marks, forces, [note]), notes_show=laid_off)
    rows: list[Row] = [[[ring], [polygon]], [[trial.funicular_figure(lengths)], [trial.poles_figure(forces)]]]
    for_a_wide_ring = [with_side_figures_under(rows, after=2)]
    if stress := stress_figure(mery, lengths, rulers):
        rows.append([[stress]])
        for_a_wide_ring.append([[[ring]], [[stress]]])

    tables = []
    if first_sheet:
        tables += [Table("verdict", "Verdict", notes=drawing.verdict), data_table(drawing.arch, units)]
    tables += [joint_table(mery, units), method(mery.steps)]
    key = [
        *(_HANGING_KEY if hangs else KEY),
        ("middle third", _MIDDLE_THIRD),
        ("trial funicular", TRIAL.string),
        ("closing line", CLOSING),
        ("chord, or locus", LOCUS),
    ]
    if mery.line.faults:
        key.append(("where it fails", OUTSIDE))
    return Draft(Plate(f"{mery.title}, dead load", rows, tables, key, other_ways=[for_a_wide_ring]), [mery.topic])


@dataclass(frozen=True)
class _MeryRing:
    """The figure of the arch with its line of pressure.

    Under `vertical_loads`, the line's three points are carried down to the trial funicular.
    """

    drawing: MasonryDrawing
    mery: MeryLine
    view: RingElevation
    marks: RingLineMarks
    vertical_loads: bool

    def figure(self, lengths: Ruler) -> Figure:
        title = f"{self.drawing.arch.shape.name} arch and {self.mery.title.lower()}"
        note = (
            f"The {self.mery.name}. "
            "It joins the points where the strings cut their joints; the strings meet on the weights."
        )
        extent = self.marks.extent(self.view.extent)
        return Figure(
            "line-of-pressure", title, self._draw, extent, lengths, notes=[note], notes_show=self.marks.finished
        )

    def _draw(self, pen: Pen) -> None:
        view = self.view
        marks = self.marks
        view.draw_arch(pen, strips=True)
        self._draw_middle_third(pen)
        marks.draw_weights(pen)
        view.loads.draw_dead(pen, self.drawing.dead)
        marks.draw_chords(pen, self.mery.line.pressure.loci)
        marks.draw(pen)
        draw_faults(pen, marks)
        marks.draw_points(pen)
        for name, passing in zip(POINT_NAMES, self.mery.line.pressure.loci.points, strict=False):
            if inside(view.window, passing.point):
                self._draw_point(pen, name, passing)
        view.draw_numbers(pen, [marks.strings.joints[index] for index in marks.strings.numbered])
        view.draw_dimensions(pen)
        self._draw_verdict(pen)

    def _draw_middle_third(self, pen: Pen) -> None:
        joints = self.drawing.arch.joints
        if joints.depths.min() > 1.5 * pen.sx:
            third = joints.narrowed(1 / 3)
            for face in (third.inner, third.outer):
                pen.line(face.tolist(), _MIDDLE_THIRD, "centre-line", shows=GIVEN)

    def _draw_point(self, pen: Pen, name: str, passing: Passing) -> None:
        """One of the points that fix the line, lettered over the extrados."""
        joints = self.drawing.arch.joints
        k = passing.joint
        towards = joints.outward[k] + [0.0, 0.8]
        if k in (0, len(joints) - 1) and towards[1] > 1.6:
            # A or B stands over a steep springing joint, so this letter moves towards the span.
            towards += joints.forward[k] * (2.0 if k == 0 else -2.0)
        with pen.showing(passing.point):
            pen.dot(passing.point, "hinge", 1.0, Style(BLUE, 0.4, fill=WHITE))
            pen.label(name, joints.outer[k].tolist(), towards.tolist(), Font(3.0, BLUE, bold=True), gap=1.6)
            if self.vertical_loads:
                pen.carry(passing.point)

    def _draw_verdict(self, pen: Pen) -> None:
        """In the opening of the arch, or under a low one. It is the linear program's, not this line's."""
        drawing = self.drawing
        buttress_fails = drawing.stands and not drawing.all_stands
        if buttress_fails:
            verdict = "ITS BUTTRESS FAILS"
        elif drawing.stands:
            verdict = "IT STANDS"
        else:
            verdict = "IT DOES NOT STAND"
        second_line = None
        if drawing.thinnest and not buttress_fails:
            built = given(drawing.arch.shape.thickness, self.view.units.length)
            least = result(drawing.thinnest.thickness, self.view.units.length)
            second_line = (f"{built} thick, where its dead load needs {least}", Font(2.5, SOFT))

        joints = drawing.arch.joints
        midspan = float(joints.middles[[0, -1], 0].mean())
        springing = float(joints.inner[[0, -1], 1].mean())
        crown = float(joints.inner[joints.crown, 1])
        level = min(springing + 0.4 * (crown - springing), crown - 9 * pen.sx)
        font = Font(3.6, INK if drawing.all_stands else RED, bold=True, spacing=0.3)
        pen.label(verdict, (midspan, level), DOWN, font, second=second_line, role="verdict", shows=RESULT)
