"""A straight, horizontal beam: its supports, hinges and stiffness. Places on it are x, from its left end."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

from graphstat.model.effects import Effect
from graphstat.model.holding import SETTLING
from graphstat.model.loads import Case
from graphstat.model.origin import Origin
from graphstat.model.reactions import reaction_words
from graphstat.structures.beam.model.loads import bands, part_between
from graphstat.structures.beam.model.supports import BeamSupport, SupportMovement

if TYPE_CHECKING:
    from graphstat.structures.concrete.model import Member


@dataclass(frozen=True)
class StiffnessStretch:
    """A length of a beam, from x = `start` to `end`, with one `stiffness` EI."""

    start: float
    end: float
    stiffness: float


@dataclass(frozen=True)
class BeamBay:
    """A span or an overhang, from x = `start` to `end`."""

    name: str
    start: float
    end: float
    is_span: bool = True

    def holds(self, x: float) -> bool:
        """A load on a support belongs to the bay on its left, if there is one."""
        return self.start < x <= self.end or x == self.start == 0


@dataclass(frozen=True)
class BeamReinforcement:
    """A beam as a `member` of reinforced concrete, and the names of the loadings that give its moment and its shear."""

    member: "Member"
    loads: tuple[str, ...]
    shear_loads: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Beam:
    """A straight beam, with its supports, hinges and stretches in order of x.

    elastic: whether the stiffnesses are true values of EI. If not, they are only relative.
    stations: the x of each cut at which results are reported, by name.
    pole_distance: the one to draw with, if the file gives it.
    axial_stiffness: EA, if it stretches under load.
    expansion: alpha, if it is given.
    origin: where its left end lies in the user's coordinates.

    Places that coincide are equal to the last bit. A load on a support or a hinge acts just left of it.
    """

    length: float
    supports: tuple[BeamSupport, ...]
    hinges: tuple[float, ...]
    stretches: tuple[StiffnessStretch, ...]
    elastic: bool = False
    stations: dict[str, float] = field(default_factory=dict)
    pole_distance: float | None = None
    named: tuple[str, ...] = ()  # the stations that the file itself gives
    origin: Origin = Origin()
    reinforcement: BeamReinforcement | None = None
    axial_stiffness: float | None = None
    expansion: float | None = None

    @cached_property
    def names(self) -> list[str]:
        """The name of each support."""
        return [support.name for support in self.supports]

    @cached_property
    def seats(self) -> list[float]:
        """The x of each support."""
        return [support.x for support in self.supports]

    @cached_property
    def spans(self) -> list[tuple[float, float]]:
        """The x at both ends of each span."""
        return list(pairwise(self.seats))

    @cached_property
    def bays(self) -> list[BeamBay]:
        """The spans, and the overhangs that have any length."""
        bays = [
            BeamBay("left-overhang", 0.0, self.seats[0], is_span=False),
            *(BeamBay(f"{left.name}-{right.name}", left.x, right.x) for left, right in pairwise(self.supports)),
            BeamBay("right-overhang", self.seats[-1], self.length, is_span=False),
        ]
        return [bay for bay in bays if bay.start < bay.end]

    def shares(self, case: Case) -> dict[str, Case]:
        """The loads of a case on each bay that has any, by the bay's name."""
        shares = {}
        for bay in self.bays:
            single = tuple(load for load in case.loads if bay.holds(load.x))
            lying = [load for load in bands(case) if load.start < bay.end and bay.start < load.end]
            if single or lying:
                distributed = tuple(part_between(load, bay.start, bay.end) for load in lying)
                shares[bay.name] = Case(f"{case.words} on {bay.name}", single, distributed)
        return shares

    @cached_property
    def joints(self) -> tuple[float, ...]:
        """The x of its ends, its supports and its hinges."""
        return tuple(sorted({0.0, self.length, *self.seats, *self.hinges}))

    @cached_property
    def knots(self) -> list[float]:
        """Where the beam itself changes."""
        return sorted({*self.joints, *(stretch.end for stretch in self.stretches)})

    @cached_property
    def reach(self) -> float:
        """The longest span or overhang."""
        return max(b - a for a, b in pairwise([0.0, *self.seats, self.length]))

    @cached_property
    def redundants(self) -> int:
        """How many more reactions resist bending than statics can find."""
        reactions = sum(support.takes_fy + support.takes_couple for support in self.supports)
        equations = 2 + len(self.hinges)
        if self.leans_on_inclined_supports:
            equations += 1  # the balance along the beam then ties the vertical reactions together
        return reactions - equations

    @cached_property
    def has_inclined_supports(self) -> bool:
        return any(support.is_inclined for support in self.supports)

    @property
    def leans_on_inclined_supports(self) -> bool:
        """Whether they alone hold it lengthwise."""
        return self.has_inclined_supports and all(each.is_inclined for each in self.supports if each.takes_fx)

    @property
    def is_held_lengthwise(self) -> bool:
        return any(support.takes_fx for support in self.supports)

    @cached_property
    def anchors(self) -> list[int]:
        """The index of each support that holds it rigidly along its length."""
        return [k for k, support in enumerate(self.supports) if support.is_anchor]

    @property
    def slides(self) -> bool:
        """Whether it moves along its length until springs or inclined supports stop it."""
        return self.is_held_lengthwise and not self.anchors

    @cached_property
    def datum(self) -> int:
        """The index of the support from which movements along the beam are reckoned."""
        holding = [k for k, support in enumerate(self.supports) if support.takes_fx]
        return (self.anchors or holding or [0])[0]

    @cached_property
    def gives(self) -> bool:
        """Whether the loads move it at some support, otherwise than by turning freely or rolling on the level."""
        rides_up = self.has_inclined_supports and (self.slides or self.axial_stiffness is not None)
        return rides_up or any(support.is_elastic or not support.takes_fy for support in self.supports)

    @cached_property
    def closes_by_statics(self) -> bool:
        """Whether statics gives its reactions span by span. If not, the stiffness comes into finding them."""
        only_lengthwise = any(not (each.takes_fy or each.takes_couple) for each in self.supports[1:-1])
        sprung_lengthwise = any(support.is_lengthwise_spring for support in self.supports)
        return not (self.redundants or self.slides or only_lengthwise or sprung_lengthwise)

    @property
    def is_released(self) -> bool:
        """Whether its reactions wait on movements of its supports, which must be found first."""
        return self.gives and not self.closes_by_statics

    @cached_property
    def held(self) -> "Beam":
        """The same beam, with a rigid support in place of each that gives."""
        supports = []
        for k, support in enumerate(self.supports):
            may_shift = self.axial_stiffness is None and not support.is_anchor and k != self.datum
            supports.append(support.made_rigid(anchored=support.takes_fx and not may_shift))
        return replace(self, supports=tuple(supports))

    @property
    def kind(self) -> str:
        """What a textbook calls this beam."""
        springs = sum(support.stiffness is not None for support in self.supports)
        if springs:
            return "beam on springs" if springs > 1 else "beam on a spring"
        if any(support.rotational_stiffness for support in self.supports):
            return "elastically restrained beam"
        if any(support.kind == "guided" for support in self.supports):
            return "guided beam"
        bearing = [support for support in self.supports if support.takes_fy]
        if self.redundants:
            if len(bearing) > 2:
                return "continuous beam"
            return "fixed-ended beam" if all(each.takes_couple for each in bearing) else "propped cantilever"
        if self.hinges:
            return "hinged beam"
        if self.slides:
            return "beam on rollers"
        if len(bearing) == 1:
            return "cantilever"
        return "simple beam" if [each.x for each in bearing] == [0.0, self.length] else "overhanging beam"

    @property
    def rigidity(self) -> str:
        """What slopes come out multiplied by, unless the beam is elastic."""
        return "EI" if all(each.stiffness == 1 for each in self.stretches) else "E"

    def bay(self, x: float, *, right: bool) -> int:
        """How many supports lie before a cut just left or right of x. Bay k + 1 is span k."""
        return bisect_right(self.seats, x) if right else bisect_left(self.seats, x)

    def stiffness(self, x: float, *, right: bool = True) -> float:
        """EI just left or right of x."""
        for stretch in self.stretches:
            if x < stretch.end or (x == stretch.end and not right):
                return stretch.stiffness
        return self.stretches[-1].stiffness

    def hinges_in(self, span: int) -> list[float]:
        """The x of each hinge between the two supports of a span."""
        start, end = self.spans[span]
        return [x for x in self.hinges if start < x < end]

    def movements(self, case: Case) -> dict[str, SupportMovement]:
        """The movement that is forced on each support in this case, by name."""
        if case.name != SETTLING:
            return {}
        return {support.name: support.movement for support in self.supports if support.movement}

    def in_order(self, movements: Mapping[str, SupportMovement]) -> list[SupportMovement]:
        """The movement of every support in order, nil for those that `movements` does not name."""
        return [movements.get(support.name, SupportMovement()) for support in self.supports]

    @cached_property
    def effects(self) -> dict[str, Effect]:
        """All that has an influence line, by name."""
        found = []
        for support in self.supports:
            # Only through an inclined support can a vertical load push along the beam.
            is_pushed = support.takes_fx and self.has_inclined_supports
            for part, acts in (("fy", support.takes_fy), ("m", support.takes_couple), ("fx", is_pushed)):
                if acts:
                    found.append(reaction_effect(support.name, part))
        for name, x in self.stations.items():
            found += self._station_effects(name, x)
        return {effect.name: effect for effect in found}

    def _station_effects(self, name: str, x: float) -> list[Effect]:
        """M and V at a station. Over an inner support V has two values, and so has M if it takes a couple."""
        inner = 0 < x < self.length
        under = [support for support in self.supports if inner and support.x == x]
        jumps = {"M": any(support.takes_couple for support in under), "V": bool(under)}
        found = []
        for part in ("M", "V"):
            if jumps[part]:
                found.append(Effect((name, part), f"{part} left of {name}", x))
                found.append(Effect((name, f"{part}_right"), f"{part} right of {name}", x))
            else:
                found.append(Effect((name, part), f"{part} at {name}", x))
        return found


def reaction_effect(support: str, part: str) -> Effect:
    """The "fx", the "fy" or the "m" of a reaction."""
    return Effect(("reactions", support, part), reaction_words(support, part))


def effect_part(effect: Effect) -> str:
    """Which it is of "N", "V" and "M" at a cut, or of "fx", "fy" and "m" at a support."""
    return effect.path[-1].removesuffix("_right")


def is_lengthwise(effect: Effect) -> bool:
    return effect_part(effect) in ("N", "fx")
