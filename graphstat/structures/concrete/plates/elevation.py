"""The member seen from the side, with its bars in it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.materials import draw_cut
from graphstat.plates.solids import EARTH, draw_ground
from graphstat.sheet.drafting import break_line, centre_line, level_mark, section_mark
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import FINE, INK, MEDIUM, OCHRE, OUTLINE, TINTS, WHITE, Font, Style, solid
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.design.detailing import MarkedRun, distribution_row
from graphstat.structures.concrete.design.runs import Run
from graphstat.structures.concrete.model import FACES, Face, Member
from graphstat.structures.concrete.plates.moments import are_carried
from graphstat.structures.concrete.plates.runs import draw_run, name_run
from graphstat.structures.concrete.plates.words import section_numbers
from graphstat.structures.reinforcement import call_out, draw_bar_edgewise, draw_bar_ends

_SUPPORT_HEIGHT = 4.5  # mm
_CLEAR_OF_THE_FOOTING = 1.2  # mm, for the mark of a section at the foot
_FILL_SHOWN = 9.0  # mm
_NAME = Font(2.8, bold=True)
_TICK = Style(INK, MEDIUM)
_FOOTING_SHOWN = 0.8  # of the stem's thickness, on each side of it
_MOST_CALLED = 12


def outward(member: Member, face: Face) -> XY:
    sign = 1.0 if face == "top" else -1.0
    return (sign * member.upright.side, 0.0) if member.upright else (0.0, sign)


def along(member: Member) -> XY:
    return (0.0, 1.0) if member.upright else (1.0, 0.0)


def _places_on(member: Member, run: Run) -> list[XY]:
    """Points that a leader may touch: on a slope, or else near an end, where the bar may not lie behind another."""
    tier = run.tier
    if bends := [end.bend for end in (run.first, run.last) if end.bend]:
        heights = [tier.inset + abs(bend.head - bend.foot) / 2 for bend in bends]
        return [((bend.foot + bend.head) / 2, height) for bend, height in zip(bends, heights, strict=True)]
    start, end = run.first.works_to, run.last.works_to
    return [member.place(start + share * (end - start), tier.face, tier.inset) for share in (0.06, 0.94, 0.2, 0.8)]


@dataclass(frozen=True)
class MemberElevation:
    """A stem is shown in section, as the wall is."""

    design: MemberDesign
    dimensioner: Dimensioner

    @property
    def member(self) -> Member:
        return self.design.member

    @cached_property
    def _reach(self) -> tuple[float, float]:
        """The x at which the drawing of the concrete begins and ends."""
        member = self.member
        stops = [x for marked in self.design.detailing.runs for x, _ in marked.run.corners]
        first, last = member.ends
        margin = member.support_width / 2
        start = min(*stops, -margin) - margin if first.kind == "built-in" else -first.beyond
        end = max(*stops, member.length + margin) + margin if last.kind == "built-in" else member.length + last.beyond
        return start, end

    @cached_property
    def _outline(self) -> list[XY]:
        member = self.member
        start, end = self._reach
        first = 0.0 if member.upright else start
        body = [member.place(first, "bottom"), member.place(end, "bottom"), member.place(end, "top")]
        body.append(member.place(first, "top"))
        if member.upright is None:
            return body
        front, back = self._footing
        foot, base = member.upright.foot, member.upright.foot + start
        return [*body, (back, foot), (back, base), (front, base), (front, foot)]

    @cached_property
    def _footing(self) -> tuple[float, float]:
        """The x as far as which a stem's footing is shown, in front and at the back."""
        member = self.member
        assert member.upright is not None
        left, right = member.upright.footing
        shown = max(_FOOTING_SHOWN * member.depth(0.0), 18 * member.bars["top"][0].size.diameter)
        front, back = (member.place(0.0, face, -shown)[0] for face in ("bottom", "top"))
        return min(max(front, left), right), min(max(back, left), right)

    @property
    def extent(self) -> Box:
        return Box.of(self._outline)

    def right_edge(self, pen: Pen) -> float:
        """The x beyond which a stem's figure is free."""
        upright = self.member.upright
        back, _ = self.member.place(0.0, "top")
        has_fill_there = upright and upright.fill is not None and upright.side > 0
        return max(self.extent.right, back + _FILL_SHOWN * pen.sx if has_fill_there else back)

    def draw_for_design(self, pen: Pen) -> None:
        """With the bars named, and joined to the diagrams beside it."""
        self._draw(pen)
        design = self.design
        if are_carried(design) and not self.member.upright:
            for steps in design.faces.values():
                for crossing in steps.curtailed.crossings:
                    tier = crossing.tier
                    pen.carry(self.member.place(float(crossing.x), tier.face, tier.inset), shows=steps.drawn_by)
        for zone in design.stirrups.zones if design.stirrups else ():
            for x in zone.places:
                pen.carry(self.member.place(x, "bottom"), shows=zone.strips.centroids[-1])
        self._call_out(pen)

    @property
    def crossings(self) -> list[XY]:
        """The points of its bars at which the envelope no longer needs them."""
        found = [crossing for steps in self.design.faces.values() for crossing in steps.curtailed.crossings]
        return [self.member.place(float(each.x), each.tier.face, each.tier.inset) for each in found]

    def draw_for_building(self, pen: Pen) -> None:
        """With its section marks and its dimensions."""
        self._draw(pen)
        member = self.member
        with pen.showing(self.design.schedule.bars[-1].points[-1]):
            looking = UP if member.upright else RIGHT
            for x, number in section_numbers(self.design).items():
                is_over_a_support = not member.upright and any(
                    abs(x - support) < member.support_width / 2 for support in member.supports
                )
                if member.upright:
                    x = max(x, _CLEAR_OF_THE_FOOTING * pen.sy)
                start = member.place(x, "bottom")
                if is_over_a_support:
                    start = pen.step(start, DOWN, _SUPPORT_HEIGHT)
                section_mark(pen, start, member.place(x, "top"), number, looking=looking)
            if member.upright:
                self._dimension_stem(pen)
            else:
                self._dimension_beam(pen)

    def _draw(self, pen: Pen) -> None:
        with pen.showing(GIVEN):
            if self.member.upright:
                self._draw_stem(pen)
            else:
                self._draw_beam(pen)
        self._draw_cross_bars(pen)
        for marked in self.design.detailing.runs:
            self._draw_run(pen, marked)

    def _draw_stem(self, pen: Pen) -> None:
        assert self.member.upright is not None
        self._draw_fill(pen)
        *stem, back_top, back_base, front_base, front_top = self._outline
        draw_cut(
            pen, shapely.make_valid(shapely.Polygon(self._outline)), "concrete", "body", outlined=False, plain=True
        )
        edge = Style(INK, 0.45)
        pen.line([front_top, *stem, back_top], edge, "body")
        pen.line([front_base, back_base], edge, "body")
        for top, base in ((front_top, front_base), (back_top, back_base)):
            if top[0] in self.member.upright.footing:
                pen.line([top, base], edge, "body")
            else:
                break_line(pen, top, base)

    def _draw_fill(self, pen: Pen) -> None:
        """A band of it along the back."""
        member = self.member
        assert member.upright is not None
        if member.upright.fill is None or member.upright.fill <= member.upright.foot:
            return
        height = min(member.upright.fill - member.upright.foot, member.length)
        foot, surface = member.place(0.0, "top"), member.place(height, "top")
        edge = foot[0] + member.upright.side * _FILL_SHOWN * pen.sx
        pen.shape([foot, surface, (edge, surface[1]), (edge, foot[1])], EARTH, "earth")
        draw_ground(pen, sorted([surface, (edge, surface[1])]))
        pen.label("fill", ((edge + surface[0]) / 2, surface[1]), DOWN, Font(2.3, OCHRE), gap=2.6)

    def _draw_beam(self, pen: Pen) -> None:
        member = self.member
        first_foot, last_foot, last_top, first_top = self._outline
        pen.shape(self._outline, solid(TINTS[INK]), "body")
        pen.line([first_foot, last_foot], OUTLINE, "body")
        pen.line([first_top, last_top], OUTLINE, "body")
        for end, foot, top in zip(member.ends, (first_foot, last_foot), (first_top, last_top), strict=True):
            if end.kind == "built-in":
                break_line(pen, foot, top)
            else:
                pen.line([foot, top], OUTLINE, "body")
        if member.flange:
            pen.line([member.place(x, "top", member.flange.depth) for x in self._reach], FINE, "flange")
        for x, name in member.supports.items():
            self._draw_support(pen, x, name)

    def _draw_support(self, pen: Pen, x: float, name: str) -> None:
        half = self.member.support_width / 2
        low = -_SUPPORT_HEIGHT * pen.sy
        sides = [(x - half, low), (x - half, 0.0), (x + half, 0.0), (x + half, low)]
        pen.shape(sides, solid(WHITE), "support")
        pen.line(sides, OUTLINE, "support")
        pen.line([pen.step(sides[0], RIGHT, -1.2), pen.step(sides[-1], RIGHT, 1.2)], FINE, "support")
        pen.label(name, (x - half, low / 2), (-1, -0.3), _NAME, elsewhere=[(x + half, low / 2)], gap=1.5)

    def _draw_cross_bars(self, pen: Pen) -> None:
        member, design = self.member, self.design
        if stirrups := design.detailing.stirrups:
            drawn = design.schedule[stirrups.mark]
            inset = member.cover + drawn.bar.size.diameter / 2
            for x in stirrups.places:
                draw_bar_edgewise(pen, drawn, member.place(x, "bottom", inset), member.place(x, "top", inset))
        if distribution := design.detailing.distribution:
            places = [member.place(x, *distribution_row(member)) for x in distribution.places]
            draw_bar_ends(pen, design.schedule[distribution.mark], places)

    def _draw_run(self, pen: Pen, marked: MarkedRun) -> None:
        """A tick marks each cut end, which would be lost where the bar lies behind a longer one."""
        member = self.member
        drawn = self.design.schedule[marked.bar.mark]
        draw_run(pen, self.design, marked)
        run = marked.run
        for end, (x, row), back in ((run.first, run.corners[0], 1), (run.last, run.corners[-1], -1)):
            if end.stop.kind == "cut":
                tip = member.place(x, row.face, row.inset)
                way = pen.step(pen.step(tip, along(member), back * 1.1), outward(member, row.face), -1.1)
                pen.line([tip, way], _TICK, "bar-tick", shows=drawn.points[-1])

    def _call_out(self, pen: Pen) -> None:
        member, design = self.member, self.design
        by_mark: dict[str, list[MarkedRun]] = {}
        for marked in () if member.upright else design.detailing.runs:  # a stem's are named where they are drawn out
            by_mark.setdefault(marked.bar.mark, []).append(marked)
        for first, *others in list(by_mark.values())[:_MOST_CALLED]:
            alike = [each for each in (first, *others) if each.bar.count == first.bar.count][:2]
            places = [place for each in alike for place in _places_on(member, each.run)]
            name_run(pen, design, first, places, _slanting(member, first.run.tier.face))
        for mark, places in self._cross_bar_places():
            at, *also = places
            call_out(pen, design.schedule[mark], at, _slanting(member, "top"), member.units, also=also)

    def _cross_bar_places(self) -> Iterator[tuple[str, list[XY]]]:
        member, detailing = self.member, self.design.detailing
        for bars in (detailing.stirrups, detailing.distribution):
            if bars:
                row = distribution_row(member) if member.distribution else ("top", 0.3 * member.depth(0.0))
                chosen = [bars.places[int(share * len(bars.places))] for share in (0.55, 0.4, 0.65, 0.3)]
                yield bars.mark, [member.place(x, *row) for x in chosen]

    def _stops(self) -> Mapping[Face, list[float]]:
        """By face: where a bar is cut off or bent."""
        stops: dict[Face, list[float]] = {"bottom": [], "top": []}
        for marked in self.design.detailing.runs:
            for end in (marked.run.first, marked.run.last):
                if end.bend:
                    stops["bottom"].append(end.bend.foot)
                if end.stop.kind == "cut":
                    stops["top" if end.bend else marked.run.tier.face].append(end.stop.x)
        return stops

    def _dimension_beam(self, pen: Pen) -> None:
        member, dimensioner = self.member, self.dimensioner
        for x in member.supports:
            centre_line(pen, (x, (2.5 - _SUPPORT_HEIGHT) * pen.sy), member.place(x, "top"))
        for face, stops in self._stops().items():
            if stops:
                points = [member.place(x, face) for x in (*stops, *member.bay_ends)]
                dimensioner.chain(pen, points, "above" if face == "top" else "below")
        dimensioner.chain(pen, [member.place(x, "bottom") for x in member.bay_ends], "below", "beam.length")
        _, end = self._reach
        dimensioner.between(pen, member.place(end, "bottom"), member.place(end, "top"), "right", _key(member, "depth"))

    def _dimension_stem(self, pen: Pen) -> None:
        member, dimensioner = self.member, self.dimensioner
        assert member.upright is not None
        stops = [x for of_face in self._stops().values() for x in of_face if 0 < x < member.length]
        if stops:
            dimensioner.chain(pen, [member.place(x, "top") for x in (0.0, *stops, member.length)], "left")
        ends = member.place(0.0, "top"), member.place(member.length, "top")
        dimensioner.between(pen, *ends, "left", "wall.outline")
        at_foot, at_top = ([member.place(x, face) for face in FACES] for x in (0.0, member.length))
        dimensioner.chain(pen, at_top, "above", "wall.outline")
        dimensioner.chain(pen, at_foot, "below", "wall.outline")
        level_mark(pen, pen.step(max(at_top), RIGHT, 4), dimensioner.level(member.start + member.length))


def _slanting(member: Member, face: Face) -> XY:
    """The way a leader leaves a face."""
    dx, dy = outward(member, face)
    return (dx, 0.6) if member.upright else (0.6, dy)


def _key(member: Member, *names: str) -> str:
    return ".".join((*member.key, *names))
