"""The sheets of a beam's influence lines, and of a moving load on it."""

from collections.abc import Mapping

import numpy as np

from graphstat.model.effects import Effect
from graphstat.model.problem import Problem
from graphstat.notation import amount, as_given, number
from graphstat.plates import traffic
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK, OCHRE, RED, Font, Style, solid
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.beam.analysis import BeamDrawing
from graphstat.structures.beam.analysis.envelopes import BeamEnvelope, Governing
from graphstat.structures.beam.analysis.influence import DrawnLines
from graphstat.structures.beam.plates import deflections
from graphstat.structures.beam.plates.diagrams import Diagram
from graphstat.structures.beam.plates.member import Member, short

_METHOD = [
    "Raise one support by 1, with no load on the beam; a fixed support is also turned by 1.",
    "Find the moments by fixed points, and the elastic line by Mohr's funicular. A beam that statics alone decides"
    " stays straight between its hinges.",
    "That elastic line is the influence line of the reaction (Müller-Breslau).",
    "For V or M at a cut, add the lines of the reactions to its left, each times 1 or its lever arm, and take away"
    " the load's own part.",
]


def _head(effect: Effect) -> str:
    if effect.cut is None:
        return f"{'M' if effect.is_moment else 'R'}\n{short(effect.path[1], 12.0)}"
    side = effect.label.split()[1]
    return f"{effect.path[1][0]}{f' {side}' * (side != 'at')}\n{short(effect.path[0], 12.0)}"


