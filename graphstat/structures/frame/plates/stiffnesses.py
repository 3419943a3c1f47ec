"""How stiff a frame is. The caption has its springs and its usual EI and EA, and any others are on their members."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from graphstat.notation import listed
from graphstat.plates.plane import between
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import REMARK
from graphstat.structures.frame.model import RIGID, FrameMember
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.surroundings import opposite
from graphstat.structures.frame.plates.wording import LoadWords

_MOST_MARKED = 6  # members; the stiffnesses of more are tabled
_MOST_SPRINGS = 8  # that are named in the caption for one stiffness


def _commonest(stiffnesses: Iterable[float]) -> float:
    """Of two as common, the lesser."""
    counts = Counter(stiffnesses)
    return max(sorted(counts), key=counts.__getitem__, default=RIGID)


def _usual_axial(members: Iterable[FrameMember]) -> float:
    """If any of them does not stretch, that is what goes without saying."""
    stiffnesses = [member.axial for member in members]
    return RIGID if RIGID in stiffnesses else _commonest(stiffnesses)


@dataclass(frozen=True)
class FrameStiffnesses:
    """Without true values, EI is lettered as a multiple of the usual one."""

    outline: FrameOutline
    words: LoadWords

    @cached_property
    def _flexible(self) -> list[FrameMember]:
        return [member for member in self.outline.frame.members if not member.is_bar and member.bending != RIGID]

    @cached_property
    def _bending(self) -> float:
        return _commonest(member.bending for member in self._flexible)

    @cached_property
    def _axial_of_members(self) -> float:
        return _usual_axial(self._flexible)

    @cached_property
    def _axial_of_bars(self) -> float:
        return _usual_axial(member for member in self.outline.frame.members if member.is_bar)

    def _phrases(self, member: FrameMember) -> list[str]:
        """A rigid member needs none, since its weight of line is in the key."""
        if member.bending == RIGID and not member.is_bar:
            return []
        phrases = []
        if not member.is_bar and member.bending != self._bending:
            if self.outline.frame.has_stiffness:
                phrases.append(f"EI = {self.words.amount(member.bending)}")
            else:
                phrases.append(f"{self.words.amount(member.bending / self._bending)} EI")
        if member.axial != (self._axial_of_bars if member.is_bar else self._axial_of_members):
            phrases.append(f"EA = {self.words.amount(member.axial)}")
        return phrases

    @cached_property
    def _marked(self) -> dict[int, list[str]]:
        members = self.outline.frame.members
        return {k: phrases for k, member in enumerate(members) if (phrases := self._phrases(member))}

    @property
    def are_tabled(self) -> bool:
        return len(self._marked) > _MOST_MARKED

    def notes(self) -> list[str]:
        """For the caption."""
        of_members = ["EI and EA are in the table."] if self.are_tabled else self._usual_notes()
        return of_members + self._spring_notes()

    def _usual_notes(self) -> list[str]:
        frame = self.outline.frame
        units = self.words.units
        unless = ", except as marked" if self._marked else ""
        usual = []
        if frame.has_stiffness and self._flexible:
            usual.append(f"EI = {self.words.amount(self._bending, f'{units.moment}²')}")
        if self._axial_of_members != RIGID:
            usual.append(f"EA = {self.words.amount(self._axial_of_members, units.force)}")
        if self._axial_of_bars not in (RIGID, self._axial_of_members):
            usual.append(f"the bars have EA = {self.words.amount(self._axial_of_bars, units.force)}")
        if usual:
            sentence = listed(usual)
            return [f"{sentence[0].upper()}{sentence[1:]}{unless}."]
        matters = frame.redundancy > 0 and len(self._flexible) > 1
        return [f"The members are alike in EI{unless}."] if matters else []

    def _spring_notes(self) -> list[str]:
        frame = self.outline.frame
        alike: dict[str, list[str]] = {}
        for restraint in frame.restraints:
            if restraint.stiffness != RIGID:
                alike.setdefault(self.words.spring(restraint), []).append(frame.joints[restraint.joint].name)
        if len(alike) > _MOST_SPRINGS:
            return ["The springs are as in the problem file."]
        notes = []
        for stiffness, joints in alike.items():
            places = listed(joints if len(joints) <= _MOST_SPRINGS else [*joints[:2], "others"])
            springs = "Spring" if len(joints) == 1 else "Springs"
            notes.append(f"{springs} at {places}: {stiffness}.")
        return notes

    def draw(self, pen: Pen) -> None:
        if self.are_tabled:
            return
        for member, phrases in self._marked.items():
            first, *others = (between(*self.outline.ends(member), share) for share in (0.5, 0.35, 0.65, 0.2, 0.8))
            under = opposite(self.outline.upper_sides[member])
            second = (phrases[1], REMARK) if len(phrases) > 1 else None
            pen.label(phrases[0], first, under, REMARK, second=second, elsewhere=others, gap=1.3, role="stiffness")
