"""How stiff each member of a frame is: by EI and EA, or by E and its section."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from graphstat.model.holding import RIGID
from graphstat.reading.joints.stiffnesses import read_stiffnesses
from graphstat.reading.member_sections import inertia_and_area
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context
from graphstat.structures.frame.model import Frame, FrameMember
from graphstat.structures.frame.model.loads import FrameCase
from graphstat.structures.frame.reading.layout import FrameLayout
from graphstat.structures.frame.schema import AnyFrameTable

_EI = ("frame", "EI")
_EA = ("frame", "EA")


class MemberStiffnesses:
    """The EI and the EA of each member, from whichever keys give them.

    areas: of the members that have one, by their numbers.
    wanted: the key that would turn relative stiffnesses into true ones.
    """

    def __init__(self, table: AnyFrameTable, layout: FrameLayout, context: Context) -> None:
        names = layout.names
        self._table = table
        self._members = layout.members
        self._warnings = context.warnings
        self._bending = read_stiffnesses(table.bending, _EI, names, context.converter)
        self._axial = read_stiffnesses(table.axial, _EA, names, context.converter)
        self._rigid = {names.member(text, ("frame", "rigid", k)) for k, text in enumerate(table.rigid)}
        self._sections = _sections(table, layout)
        self._that_bend = [k for k, member in enumerate(layout.members) if not member.is_bar and k not in self._rigid]
        self.areas = {member: area for member, (_, area) in enumerate(self._sections) if area}
        self.wanted = "E" if self._sections else "EI"
        self._check()

    def _check(self) -> None:
        table = self._table
        if self._sections and table.bending is not None:
            raise Refusal(_EI, "the sections already say how stiff the members are; give either EI, or E and sections")
        if table.modulus is not None and not self._sections:
            raise Refusal(("frame", "E"), "a modulus goes with a section; add one, or give EI in place of both")
        for key, given in ((_EI, self._bending), (_EA, self._axial)):
            for member in self._rigid & given.own.keys():
                raise Refusal(key, f"{self._members[member].name} is rigid; leave it out either here or there")
        for member in self._bending.own:
            if self._members[member].is_bar:
                raise Refusal(_EI, f"{self._members[member].name} is a bar, which does not bend; give it EA")
        if self._axial.default and not any(map(self._takes_default_ea, range(len(self._members)))):
            self._warnings.append("Each member is rigid or has its own EA, so the default has no effect.")
        if table.bending is None:
            return
        for member in self._that_bend:
            if self._bending.of(member) is None:
                raise Refusal(_EI, f"{self._members[member].name} has no EI; add it, or add a default for all the rest")
        if not self._that_bend:
            self._warnings.append("No member bends, so EI has no effect.")

    def _takes_default_ea(self, member: int) -> bool:
        has_its_own = member in self._axial.own or (member in self.areas and self._table.rib_shortening)
        return member not in self._rigid and not has_its_own

    def given_to(self, members: Sequence[FrameMember]) -> tuple[FrameMember, ...]:
        return tuple(
            replace(member, bending=self._bending_of(k), axial=self._axial_of(k)) for k, member in enumerate(members)
        )

    def _bending_of(self, member: int) -> float:
        """With no EI all are alike, and with no E they go by their I."""
        if self._members[member].is_bar:
            return 1.0
        if member in self._rigid:
            return RIGID
        if self._sections:
            inertia, _ = self._sections[member]
            return (self._table.modulus or 1.0) * inertia
        return self._bending.of(member) or 1.0

    def _axial_of(self, member: int) -> float:
        """An EA that names the member comes first, then its section, and then the default."""
        if member in self._rigid:
            return RIGID
        if member in self.areas and member not in self._axial.own and self._table.rib_shortening:
            return (self._table.modulus or 1.0) * self.areas[member]
        return self._axial.of(member) or RIGID

    def are_true_values(self, frame: Frame, cases: Sequence[FrameCase]) -> bool:
        """Whether movements can be found. A redundant frame is refused if its forces depend on an EI that it lacks."""
        what_yields = next(self._what_yields(frame, cases), None)
        if not self._that_bend:
            return what_yields is not None
        if self._table.bending is not None or self._table.modulus is not None:
            return True
        if what_yields and frame.redundancy > 0:
            cause = f"the frame is redundant, so the effect of {what_yields} depends on how stiff its members are"
            raise Refusal(("frame", self.wanted), f"{cause}; add {self.wanted}, or list them in rigid")
        if what_yields and frame.redundancy == 0:
            cause = f"The frame is statically determinate, so {what_yields} changes no force"
            self._warnings.append(f"{cause}. For its movements, give {self.wanted}.")
        return False

    def _what_yields(self, frame: Frame, cases: Sequence[FrameCase]) -> Iterator[str]:
        """Whatever moves the frame, apart from the bending of its members."""
        if any(self._axial.of(member) for member in range(len(frame.members)) if member not in self._rigid):
            yield "EA"
        if any(restraint.stiffness < RIGID for restraint in frame.restraints):
            yield "a spring"
        if any(case.movements for case in cases):
            yield "a support's movement"
        if any(case.strains for case in cases):
            yield "temperature or lack of fit"


def _sections(table: AnyFrameTable, layout: FrameLayout) -> list[tuple[float, float | None]]:
    """The I and the A of each member that is not a bar. It is empty if the file gives no section."""
    key = ("frame", "sections")
    if table.sections is None:
        if table.section is None:
            return []
        return [inertia_and_area(table.section, ("frame", "section"))] * len(layout.section_numbers)
    if table.section is not None:
        raise Refusal(key, "section already serves every member; give one or the other")
    count = len(set(layout.section_numbers))
    if len(table.sections) != count:
        raise Refusal(key, f"give one section for each of the {count} members")
    given = [inertia_and_area(section, (*key, k)) for k, section in enumerate(table.sections)]
    return [given[number] for number in layout.section_numbers]