class LinePlates:
    def __init__(self, problem: Problem, drawing: BeamDrawing, drawn: DrawnLines) -> None:
        self.drawing, self.drawn, self.beam, self.units = drawing, drawn, drawing.beam, problem.units
        self.member, self.rulers = Member(self.beam, self.units), Rulers(self.units)
        self.lengths = self.rulers.length((205, 110), named=problem.sheet.scale)
        self.carried = sorted({0.0, *self.beam.seats, *self.beam.hinges, self.beam.length})

    def _line(self, effect: Effect, placed: Mapping[str, Governing] | None = None) -> Figure:
        """With a load `placed` on it, the line leaves its own ordinates unlettered."""
        (x, y), cuts = self.drawn.shown(effect), [] if effect.cut is None else [effect.cut]
        diagram = Diagram(x, y, 1.0, (OCHRE, INK), [*self.beam.seats, *self.beam.hinges, *cuts])

        def draw(pen: Pen) -> None:
            diagram.fill(pen)
            diagram.frame(pen, "", [*self.carried, *cuts, *map(self.beam.stations.__getitem__, self.drawing.stations)])
            traffic.mark_divides(pen, x, y, tuple(self.carried))
            if placed:
                traffic.draw_placements(pen, x, y, {key: each.placement for key, each in placed.items()})
            else:
                diagram.letter(pen)

        notes = [
            traffic.arithmetic(x, y, key, each.placement, each.value, self.units.moment)
            for key, each in (placed or {}).items()
        ]
        ordinates = self.rulers.value(self.units.length if effect.is_moment else "", (1, 17 if placed else 20), 1.5)
        name, title = f"influence-{effect.name}", traffic.line_title(effect)
        return Figure(name, title, draw, diagram.extent, self.lengths, ordinates, notes, beside=True)

    def influence(self) -> Draft:
        beam, effects = self.beam, [self.beam.effects[name] for name in self.drawing.lines]

        def draw(pen: Pen) -> None:
            self.member.draw(pen)
            self.member.name_stations(pen, dict.fromkeys(each.path[0] for each in effects if each.cut is not None))
            self.member.name_stiffness(pen)
            self.member.dimension(pen, 13.5)

        rows: list[Row] = [[[Figure("beam", beam.kind, draw, self.member.extent, self.lengths, beside=True)]]]
        worked = self._worked(effects) if beam.redundants else []
        rows += [*worked, *([[self._line(effect)]] for effect in effects)]
        key = [*traffic.KEY, *deflections.KEY * bool(worked)]
        return Draft(Plate("Influence lines", rows, [self._ordinates(effects), method(_METHOD)], key), ["influence"])

    def _worked(self, effects: list[Effect]) -> list[Row]:
        """Mohr's funicular for one of the reactions, preferably one whose line is on the sheet."""
        bent = [each for each in self.drawn.moved if each.bent and not each.turned]
        if not bent:
            return []
        shown = {effect.path[1] for effect in effects if effect.cut is None}
        moved = max(reversed(bent), key=lambda each: each.support.name in shown)
        readings, name = self.drawn.readings(moved), moved.support.name
        cut = next(k for k, each in enumerate(readings) if each.x == moved.support.x)
        ordinate, distance = abs(readings[cut].ordinate.value), moved.line.garland.distance.value
        note = f"At {name}, η × pole distance = {number(ordinate)} × {number(distance)} = 1."
        rulers = self.lengths, self.rulers.value(f"/{self.units.length}", (55, 50), 1.3)
        return [
            deflections.mohr_figures(
                moved.line, readings, cut, rulers, f"Mohr's funicular, with {name} raised by 1", note
            )
        ]

    def _ordinates(self, effects: list[Effect]) -> Table:
        """Of the two at a jump, that for the load beyond the cut."""
        lines, rows = [self.drawn.shown(effect) for effect in effects], []
        for name, at in self.beam.stations.items():
            values = (float(y[np.flatnonzero(x == at)[-1]]) for x, y in lines)
            rows.append(TableRow([name, as_given(at), *(number(value, figures=3, zeros=True) for value in values)]))
        return Table("ordinates", "Ordinates for a unit load", ["load at", "x", *map(_head, effects)], rows)

    def moving(self, envelope: BeamEnvelope) -> Draft:
        beam, moving, stations = self.beam, envelope.moving, self.drawing.stations
        rows: list[Row] = [[[self._train(envelope)]]]
        for name in stations:
            for effect in filter(None, (beam.effects.get(f"{name}.{part}") for part in ("M", "M_right"))):
                rows.append([[self._line(effect, envelope.found[effect.name])]])
        rows += [[[self._envelope(envelope, part)]] for part in "MV"]
        key = [("load", LOAD), ("envelope of M", Style(RED, 0.4)), *traffic.KEY]
        steps = [*_METHOD, "Set the load where each line is highest, and again where lowest. Add loads × ordinates."]
        tables = [*self._extremes(envelope), method(steps)]
        return Draft(
            Plate(moving.title or f"Moving load: {moving.name}", rows, tables, key), [f"envelopes.{moving.name}"]
        )

    def _train(self, envelope: BeamEnvelope) -> Figure:
        governing = envelope.found["anywhere"][envelope.greatest]
        x, moment = governing.effect.cut or 0.0, amount(governing.value, self.units.moment)

        def draw(pen: Pen) -> None:
            self.member.draw(pen)
            self.member.draw_loads(pen, governing.placement.along_x())
            self.member.name_stations(pen, self.drawing.stations)
            self.member.dimension(pen, 13.5)
            pen.dot((x, 0.0), "greatest-moment", 0.8, solid(RED))
            pen.label("greatest M", (x, 0.0), (1, -1), Font(2.2, RED), gap=2.4, role="greatest-moment")

        notes = [
            traffic.described(self.units, envelope.moving),
            f"As it stands here it gives the greatest M anywhere: {moment}, at x = {amount(x, self.units.length)}.",
        ]
        return Figure("beam", self.beam.kind, draw, self.member.extent, self.lengths, notes=notes, beside=True)

    def _envelope(self, envelope: BeamEnvelope, part: str) -> Figure:
        bounds, side, colour, unit = (
            (envelope.moments, -1.0, RED, self.units.moment)
            if part == "M"
            else (envelope.shears, 1.0, INK, self.units.force)
        )
        greatest, least = (Diagram(envelope.cuts.x, each, side, (colour, colour)) for each in bounds.T)

        def draw(pen: Pen) -> None:
            for each in (greatest, least):
                each.fill(pen)
                each.letter(pen, sparing=True)
            greatest.frame(
                pen,
                part,
                [*self.carried, *map(self.beam.stations.__getitem__, self.drawing.stations)],
                nil=not bounds.any(),
            )

        extent, ordinates = Box.around([greatest.extent, least.extent]), self.rulers.value(unit, (1, 24), 1.8)
        notes = ["On the tension side."] * (part == "M")
        return Figure(
            f"envelope-{part}", f"Envelope of `{part}`", draw, extent, self.lengths, ordinates, notes, beside=True
        )

    def _extremes(self, envelope: BeamEnvelope) -> list[Table]:
        def cells(name: str) -> list[str]:
            return (
                [number(each.value, zeros=True) for each in envelope.found[name].values()]
                if name in envelope.found
                else ["", ""]
            )

        rows = []
        for name in self.beam.stations:
            parted = f"{name}.V_right" in envelope.found
            rows.append(TableRow([name + ", left" * parted, *cells(f"{name}.M"), *cells(f"{name}.V")]))
            rows += [TableRow([f"{name}, right", *cells(f"{name}.M_right"), *cells(f"{name}.V_right")])] * parted
        note = f"M in {self.units.moment}, V in {self.units.force}. Each has its own position of the load."
        held = [TableRow([name, *cells(f"reactions.{name}.fy")]) for name in self.beam.names]
        return [
            Table(
                "extremes", "Extremes at the stations", ["station", "max M", "min M", "max V", "min V"], rows, [note]
            ),
            Table(
                "reactions",
                "Extreme reactions",
                ["support", f"max, {self.units.force}", f"min, {self.units.force}"],
                held,
            ),
        ]
