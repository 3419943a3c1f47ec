"""The tables of a wall's joints and forces."""

from graphstat.claims import given, result
from graphstat.model.problem import Units
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.tables import Row, Table
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.model import Wall

_MOST_LISTED = 200
_MEANINGS = {
    "W": "W is the weight that each course adds, with whatever rests on it.",
    "E": "E is the thrust of earth.",
    "U": "U is the thrust of water.",
}


def joint_table(wall: Wall, drawn: DrawnWall, units: Units) -> Table:
    force_scale = drawn.pressure.polygon.size
    rows = []
    for joint in drawn.joints:
        e = joint.e.value if joint.point and joint.e else None
        cells = [
            str(joint.index),
            given(wall.origin.y + joint.level, extent=wall.size),
            result(joint.V, beside=force_scale),
            result(joint.H, beside=force_scale),
            "–" if e is None else result(e, beside=wall.size, figures=3),
            given(joint.width / 6, figures=3),
        ]
        # The middle third is no rule for a reinforced stem.
        in_stem = wall.stem is not None and joint.level >= wall.stem
        rows.append(Row(cells, mark="" if in_stem or joint.in_middle_third(e) else "*"))
    force = units.force
    length = units.length
    sums = [f"ΣFy down\n{force}", f"ΣF{wall.axis}\n{force}"]
    heads = ["ray", f"level\n{length}", *sums, f"e\n{length}", f"width/6\n{length}"]
    notes = []
    if any(row.mark for row in rows):
        but_the_stem = "" if wall.stem is None else ", which is no rule for the stem"
        notes.append(f"* Outside the middle third{but_the_stem}.")
    return Table("joints", "Joints", heads, rows, notes)


def force_table(wall: Wall, drawn: DrawnWall, units: Units) -> Table:
    force_scale = drawn.pressure.polygon.size
    rows = []
    sum_fx = sum_fy = 0.0
    for index, each in enumerate(drawn.acting):
        fx, fy = drawn.parts_of(index)
        sum_fx += fx
        sum_fy += fy
        if index < _MOST_LISTED:
            # A weight acts at the centroid of its outline, but a thrust's place is found on the drawing.
            letter_place = result if each.is_thrust else given
            letter_part = given if each.kind == "load" else result
            x, y = each.force.point
            place = [letter_place(coordinate, extent=wall.size) for coordinate in wall.origin.placed(x, y)]
            parts = [letter_part(part, beside=force_scale, figures=4) for part in (fx, fy)]
            rows.append(Row([each.name, *place, *parts]))
    sums = [result(total, beside=force_scale) for total in (sum_fx, sum_fy)]
    rows.append(Row(["Σ", "", "", *sums], TOTAL, ruled=True))
    axis = wall.axis
    heads = ["", f"{axis}, {units.length}", f"y, {units.length}", f"F{axis}, {units.force}", f"Fy, {units.force}"]
    return Table("forces", "Forces", heads, rows, _force_notes(drawn, units))


def _force_notes(drawn: DrawnWall, units: Units) -> list[str]:
    letters = {each.name[0] for each in drawn.acting if each.kind != "load"}
    notes = [" ".join(meaning for letter, meaning in _MEANINGS.items() if letter in letters)]
    for each in drawn.acting[:_MOST_LISTED]:
        if each.force.couple:
            notes.append(f"{each.name} has a couple of {given(each.force.couple, units.moment)}.")
    return notes
