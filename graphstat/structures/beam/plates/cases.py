"""The sheet of one case: the beam, its funicular and force polygon, and the diagrams that are measured from them."""

from dataclasses import replace

import numpy as np

from graphstat.analysis.rounding import highest
from graphstat.model.problem import Problem
from graphstat.notation import amount, number, tidy
from graphstat.plates.check_table import method
from graphstat.plates.diagrams import name_diagram, say_nil
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, LOAD, REACTION, Ink
from graphstat.plates.plane import paired
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import LEFT, Pen
from graphstat.sheet.style import BLUE, EXTENSION, GREEN, INK, RED, SMALL, THIN, Font, Style, solid
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.model import SETTLING, load_places
from graphstat.structures.beam.plates import fixed_points, tables
from graphstat.structures.beam.plates.diagrams import Diagram
from graphstat.structures.beam.plates.funiculars import Hung
from graphstat.structures.beam.plates.member import Member, short

_INK = Ink("string", BLUE, weight=0.5)
_MOST_PROJECTED, _MOST_SPANS = 32, 4


class CasePlate:
    def __init__(self, problem: Problem, case: BeamCase) -> None:
        self.problem, self.case, self.beam, self.drawn = problem, case, case.beam, case.drawn
        beam, drawn, self.units, self.rulers = case.beam, case.drawn, problem.units, Rulers(problem.units)
        self.member, self.lengths = Member(beam, self.units), self.rulers.length((205, 110), named=problem.sheet.scale)
        joints, ends = [0.0, *beam.seats[1:-1], beam.length], [0.0, *beam.seats, beam.length]
        self.hung = Hung(drawn.garland, _INK, joints, drawn.closings, ends, case.readings)
        self.reactions = [
            [tidy(part.value, scale) for part, scale in zip((each.fx, each.fy, each.m), case.scales, strict=True)]
            for each in drawn.reactions
        ]
        singles = [load.x for load in case.case.loads] if len(case.case.loads) <= _MOST_PROJECTED else []
        self.marked = sorted({*singles, *beam.seats, *(beam.stations[name] for name in beam.named)})
        self.gauged = [
            k for sign in (1, -1) if sign * case.values[k := highest(sign * case.values[:, 2], case.moment), 2] > 0
        ]
        self.carried = sorted({*ends, *singles, *beam.hinges, *(float(case.cuts.x[k]) for k in self.gauged)})

    @property
    def _crowded(self) -> bool:
        """Whether the fixed points need a sheet of their own."""
        return bool(self.drawn.fixed_points.pivots) and len(self.drawn.fixed_points.thirds) > _MOST_SPANS

    @property
    def _steps(self) -> list[str]:
        """The closing lines of a redundant beam take long to tell, so the steps round them are told in brief."""
        if not self.beam.redundants:
            return self.case.steps
        poles = "poles" if len(self.beam.spans) > 1 else "a pole"
        return [
            f"Lay off the load line, choose {poles}, and draw the funicular.",
            *self.drawn.closing_steps,
            "Rays parallel to the closing lines cut off the reactions.",
        ]

    def drafts(self, which: str) -> list[Draft]:
        if not self._crowded:
            return [self._draft(which)]
        rows = [[[figure]] for figure in fixed_points.details(self.drawn, self.hung, self.rulers)]
        table = replace(fixed_points.table(self.drawn, self.units.length), optional=False)
        key = [("closing line", CLOSING), ("funicular", Style(RED, 0.4)), *fixed_points.KEY]
        return [self._draft(which), Draft(Plate(f"Fixed points{which}", rows, [table], key), [])]

    def _draft(self, which: str) -> Draft:
        case, beam = self.case, self.beam
        forces = self.rulers.force(
            (75, 88 if beam.redundants else 78), 1.25 if beam.redundants else 1.5, self.problem.sheet.force_scale
        )
        elevation, funicular, polygon = self._elevation(which), self._funicular(), self._polygon(forces)
        diagrams = [self._moments(), self._shears()]
        rows: list[Row] = [[[elevation]]]
        if beam.redundants:
            rows.append([[funicular], [polygon]])
        elif case.case.loaded:
            rows += [[[self._projection(forces)], [polygon]], [[replace(funicular, beside=True)]]]
            diagrams = diagrams[: 1 + (len(self.hung.closings) > 1)]
        rows += [[[figure]] for figure in (*diagrams, *self._normal())]
        side = [tables.equations(case, self.units)] if beam.redundants else []
        side += [tables.stations(case, self.units), method(self._steps)]
        if self.drawn.garland.pieces:
            loads = tables.loads(case, self.units)
            side.insert(len(side) if loads.optional and beam.redundants else -1, loads)
        side += [fixed_points.table(self.drawn, self.units.length)] if beam.redundants and not self._crowded else []
        key = [("load", LOAD), ("reaction", REACTION), ("string", _INK.string), ("ray", _INK.ray)]
        key += [("closing line", CLOSING), *[("true curve", Style(RED, THIN * 1.3))] * bool(case.case.distributed)]
        key += fixed_points.KEY[: 4 if self.drawn.fixed_points.pivots else 2] * bool(
            beam.redundants and not self._crowded
        )
        subject = "Moments by fixed points" if beam.redundants else "Reactions, shear and moment"
        return Draft(Plate(case.case.title or subject + which, rows, side, key), [f"cases.{case.case.name}"])

    def _elevation(self, which: str) -> Figure:
        def draw(pen: Pen) -> None:
            self.member.draw(pen)
            self.member.draw_loads(pen, self.case.case, self.drawn.garland.pieces)
            self.member.draw_reactions(pen, self.reactions, settled=self.case.case.name == SETTLING)
            self.member.name_stations(pen, self.beam.named[:20])
            self.member.name_stiffness(pen)
            self.member.dimension(pen, 21.5, self.case.case)

        notes = [f"Forces in {self.units.force}, lengths in {self.units.length}."]
        notes += [f"EI in {self.units.moment}²."] * (self.beam.elastic and len(self.beam.stretches) > 1)
        return Figure("beam", self.beam.kind + which, draw, self.member.extent, self.lengths, notes=notes, beside=True)

    def _funicular(self) -> Figure:
        case, drawn, hung = self.case, self.drawn, self.hung
        spans = [] if self._crowded else list(drawn.fixed_points.thirds)

        def draw(pen: Pen) -> None:
            hung.tint(pen, RED)
            fixed_points.draw_lines(pen, drawn, spans)
            hung.draw(pen, RED)
            for reading in (each for each in case.readings if each.x in self.beam.hinges):
                pen.dot(reading.on_curve, "hinge", 1.0)
                pen.carry(reading.on_curve)
            fixed_points.draw_points(pen, drawn, spans)
            for k in self.gauged:
                hung.gauge(pen, k, f"η = {amount(case.readings[k].ordinate.value, self.units.length)}", RED)

        notes = [f"M = η × H = {', and '.join(map(case.arithmetic, self.gauged))}"] * bool(self.gauged)
        notes += ["The fixed points are drawn larger on a later sheet."] * self._crowded
        found = "fixed points" if drawn.fixed_points.pivots else "characteristic points"
        title = "Funicular and " + (found if spans else "closing line" + "s" * (len(hung.closings) > 1))
        return Figure(
            "funicular", title, draw, hung.extent(*fixed_points.reach(drawn, spans)), self.lengths, notes=notes
        )

    def _polygon(self, forces: Ruler) -> Figure:
        def draw(pen: Pen) -> None:
            distance = f"H = {amount(self.drawn.garland.distance.value, self.units.force)}"
            self._lay_reactions(pen)
            self.hung.draw_polygon(pen, distance, [short(name, 7.0) for name in tables.load_names(self.case)])

        extent = Box.around([self.hung.polygon_extent, Box.of(each.division for each in self.drawn.closings)])
        return Figure("force-polygon", "Force polygon", draw, extent, forces, notes=self.hung.remarks)

    def _lay_reactions(self, pen: Pen) -> None:
        """Beside the load line. One that would lie over another stands farther out."""
        taken: list[tuple[float, float, int]] = []
        for k, (name, (_, fy, _)) in enumerate(zip(self.beam.names, self.reactions, strict=True)):
            if not fy:
                continue
            tip, tail = (each.division.y for each in self.drawn.closings[k : k + 2])
            low, high = min(tip, tail) + 0.01 * pen.sy, max(tip, tail) - 0.01 * pen.sy
            rank = min(set(range(len(taken) + 1)) - {rank for a, b, rank in taken if a < high and low < b})
            taken.append((low, high, rank))
            x = -(11.5 + 11.0 * min(rank, 2)) * pen.sx
            pen.arrow((x, tail), (x, tip), REACTION, "reaction")
            for y in (tip, tail):
                pen.line([(x - pen.sx, y), (x + 3.5 * pen.sx, y)], EXTENSION, "reaction")
            at, *others = [(x, tail + share * (tip - tail)) for share in (0.5, 0.25, 0.75)]
            second, font = (number(abs(fy)), SMALL), Font(2.4, bold=True)
            optional = len(self.reactions) > 8
            pen.label(
                short(name, 9.0),
                at,
                LEFT,
                font,
                elsewhere=others,
                second=second,
                gap=1.3,
                optional=optional,
                role="reaction",
            )

    def _projection(self, forces: Ruler) -> Figure:
        """The shear as it comes off the load line: each load steps down, and each reaction steps the base line."""
        case, drawn, length = self.case, self.drawn, self.beam.length
        x, shears, levels = case.cuts.x, case.values[:, 1], -np.array(case.passed)
        tips = drawn.garland.polygon.vertices
        stair = [(0.0, 0.0), *paired(x, levels), (length, tips[-1].y)]
        bases = np.array([drawn.closings[self.beam.bay(at, right=right)].division.y for at, right in case.cuts])

        def draw(pen: Pen) -> None:
            for closing, a, b in self.hung.closings:
                own = slice(case.cuts.sides(a)[1], case.cuts.sides(b)[0] + 1)
                Diagram(x[own], shears[own]).fill(pen, closing.division.y, outlined=False)
                pen.line([(a, closing.division.y), (b, closing.division.y)], Style(INK, 0.25), "base-line")
            pen.line(stair, Style(GREEN, 0.45), "diagram")
            for k, seat in enumerate(self.beam.seats):
                tip, tail = ((seat, each.division.y) for each in drawn.closings[k : k + 2])
                if self.reactions[k][1]:
                    pen.arrow(tail, tip, Style(INK, 0.4), "reaction")
            Diagram(x, shears).letter(pen, bases)
            name_diagram(pen, "V", bases[0])
            for peak in case.peaks[:6]:
                zero = peak, float(np.interp(peak, x, levels))
                pen.dot(zero, "zero-shear", 0.6, solid(RED))
                pen.label(f"x = {number(peak)}", zero, (1, 0.8), Font(2.2, RED), gap=1.0, optional=True)
            if not shears.any():
                say_nil(pen, (length / 2, bases[0]))
            pieces = drawn.garland.pieces
            for at in [*self.carried, *(piece.force.point.x for piece in pieces if len(pieces) <= _MOST_PROJECTED)]:
                pen.carry((at, float(np.interp(at, x, levels))))

        pieces = drawn.garland.pieces if len(tips) <= _MOST_PROJECTED else []
        # Each level is carried across from the last place where the diagram stands at it.
        projected = {tip.y: piece.start for tip, piece in zip(tips, pieces, strict=False)} | {tips[-1].y: length}
        projected |= {closing.division.y: b for closing, _, b in self.hung.closings}
        extent = Box.of([*stair, *((0.0, each.division.y) for each in drawn.closings)])
        title, across = "Shear `V`, projected from the load line", [(at, y) for y, at in projected.items()]
        return Figure("shear-projection", title, draw, extent, self.lengths, forces, projected=across)

    def _diagram(self, column: int, side: float, colours: tuple[str, str]) -> Diagram:
        return Diagram(self.case.cuts.x, self.case.values[:, column], side, colours, self.marked)

    def _moments(self) -> Figure:
        rulers = self.lengths, self.rulers.value(self.units.moment, (1, 26), 1.6)
        diagram, notes = self._diagram(2, -1.0, (RED, RED)), ["On the tension side."]
        if 0 < len(zeros := [x for x in self.case.contraflexure if x not in self.beam.hinges]) <= 6:
            notes.append(f"It changes its sign at x = {', '.join(map(number, zeros))}.")
        return diagram.figure("moment", "Bending moment `M`", rulers, notes, "M", self.carried)

    def _shears(self) -> Figure:
        rulers = self.lengths, self.rulers.value(self.units.force, (1, 22), 1.5)
        places = load_places(self.case.case)
        diagram = replace(self._diagram(1, 1.0, (INK, INK)), marked=[*self.marked, *places[: 12 * (len(places) <= 12)]])
        notes = ["From the load line, set on a level base."]
        return diagram.figure("shear", "Shear `V`", rulers, notes, "V", self.carried)

    def _normal(self) -> list[Figure]:
        rulers = self.lengths, self.rulers.value(self.units.force, (1, 12), 1.3)
        diagram, notes = self._diagram(0, 1.0, (RED, BLUE)), ["Compression is negative."]
        return [diagram.figure("normal-force", "Normal force `N`", rulers, notes, "N", self.carried)] * bool(
            diagram.values.any()
        )
