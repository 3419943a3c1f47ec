"""The loads of a case on the board.

A distributed load is cut into strips, each replaced by its resultant.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from graphstat.constructions.force_polygon import Force, force
from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.elements import value_of
from graphstat.model.origin import Pair
from graphstat.structures.frame.construction.form import Fraction, FrameForm
from graphstat.structures.frame.model.loads import FrameCase, FreeStrain, JointLoad, MemberLoad, SpreadLoad

STRIPS = 4  # their five ordinates fix a diagram exactly, since M is at most a cubic
_SAME_PLACE = 1e-12

GivenLoad = JointLoad | MemberLoad | SpreadLoad


class AppliedLoad(NamedTuple):
    """A force on the board, and the load of the problem that it stands for."""

    force: Force
    load: GivenLoad


class LoadOnMember(NamedTuple):
    """A force or a couple on a member. Its line of action starts at its place."""

    at: Fraction
    force: Force
    load: MemberLoad


class LaidLoad(NamedTuple):
    """A distributed load in the unit direction `way`, per length of member.

    If it is even, `last` is `first` itself.
    """

    start: Fraction
    end: Fraction
    way: Line
    first: Measure
    last: Measure
    load: SpreadLoad


@dataclass(frozen=True)
class LoadedLength:
    """A length of a member over which its load does not change its law.

    cuts, points: its ends; and between them the edges of its strips, if it has any.
    strips: the forces of each strip. Under no distributed load there is one strip, with none.
    then: the point loads at its end.
    """

    cuts: Sequence[Fraction]
    points: Sequence[Point]
    laid: Sequence[LaidLoad]
    strips: Sequence[Sequence[Force]]
    then: Sequence[Force]

    @property
    def varies(self) -> bool:
        return any(load.last is not load.first for load in self.laid)


class MemberLoading:
    """The loads on one member, in order along it. A drag must not take one place past another."""

    def __init__(
        self,
        form: FrameForm,
        member: int,
        placed: Sequence[LoadOnMember] = (),
        laid: Sequence[LaidLoad] = (),
    ) -> None:
        self._form = form
        self._member = member
        breaks = _breaks(placed, laid)
        self.lengths = [self._length(start, end, placed, laid) for start, end in pairwise(breaks)]
        self.resultants = [AppliedLoad(each.force, each.load) for each in placed]
        for load in laid:
            whole = self.part_of(load, load.start, load.end)
            self.resultants += [AppliedLoad(each, load.load) for each in whole]

    def part_of(self, load: LaidLoad, start: Fraction, end: Fraction) -> list[Force]:
        """The resultant of a load between two places: its area, through its centroid."""
        form = self._form
        half = form.length_between(self._member, start, end) * 0.5

        def at(part: Fraction, size: Measure) -> Force:
            point = form.point_on(self._member, form.between(start, end, part))
            return Force(form.board.parallel(load.way, point, role="line-of-action"), size)

        if load.last is load.first:
            return [at(0.5, half * (load.first * 2.0))]
        first, last = self._intensity(load, start), self._intensity(load, end)
        changes_sign = first.value * last.value < 0
        if form.is_live or changes_sign or first.value + last.value == 0:
            # Two triangles serve even where the load changes its sign, and has no centroid.
            return [at(1 / 3, half * first), at(2 / 3, half * last)]
        both = first + last
        centroid = (both + last) / (both * 3.0)
        return [at(centroid, half * both)]

    def _strip(self, loads: Sequence[LaidLoad], start: Fraction, end: Fraction) -> list[Force]:
        return [each for load in loads for each in self.part_of(load, start, end)]

    def _intensity(self, load: LaidLoad, at: Fraction) -> Measure:
        board = self._form.board
        so_far = board.weigh(at, 1.0, load.start, -1.0)
        whole = board.weigh(load.end, 1.0, load.start, -1.0)
        part = board.ratio(so_far, whole)
        return load.first + (load.last - load.first) * part

    def _length(
        self,
        start: Fraction,
        end: Fraction,
        placed: Sequence[LoadOnMember],
        laid: Sequence[LaidLoad],
    ) -> LoadedLength:
        form = self._form
        middle = (value_of(start) + value_of(end)) / 2
        over = [load for load in laid if value_of(load.start) < middle < value_of(load.end)]
        inner = [form.between(start, end, k / STRIPS) for k in range(1, STRIPS)] if over else []
        cuts = [start, *inner, end]
        return LoadedLength(
            cuts=cuts,
            points=[form.point_on(self._member, cut) for cut in cuts],
            laid=over,
            strips=[self._strip(over, near, far) for near, far in pairwise(cuts)],
            then=[each.force for each in placed if _is_at(each.at, end)],
        )


def _is_at(place: Fraction, end: Fraction) -> bool:
    return abs(value_of(place) - value_of(end)) <= _SAME_PLACE


def _breaks(placed: Sequence[LoadOnMember], laid: Sequence[LaidLoad]) -> list[Fraction]:
    places = [load.at for load in placed]
    places += [end for load in laid for end in (load.start, load.end)]
    breaks: list[Fraction] = [0.0]
    for place in sorted(places, key=value_of):
        if not _is_at(place, breaks[-1]) and not _is_at(place, 1.0):
            breaks.append(place)
    return [*breaks, 1.0]


@dataclass(frozen=True)
class FrameLoading:
    """All that acts on the frame at one time.

    With nothing in it, it serves for a unit redundant.
    """

    on_joints: Mapping[int, Sequence[AppliedLoad]] = field(default_factory=dict)
    on_members: Mapping[int, MemberLoading] = field(default_factory=dict)
    strains: Mapping[int, FreeStrain] = field(default_factory=dict)
    movements: Mapping[int, Pair] = field(default_factory=dict)


def loading_of(form: FrameForm, case: FrameCase) -> FrameLoading:
    board = form.board
    frame = form.frame
    on_joints = defaultdict(list)
    for on_joint in case.on_joints:
        place = frame.place(on_joint.joint)
        given = force(board, place, on_joint.fx, on_joint.fy, couple=on_joint.m)
        on_joints[on_joint.joint].append(AppliedLoad(given, on_joint))
    placed = defaultdict(list)
    for load in case.on_members:
        given = force(board, frame.point_on(load.member, load.at), load.fx, load.fy, couple=load.m)
        placed[load.member].append(LoadOnMember(load.at / frame.lengths[load.member], given, load))
    laid = defaultdict(list)
    for spread in case.along_members:
        laid[spread.member].append(_laid(form, spread))
    on_members = {k: MemberLoading(form, k, placed[k], laid[k]) for k in sorted({*placed, *laid})}
    return FrameLoading(dict(on_joints), on_members, case.strains, case.movements)


def _laid(form: FrameForm, load: SpreadLoad) -> LaidLoad:
    board = form.board
    length = form.frame.lengths[load.member]
    first = board.number(load.per_length[0], role="load")
    last = first if load.last == load.first else board.number(load.per_length[1], role="load")
    way = board.line(board.origin, *load.direction)
    return LaidLoad(load.start / length, load.end / length, way, first, last, load)
