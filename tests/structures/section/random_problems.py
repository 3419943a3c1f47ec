"""Seeded cross-sections, such as a user might type: reinforced rectangles and tees, steel shapes and masonry."""

import random


def random_problem(seed):
    chance = random.Random(seed)
    make = (_rectangle, _tee, _steel, _masonry)[seed % 4]
    section = make(chance)
    if section["M"] and chance.random() < 0.25:
        section["at"] = {"eased": {"N": section.get("N", 0), "M": round(0.6 * section["M"])}}
    return {"title": f"Section {seed}", "units": {"length": "mm", "force": "N"}, "section": section}


def _reinforced(chance, width, depth):
    bars = [{"area": round(width * depth * chance.uniform(0.004, 0.015), -1), "cover": 50, "face": "bottom"}]
    if chance.random() < 0.5:
        bars.append({"area": 400, "cover": 40, "face": "top"})
    moment = round(width * depth**2 * chance.uniform(0.4, 1.4), -5)
    force = chance.choice([0, -1, -3]) * width * depth
    return {"bars": bars, "modular_ratio": chance.choice([8, 10, 15]), "M": moment, "N": force}


def _rectangle(chance):
    width, depth = 50 * chance.randint(4, 20), 50 * chance.randint(4, 16)
    return {"width": width, "depth": depth, "allowable": {"concrete": 10, "steel": 200}} | _reinforced(
        chance, width, depth
    )


def _tee(chance):
    web, wing, depth = 50 * chance.randint(4, 8), 100 * chance.randint(2, 6), 50 * chance.randint(9, 18)
    under = depth - 150
    right = [[web, 0], [web, under], [web + wing, under], [web + wing, depth]]
    left = [[-wing, depth], [-wing, under], [0, under], [0, 0]]
    return {"outline": right + left} | _reinforced(chance, web, depth)


def _steel(chance):
    width, depth, thick = 10 * chance.randint(8, 20), 20 * chance.randint(6, 20), chance.randint(8, 16)
    angle = [[0, 0], [width, 0], [width, thick], [thick, thick], [thick, depth], [0, depth]]
    tube = {"outline": [[0, 0], [width, depth]], "holes": [[[thick, thick], [width - thick, depth - thick]]]}
    shape = chance.choice([{"outline": angle}, tube])
    return shape | {"material": "steel", "M": chance.choice([0, 5e6, -2e7]), "allowable": {"steel": 160}}


def _masonry(chance):
    depth = 50 * chance.randint(6, 20)
    force = -1000 * chance.randint(50, 400)
    return {
        "width": 1000,
        "depth": depth,
        "material": "masonry",
        "N": force,
        "M": round(-force * depth * chance.uniform(0, 0.4)),
    }
