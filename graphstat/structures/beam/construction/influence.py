"""The influence lines of a beam, and the effect of a load that stands on one.

By Müller-Breslau's principle, the line for a reaction is the elastic line of the beam when that
support alone is moved by 1. The lines for V and M at a cut are sums of those for the reactions
before it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.constructions.traffic import LoadedLine, loaded_line
from graphstat.geometry import Construction, Measure
from graphstat.model.effects import Effect
from graphstat.model.traffic import Placement
from graphstat.structures.beam.construction.funiculars import CutReading
from graphstat.structures.beam.construction.load_line import LoadLine
from graphstat.structures.beam.construction.loads import mark_beam
from graphstat.structures.beam.construction.mohr import ElasticLine
from graphstat.structures.beam.model import Beam, effect_part, is_lengthwise
from graphstat.structures.beam.model.supports import BeamSupport, SupportMovement

_GAUSS = (0.5 - 12**-0.5, 0.5 + 12**-0.5)  # two ordinates give the area under a cubic


# For each part of a reaction: how its support is moved, and the words for doing so and for having done so.
UNIT_MOVEMENTS = {"fy": SupportMovement(rise=1.0), "m": SupportMovement(turn=1.0), "fx": SupportMovement(shift=1.0)}
_VERBS = {"fy": ("Raise", "raised"), "m": ("Turn", "turned"), "fx": ("Shift", "shifted")}


@dataclass(frozen=True)
class MovedSupport:
    """A support that is moved by 1 along one `part` of its reaction, with the elastic line that follows.

    A beam that is not `bent` by it stays straight between its hinges.
    """

    support: BeamSupport
    part: str
    line: ElasticLine
    bent: bool


def parts_to_move(beam: Beam, support: BeamSupport) -> list[str]:
    """Those parts of a reaction whose lines are drawn. Any other horizontal part follows from these by statics."""
    is_pushed_spring = support.is_lengthwise_spring and beam.has_inclined_supports
    drawn = {"fy": support.takes_fy, "m": support.takes_couple, "fx": is_pushed_spring}
    return [part for part in drawn if drawn[part]]


def unloaded_beam(board: Construction, beam: Beam, support: BeamSupport, part: str) -> LoadLine:
    """Begin the construction for one moved support. Its load line is empty."""
    do, done = _VERBS[part]
    board.step(f"{do} the support {support.name} by 1, with no load on the beam.")
    return LoadLine(mark_beam(board, beam), [], f"{support.name} {done}")


class InfluenceOrdinates:
    """The ordinates of any influence line, added up from the elastic lines of the `moved` supports."""

    def __init__(self, board: Construction, beam: Beam, moved: Sequence[MovedSupport]) -> None:
        self.board = board
        self.beam = beam
        self.moved = moved
        self._readings: dict[float, list[CutReading]] = {}
        board.step("Each elastic line is the influence line of its reaction.")

    def readings(self, x: float) -> list[CutReading]:
        """Each elastic line at x."""
        if x not in self._readings:
            self._readings[x] = [each.line.read(x, right=True) for each in self.moved]
        return self._readings[x]

    def depths(self, x: float) -> list[Measure]:
        """How far down each elastic line lies at x: its reaction to a unit load there, reversed."""
        return [reading.moment for reading in self.readings(x)]

    def factors(self, effect: Effect) -> list[float]:
        """What a reaction of 1 adds to an effect, for each of `moved`."""
        if is_lengthwise(effect):
            return [self._lengthwise_factor(effect, each) for each in self.moved]
        if effect.cut is None:
            wanted = (effect.path[1], effect_part(effect))
            return [float((each.support.name, each.part) == wanted) for each in self.moved]
        before = self.beam.names[: self.beam.bay(effect.cut, right=effect.right)]
        factors = []
        for each in self.moved:
            if each.support.name not in before or each.part == "fx":
                factors.append(0.0)
            elif each.part == "m":
                factors.append(-1.0 if effect.is_moment else 0.0)
            else:
                factors.append(effect.cut - each.support.x if effect.is_moment else 1.0)
        return factors

    def _lengthwise_factor(self, effect: Effect, moved: MovedSupport) -> float:
        """What a reaction of 1 adds to N or to a horizontal reaction."""
        pushes = _horizontal_reactions(self.beam, moved)
        if effect.cut is None:
            return pushes.get(effect.path[1], 0.0)
        before = self.beam.names[: self.beam.bay(effect.cut, right=effect.right)]
        return -sum(pushes.get(name, 0.0) for name in before)

    def ordinates(self, effect: Effect, loads: Iterable[tuple[float, bool]]) -> list[Measure]:
        """The effect of each unit load, given as its x and whether it lies before the cut."""
        factors = {k: factor for k, factor in enumerate(self.factors(effect)) if factor}
        ordinates = []
        for x, before_cut in loads:
            own_part: Measure | float = 0.0
            if before_cut and not is_lengthwise(effect):
                own_part = _own_part(effect, x) if factors else self._set_off_own_part(effect, x)
            terms: list[Measure | float] = [own_part, 1.0]
            depths = self.depths(x)
            for k, factor in factors.items():
                terms += [depths[k], -factor]
            ordinates.append(self.board.weigh(*terms))
        return ordinates

    def _set_off_own_part(self, effect: Effect, x: float) -> Measure:
        """With no reaction before the cut, the whole ordinate is the load's lever arm, or the load itself."""
        base = self.moved[0].line.base
        load = base.mark(x)
        if effect.is_moment:
            return base.run(base.mark(effect.cut or 0.0), load)
        return base.drop(base.lowered(load, 1.0), load)

    def distance_to(self, x: float) -> Measure:
        """From the left end to a cut."""
        base = self.moved[0].line.base
        return base.run(base.origin, base.mark(x))

    def under_load(self, effect: Effect, placement: Placement) -> Measure:
        """The effect of a moving load in one place: the sum of loads times ordinates."""
        return self.loaded(effect, placement).effect

    def loaded(self, effect: Effect, placement: Placement) -> LoadedLine:
        """The same, with its working."""
        cut = effect.cut or 0.0
        lane = self._lane_as_loads(placement, cut)
        places = [(x, x < cut or (x == cut and effect.right)) for x, _ in (*placement.loads, *lane)]
        ordinates = self.ordinates(effect, places)
        singles = len(placement.loads)
        widths = [force / placement.lane for _, force in lane]
        strips = list(zip(ordinates[singles:], widths, strict=True))
        return loaded_line(self.board, placement, ordinates[:singles], strips)

    def _lane_as_loads(self, placement: Placement, cut: float) -> list[tuple[float, float]]:
        """Single loads (x, force) that stand for the lane exactly, two on each cubic of the line."""
        loads = []
        for start, end in placement.stretches:
            breaks = [x for x in (*self.beam.knots, cut) if start < x < end]
            for near, far in pairwise(sorted({start, end, *breaks})):
                half = placement.lane * (far - near) / 2
                loads += [(near + share * (far - near), half) for share in _GAUSS]
        return loads


