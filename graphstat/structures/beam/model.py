"""A straight, level beam: its supports, hinges and stiffness. Places on it are x, from its left end."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Literal

from graphstat.model.effects import Effect
from graphstat.model.loads import Case

SETTLING = "dead"  # the case in which the supports settle


@dataclass(frozen=True)
class BeamSupport:
    name: str
    x: float
    kind: Literal["pin", "roller", "fixed"]
    settlement: float = 0.0

    @property
    def fixed(self) -> bool:
        return self.kind == "fixed"


@dataclass(frozen=True)
class StiffnessStretch:
    start: float
    end: float
    stiffness: float


@dataclass(frozen=True)
class SupportMovement:
    """What is forced on a support: upward, and anticlockwise if it is fixed."""

    rise: float = 0.0
    turn: float = 0.0


@dataclass(frozen=True, eq=False)
class Beam:
    """Supports, hinges and stretches are in order of x. Unless the beam is `elastic`, stiffnesses are only relative.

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

    @cached_property
    def names(self) -> list[str]:
        return [support.name for support in self.supports]

    @cached_property
    def seats(self) -> list[float]:
        return [support.x for support in self.supports]

    @cached_property
    def spans(self) -> list[tuple[float, float]]:
        return list(pairwise(self.seats))

    @cached_property
    def knots(self) -> list[float]:
        """Where the beam itself changes."""
        return sorted({0.0, self.length, *self.seats, *self.hinges, *(stretch.end for stretch in self.stretches)})

    @cached_property
    def reach(self) -> float:
        """The longest span or overhang."""
        return max(b - a for a, b in pairwise([0.0, *self.seats, self.length]))

    @property
    def redundants(self) -> int:
        """How many more reactions resist bending than statics can find."""
        return len(self.supports) + sum(support.fixed for support in self.supports) - len(self.hinges) - 2

    @property
    def kind(self) -> str:
        if self.redundants:
            ends = sum(support.fixed for support in self.supports)
            return (
                "continuous beam" if len(self.spans) > 1 else "fixed-ended beam" if ends > 1 else "propped cantilever"
            )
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
        return (bisect_right if right else bisect_left)(self.seats, x)

    def stiffness(self, x: float, *, right: bool = True) -> float:
        beyond = (each for each in self.stretches if x < each.end or (x == each.end and not right))
        return next(beyond, self.stretches[-1]).stiffness

    def hinges_in(self, span: int) -> list[float]:
        start, end = self.spans[span]
        return [x for x in self.hinges if start < x < end]

    def movements(self, case: Case) -> dict[str, SupportMovement]:
        settled = [support for support in self.supports if support.settlement and case.name == SETTLING]
        return {support.name: SupportMovement(-support.settlement) for support in settled}

    def rises(self, movements: Mapping[str, SupportMovement]) -> list[SupportMovement]:
        """One for every support, in order."""
        return [movements.get(support.name, SupportMovement()) for support in self.supports]

    def loose_part(self) -> tuple[float, float] | None:
        """The first length of the beam that can move without bending. Counting decides, so units play no part."""
        parts = list(pairwise([0.0, *self.hinges, self.length]))
        points, held = set(self.seats), [False] * len(parts)
        # Support spreads from part to part through the hinges, to the right and then back.
        for k in [*range(len(parts)), *reversed(range(len(parts)))]:
            start, end = parts[k]
            built_in = any(support.fixed and start <= support.x <= end for support in self.supports)
            if built_in or sum(start <= x <= end for x in points) > 1:
                held[k] = True
                points |= {start, end}
        if all(held):
            return None
        first = last = held.index(False)
        while last + 1 < len(parts) and not held[last + 1] and parts[last][1] not in points:
            last += 1
        return parts[first][0], parts[last][1]

    @cached_property
    def effects(self) -> dict[str, Effect]:
        """All that has an influence line. Over an inner support V has two, and M too if the support is fixed."""
        found = []
        for support in self.supports:
            found.append(Effect(("reactions", support.name, "fy"), f"reaction V at {support.name}"))
            found += [Effect(("reactions", support.name, "m"), f"reaction M at {support.name}")] * support.fixed
        for name, x in self.stations.items():
            under = next((each for each in self.supports if 0 < each.x == x < self.length), None)
            for part in "MV":
                if under and (part == "V" or under.fixed):
                    found.append(Effect((name, part), f"{part} left of {name}", x))
                    found.append(Effect((name, f"{part}_right"), f"{part} right of {name}", x))
                else:
                    found.append(Effect((name, part), f"{part} at {name}", x))
        return {effect.name: effect for effect in found}


def load_places(case: Case) -> list[float]:
    """Where a load stands, begins or ends."""
    return sorted({*(load.x for load in case.loads), *(x for w in case.line_loads for x in (w.start, w.end))})
