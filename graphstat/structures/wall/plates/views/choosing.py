"""Which views a pier or an abutment needs, and what each of them shows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import shapely
from shapely import affinity

from graphstat.claims import given
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.projection import (
    FROM_DOWNSTREAM,
    FROM_LEFT,
    FROM_RIGHT,
    FROM_UPSTREAM,
    ProjectedSolid,
    Viewpoint,
    plan_under,
    section_of,
)
from graphstat.structures.wall.model.views import SectionPlane, ViewWishes
from graphstat.structures.wall.plates.solid import SolidView, WallSolid

_PILES_SHOWN = 0.13  # of the wall's size; piles are broken off at this length


@dataclass(frozen=True)
class WallView:
    """One figure: a whole view, or two `parts` that meet on the centre line.

    marks: the sections whose planes it marks, each with the viewpoint from which that is seen.
    is_leading: whether it names the levels and the piles, for all the rest.
    """

    name: str
    title: str
    viewpoint: Viewpoint
    parts: Sequence[SolidView]
    marks: Sequence[tuple[SectionPlane, Viewpoint]] = ()
    notes: Sequence[str] = ()
    is_leading: bool = False


class ViewSet:
    """Chooses the elevations, plans and sections of a wall."""

    def __init__(self, solid: WallSolid, wishes: ViewWishes) -> None:
        self.solid = solid
        self.wall = solid.wall
        self.sections = wishes.sections
        self.front = _front(self.wall)
        self.above = plan_under(self.front)

    @property
    def by_kind(self) -> tuple[list[WallView], list[WallView], list[WallView]]:
        """The elevations, the plans with the horizontal sections, and the vertical sections."""
        whole = [plane for plane in self.sections if not plane.half]
        horizontal = [self._section(plane) for plane in whole if plane.axis == "y"]
        vertical = [self._section(plane) for plane in whole if plane.axis != "y"]
        return [self._long_elevation(), *self._end_elevations()], [*self._plans(), *horizontal], vertical

    @cached_property
    def _is_pier(self) -> bool:
        """Whether its two faces are alike."""
        body = self.wall.body
        image = affinity.scale(body, -1, 1, origin=(self.wall.outermost.middle, 0))
        return self.wall.soil is None and body.symmetric_difference(image).area < 1e-6 * body.area

    @cached_property
    def _has_like_ends(self) -> bool:
        return all(block.form.is_symmetrical for block in self.wall.blocks)

    def _seen(self, viewpoint: Viewpoint) -> SolidView:
        piles = self.solid.piles
        shown = min(_PILES_SHOWN * self.solid.surface.size, 0.3 * (self.wall.top - self.wall.base))
        view = self.solid.seen_from(viewpoint, min(shown, piles.piling.length or shown) if piles else None)
        return replace(view, piles=()) if viewpoint.is_plan else view

    def _viewpoint(self, plane: SectionPlane) -> Viewpoint:
        looking = {"right": FROM_LEFT, "left": FROM_RIGHT, None: self.front}[plane.looking]
        return {"x": looking, "y": self.above, "z": FROM_DOWNSTREAM}[plane.axis].cut_at(plane.place)

    def _marks(self, *axes: str) -> list[tuple[SectionPlane, Viewpoint]]:
        return [(plane, self._viewpoint(plane)) for plane in self.sections if plane.axis in axes]

    def _half_section(self, axis: str) -> SectionPlane | None:
        return next((plane for plane in self.sections if plane.half and plane.axis == axis), None)

    def _halves(self, left: SolidView, right: SolidView) -> list[SolidView]:
        box = left.extent.grown(10 * self.solid.surface.size)
        return [left.within(shapely.box(*box._replace(right=0))), right.within(shapely.box(*box._replace(left=0)))]

    def _long_elevation(self) -> WallView:
        word = "side" if self._is_pier else "front"
        title = f"{word.capitalize()} elevation"
        parts = [self._seen(self.front)]
        if plane := self._half_section("x"):
            title = f"Half {word} elevation, and {_words(plane)}"
            parts = self._halves(parts[0], self._seen(self._viewpoint(plane)))
        note = "Upstream is on the left." if self.front is FROM_LEFT else "Upstream is on the right."
        return WallView(f"{word}-elevation", title, self.front, parts, self._marks("y", "z"), [note], is_leading=True)

    def _end_elevations(self) -> list[WallView]:
        ends = {"upstream": FROM_UPSTREAM, "downstream": FROM_DOWNSTREAM}
        views = [
            WallView(f"{end}-elevation", f"{end.capitalize()} elevation", viewpoint, [self._seen(viewpoint)])
            for end, viewpoint in ends.items()
            if end == "downstream" or self._is_pier or not self._has_like_ends
        ]
        return [*views[:-1], replace(views[-1], marks=self._marks("x"))]

    def _plans(self) -> list[WallView]:
        notes = []
        if self.wall.skew:
            skew = given(abs(math.degrees(self.wall.skew)))
            notes.append(f"The skew is {skew}°. The elevations are drawn as if it were square.")
        top = self._seen(self.above)
        plan = WallView("plan", "Plan", self.above, [top], notes=notes)
        if plane := self._half_section("y"):
            parts = self._halves(top, self._seen(self._viewpoint(plane)))
            plan = replace(plan, title=f"Half plan, and {_words(plane)}", parts=parts)
        if self.solid.piles is None:
            return [plan]
        foundation = self._foundation()
        if self._has_like_ends and not plane:
            return [replace(plan, title="Half plans of top and foundation", parts=self._halves(top, foundation))]
        return [plan, WallView("foundation-plan", "Foundation plan", self.above, [foundation])]

    def _foundation(self) -> SolidView:
        """The base on its piles. What stands on the footing is dashed."""
        wall = self.wall
        hair = 1e-4 * wall.size
        base = section_of(self.solid.surface, self.above.cut_at(wall.base + hair))
        standing = section_of(self.solid.surface, self.above.cut_at(wall.corner_levels[1] + hair))
        nothing = shapely.Polygon()
        dashed = shapely.LineString() if standing.is_empty else standing.boundary.difference(base.boundary.buffer(hair))
        body = ProjectedSolid(base, seen=base.boundary, hidden=dashed, shading=nothing, cut=nothing, cut_edges=nothing)
        return replace(self.solid.seen_from(self.above), body=body)

    def _section(self, plane: SectionPlane) -> WallView:
        viewpoint = self._viewpoint(plane)
        title = f"Section {plane.letter}–{plane.letter}"
        return WallView(f"section-{plane.letter}", title, viewpoint, [self._seen(viewpoint)])


def _front(wall: Wall) -> Viewpoint:
    """An abutment's front is away from the earth, and towards its arch."""
    if wall.soil:
        return FROM_LEFT if wall.soil.side > 0 else FROM_RIGHT
    on_the_right = [bearing.at[0] > wall.outermost.middle for bearing in wall.bearings]
    return FROM_RIGHT if on_the_right and all(on_the_right) else FROM_LEFT


def _words(plane: SectionPlane) -> str:
    return f"section {plane.letter}–{plane.letter}"
