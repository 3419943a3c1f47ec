"""Systems of forces as users would type them: free, on any supports, or resolved; near the origin or far from it."""

import math
import random

L_SHAPE = [[0, 0], [8, 0], [8, 1], [1, 1], [1, 5], [0, 5]]


def random_problem(seed):
    """The seeds take each kind of body in turn."""
    chance = random.Random(seed)
    kind = KINDS[seed % len(KINDS)]
    table, points = kind(chance)
    count = chance.choice([1, 2, 2, 3, 4, 6])
    loads = [_force(chance, chance.choice(points), vertical=kind in _ONLY_WEIGHTS) for _ in range(count)]
    if len(points) > 1 and chance.random() < 0.2 and kind is not _on_one_support:
        loads.append({"at": chance.choice(points), "moment": chance.choice([-40, 15, 25])})
    keys = {"title": f"Forces {seed}", "forces": table, "load": loads}
    if chance.random() < 0.2:
        keys["units"] = {"length": "ft", "force": "kip"}
    return shifted(keys, 432_100, 5_400_000) if chance.random() < 0.2 else keys


def shifted(keys, dx, dy):
    """The same problem, somewhere else."""
    return mapped(keys, lambda x, y: [round(x + dx, 6), round(y + dy, 6)])


def turned(keys, degrees):
    """The same problem, turned anticlockwise about the origin."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return mapped(keys, lambda x, y: [x * cos - y * sin, x * sin + y * cos], turn=degrees)


def mapped(keys, moved, turn=0):
    """With every place `moved`, and every angle greater by `turn`."""

    def changed(each):
        place = {"at": moved(*each["at"])} if "at" in each else {}
        angle = {"angle": each["angle"] + turn} if "angle" in each else {}
        return each | place | angle

    table = dict(keys["forces"])
    for key in table.keys() & {"supports", "resolve"}:
        table[key] = {name: changed(each) for name, each in table[key].items()}
    if "body" in table:
        table["body"] = [moved(*corner) for corner in table["body"]]
    return keys | {"forces": table, "load": [changed(load) for load in keys["load"]]}


def pin(x, y, **more):
    return {"at": [x, y], "type": "pin", **more}


def roller(x, y, angle=90, **more):
    return {"at": [x, y], "type": "roller", "angle": angle, **more}


def guided(x, y, angle=0):
    return {"at": [x, y], "type": "guided", "angle": angle}


def spring(x, y, angle=90):
    return {"at": [x, y], "type": "spring", "angle": angle, "stiffness": 500}


def line(x, y, angle):
    return {"at": [x, y], "angle": angle}


def _force(chance, point, *, vertical):
    load = {"at": point, "force": chance.choice([5, 8, 12.5, 20, 30, 45, 60]), "angle": -90}
    if chance.random() < 0.55 and not vertical:
        load["angle"] = chance.choice([-150, -120, -105, -75, -60, -45, -30, 0, 90, 180])
    return load


def _free(chance):
    return {}, [[chance.randint(0, 20) / 2, chance.randint(0, 6) / 2] for _ in range(6)]


def _at_one_point(chance):
    return {}, [[chance.randint(0, 3), chance.randint(0, 2)]]


def _on_a_pin_and_a_roller(chance):
    span = chance.choice([6, 8, 12])
    supports = {"A": pin(0, 0), "B": roller(span, 0, chance.choice([90, 90, 60, 120]))}
    return {"supports": supports}, [[x + 0.5, 0] for x in range(span + 2)]


def _bracket_on_three_rollers(chance):
    third = roller(chance.choice([6, 7.5]), 0, chance.choice([90, 110, 125]))
    supports = {"A": roller(0, chance.choice([2.5, 4]), 0), "B": roller(chance.choice([0.5, 2]), 0), "C": third}
    return {"supports": supports, "body": L_SHAPE}, [[1, 3], [0.5, 5], *([x, 1] for x in range(2, 9))]


def _bar_on_three_rollers(chance):
    angles = [chance.choice([45, 60]), 90, chance.choice([120, 150])]
    supports = {name: roller(x, 0, angle) for name, x, angle in zip("ABC", (0, 3, 10), angles, strict=True)}
    return {"supports": supports}, [[x + 0.5, 0] for x in range(10)]


def _on_two_rollers(chance):
    supports = {"left": roller(2, 1, chance.choice([30, 45, 60])), "right": roller(2, 1, chance.choice([120, 150]))}
    return {"supports": supports}, [[2, 1]]


def _built_in_at_one_end(chance):
    table = {"supports": {"A": {"at": [0.5, 0], "type": "fixed"}}}
    if chance.random() < 0.5:
        return table, [[x, 0] for x in range(2, 7)]
    jib = [[0, 0], [1, 0], [1, 4], [6, 4], [6, 5], [0, 5]]
    return table | {"body": jib}, [[0, 3], *([x, 5] for x in range(1, 7))]


def _on_a_guide_and_a_roller(chance):
    other = chance.choice([roller, spring])(8, 0, chance.choice([90, 60, 120]))
    return {"supports": {"A": guided(0, 0, chance.choice([0, 0, 20])), "B": other}}, [[x, 0] for x in range(1, 8)]


def _on_springs(chance):
    if chance.random() < 0.5:
        supports = {"A": pin(0, 0, settlement=0.01), "B": spring(6, 0, chance.choice([90, 70]))}
    else:
        supports = {"A": pin(0, 0, rotational_stiffness=2000)}
    return {"supports": supports}, [[x + 0.5, 0] for x in range(8)]


def _on_parallel_rollers(chance):
    supports = {"A": roller(chance.choice([0, 2]), 0), "B": roller(9, 0)}
    if chance.random() < 0.3:
        supports = {"A": guided(0, 0, 90)}
    return {"supports": supports}, [[x + 0.5, 0] for x in range(10)]


def _on_one_support(chance):
    support = chance.choice([pin(1, 4), roller(1, 4), roller(1, 4, held_by="rope")])
    return {"supports": {"A": support}, "body": [[0, 0], [2, 0], [2, 3], [1, 4], [0, 3]]}, [[1, 1], [1, 2]]


def _block_on_a_slope(chance):
    slope = chance.choice([15, 25, 30, 40])
    other = chance.choice(
        [
            roller(0, 0, slope + chance.choice([0, 15, 30]), held_by="rope"),
            roller(0, 0, chance.choice([0, 10]), held_by="link"),
            roller(0, 0, chance.choice([0, 30]), held_by="surface"),
        ]
    )
    return {"supports": {"A": roller(0, 0, 90 + slope, held_by="surface"), "B": other}}, [[0, 0]]


def _hung_from_two_ropes(chance):
    angles = chance.choice([120, 135, 160, 180]), chance.choice([20, 45, 60])
    ropes = {name: roller(0, 0, angle, held_by="rope") for name, angle in zip("AB", angles, strict=True)}
    return {"supports": ropes}, [[0, 0]]


def _ladder(chance):
    run, rise = chance.choice([(3, 4), (1.5, 5), (2, 6)])
    supports = {"A": pin(0, 0, held_by="surface"), "B": roller(run, rise, 180, held_by="surface")}
    if chance.random() < 0.4:
        supports |= {"A": roller(0, 0, held_by="surface"), "C": roller(run / 4, rise / 4, -10, held_by="rope")}
    return {"supports": supports}, [[round(run * share, 6), round(rise * share, 6)] for share in (0.4, 0.5, 0.8)]


def _plate_on_three_links(chance):
    places = {"A": (0, 0, chance.choice([60, 90])), "B": (5, 0, chance.choice([90, 110])), "C": (5, 2.5, 0)}
    links = {name: roller(*place, held_by="link") for name, place in places.items()}
    return {"supports": links, "body": [[0, 0], [5, 0], [5, 3], [0, 3]]}, [[1, 3], [2.5, 3], [4, 3]]


def _along_two_lines(chance):
    lines = {"u": {"angle": chance.choice([0, 15, 40])}, "v": {"angle": chance.choice([90, 110, 145])}}
    return {"resolve": lines}, chance.choice([[[1, 1]], [[0, 0], [3, 1], [7, 0]]])


def _along_three_lines(chance):
    lines = {"a": line(0, 0, chance.choice([60, 90])), "b": line(6, 0, chance.choice([90, 120])), "c": line(3, -1, 0)}
    return {"resolve": lines}, [[1, 1], [2, 3], [4.5, 2]]


def _along_parallel_lines(chance):
    return {"resolve": {"a": line(0, 0, 90), "b": line(7, 0, chance.choice([90, -90]))}}, [[2, 1], [5, 1], [9, 1]]


KINDS = [
    _free,
    _at_one_point,
    _on_a_pin_and_a_roller,
    _bracket_on_three_rollers,
    _bar_on_three_rollers,
    _on_two_rollers,
    _built_in_at_one_end,
    _on_a_guide_and_a_roller,
    _on_springs,
    _on_parallel_rollers,
    _on_one_support,
    _block_on_a_slope,
    _hung_from_two_ropes,
    _ladder,
    _plate_on_three_links,
    _along_two_lines,
    _along_three_lines,
    _along_parallel_lines,
]
_ONLY_WEIGHTS = (_on_parallel_rollers, _on_one_support, _along_parallel_lines)
