"""Seeded walls, such as a user might type: gravity walls, cantilevers, dams and piers."""

import random


def random_problem(seed):
    chance = random.Random(seed)
    height = round(chance.uniform(2, 12), 1)
    make = (_gravity_wall, _cantilever, _dam, _pier)[seed % 4]
    wall, loads = make(chance, height)
    wall |= {"unit_weight": chance.choice([22, 23, 24, 25]), "friction": chance.choice([0.45, 0.6])}
    if chance.random() < 0.4:
        wall["allowable"] = chance.choice([150, 300])
    return {"title": f"Wall {seed}", "wall": wall, "load": loads}


def _soil(chance, height):
    soil = {"unit_weight": chance.choice([17, 18, 19]), "friction_angle": chance.randint(26, 38)}
    options = {"wall_friction": 18, "slope": 12, "surcharge": 10, "water": round(height / 3, 1)}
    return soil | {key: value for key, value in options.items() if chance.random() < 0.35}


def _gravity_wall(chance, height):
    base = round(height * chance.uniform(0.4, 0.8), 2)
    front = round(base * chance.uniform(0, 0.4), 2)
    top = round(base * chance.uniform(0.2, 0.5), 2)
    return {"outline": [[0, 0], [base, 0], [front + top, height], [front, height]], "soil": _soil(chance, height)}, []


def _cantilever(chance, height):
    base = round(height * chance.uniform(0.55, 0.8), 2)
    toe = round(base * chance.choice([0, 0.2, 0.3]), 2)
    slab = round(height / 10, 2)
    outline = [[0, 0], [base, 0], [base, slab], [toe + slab, slab], [toe + slab, height], [toe, height], [toe, slab]]
    if toe:
        outline.append([0, slab])
    return {"outline": outline, "cantilever": True, "soil": _soil(chance, height)}, []


def _dam(chance, height):
    outline = [[0, 0], [round(0.75 * height, 2), 0], [round(0.15 * height, 2), height], [0, height]]
    level = round(height * chance.uniform(0.8, 1), 1)
    return {"outline": outline, "soil": {"unit_weight": 9.81, "fluid": 9.81, "side": "left", "level": level}}, []


def _pier(chance, height):
    half = round(height * chance.uniform(0.15, 0.3), 2)
    outline = [[-half, 0], [half, 0], [0.6 * half, height], [-0.6 * half, height]]
    loads = [{"name": "deck", "at": [0.2 * half, height], "force": chance.randint(5, 40) * 10}]
    if chance.random() < 0.7:
        loads.append({"name": "wind", "at": [-0.6 * half, height], "force": chance.randint(2, 30), "angle": 0})
    return {"outline": outline}, loads


def random_pier(seed):
    """A river pier, a pier of columns or an abutment: on piles, loaded both ways, and with its working drawing."""
    chance = random.Random(seed)
    height = round(chance.uniform(5, 14), 1)
    width = round(height * chance.uniform(0.55, 0.8), 1)
    length = round(chance.uniform(9, 16), 1)
    slab = round(chance.uniform(1, 1.8), 1)
    make = (_river_pier, _columns, _abutment)[seed % 3]
    wall = {"outline": [[-width / 2, 0], [width / 2, slab]], "length": length, "unit_weight": 24, "friction": 0.5}
    wall |= make(chance, height=height, width=width, length=length, slab=slab)
    wall["cross_load"] = [
        {"name": "wind", "at": [-length / 3, height], "fz": chance.randint(5, 60) * 10},
        {"name": "lane", "at": [2, height], "x": 0, "fy": -chance.randint(2, 9) * 100},
    ]
    wall["piles"] = {"capacity": chance.choice([700, 900]), "diameter": 0.35, "length": 15}
    if chance.random() < 0.4:
        wall["piles"]["spacing"] = chance.choice([1.2, 1.5])
    cuts = {"A": {"z": 0}, "B": {"y": round(height / 2, 1), "half": chance.random() < 0.5}, "C": {"x": 0.1}}
    sections = {letter: cut for letter, cut in cuts.items() if chance.random() < 0.5}
    wall["views"] = {"datum": chance.choice([0, 87.5]), "ground": slab + 0.8, "sections": sections}
    mat = [[0.1 - width / 2, 0.25], [width / 2 - 0.1, 0.25]]
    wall["bars"] = [{"diameter": "20 mm", "z": [0.2 - length / 2, length / 2 - 0.2], "pitch": 0.4, "corners": mat}]
    loads = [
        {"name": "deck", "at": [0, height], "force": chance.randint(15, 50) * 100},
        {"name": "braking", "at": [0, height], "fx": chance.randint(-20, 20) * 10},
    ]
    return {"title": f"Pier {seed}", "wall": wall, "load": loads}


def _river_pier(chance, *, height, width, length, slab):
    half = round(width * chance.uniform(0.15, 0.25), 2)
    ends = [chance.choice(["round", "pointed"]), chance.choice(["round", "square"])]
    top = height - 0.6
    outline = [[-half, slab], [half, slab], [0.75 * half, top], [-0.75 * half, top]]
    shaft = {"name": "shaft", "outline": outline, "length": length - 1, "cutwater": ends, "batter": "1/20"}
    coping = {"name": "coping", "outline": [[-half, top], [half, height]], "length": length - 1.5, "cutwater": ends}
    return {"block": [shaft, coping], "skew": chance.choice([0, 0, -20])}


def _columns(chance, *, height, width, length, slab):
    count = chance.choice([2, 3])
    columns = {"name": "columns", "outline": [[-0.6, slab], [0.6, height - 1.2]], "length": 1.2, "count": count}
    columns |= {"spacing": round(0.6 * length / (count - 1), 1), "cutwater": chance.choice(["round", "square"])}
    cap = {"name": "cap", "outline": [[-0.8, height - 1.2], [0.8, height]], "length": length - 2, "batter": -0.6}
    return {"block": [columns, cap]}


def _abutment(chance, *, height, width, length, slab):
    breast = {"name": "breast wall", "outline": [[-0.8, slab], [0.6, height]], "length": length - 1}
    outline = [[0.6, slab], [width / 2, slab], [width / 2 + 2, height - 1], [width / 2 + 2, height], [0.6, height]]
    wings = {"name": "wings", "outline": outline, "length": 0.5, "splay": chance.choice([0, 25])}
    wings["across"] = [0.75 - length / 2, length / 2 - 0.75]
    return {"block": [breast, wings], "soil": {"unit_weight": 18, "friction_angle": chance.randint(32, 38)}}
