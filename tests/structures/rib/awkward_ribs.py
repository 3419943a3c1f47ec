"""Seeded arches and frames that strain the arithmetic: nearly straight, steep, tiny, huge, lopsided or far away."""

import random

SUPPORTS = ("three-hinged", "two-hinged", "one-hinged", "fixed")


def awkward_rib(seed):
    """The keys of one problem, for `graphstat.build`."""
    chance = random.Random(seed)
    span = chance.choice([0.05, 3.58, 12, 40, 300, 25_000])
    table, rib = _frame(chance, span) if chance.random() < 0.6 else _arch(chance, span)
    rib["supports"] = chance.choice(SUPPORTS)
    if chance.random() < 0.75:
        depth = span * chance.choice([0.002, 0.02, 0.06])
        rib |= {"section": {"width": depth / 2, "depth": depth}, "E": 3e7, "alpha": 1e-5}
        rib["rib_shortening"] = chance.random() < 0.8
    if rib["supports"] in SUPPORTS[:2] and chance.random() < 0.2:
        rib["tie"] = {"A": 1e-5 * span**2} if "section" in rib else {}
    if chance.random() < 0.5:
        rib["divisions"] = chance.choice([6, 8, 15])

    keys = {table: rib, "load": _loads(chance, span, elastic="E" in rib)}
    if chance.random() < 0.4:
        keys["moving"] = [_moving(chance, span)]
        factors = {"dead": [1, 1.35], "other": [1.5, 0, -1], "traffic": [0, 1.5]}
        combination = {"name": "worst", "factors": factors, "eccentricity": {"dead": span / 200}}
        if chance.random() < 0.5:
            combination["one_of"] = [["other", "traffic"]]
        keys["combination"] = [combination]
    return keys


def _frame(chance, span):
    slope = chance.choice([0, 0.02, -0.58, 1, -3])
    shape = chance.choice(["nearly straight", "nearly straight", "portal", "zigzag"])
    inner = sorted(chance.uniform(0.05, 0.95) for _ in range(chance.randint(1, 3)))
    if shape == "portal":
        height = span * chance.choice([0.01, 0.5, 6])
        return "frame", {"points": [[0, 0], [0, height], [span, 1.2 * height], [span, 0.1 * height]]}
    stray = 10 ** chance.uniform(-5, -2) if shape == "nearly straight" else 0.3
    knees = [[x * span, (slope * x + stray * chance.choice([-1, 0.4, 1])) * span] for x in inner]
    return "frame", {"points": [[0, 0], *knees, [span, slope * span]]}


def _arch(chance, span):
    rise = span * chance.choice([1e-4, 0.003, 0.1, 0.2, 0.5, 3])
    if chance.random() < 0.3:
        return "arch", {"span": span, "rise": rise, "axis": "ellipse"}
    return "arch", {"span": span, "rise": rise, "right_springing": span * chance.choice([0, 0, -0.25, 1])}


def _loads(chance, span, *, elastic):
    others = [
        {"at": 0.3 * span, "force": 40},
        {"at": 0.7 * span, "force": 40, "angle": -30},
        {"at": 0.4 * span, "moment": 5 * span},
        {"distributed": 2, "from": 0, "to": span / 2},
    ]
    if elastic:
        others.append({"temperature": 20})
    return [{"distributed": 5}, {"case": "other", **chance.choice(others)}]


def _moving(chance, span):
    kinds = [
        {"axles": [40, 40], "spacing": [span / 8]},
        {"axles": [20, 60, 50], "spacing": [span / 2, span / 2], "lane": 3},
        {"lane": 3},
        {"panel": 10, "at": [span / 4, span / 2, 0.8 * span]},
    ]
    return {"name": "traffic", **chance.choice(kinds)}
