"""The figures of one load case: the rib with its line of pressure, and the force polygon that gives it."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from graphstat.notation import amount, number, tidy, written_sum
from graphstat.plates import rays
from graphstat.plates.inks import (
    LOAD,
    MIDDLE_THIRD,
    PRESSURE,
    REACTION,
    RESULTANT,
    RESULTANT_FONT,
    TENSION,
    TRUE_CURVE,
    Ink,
)
from graphstat.plates.plane import at_x, between, clipped, inside
from graphstat.plates.strings import Strings, abreast
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, UP, Pen
from graphstat.sheet.style import CONSTRUCTION, RED, Font
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.model.loads import Fill
from graphstat.structures.rib.plates.loading import draw_loads, load_names
from graphstat.structures.rib.plates.ring import TIE, Ring

_WINDOW = 0.45  # of the rib's size: how far beyond it the line of pressure is followed


@dataclass(frozen=True)
class Pressure:
    ring: Ring
    drawn: DrawnRibCase
    scales: Scales
    ink: Ink | None = None
    plain: bool = False  # no dimensions, and no force polygon to pair with

    @property
    def working(self) -> list[str]:
        """The arithmetic of each redundant."""
        lines, units = [], self.ring.units
        for found in reversed(self.drawn.redundants):
            name, flexibility = found.redundant.name, found.redundant.flexibility.value
            scale = (self.scales.moment if name == "M" else self.scales.force) * flexibility
            terms = {"ΣM′Q": tidy(found.loads.value, scale), "E × free spread": tidy(found.strain.value, scale)}
            words, top = " + ".join(word for word, value in terms.items() if value), written_sum(list(terms.values()))
            words, top = (f"({text})" if all(terms.values()) else text for text in (words, top))
            result = amount(found.value.value, units.moment if name == "M" else units.force)
            if words:
                formula = f"{words} ÷ denominator = " if self.drawn.supports.pinned else ""
                lines.append(f"{name} = {formula}{top} ÷ {number(flexibility)} = {result}")
        if lines and not self.drawn.supports.pinned and not self.plain:
            top = "ΣM′Q" if self.drawn.case.loaded else "E × free spread"
            where = (
                "the force at the hinge"
                if self.drawn.supports.inner_hinge
                else "the reaction at A, moved to the elastic centre"
            )
            lines.append(f"Each is {top} over its own sum. They are {where}.")
        return lines

    @cached_property
    def strings(self) -> Strings:
        ring, funicular, axis = self.ring, self.drawn.pressure, self.ring.rib.axis
        last = self.drawn.strips.passed(ring.stop, after=True)
        bounds = np.array([0.0, *(piece.load.position for piece in self.drawn.strips.pieces), 1.0])
        tangents = axis.tangents((bounds[:-1] + bounds[1:]) / 2).tolist()
        pushes = [ray.dx * tx + ray.dy * ty for ray, (tx, ty) in zip(funicular.rays, tangents, strict=True)]
        pulled = {k for k, push in enumerate(pushes) if tidy(push, self.scales.force) < 0}
        window = ring.extent.grown(_WINDOW * axis.size)
        window = window._replace(left=ring.extent.left - 0.15 * axis.size, right=ring.extent.right + 0.15 * axis.size)
        ends = [abreast(funicular.strings[k].line, point) for k, point in ((0, (0.0, 0.0)), (last, ring.end))]
        return Strings.of(
            funicular,
            self.ink or (replace(PRESSURE, weight=0.45) if self.drawn.curve else PRESSURE),
            *ends,
            last=last,
            window=window,
            pulled=pulled,
        )

    @property
    def key(self) -> list[KeyEntry]:
        strings = self.strings
        pulled = strings.segments.keys() & set(strings.pulled)
        entries = [
            (("load", LOAD), strings.last),
            (("reaction", REACTION), True),
            (("line of pressure", PRESSURE.string), len(pulled) < len(strings.segments)),
            (("line of tension", TENSION), pulled),
            (("ray", PRESSURE.ray), not self.plain),
            (("true curve", TRUE_CURVE), self.drawn.curve),
            (("tie", TIE), self.ring.rib.tie),
            (("construction", CONSTRUCTION), self.drawn.trial and strings.last),
            (("middle third", MIDDLE_THIRD), not self.drawn.supports.pinned and self.ring.rib.section.depth),
        ]
        return [entry for entry, wanted in entries if wanted]

    def rib_figure(self, ruler: Ruler) -> Figure:
        strings, case = self.strings, self.drawn.case
        notes = [f"Forces in {self.ring.units.force}."]
        if lost := [
            k
            for k, s in enumerate(strings.funicular.strings[: strings.last + 1])
            if s.line and k not in strings.segments
        ]:
            notes.append(f"{len(lost)} of the strings pass outside the figure.")
        words = case.words if case.loaded or not case.title else case.title
        title = f"{self.drawn.supports} {self.ring.rib.kind} and line of pressure, {words}"
        roads = [(0.0, load.level) for load in case.distributed if isinstance(load, Fill)]
        extent = Box.around([self.ring.extent, Box.of([(0, 0), *strings.points, *roads])])
        return Figure("line-of-pressure", title, self._draw_rib, extent, ruler, notes=notes)

    def _draw_rib(self, pen: Pen) -> None:
        ring, drawn, strings = self.ring, self.drawn, self.strings
        ring.draw_tie(pen)
        ring.draw_ring(pen, third=not drawn.supports.pinned)
        top = draw_loads(pen, ring, drawn.case, drawn.strips.pieces, strings)
        if ring.half:
            self._half_resultant(pen, top)
        ring.centre_line(pen, 0.0, ring.extent.bottom)
        if self.plain:
            for ends in strings.segments.values():
                pen.line(ends, TENSION if strings.pulled else PRESSURE.string, "string")
        else:
            strings.draw(pen, clear=ring.clearing(pen))
            ring.dimension(pen)
        for curve in drawn.curve:
            points = [(p.x, p.y) for p in curve if not ring.half or p.x <= ring.end[0] * (1 + 1e-9)]
            for part in clipped(points, strings.window) if len(points) > 1 else ():
                pen.line(part, TRUE_CURVE, "true-curve")
        ring.draw_supports(pen, drawn.supports, letters=not self.plain)
        if drawn.supports.determinate and not (self.plain or ring.half):
            ring.letter_hinge(pen)
        sizes = (self.scales.force, self.scales.force, self.scales.moment)
        values = [
            [tidy(m.value, size) for m, size in zip((r.fx, r.fy, r.m), sizes, strict=True)] for r in drawn.reactions
        ]
        ring.draw_reactions(pen, drawn.supports, [(fx, fy, m) for fx, fy, m in values])
        if ring.rib.tie:
            ring.name_tie(pen, f"tie, {number(tidy(drawn.thrust.value, self.scales.force))}")
        for position in [*ring.rib.hinges(drawn.supports), 0.0, ring.stop]:
            if ring.shows(position):
                pen.carry(ring.rib.axis.point(position))

    def _half_resultant(self, pen: Pen, top: float) -> None:
        """The load on the half acts where its end strings meet."""
        strings, part = self.strings, self.drawn.parts[0] if self.drawn.parts else None
        first, last = (strings.funicular.strings[k].line for k in (0, strings.last))
        if part is None or part.line is None or part.line.dx or first is None or last is None or not first.dx:
            return
        meeting = at_x(first, part.line.start.x)
        if strings.window and inside(strings.window, meeting) and {0, strings.last} <= strings.segments.keys():
            pen.line(
                [strings.segments[0][1], meeting, strings.segments[strings.last][0]], PRESSURE.prolonged, "resultant"
            )
            ends = [(meeting[0], max(top, pen.step(meeting, UP, 11)[1])), meeting]
            pen.arrow(ends[0], ends[1], RESULTANT, "resultant", reverse=part.vector.dy > 0)
            pen.label(
                f"R = {number(part.vector.length)}", between(ends[0], ends[1], 0.2), LEFT, RESULTANT_FONT, gap=1.4
            )
            pen.dimension(
                ends[0], self.ring.end, amount(self.ring.end[0] - meeting[0], self.ring.units.length), "above"
            )

    def polygon_figure(self, ruler: Ruler) -> Figure:
        notes = [*self.working, *self.strings.remarks]
        return Figure(
            "force-polygon", "Force polygon", self._draw_polygon, rays.extent(self.strings), ruler, notes=notes
        )

    def _draw_polygon(self, pen: Pen) -> None:
        strings, pole, unit = self.strings, self.drawn.pressure.pole, self.ring.units.force
        tips = rays.corners(strings)
        rays.draw_rays(pen, strings, "O", bold=(0, strings.last))
        rays.draw_load_line(pen, strings, load_names(self.drawn.strips.pieces[: strings.last]))
        rays.draw_pole(pen, strings)
        upright = all(x == tips[0][0] for x, _ in tips)
        for k, side, name in ((strings.last, "below", "B"), (0, "above", "A"))[: 1 if upright else 2]:
            if thrust := tidy(tips[k][0] - pole.x, self.scales.force):
                words = "H" if upright else f"H at {name}"
                pen.dimension(
                    pole, tips[k], f"{words} = {amount(thrust, unit)}", "below" if side == "below" else "above"
                )
        if upright:
            rays.dimension_total(pen, strings, unit)
        for k, name, way in ((0, "A", UP), (strings.last, "B", DOWN))[: 1 if self.ring.half else 2]:
            ray = strings.funicular.rays[k]
            if strings.last and pen.mm(pole, tips[k]) > 12:
                aside = (-ray.dy, ray.dx) if ray.dx * way[1] > 0 else (ray.dy, -ray.dx)
                font = Font(2.3, RED if k in strings.pulled else strings.ink.colour)
                pen.label(
                    f"at {name}: {number(ray.length)}",
                    between(pole, tips[k], 0.45),
                    aside,
                    font,
                    elsewhere=[between(pole, tips[k], share) for share in (0.6, 0.75, 0.9)],
                    optional=True,
                )
