"""Whether a truss stands, what moves if it does not, and which of its links it can spare."""

import math
from collections.abc import Sequence

import numpy as np

from graphstat.errors import ProblemError
from graphstat.notation import listed, number, tidy
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.numerics import TrussEquations

MOST_REDUNDANTS = 60
_MOST_WORK = 60_000  # bars times further diagrams
_STILL = 1e-4  # of the largest movement
_NAMED = 8


def refuse_mechanism(truss: Truss, equations: TrussEquations) -> None:
    if (movement := equations.mechanism()) is None:
        return
    moves = np.array(movement).reshape(-1, 2) @ (1, 1j)
    moves /= np.abs(moves).max()
    what = _as_one_body(truss, moves) if truss.supports else "nothing holds it, so every joint can move"
    key, mend = "truss.supports", "add a support, or turn a roller" if truss.supports else "add a pin and a roller"
    if what is None:
        key, what, mend = "truss", _joints_that_move(truss, moves), "add a bar or a support"
        if truss.redundancy >= 0:
            mend = "it has bars enough by count, but in a critical form or the wrong places; move a joint, or add a bar"
        elif equations.freedoms > 1:
            mend = f"it needs at least {equations.freedoms} more bars or reactions"
    nearly = "" if equations.freedoms else ", or too nearly one to be solved"
    raise ProblemError(f"{key}: the truss is a mechanism{nearly}: {what}; {mend}")


def _as_one_body(truss: Truss, moves: np.ndarray) -> str | None:
    places = np.array([complex(x, y) for _, x, y in truss.joints])
    arms, shift = (places - places.mean()) / truss.size, complex(moves.mean())
    turn = float(np.vdot(arms, moves).imag / np.vdot(arms, arms).real)
    if np.abs(moves - shift - 1j * turn * arms).max() > _STILL:
        return None
    if abs(turn) < _STILL:
        return f"all of it can slide {_way(shift)}, moving {_joints(truss, range(len(moves)))}"
    centre = places.mean() + 1j * shift / turn * truss.size
    still = int(np.argmin(np.abs(moves)))
    x, y = (number(tidy(value, 1e5 * truss.size)) for value in (centre.real, centre.imag))
    about = f"joint {truss.joints[still].name}" if abs(moves[still]) < _STILL else f"the point [{x}, {y}]"
    return f"all of it can turn about {about}, moving {_joints(truss, np.flatnonzero(np.abs(moves) > _STILL).tolist())}"


def _joints_that_move(truss: Truss, moves: np.ndarray) -> str:
    sizes = np.round(np.abs(moves), 6)
    moving = [k for k in np.argsort(-sizes, kind="stable").tolist() if sizes[k] > _STILL]
    way = _way(moves[moving[0]])
    if len(moving) == 1:
        return f"{_joints(truss, moving)} can move {way} with no bar changing its length"
    return f"{_joints(truss, moving)} can move with no bar changing its length ({truss.joints[moving[0]].name} {way})"


def _joints(truss: Truss, joints: Sequence[int]) -> str:
    names = [truss.joints[k].name for k in sorted(joints[:_NAMED])]
    return (
        f"joint{'s' * (len(names) > 1)} {listed(names + [f'{len(joints) - _NAMED:,} more'] * (len(joints) > _NAMED))}"
    )


def _way(move: complex) -> str:
    angle = round(math.degrees(math.atan2(move.imag, move.real))) % 180
    return {0: "sideways", 90: "up and down"}.get(angle, f"along a line at {angle}°")


def check_work(truss: Truss, diagrams: int, need: str) -> None:
    """Each redundant, substitute bar or trial swing costs one more diagram of the whole truss."""
    most = min(MOST_REDUNDANTS, _MOST_WORK // len(truss.bars))
    if diagrams > most:
        mend = f"the limit for {len(truss.bars):,} bars is {most}; solve it in smaller parts"
        raise ProblemError(f"truss: this truss needs {diagrams:,} {need}, and {mend}")


def choose_redundants(truss: Truss, equations: TrussEquations) -> list[int]:
    """The user's, and then spare reactions and soft bars, so that the truss that is left is as firm as may be."""
    count, key = truss.redundancy, "truss.redundants"
    if len(truss.redundants) > count:
        has = f"has only {count} to spare; name no more" if count else "is statically determinate; leave this out"
        raise ProblemError(f"{key}: the truss {has}")
    if not count:
        return []
    check_work(truss, count, "unit diagrams, one for each redundant")
    # Row k is what link k carries in each state of self-stress. A link that has none cannot be spared.
    shares = np.linalg.qr(np.array(equations.self_stresses()).T)[0]
    softness = (np.array(truss.flexibilities) / max(truss.flexibilities)) ** 0.25
    chosen: list[int] = []
    for k in range(count):
        sizes, bars = np.linalg.norm(shares, axis=1), len(truss.bars)
        if k < len(truss.redundants):
            if sizes[link := truss.redundants[k]] < 1e-4:
                mend = "without it the truss is a mechanism; choose another, or leave the choice to graphstat"
                raise ProblemError(f'{key}[{k + 1}] = "{truss.links[link].name}": {mend}')
        else:
            spare = len(truss.restraints) - sum(link >= bars for link in chosen) > 3
            # The chords of a long truss carry many times a reaction; a smaller share than that marks a vital support.
            if spare and sizes[bars:].max() * len(truss.joints) > 0.2 * sizes.max():
                merits = sizes * (np.arange(len(sizes)) >= bars)
            else:
                merits = sizes[:bars] * softness
            link = int(np.flatnonzero(merits >= 0.999 * merits.max())[-1])
        chosen.append(link)
        shares = shares - np.outer(shares @ shares[link], shares[link]) / sizes[link] ** 2
    return chosen if truss.redundants else sorted(chosen)
