"""The stem of a cantilever wall: its moments in every case, handed to the design of its bars."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import MOMENT
from graphstat.analysis.findings import Findings
from graphstat.errors import ProblemError
from graphstat.geometry import Measure
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.structures.concrete.analysis import TOPIC, MemberDesign, design_member, step_places
from graphstat.structures.concrete.model import Envelopes, Member
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.construction.stem import StemFunicular, draw_stem
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.stem import StemPush, stands_clear_of_stem, stem_cuts, stem_pushes
from graphstat.structures.wall.numerics.stem import above_the_cut, peaks_of_moment

Cuts = Sequence[tuple[float, bool]]
_CLEAR_OF_THE_STEM = (
    "A vertical load stands clear of the stem, and the bars are designed as if it hung from it on a bracket. "
    "If it rests on the earth, give it as a surcharge in [wall.soil]."
)


@dataclass(frozen=True)
class StemDesign:
    """The `funicular` is that of the `case` with the greatest moment at the foot, whose `steps` are captions."""

    case: Case
    funicular: StemFunicular
    steps: Sequence[str]
    design: MemberDesign


def design_stem(findings: Findings, wall: Wall, cases: Sequence[DrawnWall], coefficient: Measure | None) -> StemDesign:
    member = wall.reinforcement
    assert member is not None and wall.stem is not None
    board = findings.board
    has_earth = wall.back(wall.stem) is not None
    pushes = [(each.case, stem_pushes(wall, each.loads)) for each in cases]
    loaded = [(case, own) for case, own in pushes if own or has_earth]
    if not loaded:
        raise ProblemError("wall.reinforcement: nothing pushes on the stem; add [wall.soil] or a [[load]]")

    if any(stands_clear_of_stem(wall, load) for each in cases for load in each.loads):
        findings.warnings.append(_CLEAR_OF_THE_STEM)

    cuts = _cuts(findings.problem, wall, member, [own for _, own in loaded])
    first_step = len(board.captions)
    funiculars = [draw_stem(board, wall, coefficient, own, cuts, f"stem in {case.name}") for case, own in loaded]
    steps = list(dict.fromkeys(board.captions[first_step:]))
    drawn = np.array([[(each.force.value, each.moment.value) for each in one.readings] for one in funiculars])
    summed = _summed(wall, [own for _, own in loaded], cuts)

    worst = int(np.argmax(np.abs(summed[:, 0, 1])))
    at_foot = funiculars[worst].readings[0].moment
    scale = float(np.abs(summed[..., 1]).max()) or 1.0
    label = "M at the foot, by the funicular"
    ledger = findings.ledger(TOPIC)
    ledger.compare("funicular", label, MOMENT, scale, drawn=at_foot, summed=summed[worst, 0, 1], report=False)

    board.step("Plot the greatest moment of any case beside the stem, towards the face in tension.")
    design = design_member(
        findings, member, drawn=_envelopes(wall, cuts, drawn), computed=_envelopes(wall, cuts, summed)
    )
    case, _ = loaded[worst]
    return StemDesign(case, funiculars[worst], steps, design)


def _cuts(problem: Problem, wall: Wall, member: Member, by_case: Sequence[Sequence[StemPush]]) -> Cuts:
    """The earth's moments lie within their chords. Those that bend the stem back do not, so need more cuts."""
    assert wall.stem is not None
    pushes = [push for own in by_case for push in own]
    wanted = [wall.stem + x for x in member.sections.values()]
    cuts = stem_cuts(wall, pushes, wanted)
    wanted += [level for own in by_case for level in peaks_of_moment(wall, own, cuts)]
    cuts = stem_cuts(wall, pushes, wanted)
    envelopes = _envelopes(wall, cuts, _summed(wall, by_case, cuts))
    if envelopes.bends("bottom"):
        wanted += [wall.stem + x for x in step_places(problem, member, envelopes)]
    return stem_cuts(wall, pushes, wanted)


def _summed(wall: Wall, by_case: Sequence[Sequence[StemPush]], cuts: Cuts) -> Array:
    return np.array(
        [[above_the_cut(wall, own, level, with_its_load=counts) for level, counts in cuts] for own in by_case]
    )


def _envelopes(wall: Wall, cuts: Cuts, by_case: Array) -> Envelopes:
    """By case and by cut, a force and a moment. Earth on the right turns the stem anticlockwise: it hogs."""
    x = np.array([level for level, _ in cuts]) - wall.stem
    shears, moments = np.moveaxis(-wall.heel_side * by_case, -1, 0)
    return Envelopes(
        x,
        moments=np.column_stack([moments.max(axis=0), moments.min(axis=0)]),
        shears=np.column_stack([shears.max(axis=0), shears.min(axis=0)]),
    )
