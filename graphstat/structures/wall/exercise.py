"""Exercises on a wall."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any, ClassVar

from graphstat.analysis.checks import FORCE, LENGTH, STRESS
from graphstat.exercises.data import ANGLE, UNIT_WEIGHT
from graphstat.exercises.loading import draw_loads, draw_overall_sizes
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import LOAD_SHARES, Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.model.loads import PointLoad
from graphstat.notation import amount
from graphstat.plates.inks import LOAD_FONT
from graphstat.plates.plane import between
from graphstat.plates.solids import EARTH, draw_ground, draw_shape, draw_water
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import UP, Pen
from graphstat.structures.wall.analysis.bearings import bearing_load
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.plates.given import GivenWall


class WallExercise(ExerciseRules[Wall]):
    data_words = DataWords(
        kinds={
            "water": LENGTH,
            "weight": FORCE,
            "surcharge": STRESS,
            "saturated": UNIT_WEIGHT,
            "fluid": UNIT_WEIGHT,
            "slope": ANGLE,
            "friction_angle": ANGLE,
            "wall_friction": ANGLE,
        },
        unstated=["wall.joints", "wall.allowable", "wall.cantilever", "block.*.name"],
    )
    signs: ClassVar = {
        "*": "V is positive downward, H to the right, and a pressure in compression. "
        "Leave out passive pressure, and the weight of any surcharge."
    }
    invariable = (("wall", "arch"),)
    needs_loads = False

    def pose(self, asked: Asked) -> Posed:
        wall = self.structure
        soil = wall.soil
        given = GivenWall(wall, asked.case.loads, self.units)
        box = given.outline
        rear = box.left
        surface = []
        if soil:
            rear = (box.right if soil.side > 0 else box.left) + soil.side * 0.5 * wall.size
            surface = [(wall.crest, soil.level), (rear, wall.surface(rear))]
        extent = Box.of([*box.corners, *surface, *((load.x, load.y) for load in asked.case.loads)])

        def draw(pen: Pen) -> None:
            if soil:
                draw_shape(pen, wall.earth(wall.base, rear), EARTH, "earth")
                draw_ground(pen, surface)
                if soil.water is not None:
                    near = wall.faces(min(soil.water, box.bottom - 1e-6 * wall.size))[soil.side > 0]
                    draw_water(pen, near, rear, soil.water, (near + rear) / 2)
                if soil.surcharge:
                    text = f"surcharge {amount(soil.surcharge, self.units.pressure)}"
                    pen.label(text, between(surface[0], surface[1]), UP, LOAD_FONT, gap=2)
            given.draw_blocks(pen)
            draw_loads(pen, asked.case, self.units, box.bottom, lambda load: 0.6)
            draw_overall_sizes(pen, Box(*wall.body.bounds), self.units, "left" if soil and soil.side > 0 else "right")

        if soil:
            task = "Find the thrust of the earth, and carry the resultant of all the forces down to the base."
        else:
            task = "Carry the resultant of all the forces down to the base."
        return Posed("wall", draw, extent, task)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return ["earth.thrust", "V", "H", "x", "pressure.left", "pressure.right"]

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        return {
            ("wall", "unit_weight"): Shares(0.92, 1.08),
            ("wall", "soil", "unit_weight"): Shares(0.85, 1.1),
            ("wall", "soil", "friction_angle"): Shares(0.9, 1.1),
            ("wall", "soil", "fluid"): Shares(0.8, 1.2),
            ("wall", "soil", "surcharge"): LOAD_SHARES,
        }

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        """A load with no case acts in every one. The student is given what each arch puts on the wall, not the arch."""
        for load, typed in zip(keys["load"], self.problem.keys.get("load", ()), strict=True):
            if "case" not in typed:
                load["case"] = [case]
        keys["wall"].pop("arch", None)
        for bearing in self.structure.bearings:
            if case in bearing.cases:
                keys["load"] += _as_typed(bearing_load(bearing), case)


def _as_typed(load: PointLoad, case: str) -> Iterator[Keys]:
    """A [[load]] for each part of this one, to three figures."""
    place = {"at": [load.x, load.y], "name": load.name or "arch", "case": [case]}
    least = 1e-9 * math.hypot(load.fx, load.fy)
    if abs(load.fy) > least:
        yield place | {"angle": math.copysign(90, load.fy), "force": float(f"{abs(load.fy):.3g}")}
    if abs(load.fx) > least:
        yield place | {"angle": 0 if load.fx > 0 else 180, "force": float(f"{abs(load.fx):.3g}")}
    if abs(load.m) > least:
        yield place | {"moment": float(f"{load.m:.3g}")}
