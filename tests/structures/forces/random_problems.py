"""Systems of forces as users would type them: free or on any supports, near the origin or far from it."""

import random

L_SHAPE = [[0, 0], [8, 0], [8, 1], [1, 1], [1, 5], [0, 5]]


def random_problem(seed):
    chance = random.Random(seed)
    table, points = _BODIES[seed % len(_BODIES)](chance)
    loads = [_force(chance, chance.choice(points)) for _ in range(chance.choice([1, 2, 2, 3, 4, 6]))]
    if len(points) > 1 and chance.random() < 0.2:
        loads.append({"at": chance.choice(points), "moment": chance.choice([-40, 15, 25])})
    keys = {"title": f"Forces {seed}", "forces": table, "load": loads}
    if chance.random() < 0.2:
        keys["units"] = {"length": "ft", "force": "kip"}
    return shifted(keys, 432_100, 5_400_000) if chance.random() < 0.2 else keys


def shifted(keys, dx, dy):
    """The same problem, somewhere else."""

    def moved(point):
        return [round(point[0] + dx, 6), round(point[1] + dy, 6)]

    table = dict(keys["forces"])
    if "supports" in table:
        table["supports"] = {name: each | {"at": moved(each["at"])} for name, each in table["supports"].items()}
    if "body" in table:
        table["body"] = [moved(corner) for corner in table["body"]]
    return keys | {"forces": table, "load": [load | {"at": moved(load["at"])} for load in keys["load"]]}


def pin(x, y):
    return {"at": [x, y], "type": "pin"}


def roller(x, y, angle=90):
    return {"at": [x, y], "type": "roller", "angle": angle}


def _force(chance, point):
    load = {"at": point, "force": chance.choice([5, 8, 12.5, 20, 30, 45, 60])}
    if chance.random() < 0.55:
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


_BODIES = [
    _free,
    _at_one_point,
    _on_a_pin_and_a_roller,
    _bracket_on_three_rollers,
    _bar_on_three_rollers,
    _on_two_rollers,
    _built_in_at_one_end,
]
