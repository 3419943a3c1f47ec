"""A straight, horizontal beam: its supports, hinges and stiffness. Places on it are x, from its left end."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Literal

from graphstat.model.effects import Effect
from graphstat.model.loads import Case, LineLoad
from graphstat.model.origin import Origin
from graphstat.model.reactions import reaction_words

if TYPE_CHECKING:
    from graphstat.structures.concrete.model import Member

SETTLING = "dead"  # the case in which the supports settle


@dataclass(frozen=True)
class BeamSupport:
    """A support of a beam at `x`. Its `settlement` is downward."""

    name: str
    x: float
    kind: Literal["pin", "roller", "fixed"]
    settlement: float = 0.0

    @property
    def fixed(self) -> bool:
        return self.kind == "fixed"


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
class SupportMovement:
    """A movement forced on a support: it may `rise`, and if it is fixed, `turn` anticlockwise."""

    rise: float = 0.0
    turn: float = 0.0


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
            lying = [load for load in case.line_loads if load.start < bay.end and bay.start < load.end]
            if single or lying:
                distributed = tuple(_part_on(bay, load) for load in lying)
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

    @property
    def redundants(self) -> int:
        """How many more reactions resist bending than statics can find."""
        reactions = len(self.supports) + self._fixed_supports
        equations = 2 + len(self.hinges)
        return reactions - equations

    @property
    def _fixed_supports(self) -> int:
        return sum(support.fixed for support in self.supports)

    @property
    def kind(self) -> str:
        """What a textbook calls this beam."""
        if self.redundants:
            if len(self.spans) > 1:
                return "continuous beam"
            return "fixed-ended beam" if self._fixed_supports > 1 else "propped cantilever"
        if self.hinges:
            return "hinged beam"
        if not self.spans:
            return "cantilever"
        return "simple beam" if self.seats == [0.0, self.length] else "overhanging beam"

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
        """The movement of each support that settles in this case, by name."""
        if case.name != SETTLING:
            return {}
        settled = [support for support in self.supports if support.settlement]
        return {support.name: SupportMovement(rise=-support.settlement) for support in settled}

    def rises(self, movements: Mapping[str, SupportMovement]) -> list[SupportMovement]:
        """The movement of every support in order, nil for those that `movements` does not name."""
        return [movements.get(support.name, SupportMovement()) for support in self.supports]

    def loose_part(self) -> tuple[float, float] | None:
        """The first length of the beam that can move without bending. Counting decides, so units play no part."""
        parts = list(pairwise([0.0, *self.hinges, self.length]))
        held_points = set(self.seats)
        held = [False] * len(parts)
        # Support spreads from part to part through the hinges, to the right and then back.
        for k in [*range(len(parts)), *reversed(range(len(parts)))]:
            start, end = parts[k]
            built_in = any(support.fixed and start <= support.x <= end for support in self.supports)
            if built_in or sum(start <= x <= end for x in held_points) > 1:
                held[k] = True
                held_points |= {start, end}
        if all(held):
            return None

        # The loose length runs on through every hinge that nothing holds.
        k = held.index(False)
        start, end = parts[k]
        while k + 1 < len(parts) and not held[k + 1] and end not in held_points:
            k += 1
            _, end = parts[k]
        return start, end

    @cached_property
    def effects(self) -> dict[str, Effect]:
        """All that has an influence line, by name."""
        found = []
        for support in self.supports:
            found.append(Effect(("reactions", support.name, "fy"), reaction_words(support.name, "fy")))
            if support.fixed:
                found.append(Effect(("reactions", support.name, "m"), reaction_words(support.name, "m")))
        for name, x in self.stations.items():
            found += self._station_effects(name, x)
        return {effect.name: effect for effect in found}

    def _station_effects(self, name: str, x: float) -> list[Effect]:
        """M and V at a station. Over an inner support V has two values, and so has M if the support is fixed."""
        inner = 0 < x < self.length
        under = [support for support in self.supports if inner and support.x == x]
        jumps = {"M": any(support.fixed for support in under), "V": bool(under)}
        found = []
        for part in ("M", "V"):
            if jumps[part]:
                found.append(Effect((name, part), f"{part} left of {name}", x))
                found.append(Effect((name, f"{part}_right"), f"{part} right of {name}", x))
            else:
                found.append(Effect((name, part), f"{part} at {name}", x))
        return found


def _part_on(bay: BeamBay, load: LineLoad) -> LineLoad:
    start = max(load.start, bay.start)
    end = min(load.end, bay.end)
    gradient = (load.last - load.first) / (load.end - load.start)
    first = load.first + gradient * (start - load.start)
    last = load.last - gradient * (load.end - end)
    return replace(load, start=start, end=end, first=first, last=last)


def effect_part(effect: Effect) -> str:
    """Which it is of "N", "V" and "M" at a cut, or of "fx", "fy" and "m" at a support."""
    return effect.path[-1].removesuffix("_right")


def is_lengthwise(effect: Effect) -> bool:
    return effect_part(effect) in ("N", "fx")


def load_places(case: Case) -> list[float]:
    """Where a load stands, begins or ends."""
    places = {load.x for load in case.loads}
    for line_load in case.line_loads:
        places |= {line_load.start, line_load.end}
    return sorted(places)
