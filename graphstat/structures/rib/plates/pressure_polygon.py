"""The force polygon of a line of pressure, with its thrust and its end rays lettered."""

from dataclasses import dataclass

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.notation import legible
from graphstat.plates import rays
from graphstat.plates.plane import between
from graphstat.plates.strings import Strings
from graphstat.sheet.dimensions import Side
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.style import RED, Font
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates.loading import load_names
from graphstat.structures.rib.plates.ring import RibRing


@dataclass(frozen=True)
class PressurePolygon:
    """The load line, rays and pole that belong to the `strings` of one case."""

    ring: RibRing
    drawn: DrawnRibCase
    scales: Scales
    strings: Strings

    def draw(self, pen: Pen) -> None:
        strings = self.strings
        last = strings.last
        rays.draw_rays(pen, strings, "O", bold=(0, last))
        rays.draw_load_line(pen, strings, load_names(self.drawn.strips.pieces[:last]))
        rays.draw_pole(pen, strings)
        load_line_is_vertical = len({x for x, _ in rays.corners(strings)}) == 1
        if load_line_is_vertical:
            self._dimension_thrust(pen, last, "H", "below")
            rays.dimension_total(pen, strings, self.ring.units.force)
        else:
            self._dimension_horizontal_reactions(pen)
        if last:
            self._letter_end_ray(pen, 0, "A", above=True)
        if last and not self.ring.half:
            self._letter_end_ray(pen, last, "B", above=False)

    def _dimension_thrust(self, pen: Pen, index: int, name: str, side: Side) -> None:
        """The horizontal part of a ray, which is known as soon as the pole is."""
        pole = self.drawn.pressure.pole
        tip = self.drawn.pressure.strings[index].tip
        if thrust := legible(tip.x - pole.x, beside=self.scales.force):
            pen.dimension(pole, tip, f"{name} = {result(thrust, self.ring.units.force)}", side)

    def _dimension_horizontal_reactions(self, pen: Pen) -> None:
        """Under inclined loads they differ, so each has its own name. A tie takes the place of Bx."""
        pole = self.drawn.pressure.pole
        first, last = (self.drawn.pressure.strings[k].tip for k in (0, -1))
        at_a, at_b = self.drawn.reactions
        if self.ring.half:
            self._dimension_thrust(pen, self.strings.last, "thrust at the crown", "below")
        elif self.ring.rib.tie:
            self._dimension_thrust(pen, -1, "H", "below")
        else:
            self._dimension_reaction(pen, pole, last, "Bx", at_b.fx, "below")
        start: Place = (last.x, first.y) if self.ring.rib.tie else pole
        self._dimension_reaction(pen, start, first, "Ax", at_a.fx, "above")

    def _dimension_reaction(self, pen: Pen, start: Place, end: Place, name: str, force: Measure, side: Side) -> None:
        if legible(force.value, beside=self.scales.force):
            pen.dimension(start, end, f"{name} = {result(force, self.ring.units.force)}", side, shows=force)

    def _letter_end_ray(self, pen: Pen, index: int, support: str, *, above: bool) -> None:
        pole = self.drawn.pressure.pole
        string = self.drawn.pressure.strings[index]
        ray = string.ray
        if pen.mm(pole, string.tip) <= 12:
            return
        on_its_left = ray.dx > 0 if above else ray.dx < 0
        way = (-ray.dy, ray.dx) if on_its_left else (ray.dy, -ray.dx)
        font = Font(2.3, RED if index in self.strings.pulled else self.strings.ink.colour)
        first, *others = [between(pole, string.tip, share) for share in (0.45, 0.6, 0.75, 0.9)]
        text = f"at {support}: {result(ray.length)}"
        is_steep = abs(ray.dy) > 2 * abs(ray.dx)  # a dimension's line then leaves no room beside it
        pen.label(text, first, way, font, elsewhere=others, optional=not is_steep, shows=ray)
