"""The influence lines of a rib, drawn with a vertex under each elastic weight."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.constructions.traffic import LoadedLine, loaded_line
from graphstat.geometry import Measure
from graphstat.model.effects import Effect
from graphstat.model.loads import PointLoad
from graphstat.model.quadrature import Array
from graphstat.model.traffic import SAME_SPOT, Placement
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.construction.unit_loads import (
    EffectFactors,
    ReactionLines,
    RibUnitLoad,
    UnitLoadEffects,
)
from graphstat.structures.rib.model.effects import lies_before, rib_effects, sides, unit_scale


class RibInfluenceLines:
    """A unit load at each of `positions`, and its effects. Each line is drawn when first asked for.

    `effects` are those that have a line, by name, and `x` is where each of the `loads` stands.
    """

    def __init__(self, methods: ElasticMethods, positions: Array) -> None:
        self.board = methods.board
        rib = self.rib = methods.rib
        self.positions = positions
        self.effects = rib_effects(rib)
        unit = self._unit = UnitLoadEffects(methods.for_influence_lines())

        self.board.step(
            "The funicular of an unknown's elastic weights, divided by its denominator, is its influence line. "
            "Any other line is a sum of multiples of those, and of straight lines from statics."
        )
        points = rib.axis.points(positions)
        self.x = points[:, 0]
        places = zip(points.tolist(), positions.tolist(), strict=True)
        self.loads = [unit.unit_load((x, y), position) for (x, y), position in places]
        self._factors = unit.at_supports(tied=rib.tie is not None)
        self._ordinates: dict[str, list[Measure]] = {}
        self._lines: dict[str, tuple[Array, Array]] = {}

    def ordinates(self, effect: Effect) -> list[Measure]:
        """The ordinates of a line, from A to B. There are two at a jump."""
        if effect.name not in self._ordinates:
            which, before = sides(self.positions, effect)
            forces = [
                self.loads[k].beyond if passed else self.loads[k].before
                for k, passed in zip(which.tolist(), before.tolist(), strict=True)
            ]
            ordinates = self._unit.ordinates(self._factors_of(effect), forces)
            self._ordinates[effect.name] = ordinates
            self._lines[effect.name] = self.x[which], np.array([each.value for each in ordinates])
        return self._ordinates[effect.name]

    def line(self, effect: Effect) -> tuple[Array, Array]:
        """The x and the value of each of the `ordinates`."""
        self.ordinates(effect)
        return self._lines[effect.name]

    def shown(self, effect: Effect) -> tuple[Array, Array]:
        """The `line`, with zero for what is only rounding error."""
        x, y = self.line(effect)
        return x, tidied(y, unit_scale(self.rib, effect))

    def moment_line(self, cut: float) -> tuple[Array, Array]:
        """The line for M at any cut, sketched from the drawn force and couple at A."""
        x = self.x
        cut_x, cut_y = self.rib.axis.point(cut)
        fx, fy, couple = self._at_a
        by_support = fy * cut_x - fx * cut_y - couple
        y = by_support - (cut_x - x) * (self.positions < cut)
        k = int(np.searchsorted(self.positions, cut))
        if 0 < k < len(x) and x[k - 1] + self._hair < cut_x < x[k] - self._hair:
            # The line has a peak under the cut, where no unit load stands.
            x, y = np.insert(x, k, cut_x), np.insert(y, k, np.interp(cut_x, x, by_support))
        return x, tidied(y, unit_scale(self.rib, self.effects["A.M"]))

    @cached_property
    def _at_a(self) -> Array:
        return np.array([[part.value for part in load.before] for load in self.loads]).T

    @property
    def _hair(self) -> float:
        return SAME_SPOT * self.rib.axis.span

    def under(self, placement: Placement, strips: Sequence[PointLoad], effects: Sequence[Effect]) -> list[LoadedLine]:
        """Each effect of a moving load in one place. Its lane load is given as the resultants of `strips`."""
        singles = placement.on(self.rib.axis).loads
        widths = [-strip.fy / placement.lane for strip in strips]
        lines = []
        for ordinates in self.ordinates_under([*singles, *strips], effects):
            under_lane = list(zip(ordinates[len(singles) :], widths, strict=True))
            lines.append(loaded_line(self.board, placement, ordinates[: len(singles)], under_lane))
        return lines

    def ordinates_under(self, loads: Sequence[PointLoad], effects: Sequence[Effect]) -> list[list[Measure]]:
        """For each effect, the ordinate of its line under each of the loads."""
        units = [self._unit_load_at(load) for load in loads]
        found = []
        for effect in effects:
            forces = [
                unit.beyond if lies_before(load.position, effect) else unit.before
                for unit, load in zip(units, loads, strict=True)
            ]
            found.append(self._unit.ordinates(self._factors_of(effect), forces))
        return found

    @cached_property
    def locus(self) -> list[ReactionLines | None]:
        """The lines of the reactions to each of the `loads`."""
        self.board.step("For each unit load, the line of the force at A meets the load on the reaction locus.")
        return [self._unit.reaction_lines(load) for load in self.loads]

    def _unit_load_at(self, load: PointLoad) -> RibUnitLoad:
        nearest = int(np.abs(self.positions - load.position).argmin())
        if self.positions[nearest] == load.position and self.x[nearest] == load.x:
            return self.loads[nearest]
        return self._unit.unit_load((load.x, load.y), load.position)

    def _factors_of(self, effect: Effect) -> EffectFactors:
        if effect.name not in self._factors:
            assert effect.cut is not None
            axis = self.rib.axis
            station, _ = effect.path
            [direction] = axis.tangents(np.array([effect.cut]), after=effect.cut == 0).tolist()
            point = self.board.point(*axis.point(effect.cut), role="station")
            for part, factors in self._unit.at_cut(self.board.line(point, *direction)).items():
                self._factors[f"{station}.{part}"] = factors
        return self._factors[effect.name]
