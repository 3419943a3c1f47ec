"""The symbols of a joint that gives. The caller says what the marks show."""

from collections.abc import Iterator, Sequence

from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.style import INK, SOFT, WHITE, Font, Style
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.model.voussoirs import RingJoints

SLIP = Style(INK, 0.7)
_HINGE = Style(INK, 0.4, fill=WHITE)
_IDLE = Style(SOFT, 0.25, fill=SOFT)
_MOST_SHOWN = 12


def draw_hinge(pen: Pen, point: Place) -> None:
    pen.dot(point, "hinge", 1.15, _HINGE)


def draw_idle_hinge(pen: Pen, point: Place) -> None:
    """Where a line reaches a joint's limit, though that joint does not turn."""
    pen.dot(point, "hinge", 0.8, _IDLE)


def draw_heavy_joint(pen: Pen, joints: RingJoints, joint: int, style: Style, role: str) -> None:
    pen.line([joints.inner[joint].tolist(), joints.outer[joint].tolist()], style, role)


def draw_slip(pen: Pen, joints: RingJoints, release: Release, style: Style = SLIP) -> None:
    """The joint inked heavily, with an arrow on each side for the way that side goes."""
    k = release.joint
    draw_heavy_joint(pen, joints, k, style, "sliding")
    outward = joints.outward[k].tolist()
    for side in (-1, 1):
        beside = pen.step(joints.middles[k].tolist(), joints.forward[k].tolist(), 1.6 * side)
        half = 3.2 * side * release.sign
        tail, tip = pen.step(beside, outward, -half), pen.step(beside, outward, half)
        pen.arrow(tail, tip, Style(style.stroke, 0.25), "sliding")


def beside_joint(joints: RingJoints, joint: int, *, outside: bool) -> tuple[Place, Place]:
    """Where a label stands at one end of a joint: that end, and the direction away from the ring."""
    if outside:
        return joints.outer[joint].tolist(), joints.outward[joint].tolist()
    return joints.inner[joint].tolist(), (-joints.outward[joint]).tolist()


def number_joint(pen: Pen, joints: RingJoints, release: Release, *, idle: bool = False) -> None:
    """The number of a joint that gives, beside its hinge."""
    at, away = beside_joint(joints, release.joint, outside=release.mode == "extrados")
    text = str(release.joint) if release.hinged else f"{release.joint} slides"
    font = Font(2.5, SOFT if idle else INK, bold=not idle)
    pen.label(text, at, away, font, gap=2.0, role="joint-number")


def few(releases: Sequence[Release]) -> list[Release]:
    """Those worth showing: of three or more neighbours that give in the same way, the middle one."""
    kept = [shown for shown, _ in _standing_for(releases)]
    return sorted(kept, key=lambda each: each.joint)[:_MOST_SHOWN]


def idle_among(touches: Sequence[Release], moving: Sequence[Release]) -> list[Release]:
    """Of the `few` joints at their limit, those that are not `moving` in a mechanism."""
    moves = {(each.joint, each.mode) for each in moving}
    idle = [shown for shown, run in _standing_for(touches) if not any((each.joint, each.mode) in moves for each in run)]
    return [each for each in few(touches) if each in idle]


def _standing_for(releases: Sequence[Release]) -> Iterator[tuple[Release, list[Release]]]:
    """Each joint that is shown, with all that it stands for."""
    runs: list[list[Release]] = []
    for each in sorted(releases, key=lambda each: (each.mode, each.joint)):
        if runs and _follows(runs[-1][-1], each):
            runs[-1].append(each)
        else:
            runs.append([each])
    for run in runs:
        if len(run) < 3:
            yield from ((each, [each]) for each in run)
        else:
            yield run[len(run) // 2], run


def _follows(before: Release, after: Release) -> bool:
    return after.mode == before.mode and after.joint == before.joint + 1
