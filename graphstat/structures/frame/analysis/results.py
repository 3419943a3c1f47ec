"""What the plates of a frame are drawn from. Drawn and computed frames give the same records."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.geometry import Element, Measure
from graphstat.model.quadrature import Array
from graphstat.structures.frame.construction import DrawnCase, DrawnMovements, FrameConstruction
from graphstat.structures.frame.model import Effect, Frame
from graphstat.structures.frame.model.loads import FrameCase


class Peak(NamedTuple):
    """An ordinate between a member's ends that is worth lettering, at a distance from its start."""

    at: float
    value: Measure | float


@dataclass(frozen=True)
class MemberDiagram:
    """N, V and M along one member or bar, at places close enough to be joined by straight lines.

    distances: from its start to its end. The place of a point load stands twice, for before and
        beyond it.
    peaks: where each diagram turns back, bends sharply or jumps.
    shows: the last element that was measured for it, if it was drawn.
    """

    distances: Array
    ordinates: Mapping[Effect, Array]
    peaks: Mapping[Effect, Sequence[Peak]]
    shows: Element | None = None


class Reaction(NamedTuple):
    """What a support exerts on the frame. A part that it cannot hold is a plain zero."""

    fx: Measure | float
    fy: Measure | float
    m: Measure | float


@dataclass(frozen=True)
class DeflectedShape:
    """How the frame moves under one case.

    joints: (dx, dy) of each.
    curves: for each member and bar, rows of (distance, dx, dy).
    """

    joints: Sequence[tuple[Measure | float, Measure | float]]
    curves: Sequence[Array]
    drawn: DrawnMovements | None = None


@dataclass(frozen=True)
class CaseResults:
    """The results of one case. `reactions` go by joint, and `diagrams` by member.

    drawn: lacking if the frame is computed only.
    force_scale, moment_scale: the sizes beside which a force or a moment is only rounding error.
    """

    case: FrameCase
    reactions: Mapping[int, Reaction]
    diagrams: Sequence[MemberDiagram]
    force_scale: float
    moment_scale: float
    shape: DeflectedShape | None
    drawn: DrawnCase | None


@dataclass(frozen=True)
class FrameResults:
    """The `drawing` of a frame's solution.

    `construction` is lacking if the frame is computed only.
    """

    frame: Frame
    construction: FrameConstruction | None
    cases: Mapping[str, CaseResults]
