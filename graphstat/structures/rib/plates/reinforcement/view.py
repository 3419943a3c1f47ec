"""What the figures of a rib's bars share: how much of it is shown, and where it is cut."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from graphstat.model.axis import SAME_PLACE
from graphstat.model.problem import Problem, Units
from graphstat.plates.dimensioning import Dimensioner
from graphstat.structures.reinforcement import Bar, DrawnBar
from graphstat.structures.rib.analysis.reinforcement import DrawnCage
from graphstat.structures.rib.model.reinforcement import FACES
from graphstat.structures.rib.model.reinforcement.cage import Cage, MainBar, MemberLinks
from graphstat.structures.rib.model.reinforcement.members import ConcreteMember

_MOST_OF_A_HALF = 0.72  # if the bars that cross the crown reach beyond this position, the whole rib is shown
_MARGIN = 0.012  # in position, from the last bar of a half to the break
_CLOSE = 0.07  # in position: the marks of two sections nearer than this would crowd one another


class SectionCut(NamedTuple):
    """A cross-section, and its number. A `typical` one holds the link that the schedule measures."""

    number: int
    position: float
    member: ConcreteMember
    typical: bool

    @property
    def depth(self) -> float:
        return self.member.depth(self.position)


@dataclass(frozen=True)
class CageView:
    """A rib's bars as their sheets show them."""

    bars: DrawnCage
    problem: Problem

    @property
    def cage(self) -> Cage:
        return self.bars.cage

    @property
    def units(self) -> Units:
        return self.problem.units

    def key(self, *names: str) -> str:
        """A key of the table of reinforcement, as `[sheet] assumed` names it."""
        return ".".join([self.problem.table, "reinforcement", *names])

    def dimensioner(self, *, fine: bool) -> Dimensioner:
        return Dimensioner(self.units, self.problem.sheet.assumed, fine=fine)

    def drawn(self, bar: Bar) -> DrawnBar:
        """The bar of its mark that the schedule measures."""
        return self.bars.schedule[bar.mark]

    @cached_property
    def measured(self) -> list[MainBar]:
        """The first main bar of each mark."""
        firsts = {piece.bar.mark: piece for piece in reversed(self.cage.main)}
        return [piece for piece in self.cage.main if firsts[piece.bar.mark] is piece]

    @cached_property
    def stop(self) -> float:
        """The position as far as which the rib is shown. A half goes on past the crown to show a bar of each mark."""
        if not self.cage.is_symmetrical:
            return 1.0
        reach = max(0.5, *(piece.stop for piece in self.measured), *self.cage.detailing.sections)
        body = self.cage.body
        # A bar that reaches a joint runs on into it, so a half may not end there.
        ends_at_a_joint = any(0.5 + SAME_PLACE < each.stop <= reach + _MARGIN for each in body.members)
        first, last = body.clear_length(body.member_at(reach + _MARGIN)) if reach < _MOST_OF_A_HALF else (0.0, 0.0)
        stop = max(reach, first) + _MARGIN
        return 1.0 if ends_at_a_joint or stop >= last else stop

    @property
    def is_half(self) -> bool:
        return self.stop < 1

    @cached_property
    def cuts(self) -> list[SectionCut]:
        """Those that the file names, or else the usual ones; and one for each mark of link that they do not show."""
        body = self.cage.body
        own = self.cage.detailing.sections
        positions = [self._clear(position) for position in own or self._usual_positions()]
        typical = []
        for links in self._first_links:
            alike = [each for each in positions if self._shows(each, links)]
            typical.append(alike[0] if alike else links.typical)
        if not own:
            positions = self._unlike([each for each in positions if _is_apart(each, typical)], typical)
        return [
            SectionCut(number, position, body.member_at(position), typical=position in typical)
            for number, position in enumerate(sorted({*positions, *typical}), start=1)
        ]

    @property
    def _first_links(self) -> list[MemberLinks]:
        return list({links.bar.mark: links for links in reversed(self.cage.links)}.values())

    def _shows(self, position: float, links: MemberLinks) -> bool:
        """Whether the link at a position is the one that is scheduled."""
        member = self.cage.body.member_at(position)
        return member is links.member and bool(np.isclose(member.depth(position), member.depth(links.typical)))

    def _usual_positions(self) -> list[float]:
        """The crown and, in an arch, the springings and the quarter points; in a frame, the middle of each member."""
        members = self.cage.body.members
        last = 0.5 if self.cage.is_symmetrical else 1.0
        if len(members) == 1:
            positions = [0.04, 0.25, 0.75, 0.96]
        else:
            positions = [(each.start + each.stop) / 2 for each in members]
            positions += [each.start + 0.15 * (each.stop - each.start) for each in members[1:]]
        return [self.cage.body.rib.axis.crown, *(each for each in positions if each <= last + SAME_PLACE)]

    def _clear(self, position: float) -> float:
        """Moved, if need be, out of a knee, a hinge or a footing."""
        member = self.cage.body.member_at(position)
        first, last = map(member.axis.distance_at, self.cage.body.clear_length(member))
        margin = min(0.6 * member.depth(position), (last - first) / 2)
        here = member.axis.distance_at(position)
        if first + margin <= here <= last - margin:
            return position
        return member.axis.position_at(min(max(here, first + margin), last - margin))

    def _unlike(self, positions: list[float], kept: list[float]) -> list[float]:
        """Those whose sections differ from all before them, as far as four."""
        chosen = list(kept)
        for position in positions:
            is_new = all(self._contents(position) != self._contents(each) for each in chosen)
            if is_new and _is_apart(position, chosen) and len(chosen) < 4:
                chosen.append(position)
        return chosen

    def _contents(self, position: float) -> tuple[object, ...]:
        member = self.cage.body.member_at(position)
        sets = [(side, run.bars.size, run.bars.count) for side in FACES for run in self.cage.runs_at(position, side)]
        return f"{member.depth(position):.3g}", member.width, sets

    def pieces_at(self, position: float, side: int) -> list[MainBar]:
        """The bars that a section cuts in one face. Of two that lap there, it takes that which reaches farther."""

        def reach(piece: MainBar) -> float:
            return min(position - piece.start, piece.stop - position)

        runs = self.cage.runs_at(position, side)
        return [max((piece for piece in self.cage.main if piece.run is run), key=reach) for run in runs]


def _is_apart(position: float, others: list[float]) -> bool:
    return all(abs(position - other) > _CLOSE or position == other for other in others)
