"""In red, where a line of pressure is outside its ring, and the joints that cannot bear it."""

from itertools import pairwise

import shapely

from graphstat.claims import result
from graphstat.plates.plane import polylines
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import RED, Font, Style
from graphstat.structures.masonry.analysis.lines import MeasuredLine
from graphstat.structures.masonry.model.releases import MODES, Release
from graphstat.structures.masonry.plates.hinges import beside_joint, draw_heavy_joint, draw_slip, few
from graphstat.structures.masonry.plates.lines import RingLineMarks

OUTSIDE = Style(RED, 0.9)
_FAILING = Style(RED, 0.5)
_MOST_FAULTS = 7


def draw_faults(pen: Pen, marks: RingLineMarks) -> None:
    line = marks.line
    joints = line.ring.joints
    with pen.showing(marks.finished):
        _draw_outside(pen, marks)
        for fault in _worst_faults(line):
            k = fault.joint
            if fault.hinged:
                draw_heavy_joint(pen, joints, k, _FAILING, "outside")
            else:
                draw_slip(pen, joints, fault, _FAILING)
            on_top = fault.mode == "extrados" and joints.outward[k, 1] > 0.7
            at, away = beside_joint(joints, k, outside=on_top)
            text = _how_it_fails(line, fault, marks.units.length)
            pen.label(text, at, away, Font(2.4, RED, bold=True), gap=5.0, role="warning")


def _draw_outside(pen: Pen, marks: RingLineMarks) -> None:
    """Those parts of the line, next to a joint that would turn, which lie outside the ring."""
    line = marks.line
    turning = {each.joint for each in line.faults if each.hinged}
    if not turning or len(marks.points) < 2:
        return
    sides = []
    for k, (before, after) in enumerate(pairwise(line.pressure.thrusts)):
        if {k, k + 1} & turning and before.point and after.point:
            sides.append(shapely.LineString([tuple(before.point), tuple(after.point)]))
    ring = shapely.make_valid(shapely.Polygon(line.ring.outline))
    outside = shapely.MultiLineString(sides).difference(ring).intersection(shapely.box(*marks.window))
    for stretch in polylines(outside):
        pen.line(stretch, OUTSIDE, "outside")


def _worst_faults(line: MeasuredLine) -> list[Release]:
    """In each run of joints that fail in one way, the one that fails most."""
    worst = []
    for fault in line.faults:
        reserves = line.reserves[:, MODES.index(fault.mode)]
        nearby = reserves[max(fault.joint - 1, 0) : fault.joint + 2]
        if reserves[fault.joint] <= nearby.min():
            worst.append(fault)
    return few(worst)[:_MOST_FAULTS]


def _how_it_fails(line: MeasuredLine, fault: Release, unit: str) -> str:
    if not fault.hinged:
        return "slides"
    thrust = line.pressure.thrusts[fault.joint]
    if thrust.normal.value <= 0 or thrust.e is None:
        return "opens"
    joints = line.ring.joints
    gap = line.outside(fault.joint)
    if gap > 1e-9 * joints.size:
        return f"{result(gap, unit, figures=3)} outside"
    return "crushes"
