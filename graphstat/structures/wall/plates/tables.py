"""The tables of a wall's joints and forces."""

from graphstat.model.problem import Units
from graphstat.notation import amount, as_given, number, tidy
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.tables import Row, Table
from graphstat.structures.wall.construction.stability import DrawnWall

_MOST_LISTED = 200
_MEANINGS = {
    "weight": "W is the weight that each course adds, with any earth on it.",
    "earth": "E is the thrust of earth.",
    "water": "U is that of water.",
}


def joint_table(drawn: DrawnWall, extent: float, units: Units, stem: float | None = None) -> Table:
    """`extent` is the size of the wall. The middle third is no rule for a reinforced `stem`, above that level."""
    force_scale = drawn.pressure.polygon.size
    rows = []
    for joint in drawn.joints:
        e = None if joint.point is None else tidy(joint.point.x - joint.middle, extent)
        cells = [
            str(joint.index),
            as_given(round(joint.level, 9)),
            number(tidy(joint.V.value, force_scale)),
            number(tidy(joint.H.value, force_scale)),
            "–" if e is None else number(e, figures=3),
            number(joint.width / 6, figures=3),
        ]
        in_stem = stem is not None and joint.level >= stem
        rows.append(Row(cells, mark="" if in_stem or joint.in_middle_third(e) else "*"))
    force = units.force
    length = units.length
    heads = ["ray", f"level\n{length}", f"ΣFy down\n{force}", f"ΣFx\n{force}", f"e\n{length}", f"width/6\n{length}"]
    notes = ["* Outside the middle third."] if any(row.mark for row in rows) else []
    return Table("joints", "Joints", heads, rows, notes)


def force_table(drawn: DrawnWall, extent: float, units: Units) -> Table:
    """`extent` is the size of the wall."""
    force_scale = drawn.pressure.polygon.size
    rows: list[Row] = []
    sum_fx = sum_fy = 0.0
    for each in drawn.acting:
        force = each.force
        fx, fy = force.size.value * force.line_of_action.dx, force.size.value * force.line_of_action.dy
        sum_fx += fx
        sum_fy += fy
        if len(rows) < _MOST_LISTED:
            place = [number(tidy(coordinate, extent)) for coordinate in force.point]
            parts = [number(tidy(part, force_scale)) for part in (fx, fy)]
            rows.append(Row([each.name, *place, *parts]))
    sums = [number(tidy(total, force_scale)) for total in (sum_fx, sum_fy)]
    rows.append(Row(["Σ", "", "", *sums], TOTAL, ruled=True))
    heads = ["", f"x, {units.length}", f"y, {units.length}", f"Fx, {units.force}", f"Fy, {units.force}"]
    return Table("forces", "Forces", heads, rows, _force_notes(drawn, units))


def _force_notes(drawn: DrawnWall, units: Units) -> list[str]:
    kinds = {each.kind for each in drawn.acting}
    notes = [" ".join(meaning for kind, meaning in _MEANINGS.items() if kind in kinds)]
    for each in drawn.acting[:_MOST_LISTED]:
        if each.force.couple:
            notes.append(f"{each.name} has a couple of {amount(each.force.couple.value, units.moment)}.")
    return notes
