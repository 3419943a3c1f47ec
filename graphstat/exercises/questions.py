"""What an exercise asks, the answers of one variant, and how near a drawing must come to each."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, Quantity
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError, suggestion
from graphstat.exercises.ranges import walk
from graphstat.model.problem import Units
from graphstat.model.units import Kind
from graphstat.notation import raised
from graphstat.reading.messages import Refusal
from graphstat.structures.beam.model import Beam
from graphstat.structures.cable.model import Cable
from graphstat.structures.forces.model import ForceSystem
from graphstat.structures.masonry.design import MasonryDesign
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.section.model import LoadedSection
from graphstat.structures.truss.model import Truss
from graphstat.structures.wall.model import Wall

_MOST_USUAL, _BARS = 9, 6
_PLAINER = {
    "H": "Thrust H",
    "I": "Second moment I",
    "Concrete": "Stress in the concrete",
    "Max M": "Greatest M",
    "Min M": "Least M",
    "Collapse factor": "Collapse factor on the live load",
    "H, least": "Least thrust",
    "H, greatest": "Greatest thrust",
}
_KINDS = dict.fromkeys("xye", LENGTH) | dict.fromkeys(("N", "V", "H", "fx", "fy", "weight", "thrust"), FORCE)
_KINDS |= dict.fromkeys("mM", MOMENT)
_ONE_MM = 0.03  # the tolerance at which a millimetre of the paper is allowed


@dataclass(frozen=True)
class Question:
    """`name` is a path into the report. `size` is that of its `unit`, in the problem's units."""

    name: str
    label: str
    kind: Kind | None
    unit: str
    size: float


@dataclass(frozen=True)
class Answer:
    value: float
    within: float


def _quantities(solution: Solution) -> dict[str, Quantity]:
    """Every number of the report, with a label and a kind where it was checked."""
    found = {}
    for path, value in walk(solution.results):
        if isinstance(value, float) and not any(isinstance(part, int) for part in path):
            name, label = ".".join(map(str, path)), " ".join(map(str, path[-2:])).replace("_", " ")
            found[name] = Quantity(name, label, _KINDS.get(str(path[-1])), abs(value), value, value)
    return found | {check.quantity.name: check.quantity for check in solution.checks}


def questions_of(solution: Solution, case: str, ask: Sequence[str] | None) -> list[Question]:
    """A path may leave out its beginning, as far as the case."""
    known, units = _quantities(solution), solution.problem.units
    starts = ["", f"cases.{case}.", f"wall.cases.{case}.", "wall.", "masonry.", "section."]

    def full(name: str) -> str | None:
        return next((start + name for start in starts if start + name in known), None)

    if ask is None:
        usual = [known[name] for name in map(full, _usual(solution, case)) if name]
        chosen = [each for each in usual if each.shown(each.computed)][:_MOST_USUAL]
        if not chosen:
            raise ProblemError("every usual answer to this problem is 0; say what to ask, with ask in [exercise]")
    else:
        for k in (k for k, name in enumerate(ask) if not full(name)):
            short = [min((name.removeprefix(start) for start in starts), key=len) for name in known]
            raise Refusal(("exercise", "ask", k), f"the report has no such number; {suggestion(ask[k], short)}")
        chosen = [known[name] for name in dict.fromkeys(map(full, ask)) if name]
    return [
        Question(each.name, _label(each, case), each.kind, *(each.unit or (_unit(each.kind, units), 1)))
        for each in chosen
    ]


def _label(quantity: Quantity, case: str) -> str:
    """A check's label may go on to say where its value was found, which is part of the answer."""
    label = re.sub(r",? (at |with )?\S+ = .*", "", quantity.label).removesuffix(f", {case}")
    if quantity.name.startswith("section.steel."):
        return f"Stress in {label.lower()}"
    return _PLAINER.get(label, label)


