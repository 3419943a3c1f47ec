"""The tables of a frame's case: its reactions, the forces at the ends of its members, and those in its bars."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.claims import given
from graphstat.model.problem import Units
from graphstat.notation import legible
from graphstat.sheet.style import REMARK, SMALL, Font
from graphstat.sheet.tables import Row, Table
from graphstat.structures.frame.analysis.results import CaseResults
from graphstat.structures.frame.model import END, START, Effect, Frame
from graphstat.structures.frame.model.effects import EFFECTS
from graphstat.structures.frame.plates.inks import force_colour
from graphstat.structures.frame.plates.lettering import ResultWords

ALL_LISTED = 150  # of more members, bars or supports than this, only the chief are listed
_CHIEF = 40
LONG = 24  # rows


@dataclass(frozen=True)
class CaseTables:
    """The tables of one case."""

    frame: Frame
    found: CaseResults
    units: Units
    words: ResultWords

    def all(self) -> list[Table]:
        return [table for table in (self._reactions(), self._member_ends(), self._bars()) if table.rows]

    def _scale(self, effect: Effect) -> float:
        return self.found.moment_scale if effect == "M" else self.found.force_scale

    def _figures(self, value: float, effect: Effect) -> str:
        return self.words.value(value, beside=self._scale(effect), zeros=True)

    def _reactions(self) -> Table:
        reactions = self.found.reactions
        has_couples = any(restraint.direction is None for restraint in self.frame.restraints)
        heads = ["support", f"Fx\n{self.units.force}", f"Fy\n{self.units.force}"]
        joints, notes = chief(list(reactions), lambda joint: max(abs(float(part)) for part in reactions[joint][:2]))
        rows = []
        for joint in joints:
            fx, fy, m = map(float, reactions[joint])
            cells = [self.frame.joints[joint].name, self._figures(fx, "N"), self._figures(fy, "N")]
            rows.append(Row([*cells, self._figures(m, "M")] if has_couples else cells))
        if has_couples:
            heads.append(f"M\n{self.units.moment}")
            notes.append("Positive to the right, upward and anticlockwise.")
        return Table("reactions", "Reactions", heads, rows, notes)

    def _size(self, member: int, effect: Effect) -> float:
        return float(np.abs(self.found.diagrams[member].ordinates[effect]).max())

    def _member_ends(self) -> Table:
        units = self.units
        bending = [k for k, member in enumerate(self.frame.members) if not member.is_bar]
        members, notes = chief(bending, lambda member: self._size(member, "M"))
        rows = [row for member in members for row in self._rows_of(member)]
        heads = ["member", "at", f"N\n{units.force}", f"V\n{units.force}", f"M\n{units.moment}"]
        notes.append(
            "Walk from a member's first joint to its second. M is positive with tension on the right-hand side,"
            " and V where M increases. N is positive in tension."
        )
        return Table("member-ends", "Forces in the members", heads, rows, notes, runs_on=len(rows) > LONG)

    def _rows_of(self, member: int) -> Iterator[Row]:
        """Its start, its greatest and least moments if these lie between the ends, and its end."""
        described = self.frame.members[member]
        ordinates = self.found.diagrams[member].ordinates

        def at_an_end(side: int) -> list[str]:
            figures = [self._figures(float(ordinates[effect][-side]), effect) for effect in EFFECTS]
            return [self.frame.joints[described.joints[side]].name, *figures]

        yield Row([described.name, *at_an_end(START)])
        for at, moment in self._extremes_between_the_ends(member):
            place = (
                self.words.value(at, self.units.length) if self._is_found(member, at) else given(at, self.units.length)
            )
            yield Row(["", place, "", "", self._figures(moment, "M")], REMARK)
        yield Row(["", *at_an_end(END)])

    def _extremes_between_the_ends(self, member: int) -> list[tuple[float, float]]:
        diagram = self.found.diagrams[member]
        at_ends = diagram.ordinates["M"][[0, -1]]
        peaks = [(peak.at, float(peak.value)) for peak in diagram.peaks["M"]]
        extremes = []
        for sign in (1, -1):
            at, moment = max(peaks, key=lambda peak: sign * peak[1], default=(0.0, at_ends[0]))
            if legible(max(sign * moment - (sign * at_ends).max(), 0.0), beside=self.found.moment_scale):
                extremes.append((at, moment))
        return sorted(extremes)

    def _is_found(self, member: int, at: float) -> bool:
        """Whether a place is a result, and not merely that of a load."""
        case = self.found.case
        return not any(load.member == member and load.at == at for load in case.on_members)

    def _bars(self) -> Table:
        units = self.units
        every = [k for k, member in enumerate(self.frame.members) if member.is_bar]
        bars, notes = chief(every, lambda bar: self._size(bar, "N"))
        rows = []
        for bar in bars:
            force = legible(float(self.found.diagrams[bar].ordinates["N"][0]), beside=self.found.force_scale)
            kind = "tie" if force > 0 else "strut"
            length = given(self.frame.lengths[bar], zeros=True)
            cells = [self.frame.members[bar].name, length, self._figures(force, "N"), kind if force else ""]
            rows.append(Row(cells, Font(SMALL.size, force_colour(force))))
        heads = ["bar", f"length\n{units.length}", f"N\n{units.force}", ""]
        return Table("bars", "Forces in the bars", heads, rows, notes, runs_on=len(rows) > LONG / 2)


def chief(items: Sequence[int], size: Callable[[int], float]) -> tuple[list[int], list[str]]:
    """All the items or, of too many, the greatest; and a note if some are left out."""
    if len(items) <= ALL_LISTED:
        return list(items), []
    greatest = sorted(items, key=size, reverse=True)[:_CHIEF]
    count = given(len(items), figures=9)
    return greatest, [f"These are the {_CHIEF} greatest of {count}; graphstat check --json gives all."]
