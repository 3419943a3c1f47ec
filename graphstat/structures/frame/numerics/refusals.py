"""What is said of a frame that stands, but whose stiffnesses give it no answer."""

from collections.abc import Sequence

import numpy as np

from graphstat.errors import ProblemError
from graphstat.model.quadrature import Array
from graphstat.notation import listed
from graphstat.structures.frame.model import RIGID
from graphstat.structures.frame.numerics.links import Grade, Links

_MOST_NAMED = 8


def misfit(links: Links, self_stress: Array, case: str) -> ProblemError:
    """`self_stress` is the forces with which rigid links resist what the case imposes."""
    names, are_rigid = _stressed_members(links, self_stress, least=1e-7)
    fault = f"the strain or support movement of the case {case} would take an infinite force"
    if are_rigid:
        return ProblemError(
            f"frame.rigid: {fault}, because {some(names)} cannot give way to it; "
            "take a member out of rigid, and give it EI and EA"
        )
    if len(names) == 1:
        return ProblemError(
            f"frame.EA: {fault}, because {names[0]} is held at both ends and cannot stretch; give it EA"
        )
    return ProblemError(f"frame.EA: {fault}, because {some(names)} are held and cannot stretch; give them EA")


def toggle(links: Links, forces: Array) -> ProblemError:
    """`forces` are those of rigid links that balance next to no load."""
    names, are_rigid = _stressed_members(links, forces, least=1e-3)
    mend = "give EI and EA in place of rigid" if are_rigid else "give EA"
    return ProblemError(
        f"frame.EA: a small load would put enormous forces in {some(names)}, which cannot stretch, "
        f"because members or reactions there are almost in line but not quite; {mend}, or put them exactly in line"
    )


def too_unequal(links: Links) -> ProblemError:
    elastic = np.flatnonzero(links.grades == Grade.ELASTIC)
    if not len(elastic):
        return ProblemError("frame.rigid: the frame is too nearly a mechanism to be solved; give EI and EA instead")
    stiffest = _owner(links, int(elastic[np.argmax(links.stiffnesses[elastic])]))
    softest = _owner(links, int(elastic[np.argmin(links.stiffnesses[elastic])]))
    return ProblemError(
        "frame: the stiffnesses are too unequal, or the frame too nearly a mechanism, to be solved accurately "
        f"(the stiffest is {stiffest}, and the softest {softest}); "
        "in place of a very large number, leave EA out or list the member in rigid"
    )


def some(names: Sequence[str]) -> str:
    """A list in words, cut short if it is long."""
    if len(names) > _MOST_NAMED:
        return listed([*names[: _MOST_NAMED - 1], f"{len(names) - _MOST_NAMED + 1:,} more"])
    return listed(list(names))


def _stressed_members(links: Links, forces: Array, least: float) -> tuple[list[str], bool]:
    """The members with more than the `least` part of the greatest force, and whether all of them are rigid."""
    greatest = np.abs(forces[: links.first_restraint]).reshape(-1, 3).max(axis=1)
    members = [links.frame.members[k] for k in np.flatnonzero(greatest > least * greatest.max())]
    bent = np.abs(forces[links.grades == Grade.UNBENDING]).max(initial=0.0) > least * greatest.max()
    are_rigid = bool(bent) or all(member.bending == RIGID and not member.is_bar for member in members)
    return [member.name for member in members], are_rigid


def _owner(links: Links, link: int) -> str:
    frame = links.frame
    if link < links.first_restraint:
        return frame.members[link // 3].name
    return f"the spring at {frame.joints[frame.restraints[link - links.first_restraint].joint].name}"
