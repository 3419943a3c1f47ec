"""Exercises on a truss."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.solution import Solution
from graphstat.exercises.data import INTENSITY
from graphstat.exercises.dimensions import draw_overall_sizes
from graphstat.exercises.jointed import hold_supports_still, moving_load_named, part_forces, shares_of_actions
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.questions import reaction_paths
from graphstat.exercises.rules import (
    TENSION_IS_POSITIVE,
    USUAL_SIGNS,
    Asked,
    DataWords,
    ExerciseRules,
    Posed,
    Shares,
)
from graphstat.model.combinations import Combination
from graphstat.model.loads import Case, PointLoad
from graphstat.model.traffic import Moving
from graphstat.sheet.pen import DOWN, Pen
from graphstat.structures.truss.analysis import DrawnTruss
from graphstat.structures.truss.analysis.influence import telling_lines
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.model.cases import SETTLING, deck_loads_in, imposed_in
from graphstat.structures.truss.plates.deck import draw_bands
from graphstat.structures.truss.plates.given import GivenTruss, extent
from graphstat.structures.truss.plates.imposed import draw_imposed
from graphstat.structures.truss.plates.layouts import middling

_TASK = "Find the reactions, letter the spaces clockwise, and construct the reciprocal figure."
_LEVER_TASK = "Carry the deck's load to its joints by the lever."
_MOVEMENT_TASK = "Find the stretch of each bar, and construct Williot's diagram of the movements."
_STRAINED_TASK = (
    "Cut the redundants, and draw a unit diagram for each. Find the forces that close the cuts against the loads"
    " and what is imposed. Then construct the reciprocal figure."
)
_TRAIN_TASK = (
    "Draw force diagrams for a unit load at the joints of the deck, and from them the influence lines of the bars"
    " that are asked. Set the moving load on each line where it does most harm. It may run either way."
)
_COMBINATION_TASK = (
    "Construct the reciprocal figure of each case, and the influence lines for any moving load."
    " For each bar that is asked, add the factored forces that pull it most, and then those that push it most."
)
_BARS_ASKED = 6
_BAR_ON_PAPER = 36.0  # mm: a middling bar, if parallels to it are to be true
_WIDEST = 300.0


class _Task(NamedTuple):
    """What is set, and what the room below the truss is for. Its `depth` is a share of its width."""

    words: str
    room_for: str = "a funicular"
    depth: float = 0.2
    is_under_the_truss: bool = True  # whether verticals are carried down to it


class TrussExercise(ExerciseRules[Truss]):
    """The rules for a truss: its reactions and a few of its bars are asked."""

    data_words = DataWords(
        kinds={
            **dict.fromkeys(("joints.*", "settlement", "movement", "lack_of_fit"), LENGTH),
            **dict.fromkeys(("EA", "EA.*"), FORCE),
            "stiffness": INTENSITY,
        },
        names={"alpha": "expansion α, per degree"},
        points=["movement"],
        unstated=["truss.bars", "truss.diagram"],
    )
    signs = (
        USUAL_SIGNS
        | dict.fromkeys(("bars.*", "bars.*.max", "bars.*.min"), TENSION_IS_POSITIVE)
        | dict.fromkeys(("fx.max", "fx.min", "fy.max", "fy.min"), USUAL_SIGNS["fy"])
    )
    funiculars = ()  # the answer's is drawn on a second view of the truss

    def pose(self, asked: Asked) -> Posed:
        truss = self.structure
        # The loads of several cases would be added up in one figure, so the tables alone give them.
        case = Case("") if self.problem.combinations else asked.case
        imposed = imposed_in(case)
        given = GivenTruss.for_question(truss, case, self.units.force)
        box = extent(truss)
        task = self._task(case)

        def draw(pen: Pen) -> None:
            draw_bands(pen, truss, deck_loads_in(case), self.units)
            given.draw(pen)
            draw_imposed(pen, given, imposed, self.units)
            if task.is_under_the_truss:
                _carry_verticals(pen, given)
            draw_overall_sizes(pen, box, self.units)

        width = min(_BAR_ON_PAPER * truss.size / middling(truss), _WIDEST)
        title = "truss and its loads" if case.loaded else "truss"
        return Posed(title, draw, box, task.words, funicular_room=task.depth, room_for=task.room_for, width=width)

    def _task(self, case: Case) -> _Task:
        if self.problem.combinations:
            return _Task(_COMBINATION_TASK)
        if self.problem.moving:
            return _Task(_TRAIN_TASK, "influence lines", depth=0.45)
        imposed = imposed_in(case)
        sentences = [_LEVER_TASK] if deck_loads_in(case) else []
        is_loaded = bool(case.loads or deck_loads_in(case))
        if imposed and self.structure.redundancy:
            sentences.append(_STRAINED_TASK)
        elif is_loaded or not imposed:
            sentences.append(_TASK)
        if imposed and (self.structure.stiffnesses or not is_loaded):
            sentences.append(_MOVEMENT_TASK)
        if is_loaded:
            return _Task(" ".join(sentences))
        return _Task(" ".join(sentences), "Williot's diagram", depth=0.4, is_under_the_truss=False)

    def combination_to_set(self, named: str | None) -> Combination | None:
        return next((each for each in self.problem.combinations if each.name == named), None)

    def moving_load_to_set(self, named: str | None) -> Moving | None:
        return moving_load_named(self.problem, named)

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        return shares_of_actions(keys, "truss")

    def is_placed_by_x(self, load: PointLoad, case: Case) -> bool:
        """Two joints may have one x, so it serves only where the figure shows the load too."""
        return not self.problem.combinations and super().is_placed_by_x(load, case)

    def start_of_load_line(self, solution: Solution) -> str:
        """A student letters the spaces, so the point is told by the outer force that begins there."""
        assert isinstance(solution.drawing, DrawnTruss)
        lines = solution.drawing.lines
        if lines and not solution.drawing.cases:
            diagram = lines.drawn.diagrams[lines.drawn.example]
        else:
            diagram = solution.drawing.cases[0].diagram
        if not isinstance(diagram, Cremona):
            return super().start_of_load_line(solution)
        for outer in diagram.notation.outer:
            if diagram.points[outer.before] is diagram.origin:
                force = "reaction" if outer.reaction else "load"
                return f"the {force} at {self.structure.joints[outer.joint].name} begins here"
        return "the first point"

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        if self.problem.combinations:
            return _extremes_to_ask(results["combinations"][case])
        if self.problem.moving:
            return [f"{line}.{key}" for line in self._lines_to_ask(results) for key in ("max", "min")]
        found = results["cases"][case]
        bars = _bars_to_ask(found["bars"])
        movements = _movements_to_ask(found.get("deflections", {})) if imposed_in(self.problem.cases[0]) else []
        return [*movements, *reaction_paths(results, case), *(f"bars.{name}" for name in bars)]

    def _lines_to_ask(self, results: Mapping[str, Any]) -> Sequence[str]:
        """Those that the worked answer shows."""
        lines = results["influence"]["bars"]
        names = list(lines)
        telling = telling_lines(np.array([line["y"] for line in lines.values()]))
        return self.problem.sheet.influence or [f"bars.{names[k]}" for k in telling]

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        if "moving" in keys and self.problem.sheet.influence:
            keys["sheet"]["influence"] = list(self.problem.sheet.influence)
        combination = self.combination_to_set(case)
        if SETTLING not in (combination.factors if combination else [case]):
            hold_supports_still(keys, "truss")
        part_forces(keys, keys["truss"]["joints"], spoken_of)


def _carry_verticals(pen: Pen, given: GivenTruss) -> None:
    """Carry the deck, each support and each vertical load down to the room for a funicular, from below its symbol."""
    joints = given.truss.joints
    for joint in given.truss.deck:
        pen.carry(joints[joint].place)
    for joint in given.grounds:
        pen.carry(pen.step(joints[joint].place, DOWN, 7.0))
    for joint, load in given.loads.items():
        sideways, _ = load.way
        if not sideways:
            hangs = given.arrows[joint] == DOWN
            pen.carry(pen.step(joints[joint].place, DOWN, 17.0 if hangs else 0.0))


def _extremes_to_ask(envelope: Mapping[str, Any]) -> list[str]:
    """Both extremes of the chief tie, the chief strut and two bars that reverse."""
    bars = envelope["bars"]
    tie = max(bars, key=lambda name: float(f"{bars[name]['max']:.9g}"))
    strut = min(bars, key=lambda name: float(f"{bars[name]['min']:.9g}"))
    asked = dict.fromkeys([tie, strut, *envelope["reversals"][:1], *envelope["reversals"][-1:]])
    return [f"bars.{name}.{key}" for name in asked for key in ("max", "min")]


def _movements_to_ask(movements: Mapping[str, Mapping[str, float]]) -> list[str]:
    """Those of the joint that moves most."""
    sizes = {name: float(f"{math.hypot(each['dx'], each['dy']):.9g}") for name, each in movements.items()}
    farthest = sorted(sizes, key=sizes.__getitem__, reverse=True)[:1]
    return [f"deflections.{name}.{part}" for name in farthest for part in ("dx", "dy")]


def _bars_to_ask(forces: Mapping[str, float]) -> list[str]:
    """Evenly from the greatest compression to the greatest tension, so that chords and web are both asked."""
    largest = max(map(abs, forces.values()))
    if not largest:
        return []
    first_with_share: dict[float, str] = {}
    for name, force in forces.items():
        first_with_share.setdefault(round(force / largest, 6), name)
    ranked = [first_with_share[share] for share in sorted(first_with_share) if share]
    picked = {ranked[round(k * (len(ranked) - 1) / (_BARS_ASKED - 1))] for k in range(_BARS_ASKED)}
    return [name for name in forces if name in picked]
