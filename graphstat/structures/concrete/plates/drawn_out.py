"""Each bar drawn out by itself beside the member, in its true shape and at its true place along it."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.plates.dimensioning import Dimensioner
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.design.detailing import MarkedRun
from graphstat.structures.concrete.plates.runs import draw_run, name_run
from graphstat.structures.reinforcement import call_out, draw_bar_edgewise

_BETWEEN_LANES = 8.0  # mm, in which a bar is named
_BESIDE_A_STEM = 8.0
_STIRRUP = 4.0


def _box(marked: MarkedRun) -> Box:
    """The room that a bar takes, with its hooks."""
    bar = marked.bar
    box = Box.of(bar.corners)
    hook = 2 * bar.bend * bar.size.diameter if any(bar.hooks) and len(bar.corners) == 2 else 0.0
    return box._replace(top=box.top - hook * (min(bar.hooks) < 0), bottom=box.bottom + hook * (max(bar.hooks) > 0))


@dataclass(frozen=True)
class DrawnOut:
    """Bars that do not overlap share a lane. A beam's lanes go down the paper, and a stem's to the right."""

    design: MemberDesign
    dimensioner: Dimensioner

    @cached_property
    def _lanes(self) -> list[list[MarkedRun]]:
        """From the top face to the bottom, with the bent bars between."""
        member = self.design.member
        gap = 0.0 if member.stem else 0.02 * member.length

        def group(marked: MarkedRun) -> int:
            if marked.run.tier.face == "top":
                return 0
            return 1 if marked.run.first.bend or marked.run.last.bend else 2

        def overlap(one: MarkedRun, other: MarkedRun) -> bool:
            first, second = sorted((one.run, other.run), key=lambda run: run.first.stop.x)
            return second.first.stop.x < first.last.stop.x + gap

        lanes: list[list[MarkedRun]] = []
        for marked in sorted(self.design.detailing.runs, key=group):
            own = [lane for lane in lanes if group(lane[0]) == group(marked)]
            lane = next((lane for lane in own if not any(overlap(marked, other) for other in lane)), None)
            if lane is None:
                lanes.append([marked])
            else:
                lane.append(marked)
        return lanes

    @property
    def extent(self) -> Box:
        boxes = [Box.around([_box(marked) for marked in lane]) for lane in self._lanes]
        whole = Box.around(boxes)
        return Box(whole.left, -sum(box.height for box in boxes), whole.right, 0.0)

    def draw_beneath(self, pen: Pen) -> None:
        level = 0.0
        for lane in self._lanes:
            _, low, _, high = Box.around([_box(marked) for marked in lane])
            for marked in lane:
                self._draw(pen, marked, dx=0.0, dy=level - high)
            level -= high - low + _BETWEEN_LANES * pen.sy
        self._draw_stirrups(pen, level)

    def draw_beside(self, pen: Pen, edge: float) -> None:
        """To the right of x = `edge`."""
        for lane in self._lanes:
            edge += _BESIDE_A_STEM * pen.sx
            whole = Box.around([_box(marked) for marked in lane])
            for marked in lane:
                self._draw(pen, marked, dx=edge - whole.left, dy=0.0)
            edge += whole.width + _BESIDE_A_STEM * pen.sx

    def _draw(self, pen: Pen, marked: MarkedRun, *, dx: float, dy: float) -> None:
        member = self.design.member
        draw_run(pen, self.design, marked, (dx, dy))
        run = marked.run
        tier = marked.run.tier
        start = run.first.works_to
        end = run.last.works_to
        places = [member.place(start + share * (end - start), tier.face, tier.inset) for share in (0.45, 0.25, 0.7)]
        name_run(pen, self.design, marked, [(x + dx, y + dy) for x, y in places], (1, 0.7), reach=3.5)

    def _draw_stirrups(self, pen: Pen, level: float) -> None:
        """Those that the semicircle placed are dimensioned as one group, since the table gives their pitches."""
        design = self.design
        if design.stirrups is None or design.detailing.stirrups is None:
            return
        drawn = design.schedule[design.detailing.stirrups.mark]
        places = design.stirrups.places
        for x in places:
            draw_bar_edgewise(pen, drawn, (x, level), pen.step((x, level), DOWN, _STIRRUP))
        middle = (places[len(places) // 2], level)
        call_out(pen, drawn, middle, (1, 0.7), design.member.units, reach=3.5)

        within_groups = {round(x, 9) for zone in design.stirrups.zones for x in zone.places[:-1]}
        chained = [x for x in places if round(x, 9) not in within_groups]
        low = level - _STIRRUP * pen.sy
        with pen.showing(drawn.points[-1]):
            self.dimensioner.chain(pen, [(x, low) for x in (*chained, *design.member.bay_ends)], "below")
