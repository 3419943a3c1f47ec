"""Exercises on an arch or a frame."""

from collections.abc import Collection, Mapping, Sequence
from copy import deepcopy
from typing import Any

from graphstat.analysis.checks import LENGTH, STRESS
from graphstat.exercises.data import AREA
from graphstat.exercises.defaults import has_points
from graphstat.exercises.dimensions import draw_chain
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.questions import reaction_paths, station_moment_paths
from graphstat.exercises.rules import USUAL_SIGNS, Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.model.origin import Origin
from graphstat.model.units import Kind
from graphstat.sheet.pen import Pen
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.plates.given import draw_given, given_extent
from graphstat.structures.rib.plates.loading import RibLoadMarks
from graphstat.structures.rib.plates.ring import RibRing

_USUAL_MOMENTS = ("stations.knee1.M", "stations.knee2.M", "stations.quarter.M", "stations.crown.M")
_SIGNS = {
    **USUAL_SIGNS,
    "V": "The shear V is positive when the forces left of the cut push towards the outside of the rib.",
}
_FOR_LETTERING = 3.0  # mm, between the loads and the row of dimensions over them


class RibExercise(ExerciseRules[RibDesign]):
    data_words = DataWords(
        kinds={
            "right_springing": LENGTH,
            "origin": LENGTH,
            "hinge": LENGTH,
            "hangers": LENGTH,
            "A": AREA,
            "I": Kind(length=4),
            "E": STRESS,
        },
        names={"right_springing": "height of B", "origin": "place of A"},
        unstated=["pole_distance"],
        points=["hinge", "origin"],
        further_columns=["ds/I", "depth"],
    )

    signs = _SIGNS

    @property
    def origin(self) -> Origin:
        return self.structure.rib.origin

    def pose(self, asked: Asked) -> Posed:
        rib = self.structure.rib
        case = asked.case
        ring = RibRing(rib, self.units, posed=True)
        supports = case.supports or rib.supports
        stations = [name for name in asked.stations if name in rib.stations]
        hinges = [rib.axis.point(position)[0] for position in rib.hinges(supports)]

        def dimension(pen: Pen, top_of_loads: float) -> None:
            ring.dimension(pen)
            draw_chain(pen, case, [0.0, rib.axis.span, *hinges], top_of_loads + _FOR_LETTERING * pen.sy)

        def draw(pen: Pen) -> None:
            draw_given(pen, ring, case, RibLoadMarks.as_posed(case), under_supports=dimension)
            ring.name_stations(pen, stations)
            pen.carry((0.0, 0.0))
            pen.carry(ring.end)

        if supports.determinate:
            task = "Construct the line of pressure."
        else:
            task = "Find the reactions by elastic weights. Construct the line of pressure."
        return Posed(f"{supports} {rib.kind}", draw, given_extent(ring, case), task, funicular_room=0.42)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        if not all(each.is_vertical for each in self.problem.cases):
            reactions = reaction_paths(results, case)
        else:
            # Under vertical loads, both horizontal reactions are the thrust.
            reactions = ["thrust", *reaction_paths(results, case, parts=("fy", "m"))]
        moments = dict.fromkeys([*station_moment_paths(self.problem), *_USUAL_MOMENTS])
        return [*reactions, *moments, "stations.quarter.N"]

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        """The rise of an arch, unless a point of the file would then be left off it."""
        if "arch" not in keys or "elevation" in keys or has_points(keys):
            return {}
        arch = keys["arch"]
        if "weights" in arch or "points" in arch or isinstance(arch.get("hinge"), list):
            return {}
        axis = self.structure.rib.axis
        cannot_rise = axis.rise > 0.4 * axis.span or any("fill" in load for load in keys["load"])
        return {("arch", "rise"): Shares(0.75, 1.0) if cannot_rise else Shares(0.8, 1.2)}

    def fixed_places(self, keys: Keys) -> Sequence[float]:
        rib = self.structure.rib
        if "weights" in keys[self.problem.table] or "elevation" in keys:
            return ()
        positions = (0.0, 1.0, rib.axis.crown, *rib.hinges(rib.supports))
        places = [rib.axis.point(position)[0] for position in positions]
        if rib.tie:
            places += rib.tie.hangers
        return [rib.origin.x + x for x in places]

    def keeps_dead_load(self) -> bool:
        """An axis may be the funicular of the dead load."""
        return bool(self.problem.keys[self.problem.table].get("axis") == "funicular")

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        """No influence lines or bars are drawn, and the elevation is kept only if loads are taken from it."""
        keys["sheet"]["influence"] = []
        keys[self.problem.table].pop("reinforcement", None)
        if any(load["case"] and "from_elevation" in load for load in keys["load"]):
            keys["elevation"] = deepcopy(self.problem.keys["elevation"])
