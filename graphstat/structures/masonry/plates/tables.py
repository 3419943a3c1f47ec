"""The tables of a masonry arch: its data, its joints, its hinges and its virtual work."""

import math
from collections.abc import Mapping

from graphstat.claims import computed, given, result
from graphstat.model.problem import Units
from graphstat.notation import legible, stride, tidy
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.style import RED, SMALL, Font
from graphstat.sheet.tables import Row, Table
from graphstat.structures.masonry.analysis.drawing import MeryLine, RingCollapse
from graphstat.structures.masonry.analysis.lines import MeasuredLine
from graphstat.structures.masonry.model import MasonryArch, Material
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.plates.hinges import few

_MOST_ROWS = 24


def data_table(arch: MasonryArch, units: Units) -> Table:
    """What the ring is made of, and what is assumed of it."""
    material = arch.material
    thickness = _thickness(arch, units.length)
    width = given(material.width, units.length)
    unit_weight = given(material.unit_weight, f"{units.force}/{units.length}³")
    count = given(arch.ring.count)
    sentences = [
        f"{count} voussoirs, {thickness} thick and {width} wide, at {unit_weight}.",
        _assumptions(material, units),
    ]
    if arch.fill:
        sentences.append("The fill weighs, but does not resist.")
    return Table("notes", "The masonry", notes=[" ".join(sentences)], given=True)


def _thickness(arch: MasonryArch, unit: str) -> str:
    depths = arch.joints.depths
    if arch.shape.name == "surveyed" and depths.max() > 1.001 * depths.min():
        return f"{given(depths.min())} to {given(depths.max(), unit)}"
    return given(arch.shape.thickness, unit)


def _assumptions(material: Material, units: Units) -> str:
    unit, unit_size = units.stress
    sliding = "no sliding" if material.friction is None else f"friction {given(material.friction)}"
    crushing = "no crushing" if material.strength is None else f"strength {given(material.strength / unit_size, unit)}"
    return f"No tension; {sliding}; {crushing}."


def joint_table(mery: MeryLine, units: Units) -> Table:
    """The thrust on every so many joints, and on those that fix the line."""
    line = mery.line
    last = line.ring.count
    step = stride(last, _MOST_ROWS)
    chosen = [each.joint for each in line.pressure.loci.points]
    faulty = {each.joint for each in line.faults}
    rows = []
    for k in sorted({*range(0, last, step), last, *chosen}):
        cells = _joint_cells(mery, k, units)
        rows.append(Row(cells, Font(SMALL.size, RED), "*") if k in faulty else Row(cells))

    stress_unit, _ = units.stress
    heads = ["joint", f"thrust\n{units.force}", f"e\n{units.length}", "obliquity\ndegrees", f"stress\n{stress_unit}"]
    notes = ["e and obliquity are positive towards the extrados."]
    if any(row.mark for row in rows):
        notes.append("* The joint cannot bear this.")
    if step > 1:
        notes.append(f"One joint in {step} is listed; the report has all.")
    return Table("joints", "Measured at the joints", heads, rows, notes, goes_with="edge-stress")


def _joint_cells(mery: MeryLine, k: int, units: Units) -> list[str]:
    line = mery.line
    thrust = line.pressure.thrusts[k]
    stress = mery.stresses[k]
    depth = float(line.ring.joints.depths[k])
    _, unit_size = units.stress
    return [
        str(k),
        result(line.sizes[k], beside=line.force, zeros=True),
        "–" if thrust.e is None else result(thrust.e, beside=depth, figures=3, zeros=True),
        result(line.obliquities[k], beside=90.0, figures=3, zeros=True),
        "–" if stress is None else result(stress, size=unit_size, figures=3, zeros=True),
    ]


def hinge_table(lines: Mapping[str, MeasuredLine], arch: MasonryArch, units: Units, remark: str = "") -> Table:
    """The joints that give under each of some named lines."""
    rows: list[Row] = []
    for name, line in lines.items():
        for k, release in enumerate(few(line.touches)):
            cells = _hinge_cells(line, release, arch.origin.x)
            if k == 0:
                rows.append(Row([name, *cells], ruled=bool(rows)))
            else:
                rows.append(Row(["", *cells]))
    heads = ["line", "joint", "gives at", f"x\n{units.length}", "angle\ndegrees"]
    notes = ["The angle is that of the joint to the vertical."]
    if remark:
        notes.append(remark)
    return Table("hinges", "Hinges", heads, rows, notes)


def _hinge_cells(line: MeasuredLine, release: Release, start: float) -> list[str]:
    """`start` is the user's x of the ring's own origin."""
    joints = line.ring.joints
    x, _ = line.point(release)
    if line.pressure.thrusts[release.joint].point is None:  # nothing presses there, and x is that of the face
        place = given(start + x, extent=joints.size)
    else:
        place = result(x, extent=joints.size, start=start)
    angle = round(abs(math.degrees(joints.angle(release.joint))), 2)
    how = release.mode if release.hinged else "slides"
    return [str(release.joint), how, place, given(angle, figures=3)]


def work_table(collapse: RingCollapse, units: Units) -> Table:
    """The virtual work of a movement in which the joint that gives most turns, or slides, by 1."""
    mechanism = collapse.mechanism
    rates = mechanism.rates.tolist()
    turns = [rate for release, rate in zip(mechanism.releases, rates, strict=True) if release.hinged]
    fastest = max(turns or rates)
    rows = []
    for release, rate in zip(mechanism.releases, rates, strict=True):
        if release.hinged:
            movement = f"Joint {release.joint} turns on the {release.mode}, rad"
        else:
            movement = f"Joint {release.joint} slides, {units.length}"
        rows.append(Row([movement, computed(legible(rate / fastest, beside=1.0))]))

    scale = collapse.line.force * collapse.line.ring.joints.size
    against_dead = tidy(-collapse.dead_work / fastest, scale)
    crushing = tidy(mechanism.crushing / fastest, scale)
    live = collapse.live_work / fastest  # never tidied away, since the factor is divided by it
    rows.append(Row([f"Work against the dead load, {units.moment}", computed(against_dead)], ruled=True))
    if crushing:
        rows.append(Row([f"Work of crushing, {units.moment}", computed(crushing)]))
    if collapse.load.tilt:
        rows.append(Row([f"Work of the horizontal forces, at 1 g, {units.moment}", computed(live)]))
    else:
        rows.append(Row([f"Work of the live load, {units.moment}", computed(live)]))
    factor = (against_dead + crushing) / live
    rows.append(Row(["Factor at which they balance", result(factor, beside=1.0)], TOTAL, ruled=True))
    note = (
        "The mechanism is an upper bound, and the line of pressure a lower bound. They meet, so this is the collapse."
    )
    return Table("work", "Virtual work", ["", ""], rows, ["The movements are in proportion only.", note])
