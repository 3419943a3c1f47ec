"""Plausible bridges, in metres: viaducts, half-through and tied arches, and filled barrels."""

import random
from itertools import accumulate


def random_problem(seed):
    chance = random.Random(seed)
    build = (_viaduct, _half_through, _barrel, _bowstring)[seed % 4]
    bridge = build(chance)
    width = bridge["deck"]["width"]
    if chance.random() < 0.7:
        bridge["walks"] = {"width": round(0.16 * width, 2), "height": 0.15}
    if chance.random() < 0.4:
        bridge["kerbs"] = {"width": 0.25, "height": 0.25}
    if chance.random() < 0.8:
        bridge["parapets"] = {"height": 1.1, "thickness": 0.2, "spacing": chance.choice([None, 2.5])}
    if chance.random() < 0.5:
        bridge["deck"]["crown"] = 0.08
    return {"bridge": {**bridge, "unit_weight": 24, **_site(chance, bridge)}}


def _arch(span, rise, *, width, **keys):
    return {"span": span, "rise": rise, "section": {"width": width, "depth": round(0.3 + span / 60, 2)}, **keys}


def _blocks(chance, count, size, *, pilaster=None):
    heights = [round(chance.uniform(3, 7), 1) for _ in range(count + 1)]
    return [{"size": size, "height": height, "pilaster": pilaster} for height in heights]


def _viaduct(chance):
    rise = chance.randint(6, 12)
    spans = [_arch(chance.randint(22, 48), rise, width=0.9) for _ in range(chance.randint(1, 5))]
    return {
        "span": spans,
        "support": _blocks(chance, len(spans), 4, pilaster=1.2),
        "ribs": chance.randint(2, 4),
        "deck": {"level": rise + 2.2, "thickness": 0.25, "width": chance.choice([9, 12])},
        "posts": {"size": 0.4, "spacing": chance.choice([3, 4.5])},
        "floor_beams": {"size": 0.4, "depth": 0.6},
        "stringers": chance.choice([None, {"width": 0.4, "depth": 0.7}]),
        "bracing": {"size": 0.3, "depth": 0.4, "diagonals": "crossed" if chance.random() < 0.5 else "none"},
        "skew": chance.choice([0, 0, 15]),
    }


def _half_through(chance):
    span = chance.randint(60, 110)
    return {
        "span": [_arch(span, round(span / 3.6), width=1.2, supports=chance.choice(["fixed", "two-hinged"]))],
        "support": _blocks(chance, 1, 8, pilaster=2),
        "ribs": 2,
        "rib_spacing": 13.2,
        "deck": {"level": round(span / 10), "thickness": 0.25, "width": 12},
        "posts": {"size": 0.35, "spacing": chance.choice([5, 6])},
        "floor_beams": {"size": 0.45, "depth": 0.9},
        "bracing": {"size": 0.4, "depth": 0.6, "diagonals": "crossed"},
    }


def _barrel(chance):
    width = chance.choice([8, 14])
    rise = chance.randint(3, 5)
    axis = chance.choice(["circle", "ellipse", "parabola"])
    spans = [_arch(chance.randint(11, 20), rise, width=width, axis=axis) for _ in range(chance.randint(1, 3))]
    return {
        "span": spans,
        "support": _blocks(chance, len(spans), 2.6),
        "deck": {"level": rise + 1.1, "thickness": 0.2, "width": width},
        "fill": 19,
        "spandrel_walls": {"thickness": 0.45},
        "skew": chance.choice([-35, 20, 45]),
    }


def _bowstring(chance):
    lengths = [chance.randint(40, 70) for _ in range(chance.randint(1, 3))]
    return {
        "span": [_arch(span, round(span / 5), width=0.7, tied=True) for span in lengths],
        "support": _blocks(chance, len(lengths), 3.6),
        "ribs": 2,
        "rib_spacing": 10.7,
        "deck": {"level": 0.8, "thickness": 0.22, "width": 10},
        "posts": {"size": 0.25, "spacing": 5},
        "floor_beams": {"size": 0.35, "depth": 0.8},
        "ties": {"width": 0.6, "depth": 0.8},
        "bearings": {"height": 0.9, "size": 1.2},
        "bracing": {"size": 0.3, "depth": 0.5, "diagonals": "crossed" if chance.random() < 0.5 else "none"},
    }


def _site(chance, bridge):
    """A valley that leaves the foot of each support in the ground."""
    supports = bridge["support"]
    size = supports[0]["size"]
    road = bridge["deck"]["level"]
    piers = list(accumulate((span["span"] + size / 2 for span in bridge["span"]), initial=-size / 4))
    ground = [[-size - 5, road], [-size / 2, road], [-size / 2, -1.5]]
    for x, span, support in zip(piers[1:], bridge["span"], supports[1:], strict=True):
        ground += [[x - span["span"] / 2, -round(chance.uniform(4, 8), 1)], [x, 1.5 - support["height"]]]
    back = piers[-1] + size / 4
    ground += [[back, -1.5], [back, road], [back + 8, road]]
    site = {"ground": ground, "water": -3}
    if chance.random() < 0.7:
        site["strata"] = [{"name": "Silt"}, {"name": "Gravel", "level": -5}, {"name": "Rock", "level": -9}]
    if chance.random() < 0.5:
        site["clearances"] = [{"name": "Channel", "at": bridge["span"][0]["span"] / 2, "width": 5, "level": -3}]
    return site
