"""The tables of a masonry arch: its data, its joints, its hinges and its virtual work."""

import math
from collections.abc import Mapping

from graphstat.model.problem import Units
from graphstat.notation import amount, number, stride, tidy
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.style import RED, SMALL, Font
from graphstat.sheet.tables import Row, Table
from graphstat.structures.masonry.analysis.drawing import Collapse, Mery
from graphstat.structures.masonry.analysis.lines import DrawnLine
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.plates.lines import few

_MOST_ROWS = 24


def data_table(arch: MasonryArch, units: Units) -> Table:
    material, depths, (unit, size) = arch.material, arch.joints.depths, units.stress
    thickness = amount(arch.shape.thickness, units.length)
    if arch.shape.name == "surveyed" and depths.max() > 1.001 * depths.min():
        thickness = f"{number(depths.min())} to {amount(depths.max(), units.length)}"
    words = [
        f"{arch.ring.count:,} voussoirs, {thickness} thick and {amount(material.width, units.length)} wide,",
        f"at {amount(material.unit_weight, f'{units.force}/{units.length}³')}. No tension;",
        "no sliding;" if material.friction is None else f"friction {number(material.friction)};",
        "no crushing." if material.strength is None else f"strength {amount(material.strength / size, unit)}.",
        *["The fill weighs, but does not resist."] * bool(arch.fill),
    ]
    return Table("notes", "The masonry", notes=[" ".join(words)])


def joint_table(mery: Mery, units: Units) -> Table:
    line, (unit, size), rows = mery.line, units.stress, []
    joints, step, faults = line.ring.joints, stride(line.ring.count, _MOST_ROWS), {each.joint for each in line.faults}
    for k in sorted(
        {*range(0, len(joints), step), len(joints) - 1, *(each.joint for each in line.pressure.loci.points)}
    ):
        thrust, stress = line.pressure.thrusts[k], mery.stresses[k]
        normal, shear = (tidy(each.value, line.force) for each in (thrust.normal, thrust.shear))
        cells = [
            str(k),
            number(math.hypot(normal, shear), zeros=True),
            "–" if thrust.e is None else number(tidy(thrust.e.value, joints.size), figures=3, zeros=True),
            number(round(math.degrees(math.atan2(shear, normal)), 1), figures=3),
            "–" if stress is None else number(stress / size, figures=3, zeros=True),
        ]
        rows.append(Row(cells, Font(SMALL.size, RED), "*") if k in faults else Row(cells))
    heads = ["joint", f"thrust\n{units.force}", f"e\n{units.length}", "obliquity\ndegrees", f"stress\n{unit}"]
    notes = ["e and obliquity are positive towards the extrados."]
    notes += ["* The joint cannot bear this."] * any(row.mark for row in rows)
    notes += [f"One joint in {step} is listed; the report has all."] * (step > 1)
    return Table("joints", "Measured at the joints", heads, rows, notes)


def gives(release: Release) -> str:
    return release.mode if release.hinged else "slides"


def hinge_table(lines: Mapping[str, DrawnLine], units: Units) -> Table:
    rows: list[Row] = []
    for name, line in lines.items():
        joints = line.ring.joints
        for k, each in enumerate(few(line.touches)):
            x = tidy(line.point(each)[0], joints.size)
            angle = round(abs(math.degrees(math.atan2(*joints.outward[each.joint]))), 2)
            cells = [name * (not k), str(each.joint), gives(each), number(x), number(angle, figures=3)]
            rows.append(Row(cells, ruled=bool(rows) and not k))
    heads = ["line", "joint", "gives at", f"x\n{units.length}", "angle\ndegrees"]
    return Table("hinges", "Hinges", heads, rows, ["The angle is that of the joint to the upright."])


def work_table(collapse: Collapse, units: Units) -> Table:
    """For a movement in which the joint that gives most turns, or slides, by 1."""
    mechanism, joints = collapse.mechanism, collapse.line.ring.joints
    rates = list(zip(mechanism.releases, mechanism.rates.tolist(), strict=True))
    most = max([rate for each, rate in rates if each.hinged] or [rate for _, rate in rates])
    rows = [
        Row(
            [
                f"Joint {each.joint} {f'turns on the {each.mode}' if each.hinged else f'slides, {units.length}'}",
                number(tidy(rate / most, 1.0)),
            ]
        )
        for each, rate in rates
    ]
    scale = collapse.line.force * joints.size
    dead, live, crushing = (tidy(each / most, scale) for each in (*collapse.works, mechanism.crushing))
    name = "level forces, at 1 g" if collapse.case is None else "live load"
    rows += [Row([f"Work of the dead load, {units.moment}", number(dead)], ruled=True)]
    rows += [Row([f"Work of crushing, {units.moment}", number(crushing)])] * bool(crushing)
    rows += [Row([f"Work of the {name}, {units.moment}", number(live or collapse.works[1] / most)])]
    factor = (mechanism.crushing - collapse.works[0]) / collapse.works[1]
    rows += [Row(["Factor at which they balance", number(tidy(factor, 1.0))], TOTAL, ruled=True)]
    notes = [
        "The mechanism is an upper bound, and the line of pressure a lower bound. They meet, so this is the collapse."
    ]
    return Table("work", "Virtual work", ["", ""], rows, notes)
