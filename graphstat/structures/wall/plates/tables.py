"""The tables of a wall's joints and forces."""

from graphstat.model.problem import Units
from graphstat.notation import amount, as_given, number, tidy
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.tables import Row, Table
from graphstat.structures.wall.analysis.drawing import DrawnWall

_MOST_LISTED = 200


def joint_table(drawn: DrawnWall, extent: float, units: Units, stem: float | None = None) -> Table:
    """The middle third is no rule for a reinforced `stem`, above that level."""
    size, force, length, rows = drawn.pressure.polygon.size, units.force, units.length, []
    for joint in drawn.joints:
        e = None if joint.point is None else tidy(joint.point.x - (joint.left + joint.right) / 2, extent)
        sixth = (joint.right - joint.left) / 6
        cells = [str(joint.index), as_given(round(joint.level, 9))]
        cells += [number(tidy(each.value, size)) for each in (joint.V, joint.H)]
        cells += ["–" if e is None else number(e, figures=3), number(sixth, figures=3)]
        sound = (stem is not None and joint.level >= stem) or (e is not None and abs(e) <= sixth * (1 + 1e-9))
        rows.append(Row(cells, mark="" if sound else "*"))
    heads = ["ray", f"level\n{length}", f"V\n{force}", f"H\n{force}", f"e\n{length}", f"width/6\n{length}"]
    return Table("joints", "Joints", heads, rows, ["* Outside the middle third."] * any(row.mark for row in rows))


def force_table(drawn: DrawnWall, extent: float, units: Units) -> Table:
    size, forces = drawn.pressure.polygon.size, [each.force for each in drawn.acting]
    parts = [(f.size.value * f.line_of_action.dx, f.size.value * f.line_of_action.dy) for f in forces]
    rows = [
        Row([each.name, *(number(tidy(v, extent)) for v in each.force.point), *(number(tidy(v, size)) for v in part)])
        for each, part in zip(drawn.acting[:_MOST_LISTED], parts, strict=False)
    ]
    sums = [number(tidy(sum(column), size)) for column in zip(*parts, strict=True)]
    meanings = {
        "weight": "W is the weight that each course adds, with any earth on it.",
        "earth": "E is the thrust of earth.",
        "water": "U is that of water.",
    }
    notes = [" ".join(text for kind, text in meanings.items() if any(each.kind == kind for each in drawn.acting))]
    notes += [
        f"{each.name} has a couple of {amount(each.force.couple.value, units.moment)}."
        for each in drawn.acting[:_MOST_LISTED]
        if each.force.couple
    ]
    heads = ["", f"x, {units.length}", f"y, {units.length}", f"Fx, {units.force}", f"Fy, {units.force}"]
    return Table("forces", "Forces", heads, [*rows, Row(["Σ", "", "", *sums], TOTAL, ruled=True)], notes)
