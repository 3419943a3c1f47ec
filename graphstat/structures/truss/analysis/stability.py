"""Whether a truss stands, and what moves if it does not."""

import math
from collections.abc import Sequence

import numpy as np

from graphstat.errors import ProblemError
from graphstat.notation import listed, place
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.numerics import TrussEquations

_STILL = 1e-4  # of the largest movement
_MOST_NAMED = 8


def refuse_mechanism(truss: Truss, equations: TrussEquations) -> None:
    movement = equations.mechanism()
    if movement is None:
        return
    moves = np.array([complex(dx, dy) for dx, dy in movement])
    moves /= np.abs(moves).max()
    if not truss.supports:
        key = "truss.supports"
        fault = "nothing holds it, so every joint can move; add a pin and a roller"
    elif motion := _as_one_body(truss, moves):
        key = "truss.supports"
        fault = f"{motion}; add a support, or turn a roller"
    else:
        key = "truss"
        fault = f"{_joints_that_move(truss, moves)}; {_remedy(truss, equations)}"
    if equations.freedoms:
        raise ProblemError(f"{key}: the truss is a mechanism: {fault}")
    raise ProblemError(f"{key}: the truss is a mechanism, or too nearly one to be solved: {fault}")


def _remedy(truss: Truss, equations: TrussEquations) -> str:
    if truss.redundancy >= 0:
        return "it has bars enough by count, but in a critical form or the wrong places; move a joint, or add a bar"
    if equations.freedoms > 1:
        return f"it needs at least {equations.freedoms} more bars or reactions"
    return "add a bar or a support"


def _as_one_body(truss: Truss, moves: np.ndarray) -> str | None:
    """How the whole truss slides or turns, if that is all it does. Places and `moves` are complex numbers."""
    places = np.array([complex(joint.x, joint.y) for joint in truss.joints])
    arms = (places - places.mean()) / truss.size
    shift = complex(moves.mean())
    turn = float(np.vdot(arms, moves).imag / np.vdot(arms, arms).real)
    if np.abs(moves - shift - 1j * turn * arms).max() > _STILL:
        return None
    if abs(turn) < _STILL:
        return f"all of it can slide {_way(shift)}, moving {_joints(truss, range(len(moves)))}"

    sizes = np.abs(moves)
    moving = _joints(truss, np.flatnonzero(sizes > _STILL).tolist())
    if sizes.min() < _STILL:
        pivot = truss.joints[int(np.argmin(sizes))].name
        return f"all of it can turn about joint {pivot}, moving {moving}"
    centre = places.mean() + 1j * shift / turn * truss.size
    x, y = (place(value, extent=truss.size) for value in truss.origin.placed(centre.real, centre.imag))
    return f"all of it can turn about the point [{x}, {y}], moving {moving}"


def _joints_that_move(truss: Truss, moves: np.ndarray) -> str:
    sizes = np.round(np.abs(moves), 6)
    moving = [k for k in np.argsort(-sizes, kind="stable").tolist() if sizes[k] > _STILL]
    farthest = moving[0]
    joints = _joints(truss, moving)
    way = _way(moves[farthest])
    if len(moving) == 1:
        return f"{joints} can move {way} with no bar changing its length"
    return f"{joints} can move with no bar changing its length ({truss.joints[farthest].name} {way})"


def _joints(truss: Truss, joints: Sequence[int]) -> str:
    names = [truss.joints[k].name for k in sorted(joints[:_MOST_NAMED])]
    if len(joints) == 1:
        return f"joint {names[0]}"
    if len(joints) > _MOST_NAMED:
        names.append(f"{len(joints) - _MOST_NAMED:,} more")
    return f"joints {listed(names)}"


def _way(move: complex) -> str:
    angle = round(math.degrees(math.atan2(move.imag, move.real))) % 180
    return {0: "sideways", 90: "up and down"}.get(angle, f"along a line at {angle}°")
