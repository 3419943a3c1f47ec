"""Shear and bond, drawn against computed."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.geometry import Measure
from graphstat.notation import amount
from graphstat.reading.messages import Refusal
from graphstat.structures.concrete.analysis.sections import StressedSection
from graphstat.structures.concrete.design.curtailing import working_at
from graphstat.structures.concrete.design.runs import WorkingStretch
from graphstat.structures.concrete.model import FACES, Envelopes, Member
from graphstat.structures.reinforcement import in_fine_units


@dataclass(frozen=True)
class ShearStress:
    """The shear `force` at `x`, over the lever `arm` and a `width`: that of the web, or the perimeter of the bars."""

    x: float
    force: Measure
    width: float
    arm: Measure
    stress: Measure


class MemberShear:
    """The greatest stresses of shear and of bond.

    One lever arm serves for both: that of the governing `section`, in proportion to the effective depth.
    """

    def __init__(
        self, ledger: Ledger, member: Member, drawn: Envelopes, computed: Envelopes, section: StressedSection
    ) -> None:
        self._ledger = ledger
        self._board = ledger.findings.board
        self.member = member
        self.drawn = drawn
        self.computed = computed
        self.section = section

    def _share_of_depth(self, x: float) -> float:
        return (self.member.depth(x) - self.section.place.steel.inset) / self.section.exact.d

    def arm(self, x: float) -> Measure:
        return self.section.drawn.design_arm * self._share_of_depth(x)

    def exact_arm(self, x: float) -> float:
        return self.section.exact.design_arm * self._share_of_depth(x)

    def _measured(self, cut: int, width: float) -> ShearStress:
        board = self._board
        x = float(self.drawn.x[cut])
        top = board.point(x, float(self.drawn.shear[cut]), figure="shear")
        force = board.measure(board.point(x, 0.0, figure="shear"), top)
        arm = self.arm(x)
        return ShearStress(x, force, width, arm, stress=force / (arm * width))

    def _exact_stress(self, cut: int, width: float) -> float:
        return float(self.computed.shear[cut]) / (width * self.exact_arm(float(self.computed.x[cut])))

    def _compare(self, ledger: Ledger, label: str, found: ShearStress, summed: float) -> None:
        member = self.member
        scale = float(self.computed.shear.max()) / (found.width * self.exact_arm(found.x))
        unit = member.units.stress
        ledger.put(member.coordinate, member.start + found.x)
        ledger.compare("stress", label, STRESS, scale, drawn=found.stress, summed=summed, unit=unit, headline=True)

    def greatest(self) -> ShearStress:
        """v = V ÷ (b jd), where that is greatest."""
        member = self.member
        ledger = self._ledger.under("shear")
        stresses = np.array([self._exact_stress(cut, member.width) for cut in range(len(self.computed.x))])
        cut = int(np.flatnonzero(stresses >= stresses.max() * (1 - 1e-9))[0])
        found = self._measured(cut, member.width)
        force = float(self.computed.shear[cut])
        ledger.compare("V", "Shear V", FORCE, force, drawn=found.force, summed=force, headline=True)
        self._compare(ledger, "Shear stress", found, float(stresses[cut]))

        if web := member.allowable.web:
            d = self.section.exact.d * float(stresses[cut]) / web
            drawn = self.section.drawn.d * found.stress / web
            label = "Depth needed for shear"
            ledger.compare("depth_needed", label, LENGTH, d, drawn=drawn, summed=d, unit=member.units.fine)
            if stresses[cut] > web and member.is_designed:
                raise self._too_thin(float(stresses[cut]), web)
        return found

    def _too_thin(self, stress: float, limit: float) -> Refusal:
        member = self.member
        unit, size = member.units.stress
        wider = in_fine_units(member.width * stress / limit, member.units)
        cause = (
            f"no steel can save this {member.kind}: the shear stress is {amount(stress / size, unit)}, "
            f"and {amount(limit / size, unit)} is allowed with stirrups"
        )
        return Refusal((*member.key, "width"), f"{cause}; make the web {wider} wide, or deepen it")

    def bond(self, stretches: Sequence[WorkingStretch]) -> ShearStress | None:
        """u = V ÷ (Σo jd) beside the support where that is greatest, for the bars that are in tension there."""
        perimeters = {}
        for cut in np.flatnonzero(np.isin(self.computed.x, list(self.member.supports))).tolist():
            if perimeter := self._perimeter(cut, stretches):
                perimeters[cut] = perimeter
        if not perimeters:
            return None
        stresses = {cut: self._exact_stress(cut, perimeter) for cut, perimeter in perimeters.items()}
        cut = next(cut for cut, stress in stresses.items() if stress >= max(stresses.values()) * (1 - 1e-9))
        found = self._measured(cut, perimeters[cut])
        ledger = self._ledger.under("bond")
        ledger.put("perimeter", perimeters[cut])
        self._compare(ledger, "Bond stress", found, stresses[cut])
        return found

    def _perimeter(self, cut: int, stretches: Sequence[WorkingStretch]) -> float:
        """Where there is no moment, the face is that which comes into tension at the next cut."""
        computed = self.computed
        beside = cut
        if np.abs(computed.moments[cut]).max() <= 1e-7 * computed.greatest_moment:
            beside = cut + 1 if cut + 1 < len(computed.x) else cut - 1
        face = max(FACES, key=lambda face: computed.tension(face)[beside])
        own = [each for each in stretches if each.tier.face == face]
        return sum(tier.count * tier.size.perimeter for tier in working_at(self.member, own, float(computed.x[cut])))
