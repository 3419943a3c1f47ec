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
