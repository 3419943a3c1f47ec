"""The member seen from the side, with its bars in it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from graphstat.plates.dimensioning import Dimensioner
from graphstat.sheet.drafting import centre_line, level_mark, section_mark
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, RIGHT, UP, Pen
from graphstat.sheet.style import INK, MEDIUM, Style
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.design.detailing import MarkedRun, distribution_row
from graphstat.structures.concrete.design.runs import Run
from graphstat.structures.concrete.model import FACES, Face, Member
from graphstat.structures.concrete.plates.body import SUPPORT_HEIGHT, MemberBody
from graphstat.structures.concrete.plates.moments import are_carried
from graphstat.structures.concrete.plates.runs import draw_run, name_run
from graphstat.structures.concrete.plates.words import section_numbers
from graphstat.structures.reinforcement import call_out, draw_bar_edgewise, draw_bar_ends

_CLEAR_OF_THE_FOOTING = 1.2  # mm, for the mark of a section at the foot
_TICK = Style(INK, MEDIUM)
_LONGEST_LEADER = 20.0  # mm
_MOST_CALLED = 12


def _outward(member: Member, face: Face) -> XY:
    sign = 1.0 if face == "top" else -1.0
    return (sign * member.stem.side, 0.0) if member.stem else (0.0, sign)


def _along(member: Member) -> XY:
    return (0.0, 1.0) if member.stem else (1.0, 0.0)


def _places_on(member: Member, run: Run) -> list[XY]:
    """Points that a leader may touch: on a slope, or else near an end, where the bar may not lie behind another."""
    tier = run.tier
    if bend := run.first.bend or run.last.bend:
        slope = bend.head - bend.foot
        return [(bend.foot + share * slope, tier.inset + share * abs(slope)) for share in (0.4, 0.25, 0.6)]
    start = run.first.works_to
    end = run.last.works_to
    return [member.place(start + share * (end - start), tier.face, tier.inset) for share in (0.85, 0.7, 0.95)]


@dataclass(frozen=True)
class MemberElevation:
    """A stem is shown in section, as the wall is."""

    design: MemberDesign
    dimensioner: Dimensioner

    @property
    def member(self) -> Member:
        return self.design.member

    @cached_property
    def body(self) -> MemberBody:
        return MemberBody(self.design)

    def draw_for_design(self, pen: Pen) -> None:
        """With the bars named, and joined to the diagrams beside it."""
        self._draw(pen)
        design = self.design
        if are_carried(design) and not self.member.stem:
            for steps in design.faces.values():
                for crossing in steps.curtailed.crossings:
                    tier = crossing.tier
                    pen.carry(self.member.place(float(crossing.x), tier.face, tier.inset), shows=steps.drawn_by)
        if design.stirrups:
            for zone in design.stirrups.zones:
                for x in zone.places:
                    pen.carry(self.member.place(x, "bottom"), shows=zone.strips.centroids[-1])
        if not self.member.stem:  # a stem's bars are named where they are drawn out
            self._name_runs(pen)
        self._name_cross_bars(pen)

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
            looking = UP if member.stem else RIGHT
            for x, number in section_numbers(self.design).items():
                is_over_a_support = not member.stem and any(
                    abs(x - support) < member.support_width / 2 for support in member.supports
                )
                if member.stem:
                    x = max(x, _CLEAR_OF_THE_FOOTING * pen.sy)
                start = member.place(x, "bottom")
                if is_over_a_support:
                    start = pen.step(start, DOWN, SUPPORT_HEIGHT)
                end = member.place(x, "top")
                if x in member.fixed:
                    end = pen.step(end, UP, SUPPORT_HEIGHT)
                section_mark(pen, start, end, number, looking=looking)
            if member.stem:
                self._dimension_stem(pen)
            else:
                self._dimension_beam(pen)

    def _draw(self, pen: Pen) -> None:
        self.body.draw(pen)
        self._draw_cross_bars(pen)
        for marked in self.design.detailing.runs:
            self._draw_run(pen, marked)

    def _draw_cross_bars(self, pen: Pen) -> None:
        member = self.member
        design = self.design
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
                way = pen.step(pen.step(tip, _along(member), back * 1.1), _outward(member, row.face), -1.1)
                pen.line([tip, way], _TICK, "bar-tick", shows=drawn.points[-1])

    def _name_runs(self, pen: Pen) -> None:
        member = self.member
        design = self.design
        by_mark: dict[str, list[MarkedRun]] = {}
        for marked in design.detailing.runs:
            by_mark.setdefault(marked.bar.mark, []).append(marked)
        for first, *others in list(by_mark.values())[:_MOST_CALLED]:
            alike = [each for each in (first, *others) if each.bar.count == first.bar.count][:2]
            places = [place for each in alike for place in _places_on(member, each.run)]
            _, height = places[0]
            to_the_face = min(height, member.depth(0.0) - height) / pen.sy
            reach = min(to_the_face + 5, _LONGEST_LEADER)
            # A leader meets the first slope of a bent bar squarely.
            towards = (-0.7, -1.0) if first.run.first.bend else _slanting(member, first.run.tier.face)
            name_run(pen, design, first, places, towards, reach=reach)

    def _name_cross_bars(self, pen: Pen) -> None:
        member = self.member
        design = self.design
        for mark, places in self._cross_bar_places():
            at, *also = places
            reach = 6.0 if member.stem else (member.depth(0.0) - at[1]) / pen.sy + 4
            call_out(pen, design.schedule[mark], at, _slanting(member, "top"), member.units, also=also, reach=reach)

    def _cross_bar_places(self) -> Iterator[tuple[str, list[XY]]]:
        member = self.member
        detailing = self.design.detailing
        for bars in (detailing.stirrups, detailing.distribution):
            if bars:
                row = distribution_row(member) if member.distribution else ("top", 0.2 * member.depth(0.0))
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
        member = self.member
        dimensioner = self.dimensioner
        for x in member.supports:
            centre_line(pen, (x, (2.5 - SUPPORT_HEIGHT) * pen.sy), member.place(x, "top"))
        for face, stops in self._stops().items():
            if stops:
                points = [member.place(x, face) for x in (*stops, *member.bay_ends)]
                dimensioner.chain(pen, points, "above" if face == "top" else "below")
        dimensioner.chain(pen, [member.place(x, "bottom") for x in member.bay_ends], "below", "beam.length")
        _, end = self.body.reach
        dimensioner.between(pen, member.place(end, "bottom"), member.place(end, "top"), "right", _key(member, "depth"))

    def _dimension_stem(self, pen: Pen) -> None:
        member = self.member
        dimensioner = self.dimensioner
        assert member.stem is not None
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
    dx, dy = _outward(member, face)
    return (dx, 0.6) if member.stem else (0.6, dy)


def _key(member: Member, *names: str) -> str:
    return ".".join((*member.key, *names))
