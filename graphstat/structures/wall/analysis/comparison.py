"""One case of a wall, drawn against computed, and its verdict in words."""

import math
from dataclasses import dataclass
from functools import partial
from typing import Any

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, RATIO, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.claims import given, result, term
from graphstat.notation import tidy
from graphstat.structures.wall import numerics as exact
from graphstat.structures.wall.analysis.earth import compare_earth
from graphstat.structures.wall.analysis.forces import compare_forces
from graphstat.structures.wall.construction.base_pressure import BasePressure
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.model import Wall

# The labels of a joint's resultant, by its names in the report. A stem's are sizes, with no sense.
_ON_JOINT = {"V": "ΣFy down {where}", "H": "ΣF{axis} {where}", "M": "M {where}"}
_IN_STEM = {"V": "ΣFy in the stem", "H": "ΣFx in the stem", "M": "M in the stem"}


@dataclass(frozen=True)
class _WallVerdict:
    """One sentence of a verdict. It begins with a small letter, since a warning puts its subject first."""

    text: str
    warns: bool = False


class WallComparison:
    """Checks one drawn case of a wall against the statics of the body above each joint."""

    def __init__(self, ledger: Ledger, wall: Wall, drawn: DrawnWall) -> None:
        self.ledger = ledger
        self.wall = wall
        self.drawn = drawn
        self.bodies = [exact.body_above(wall, joint.level, drawn.loads) for joint in drawn.joints]
        self.whole = self.bodies[-1]
        forces = sum(abs(each.fx) + abs(each.fy) for each in self.whole.forces)
        moments = sum(abs(moment) for moment in self.whole.moments_about(drawn.base.left))
        self.force_scale = forces + moments / wall.size
        self.moment_scale = self.force_scale * wall.size

    def record(self, subject: str) -> list[str]:
        """Make the checks, and return the verdict in words. What bodes ill is also a warning about `subject`."""
        compare_forces(self.ledger, self.wall, self.drawn, self.bodies, self.force_scale)
        e = self._joints()
        self._resultant()
        verdicts = [self._base(e), self._overturning()]
        if sliding := self._sliding():
            verdicts.append(sliding)
        self.ledger.findings.warnings += [f"{subject}: {each.text}" for each in verdicts if each.warns]
        return [each.text[0].upper() + each.text[1:] for each in verdicts]

    def _joints(self) -> float | None:
        """Check and report every joint, and return the computed eccentricity on the base."""
        reports = []
        for count, (joint, body) in enumerate(zip(self.drawn.joints, self.bodies, strict=True), start=1):
            if joint is self.drawn.base:
                reports.append(self._joint(self.ledger, joint, body, "on the base"))
            else:
                reports.append(self._joint(self.ledger.under("joints", str(count)), joint, body, f"on joint {count}"))
        on_base = reports[-1]
        for name in (self.wall.axis, "e", "middle_third"):
            self.ledger.put(name, on_base[name])
        self.ledger.put("joints", reports)
        e: float | None = on_base["e"]
        return e

    def _resultant(self) -> None:
        last_ray = self.drawn.pressure.strings[self.drawn.base.index].ray
        size = math.hypot(self.whole.downward, self.whole.rightward)
        self.ledger.compare("R", "Resultant on the base", FORCE, self.force_scale, drawn=last_ray.length, summed=size)

    def _joint(self, ledger: Ledger, joint: WallJoint, body: exact.BodyAbove, where: str) -> dict[str, Any]:
        """Check the resultant on one joint, and return that joint's part of the report."""
        is_base = joint is self.drawn.base
        is_stem = joint.level == self.wall.stem
        moment = math.fsum(body.moments_about(joint.middle))
        for name, kind, scale, drawn, summed in (
            ("V", FORCE, self.force_scale, joint.V.value, body.downward),
            ("H", FORCE, self.force_scale, joint.H.value, body.rightward),
            ("M", MOMENT, self.moment_scale, joint.M.value, moment),
        ):
            label = _ON_JOINT[name].format(where=where, axis=self.wall.axis)
            headline = is_base and kind is FORCE
            ledger.compare(name, label, kind, scale, drawn=drawn, summed=summed, headline=headline, report=is_base)
            if is_stem:
                label = _IN_STEM[name]
                stem = self.ledger.under("stem")
                stem.compare(name, label, kind, scale, drawn=abs(drawn), summed=abs(summed), headline=kind is MOMENT)
        if is_stem and self.wall.soil:
            earth = self.ledger.under("stem", "earth")
            compare_earth(earth, self.wall, self.drawn, joint, f"Thrust of the {self.wall.soil.name} on the stem")

        e = self._centre_of_pressure(ledger, joint, body, where)
        return {
            "level": self.wall.origin.y + joint.level,
            "V": tidy(body.downward, self.force_scale),
            "H": tidy(body.rightward, self.force_scale),
            self.wall.axis: None if e is None else self.wall.origin.x + joint.middle + e,
            "e": e,
            "middle_third": joint.in_middle_third(e),
        }

    def _centre_of_pressure(self, ledger: Ledger, joint: WallJoint, body: exact.BodyAbove, where: str) -> float | None:
        """Check where the resultant cuts a joint, and return its eccentricity. None if it does not press there."""
        if joint.point is None or joint.e is None:
            return None
        is_base = joint is self.drawn.base
        e = tidy(body.eccentricity(joint.middle), self.wall.size)
        scale = (self.moment_scale + abs(e) * self.force_scale) / body.downward
        compare = partial(ledger.compare, kind=LENGTH, scale=scale, report=False)
        drawn_x = self.wall.origin.x + joint.middle + joint.e.value
        x = self.wall.origin.x + joint.middle + e
        compare(self.wall.axis, f"Resultant {where}, {self.wall.axis}", drawn=drawn_x, summed=x, headline=is_base)
        compare("e", f"Eccentricity {where}", drawn=joint.e, summed=e)
        if is_base:
            inside = joint.width / 2 - abs(e)
            compare("edge", "Resultant, from the nearer edge", drawn=joint.from_nearer_edge, summed=inside)
        return e

    def _base(self, e: float | None) -> _WallVerdict:
        """Check the pressure on the ground, and the moments that it causes in toe and heel."""
        base = self.drawn.base
        bearing = self.drawn.bearing
        self.ledger.put("stands", bearing is not None)
        if e is None:
            return _WallVerdict("it is lifted off its base.", warns=True)
        if bearing is None:
            edge = self.wall.edge_names[e >= 0]
            return _WallVerdict(
                f"it overturns about its {edge} edge: the resultant falls outside the base.", warns=True
            )
        x = base.middle + e
        computed = exact.edge_pressures(self.whole.downward / self.wall.length, x, base.left, base.right)
        self._pressures(bearing, computed)
        if self.drawn.slabs:
            self._slab("toe", -self.wall.heel_side, computed)
            self._slab("heel", self.wall.heel_side, computed)
        return self._bearing_verdict(bearing, computed)

    def _pressures(self, drawn: BasePressure, computed: exact.EdgePressures) -> None:
        mean = self.whole.downward / self.wall.length / self.drawn.base.width
        # Near an edge the triangle is short, and magnifies any rounding in x.
        scale = computed.greatest * self.force_scale / self.whole.downward * self.wall.size / computed.width
        ledger = self.ledger.under("pressure")
        compare = partial(ledger.compare, kind=STRESS, scale=scale, headline=True)
        left, right = self.wall.edge_names
        compare(left, f"Base pressure, {left}", drawn=drawn.left, summed=computed.left)
        compare(right, f"Base pressure, {right}", drawn=drawn.right, summed=computed.right)
        compare("mean", "Base pressure, mean", drawn=drawn.mean, summed=mean)
        ledger.put("width", computed.width)
        if self._lifts(computed):
            reach = self.wall.size * self.force_scale / self.whole.downward
            ledger.compare("width", "Width that bears", LENGTH, reach, drawn=drawn.width, summed=computed.width)

    def _lifts(self, pressures: exact.EdgePressures) -> bool:
        return pressures.width < self.drawn.base.width * (1 - 1e-9)

    def _slab(self, name: str, side: int, pressures: exact.EdgePressures) -> None:
        drawn = self.drawn.slabs[name]
        if drawn is None:
            self.ledger.put((name, "M"), 0.0)
            return
        summed = exact.slab_moment(self.wall, side, pressures, self.drawn.loads)
        scale = self.moment_scale * self.drawn.base.width / pressures.width
        self.ledger.compare((name, "M"), f"M in the {name}", MOMENT, scale, drawn=drawn, summed=summed, headline=True)

    def _bearing_verdict(self, drawn: BasePressure, computed: exact.EdgePressures) -> _WallVerdict:
        units = self.ledger.findings.problem.units
        text = "the resultant lies in the middle third."
        if self._lifts(computed):
            borne = result(drawn.width, units.length)
            text = f"the resultant leaves the middle third, and only {borne} of the base bears."
        allowable = self.wall.allowable
        if allowable and computed.greatest > allowable:
            greatest = result(computed.greatest, units.pressure)
            over = f"The pressure, {greatest}, is over the allowable {given(allowable)}."
            return _WallVerdict(f"{text} {over}", warns=True)
        return _WallVerdict(text)

    def _overturning(self) -> _WallVerdict:
        factors = {}
        for edge, side in zip(self.wall.edge_names, (-1, 1), strict=True):
            factor = self._factor_about(edge, side)
            if factor is not None:
                factors[edge] = factor
        self.ledger.put(("overturning", "least"), min(factors.values(), default=None))
        if not factors:
            return _WallVerdict("nothing tends to overturn it.")
        drawn = self.drawn.overturning[min(factors, key=lambda edge: factors[edge])]
        if not drawn.overturning:
            return _WallVerdict("the drawing has lost the moment that overturns it.")
        working = (term(drawn.resisting) / term(drawn.overturning)).equals(drawn.factor, figures=3)
        return _WallVerdict(f"the factor against overturning is {working}.")

    def _factor_about(self, edge: str, side: int) -> float | None:
        """Check the factor against overturning about one edge, and return it if anything overturns."""
        x = self.wall.faces(self.wall.base).towards(side)
        tipping = [-side * moment for moment in self.whole.moments_about(x)]
        resisting = -math.fsum(moment for moment in tipping if moment < 0)
        overturning = math.fsum(moment for moment in tipping if moment > 0)
        path = ("overturning", edge)
        if overturning <= 1e-7 * self.moment_scale:
            self.ledger.put(path, None)
            return None
        factor = resisting / overturning
        drawn = self.drawn.overturning[edge].factor
        scale = self.moment_scale / overturning * (1 + factor)
        label = f"Overturning factor, {edge}"
        self.ledger.compare(path, label, RATIO, scale, drawn=drawn, summed=factor, headline=True)
        return factor

    def _sliding(self) -> _WallVerdict | None:
        base = self.drawn.base
        push = abs(self.whole.rightward)
        self.ledger.put("sliding", None)
        if base.point is None or push <= 1e-7 * self.force_scale:
            return None
        drawn_push = abs(base.H.value)
        drawn_needed = drawn_push / base.V.value
        needed = push / self.whole.downward
        scale = self.force_scale / self.whole.downward * (1 + needed)
        self.ledger.compare("friction_needed", "Friction needed", RATIO, scale, drawn=drawn_needed, summed=needed)

        friction = self.wall.friction
        if friction is None:
            return _WallVerdict(f"it needs a friction of {result(drawn_needed, figures=3)} not to slide.")
        drawn = friction / drawn_needed
        scale = self.force_scale / push * (friction + drawn)
        summed = friction / needed
        self.ledger.compare("sliding", "Sliding factor", RATIO, scale, drawn=drawn, summed=summed, headline=True)

        working = (term(friction) * term(base.V) / term(drawn_push)).equals(drawn, figures=3)
        if drawn < 1:
            return _WallVerdict(f"it slides: the factor against sliding is {working}.", warns=True)
        return _WallVerdict(f"the factor against sliding is {working}.")
