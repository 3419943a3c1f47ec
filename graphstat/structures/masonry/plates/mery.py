"""The sheet of one line of pressure: Méry's construction, and what it gives at each joint."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.model.problem import Problem
from graphstat.notation import amount, number
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.diagrams import draw_ordinate
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, LOCUS, TRIAL
from graphstat.plates.plane import between, inside
from graphstat.plates.rulers import Rulers
from graphstat.plates.trial import ClosedTrial
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import (
    BLUE,
    FINE,
    GREY,
    INK,
    LETTER,
    MEDIUM,
    RED,
    SOFT,
    THIN,
    TINTS,
    WHITE,
    Font,
    Style,
    solid,
)
from graphstat.sheet.tables import Table
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing, Mery
from graphstat.structures.masonry.construction.poles import Loci
from graphstat.structures.masonry.plates.lines import KEY, OUTSIDE, JointStrings, LineFigures
from graphstat.structures.masonry.plates.ring import Elevation, joint_stride
from graphstat.structures.masonry.plates.tables import data_table, joint_table

_NAMES = "PQR"
_THIRD = Style(GREY, THIN, (0.5, 0.9), faint=True)


def mery_draft(problem: Problem, drawing: MasonryDrawing, mery: Mery) -> Draft:
    units, first, wishes = problem.units, mery is drawing.lines[0], problem.sheet
    view, rulers = Elevation(drawing.arch, units), Rulers(units)
    figures = _Figures(drawing, mery, view, LineFigures(mery.line, view.window, units))
    lengths = rulers.length((185, 120), named=wishes.scale if first else None)
    notes = [f"{mery.words} It joins the points where the strings cut their joints; the strings meet on the weights."]
    title = f"{drawing.arch.shape.name} arch and {mery.title.lower()}"
    ring = Figure("line-of-pressure", title, figures.draw_ring, figures.line.extent(view.extent), lengths, notes=notes)
    strings, forces = figures.line.strings, rulers.force((60, 110), 1.3, wishes.force_scale if first else None)
    total = amount(-rays.corners(strings)[-1][1], units.force)
    notes = [f"ΣW = {total}. Ray k is the thrust on joint k.", *strings.remarks]
    polygon = Figure(
        "force-polygon", "Force polygon", figures.line.draw_polygon, rays.extent(strings), forces, notes=notes
    )
    rows: list[Row] = [[[ring], [polygon]], [[figures.trial_figure(lengths)], [figures.poles_figure(rulers)]]]
    if figures.stresses:
        rows.append([[figures.stress_figure(lengths, rulers)]])
    verdict = [Table("verdict", "Verdict", notes=drawing.verdict), data_table(drawing.arch, units)] * first
    tables = [*verdict, joint_table(mery, units), method(mery.steps)]
    key = [
        *KEY,
        ("middle third", _THIRD),
        ("trial funicular", TRIAL.string),
        ("closing line", CLOSING),
        ("locus of the pole", LOCUS),
    ]
    key += [("where it fails", OUTSIDE)] * bool(mery.line.faults)
    return Draft(Plate(f"{mery.title}, dead load", rows, tables, key), [mery.topic])


@dataclass(frozen=True)
class _Figures:
    drawing: MasonryDrawing
    mery: Mery
    view: Elevation
    line: LineFigures

    @property
    def loci(self) -> Loci:
        return self.mery.line.pressure.loci

    @property
    def upright(self) -> bool:
        return not any(each.line_of_action.dx for each in self.mery.line.pressure.loads.polygon.forces)

    def draw_ring(self, pen: Pen) -> None:
        view, line, ring = self.view, self.line, self.mery.line.ring
        view.draw(pen, strips=True)
        third = ring.joints.narrowed(1 / 3)
        for face in (third.inner, third.outer) if ring.joints.depths.min() > 5 * pen.sx else ():
            pen.line(face.tolist(), _THIRD, "centre-line")
        line.draw_weights(pen)
        view.draw_loads(pen, self.drawing.dead, live=False)
        line.draw(pen)
        line.draw_faults(pen)
        line.draw_points(pen)
        for name, each in zip(_NAMES, self.loci.points, strict=False):
            if inside(view.window, each.point):
                pen.dot(each.point, "hinge", 1.0, Style(BLUE, 0.4, fill=WHITE))
                at, way = ring.joints.outer[each.joint].tolist(), ring.joints.outward[each.joint] + [0.0, 0.8]
                if each.joint in (0, ring.count):
                    way += 2.0 * ring.joints.forward[each.joint] * (-1 if each.joint else 1) * (way[1] > 1.6)
                pen.label(name, at, way.tolist(), Font(3.0, BLUE, bold=True), gap=1.6)
                if self.upright:
                    pen.carry(each.point)
        view.draw_numbers(pen, [line.strings.joints[k] for k in line.strings.numbered])
        view.draw_dimensions(pen)
        self._draw_verdict(pen)

    def _draw_verdict(self, pen: Pen) -> None:
        """In the opening of the arch, or under a low one."""
        drawing, joints, unit = self.drawing, self.view.arch.joints, self.view.units.length
        sound = drawing.stands and all(each.stands for each in drawing.buttresses)
        words = "IT STANDS" if sound else "ITS BUTTRESS FAILS" if drawing.stands else "IT DOES NOT STAND"
        second = None
        if drawing.thinnest and sound == drawing.stands:
            built, least = drawing.arch.shape.thickness, drawing.thinnest.thickness
            second = (f"{amount(built, unit)} thick, where its dead load needs {amount(least, unit)}", Font(2.5, SOFT))
        level, crown = float(joints.inner[[0, -1], 1].mean()), float(joints.inner[joints.crown, 1])
        at = (float(joints.middles[[0, -1], 0].mean()), min(level + 0.4 * (crown - level), crown - 9 * pen.sx))
        font = Font(3.6, INK if sound else RED, bold=True, spacing=0.3)
        pen.label(words, at, DOWN, font, second=second, role="verdict")

    @cached_property
    def trial(self) -> JointStrings:
        loads, ends = self.mery.line.pressure.loads, dict[int, XY]()
        for closing in self.loci.closings:
            if (line := closing.line) is not None:
                ends |= {closing.first: (line.start.x, line.start.y), closing.last: line.end}
        window = self.view.extent.grown(0.6 * self.view.arch.joints.size)
        return JointStrings.reaching(loads.trial, TRIAL, loads.strings, ends, window)

    @cached_property
    def closed(self) -> ClosedTrial:
        return ClosedTrial(self.trial, self.loci.closings, self.mery.line.pressure.funicular.pole, self.upright)

    def trial_figure(self, ruler: Ruler) -> Figure:
        extent = Box.of(self.closed.points or [(0, 0)])
        return Figure("trial-funicular", "Trial funicular", self._draw_trial, extent, ruler)

    def _draw_trial(self, pen: Pen) -> None:
        trial, named = self.trial, set[int]()
        self.closed.tint(pen)
        trial.draw_plain(pen)
        for k, ends in self.closed.lines.items():
            self.closed.draw_closing_line(pen, k)
            for j, end in ((k, ends[0]), (k + 1, ends[-1])):
                pen.dot(end, "closing-line", 0.7)
                if self.upright:
                    pen.carry(end)
                if j not in named or not self.upright:
                    pen.label(_NAMES[j].lower(), end, (1.0 if j else -1.0, 0.2 + 0.6 * (j == 1)), LETTER, gap=1.9)
                named.add(j)
        for k in (k for k in trial.numbered if k in trial.segments):
            at = between(*trial.segments[k])
            pen.label(trial.name(k), at, DOWN, TRIAL.font, optional=True, swing=45, role="string-number")

    def poles_figure(self, rulers: Rulers) -> Figure:
        extent, notes = self.closed.polygon_extent, ["O lies where its two loci meet."]
        return Figure(
            "trial-pole", "Trial pole and true pole", self._draw_poles, extent, rulers.force((65, 50), 1.2), notes=notes
        )

    def _draw_poles(self, pen: Pen) -> None:
        trial, pole = self.trial, self.closed.pole
        for k in trial.drawn:
            ray = trial.funicular.rays[k]
            pen.line([ray.start, ray.end], TRIAL.ray, "ray", pair=trial.pair(k))
        pen.line(rays.corners(trial), Style(TRIAL.loads, 0.6), "load-line")
        for k, locus in enumerate(self.loci.lines):
            pen.line([locus.start, pole], LOCUS, "locus")
            if closing := k < len(self.loci.closings):
                self.closed.draw_closing_ray(pen, k)
            pen.dot(locus.start, "closing-ray", 0.7)
            text = f"∥ {_NAMES[k : k + 2]}" if closing else f"joint {self.loci.joints[k][0]} slides"
            way = (-0.6, 1.0 if locus.start.y > pole.y else -1.0)
            pen.label(text, between(locus.start, pole), way, Font(2.2, BLUE), optional=True)
        for name, point, way in (("O′", trial.funicular.pole, (1, 0)), ("O", pole, (-1, 0))):
            pen.dot(point, "pole", 0.9)
            pen.label(name, point, way, LETTER, gap=1.6, role="pole")

    @cached_property
    def stresses(self) -> list[tuple[float, float]]:
        """The x of each joint and its edge stress, if every joint has one."""
        size, joints = self.view.units.stress[1], self.mery.line.ring.joints
        found = [
            (x, each / size) for x, each in zip(joints.middles[:, 0].tolist(), self.mery.stresses, strict=True) if each
        ]
        return found if len(found) == len(joints) else []

    def stress_figure(self, lengths: Ruler, rulers: Rulers) -> Figure:
        extent = Box.of([*self.stresses, (self.stresses[0][0], 0.0)])
        ordinates, notes = rulers.value(self.view.units.stress[0], (1, 20), 1.0), ["On each joint, with no tension."]
        return Figure("edge-stress", "Edge stress", self._draw_stresses, extent, lengths, ordinates, notes, beside=True)

    def _draw_stresses(self, pen: Pen) -> None:
        points = self.stresses
        feet = [(points[-1][0], 0.0), (points[0][0], 0.0)]
        pen.shape([*points, *feet], solid(TINTS[BLUE]), "tint")
        for x, stress in points[:: joint_stride(pen, self.mery.line.ring, 3.0)]:
            draw_ordinate(pen, x, stress, BLUE)
        pen.line(points, Style(BLUE, MEDIUM), "diagram")
        pen.line(feet, FINE, "base-line")
        top = max(points, key=lambda point: round(point[1] / max(y for _, y in points), 9))
        for point in dict.fromkeys([top, points[0], points[-1], *(points[each.joint] for each in self.loci.points)]):
            pen.label(number(point[1], figures=3), point, UP, Font(2.3, BLUE), optional=point != top, role="value")