def _usual(solution: Solution, case: str) -> Iterator[str]:
    structure, results = solution.problem.structure, solution.results.get("cases", {}).get(case, {})
    sideways = any(load.fx for each in solution.problem.cases for load in each.loads)
    parts = ("fx", "fy", "m")[isinstance(structure, RibDesign | Cable) and not sideways :]
    reactions = [f"reactions.{name}.{part}" for name in results.get("reactions", ()) for part in parts]
    stations = [f"stations.{name}" for name in solution.problem.keys.get("stations", ())]
    match structure:
        case RibDesign():
            yield from ["thrust"] * (not sideways) + reactions
            usual = ["stations.knee1", "stations.knee2", "stations.quarter", "stations.crown"]
            yield from (f"{name}.M" for name in dict.fromkeys([*stations[:2], *usual]))
            yield "stations.quarter.N"
        case Cable():
            yield from ["thrust"] * (structure.thrust is None) + ["reactions.A.fy", "reactions.B.fy", "max_tension"]
            third = structure.through and abs(structure.chord_at(structure.through[0]) - structure.through[1])
            yield from ["sag"] * (abs(abs(results["sag"]) - (third or 0.0)) > 0.01 * structure.span)
            yield from ["length"] * (structure.length is None)
        case Beam():
            yield from [*reactions[:18], "extremes.max.M", "extremes.min.M", *(f"{name}.M" for name in stations[:2])]
        case Truss():
            # From the greatest compression to the greatest tension, so that chords and web are both asked.
            largest = max(map(abs, results["bars"].values()))
            forces = {round(force / largest, 6): name for name, force in reversed(results["bars"].items()) if largest}
            bars = [forces[force] for force in sorted(forces) if force]
            picked = {bars[round(k * (len(bars) - 1) / (_BARS - 1))] for k in range(_BARS) if bars}
            yield from [*reactions, *(f"bars.{name}" for name in results["bars"] if name in picked)]
        case ForceSystem():
            yield from reactions or ("resultant.fx", "resultant.fy", "resultant.m")
        case MasonryDesign():
            yield from ("dead_load", "min_thrust", "max_thrust", "collapse_factor")
        case Wall():
            yield from ("earth.thrust", "V", "H", "x", "pressure.left", "pressure.right")
        case LoadedSection():
            yield from ("area", "centroid", "I", "neutral_axis", "concrete", "steel.1")


def _unit(kind: Kind | None, units: Units) -> str:
    if kind is None or kind.degree or kind.angle or kind.force not in (0, 1):
        return ""
    length = units.length + (raised(abs(kind.length)) if abs(kind.length) > 1 else "")
    if not kind.length:
        return units.force * kind.force
    return units.force + "/·"[kind.length > 0] + length if kind.force else "1/" * (kind.length < 0) + length


def values_of(solution: Solution, questions: Sequence[Question]) -> list[Quantity]:
    known = _quantities(solution)
    for question in (each for each in questions if each.name not in known):
        raise ProblemError(f"it has no {question.name}")
    return [known[question.name] for question in questions]


def answers_of(
    quantities: Sequence[Quantity], questions: Sequence[Question], tolerance: float, mm: tuple[float, float]
) -> list[Answer]:
    """`mm` is the length and the force that a millimetre of the question sheet stands for.

    A small answer cannot be drawn to a share of itself, so it is allowed what a pencil would miss it by.
    """
    values = [each.shown(each.computed) for each in quantities]

    def largest(kind: Kind | None, unit: str | None = None) -> float:
        like = zip(values, questions, strict=True)
        return max((abs(value) for value, q in like if q.kind == kind and unit in (None, q.unit)), default=0.0)

    pencil = {FORCE: mm[1], LENGTH: mm[0], MOMENT: mm[0] * largest(FORCE) / 2}
    answers = []
    for value, quantity, question in zip(values, quantities, questions, strict=True):
        least = pencil.get(question.kind, 0.0) / _ONE_MM if question.kind and not quantity.unit else 0.0
        least = least or (largest(question.kind, question.unit) / 3 if question.kind else 0.0) or quantity.scale / 10
        # The worked sheet itself must be right, however coarse the divisions that the file names.
        within = tolerance * max(abs(value), least) + abs(quantity.drawn - quantity.computed)
        answers.append(Answer(float(f"{value / question.size:.6g}"), float(f"{within / question.size:.3g}")))
    return answers
