"""Plausible masonry arches, as users would type them."""

import math
import random


def random_problem(seed):
    """Keys for `graphstat.build`."""
    chance = random.Random(seed)
    span = chance.choice([2.4, 4, 6, 7.5, 10, 12, 18, 30])
    x0, y0 = chance.choice([(0, 0), (0, 0), (0, 0), (-span / 2, 0), (1000, 50), (432_100, 87.5)])
    ring, rise, thickness = _ring(chance, span, x0, y0)
    ring |= {"voussoirs": chance.choice([7, 9, 12, 15, 20, 24, 40]), "unit_weight": chance.choice([18, 20, 22, 24])}
    ring |= _some(chance, width=chance.choice([0.5, 3]), friction=chance.choice([0.3, 0.6, 0.75]))
    ring |= _some(chance, strength=chance.choice(["1.5 MPa", "5 MPa", "12 MPa"]))
    if chance.random() < 0.45:
        ring["fill"] = {"level": round(y0 + rise + thickness + chance.choice([0.2, 0.5]), 2), "unit_weight": 18}
    if rise and chance.random() < 0.12:
        ring["through"] = [[x0, y0], [x0 + span / 2, y0 + rise], [x0 + span, y0]]
    if "span" in ring and chance.random() < 0.2:
        corners = [
            [x0 - chance.choice([0.15, 0.35]) * span - thickness, y0 - span / 2],
            [x0 + thickness, y0 + thickness],
        ]
        ring["buttress"] = {"outline": [[round(each, 2) for each in corner] for corner in corners]}

    weight = span * thickness * ring["unit_weight"] * ring.get("width", 1)
    keys = {"title": f"Masonry arch {seed}", "masonry": ring, "load": _loads(chance, span, x0, weight)}
    if chance.random() < 0.25:
        keys["moving"] = [_moving(chance, span, weight)]
        if "fill" in ring and "axles" in keys["moving"][0]:
            ring["fill"] |= _some(chance, spread=30)
    return keys


def _some(chance, **keys):
    return {name: value for name, value in keys.items() if chance.random() < 0.4}


def _ring(chance, span, x0, y0):
    """Its keys, its rise and its thickness."""
    shape = chance.choice(["semicircle", "segment", "segment", "pointed", "ellipse", "parabola", "flat", "survey"])
    rises = {"semicircle": [0.5], "pointed": [0.6, 0.87], "flat": [0]}.get(shape, [0.15, 0.25, 0.35])
    rise = round(span * chance.choice(rises), 2)
    thickness = round(span * chance.choice([0.04, 0.06, 0.075, 0.075]), 2)
    if shape == "survey":
        return _survey(chance, span, rise, thickness, x0, y0), rise, thickness
    keys = {"span": span, "rise": rise, "thickness": thickness}
    if shape in ("pointed", "ellipse", "parabola"):
        keys["axis"] = shape
    if x0:
        keys["origin"] = [x0, y0]
    return keys, rise, thickness


def _survey(chance, span, rise, thickness, x0, y0):
    """A segment, measured to the millimetre with a little error, in either direction."""
    radius = span**2 / (8 * rise) + rise / 2
    half_angle = math.asin(span / 2 / radius)
    faces = {}
    for name, offset in (("intrados", -thickness / 2), ("extrados", thickness / 2)):
        count = chance.choice([9, 15, 30])
        points = []
        for k in range(count + 1):
            angle = half_angle * (2 * k / count - 1)
            reach = radius + offset + chance.gauss(0, thickness / 60)
            x = x0 + span / 2 + reach * math.sin(angle)
            y = y0 + rise - radius + reach * math.cos(angle)
            points.append([round(x, 3), round(y, 3)])
        faces[name] = points[:: chance.choice([1, -1])]
    return faces


def _loads(chance, span, x0, weight):
    def place():
        return round(x0 + span * chance.choice([0.2, 0.25, 0.4, 0.5, 0.5, 0.7]), 2)

    def size(share):
        return float(f"{share * weight:.2g}")

    choices = [
        {"force": size(0.08), "at": place()},
        {"force": size(0.05), "at": place(), "angle": -60},
        {"distributed": size(0.3 / span), "name": "road"},
        {"case": "live", "force": size(0.1), "at": place()},
        {"case": "live", "force": size(0.15), "at": place(), "angle": chance.choice([-90, -75])},
        {"case": "live", "distributed": size(0.2 / span), "from": x0, "to": x0 + span / 2},
        {"case": "crowd", "distributed": [size(0.3 / span), chance.choice([0, size(0.3 / span)])]},
    ]
    return chance.sample(choices, chance.choice([0, 1, 1, 2, 3]))


def _moving(chance, span, weight):
    axle = float(f"{0.15 * weight:.2g}")
    cart = {"name": "cart", "axles": [axle, 2 * axle], "spacing": [round(span / 5, 1)]}
    return chance.choice([{"name": "axle", "axles": [axle]}, cart, {"name": "people", "lane": 5}])
