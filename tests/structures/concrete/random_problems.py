"""Beams, slabs and stems of reinforced concrete, in metres or in feet, whose bars are left to be found."""

import random
from itertools import pairwise

# The place of each support, in twentieths of the length.
LAYOUTS = [
    {0: "pin", 20: "roller"},
    {0: "pin", 11: "roller", 20: "roller"},
    {0: "fixed"},
    {3: "roller", 16: "pin"},
    {0: "fixed", 20: "roller"},
    {0: "pin", 6: "roller", 13: "roller", 20: "roller"},
    {0: "fixed", 9: "roller", 17: "roller"},
]
ALLOWABLE = {"concrete": "8 MPa", "steel": "140 MPa", "shear": "0.6 MPa"}


def random_problem(seed):
    chance = random.Random(seed)
    keys = [random_beam, random_stem, random_slab, random_beam][seed % 4](chance)
    if chance.random() < 0.25:
        keys["units"] = {"length": "ft", "force": "kip"}
    return keys


def metres(length):
    return f"{length:.3f} m"


def _spans(chance, span):
    """The keys of a beam whose longest span is about so long, with an overhang counted at over twice its length."""
    layout = chance.choice(LAYOUTS)
    seats = sorted(layout)
    bays = [2.2 * seats[0], 2.2 * (20 - seats[-1]), *(b - a for a, b in pairwise(seats))]
    length = round(span * 20 / max(bays) * 5) / 5
    supports = {
        name: {"at": metres(k * length / 20), "type": layout[k]} for name, k in zip("ABCD", seats, strict=False)
    }
    return length, {"length": metres(length), "supports": supports}


def _loads(chance, length, intensity):
    keys = {"load": [{"distributed": f"{0.55 * intensity:.2f} kN/m"}]}
    if chance.random() < 0.4:
        keys["load"].append({"at": metres(chance.uniform(0.1, 0.9) * length), "force": f"{intensity:.1f} kN"})
    live = chance.choice(["none", "pattern", "pattern", "uplift", "axle"])
    if live == "axle":
        keys["moving"] = [{"name": "live", "axles": [f"{intensity:.1f} kN"]}]
    elif live != "none":
        share = -0.9 if live == "uplift" else 0.45
        keys["load"].append({"case": "live", "distributed": f"{share * intensity:.2f} kN/m"})
        keys["cases"] = {"live": {"draw": False}}
    if live != "none":
        factors = {"dead": 1, "live": [0, 1] if live == "uplift" else 1}
        keys["combination"] = [{"name": "design", "factors": factors, "pattern": ["live"] * (live == "pattern")}]
    return keys


def random_beam(chance):
    span = chance.choice([4, 6, 8, 10])
    length, beam = _spans(chance, span)
    width = chance.choice([0.3, 0.35, 0.45])
    depth = round(span / chance.choice([8, 10]) + 0.1, 2)
    beam["reinforcement"] = {
        "width": metres(width),
        "depth": metres(depth),
        "cover": "30 mm",
        "modular_ratio": chance.choice([12, 15]),
        "allowable": ALLOWABLE,
        "bottom": {"diameter": f"{chance.choice([20, 25])} mm", "curtail": chance.choice(["cut", "bend", "bend"])},
        "stirrups": {"diameter": "10 mm", "take_all": chance.random() < 0.25},
    }
    if chance.random() < 0.5:
        beam["reinforcement"]["flange"] = {"width": metres(3 * width), "depth": "120 mm"}
    if chance.random() < 0.3:
        beam["reinforcement"] |= {"lever_arm": "7/8", "top": {"diameter": "25 mm"}}
    intensity = chance.uniform(2500, 5500) * width * (depth - 0.08) ** 2 / span**2
    return {"beam": beam, **_loads(chance, length, intensity)}


def random_slab(chance):
    span = chance.choice([3, 4, 5])
    length, beam = _spans(chance, span)
    depth = round(span / 18 + 0.03, 2)
    beam["reinforcement"] = {
        "type": "slab",
        "width": "1 m",
        "depth": metres(depth),
        "cover": "20 mm",
        "modular_ratio": 15,
        "allowable": ALLOWABLE,
        "bottom": {"diameter": f"{chance.choice([12, 16])} mm", "curtail": chance.choice(["cut", "bend", "none"])},
        "distribution": {"diameter": "8 mm", "pitch": "250 mm"},
    }
    intensity = chance.uniform(1500, 3500) * (depth - 0.03) ** 2 / span**2
    return {"beam": beam, **_loads(chance, length, intensity)}


def random_stem(chance):
    height = chance.choice([3, 4.5, 6, 8])
    side = chance.choice([1, -1])
    toe, foot, top, heel, base = 0.18 * height, 0.11 * height + 0.1, 0.3, 0.6 * height, 0.1 * height + 0.2
    front = toe + chance.choice([0, 0.5, 1]) * (foot - top)
    corners = [(0, 0), (toe + foot + heel, 0), (toe + foot + heel, base), (toe + foot, base)]
    corners += [(front + top, base + height), (front, base + height), (toe, base), (0, base)]
    soil = {
        "unit_weight": "18 kN/m3",
        "friction_angle": chance.choice([30, 35]),
        "side": "right" if side > 0 else "left",
    }
    soil |= chance.choice(
        [
            {},
            {"surcharge": "10 kPa"},
            {"slope": 10},
            {"level": metres(base + 0.8 * height)},
            {"water": metres(base + 0.3 * height), "saturated": "20 kN/m3"},
        ]
    )
    wall = {
        "outline": [[metres(side * x), metres(y)] for x, y in corners],
        "unit_weight": "24 kN/m3",
        "length": "1 m",
        "cantilever": True,
        "soil": soil,
        "reinforcement": {
            "cover": "50 mm",
            "modular_ratio": 15,
            "allowable": ALLOWABLE,
            "back": {"diameter": f"{16 if height < 5 else 25} mm"},
            "distribution": {"diameter": "10 mm", "pitch": "300 mm"},
            "sections": {"middle": metres(base + height / 2)},
        },
    }
    keys = {"wall": wall}
    if chance.random() < 0.5:
        at = [metres(side * (front + top / 2)), metres(base + chance.choice([1, 0.85]) * height)]
        keys["load"] = [{"at": at, "force": "6 kN", "angle": chance.choice([0, 180])}]
    return keys