def _horizontal_reactions(beam: Beam, moved: MovedSupport) -> dict[str, float]:
    """Those that go with a reaction of 1, by name: its own push, and the anchors' shares of that by the lever."""
    support = moved.support
    if moved.part == "fx":
        push = 1.0
    elif moved.part == "fy" and support.is_inclined:
        dx, dy = support.direction
        push = dx / dy
    else:
        return {}
    anchors = [beam.supports[k] for k in beam.anchors]
    before = [anchor for anchor in anchors if anchor.x < support.x]
    beyond = [anchor for anchor in anchors if anchor.x > support.x]
    if before and beyond:
        left, right = before[-1], beyond[0]
        share = (support.x - left.x) / (right.x - left.x)
        return {support.name: push, left.name: -push * (1 - share), right.name: -push * share}
    nearest = [*before[-1:], *beyond[:1]]
    return {support.name: push} | {anchor.name: -push for anchor in nearest}


def _own_part(effect: Effect, x: float) -> float:
    """What a unit load before the cut does there by itself, apart from its reactions."""
    if effect.cut is None:
        return 0.0
    return x - effect.cut if effect.is_moment else -1.0


def line_caption(beam: Beam, effect: Effect) -> str:
    """How the influence line of one effect is found."""
    if is_lengthwise(effect) and not beam.supports[beam.names.index(effect.path[1])].is_lengthwise_spring:
        return (
            f"For {effect.label}, take the lines of the inclined reactions, each times the slope that gives its"
            " horizontal part. The supports that hold the beam lengthwise carry those parts."
        )
    if effect.cut is None:
        return f"The influence line for {effect.label} is the elastic line with that support moved by 1."
    if effect.is_moment:
        return (
            f"For {effect.label}, add the lines of the reactions to the left of the cut, each times its"
            " lever arm. Take away the moment of the load itself while it is on that side."
        )
    return (
        f"For {effect.label}, add the lines of the reactions to the left of the cut."
        " Take away the load itself while it is on that side."
    )
