"""Influence lines, with their load divides, and the reaction locus."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from graphstat.analysis.checks import Check
from graphstat.analysis.rounding import highest
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.notation import as_given, number
from graphstat.plates.check_table import as_printed
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD, LOAD_FONT, LOCUS, PRESSURE
from graphstat.plates.plane import clipped, foot, inside
from graphstat.plates.traffic import KEY, line_title, mark_divides
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import BLUE, INK, OCHRE, RED, REMARK, WHITE, Font, Style
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.model.effects import sides
from graphstat.structures.rib.plates.diagrams import Diagram
from graphstat.structures.rib.plates.ring import Ring
from graphstat.structures.rib.plates.setting import Setting


@dataclass(frozen=True)
class Line:
    """The influence line of one effect, as far as the ring shows the rib."""

    setting: Setting
    ring: Ring
    name: str

    @property
    def effect(self) -> Effect:
        return self.setting.drawing.influence.effects[self.name]

    @cached_property
    def polygon(self) -> tuple[Array, Array, Array]:
        """Positions, x and ordinates."""
        drawn = self.setting.drawing.influence
        positions, (x, y) = drawn.positions[sides(drawn.positions, self.effect)[0]], drawn.shown(self.effect)
        keep = positions <= self.ring.stop + 1e-9
        return positions[keep], x[keep], y[keep]

    def at(self, position: float) -> float | None:
        """The ordinate for a load at a station, if one can bear there."""
        positions, _, y = self.polygon
        found = np.flatnonzero(np.abs(positions - position) < 1e-7)
        return float(y[found[-1]]) if len(found) else None

    @cached_property
    def prints(self) -> dict[str, Check]:
        names = {name: f"influence.{self.name}.at.{name}" for name in self.ring.rib.stations}
        return {name: self.setting.printed[path] for name, path in names.items() if path in self.setting.printed}

    def figure(self, ruler: Ruler, height: float, *notes: str, over: Callable[[Pen], None] | None = None) -> Figure:
        """With something drawn `over` it, the line leaves its own ordinates unlettered."""
        (positions, x, y), ring, effect = self.polygon, self.ring, self.effect
        colours = (BLUE, RED) if self.name == "thrust" else (OCHRE, INK)
        title = line_title(effect)
        if self.prints and not over:
            slips = any(check.status == "erratum" for check in self.prints.values())
            notes = (" ".join([*notes, f"Printed values stand in brackets{'; * marks an erratum' * slips}."]),)
        diagram = Diagram(f"influence-{self.name}", title, positions, positions < 0, y, 1.0, colours, notes)

        def draw(pen: Pen) -> None:
            diagram.lay(pen, ring, peaks=False)
            mark_divides(pen, x, y)
            ring.centre_line(pen, 0.0, float(y[-1]))
            if over:
                over(pen)
            else:
                self._ordinates(pen, colours)

        unit = ring.units.length if effect.is_moment else ""
        return replace(diagram.figure(ring, ruler, self.setting.rulers.value(unit, (1, height), 1.6)), draw=draw)

    def _ordinates(self, pen: Pen, colours: tuple[str, str]) -> None:
        (_, x, y), stations = self.polygon, self.ring.rib.stations
        values = {
            name: self.at(stations[name])
            for name in sorted(stations, key=lambda n: (n not in self.prints, n != "crown"))
        }
        marks = [(self.ring.rib.axis.point(stations[name])[0], value, name) for name, value in values.items() if value]
        most = np.abs(y).max()
        peaks = (highest(y, most), highest(-y, most))
        marks += [(float(x[k]), float(y[k]), "") for k in peaks if abs(y[k]) > 0.05 * most]
        lettered: list[tuple[float, float]] = []
        for place, value, name in marks[:40]:
            at, colour, check = (place, value), colours[value < 0], self.prints.get(name)
            if any(pen.mm(at, other) < (0.5 if name else 9) for other in lettered):
                continue
            lettered.append(at)
            second, outward = (f"({as_printed(check)})", REMARK) if check else None, UP if value > 0 else DOWN
            pen.dot(at, "ordinate", 0.55, Style(colour, 0.22, fill=WHITE))
            pen.label(
                number(value, zeros=True),
                at,
                outward,
                Font(2.3, colour),
                second=second,
                optional=bool(name) and not check and name != "crown",
                role="value",
            )
            if name and self.name == "thrust" and 0 < stations[name] < 1:
                pen.label(name, (place, 0), (0, -outward[1]), REMARK, optional=True, swing=45)


def plate(setting: Setting) -> Draft:
    ring, ruler = setting.ring, setting.span_ruler((190, 60))
    lines = [Line(setting, ring, name) for name in dict.fromkeys(setting.drawing.lines)]
    figures = [replace(line.figure(ruler, 22), beside=True) for line in lines]
    rows = [[[_locus(setting, ruler)]], *([[figure]] for figure in figures)]
    tables = [_ordinate_table(ring, lines), *_fairhurst(setting)]
    key = [*KEY, ("reaction locus", LOCUS), ("reaction lines", PRESSURE.string)]
    shows = tuple(f"influence.{line.name}.at." for line in lines)
    return Draft(
        Plate("Influence lines", rows, tables + _errata(lines), key),
        ["influence", "influence.thrust", "fairhurst"],
        shows,
    )


def _errata(lines: list[Line]) -> list[Table]:
    errata = [(name, check.note) for line in lines for name, check in line.prints.items() if check.status == "erratum"]
    # The table of checks already holds those at the crown.
    slips = dict.fromkeys(note for _, note in errata if ("crown", note) not in errata)
    return [Table("errata", "Errata", notes=[f"* {note}" for note in slips])] * bool(slips)


def _locus(setting: Setting, ruler: Ruler) -> Figure:
    ring, drawn = setting.ring, setting.drawing.influence
    window = ring.extent.grown(0.3 * ring.rib.axis.size)
    # Where the thrust all but vanishes, the locus runs wild.
    thrusts = np.abs([load.before.fx.value for load in drawn.loads])
    firm = [
        lines[0].start
        for lines, thrust in zip(drawn.locus, thrusts, strict=True)
        if lines and thrust > 0.03 * thrusts.max()
    ]
    meetings = [(point.x, point.y) for point in firm if inside(window, point)]
    parts = clipped(meetings, window) if len(meetings) > 1 else []
    k = highest(-np.abs(drawn.x - 0.3 * ring.rib.axis.span), ring.rib.axis.span)
    example = drawn.locus[k] if (lines := drawn.locus[k]) and inside(window, lines[0].start) else None
    reactions = [
        part
        for line, end in zip(example or (), ((0.0, 0.0), ring.end), strict=False)
        for part in clipped(
            [(line.start.x, line.start.y), foot(line, end)],
            ring.extent.grown(0.3 * ring.rib.axis.size)._replace(top=ring.extent.top),
        )
    ]

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, ring.rib.supports, rise=False)
        ring.name_stations(pen, list(ring.rib.stations))
        for part in parts:
            pen.line(part, LOCUS, "reaction-locus")
        for part in reactions:
            pen.line(part, replace(PRESSURE, weight=0.32).string, "reaction")
        if example:
            top = example[0].start.x, max(example[0].start.y, drawn.loads[k].point.y)
            pen.arrow(pen.step(top, UP, 9), pen.step(top, UP, 1.2), LOAD, "load")
            pen.label("1", pen.step(top, UP, 9), UP, LOAD_FONT)
            pen.dot(example[0].start, "reaction-locus", 0.7, PRESSURE.vertex)

    note = (
        "The reactions to a single load meet it on the locus."
        if parts
        else "The reaction locus lies outside the figure."
    )
    extent = Box.around([ring.extent, Box.of([(0, 0), *meetings])])
    return Figure(
        "reaction-locus",
        f"{ring.rib.supports} {ring.rib.kind} and reaction locus",
        draw,
        extent,
        ruler,
        notes=[note],
        beside=True,
    )


def _ordinate_table(ring: Ring, lines: list[Line]) -> Table:
    rows = []
    for name, position in ring.rib.stations.items():
        values = [line.at(position) for line in lines]
        if None not in values:
            rows.append(
                Row(
                    [
                        name,
                        as_given(round(ring.rib.axis.point(position)[0], 9)),
                        *(number(v or 0.0, figures=3, zeros=True) for v in values),
                    ]
                )
            )
    heads = ["load at", "x", *(line.effect.label.removeprefix("reaction ").replace(" at ", "\n") for line in lines)]
    return Table("ordinates", "Ordinates for a unit load", heads, rows)


def _fairhurst(setting: Setting) -> list[Table]:
    if (found := setting.solution.results.get("fairhurst")) is None:
        return []
    names = ("H", "crown", "quarter", "springing")
    rows = [
        Row([at, *(f"{found[name][at]:.3f}".replace("-0.000", "0.000").replace("-", "−") for name in names)])
        for at in found["H"]
    ]
    note = f"Computed for m = {number(found['m'])} and n = {number(found['n'])}, at tenths of the half span. "
    note += "H is in P l / 10 r, and each M in P l / 100."
    return [
        Table(
            "fairhurst",
            "Fairhurst's coefficients",
            ["load at", "H", *(f"M\n{name}" for name in names[1:])],
            rows,
            [note],
        )
    ]
