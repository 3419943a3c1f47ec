"""Arches and frames as users would type them, drawn by lot across the options."""

import random

SUPPORTS = ["three-hinged", "three-hinged", "two-hinged", "fixed", "one-hinged"]


def random_problem(seed):
    lots = random.Random(seed)
    origin = lots.choice([(0, 0), (0, 0), (0, 0), (-10, 0), (1000, 50), (432_100, 87.5)])
    supports = lots.choice(SUPPORTS)
    make = lots.choice([_arch, _arch, _frame])
    table, rib, span = make(lots, origin, supports)
    rib["supports"] = supports
    if lots.random() < 0.6:
        depth = round(span / lots.choice([20, 30, 45]), 2)
        rib |= {"section": {"width": lots.choice([0.3, 0.5, 1]), "depth": depth}, "E": "30 GPa", "alpha": 1e-5}

    x, _ = origin
    problem = {"title": f"Rib {seed}", table: rib, "load": _loads(lots, x, span, rib)}
    if lots.random() < 0.3:
        problem["stations"] = {"S": round(x + span * lots.uniform(0.55, 0.9), 1)}
    if lots.random() < 0.15:
        problem["moving"] = [{"name": "lorry", "axles": [40, 80], "spacing": [round(span / 8, 1)], "lane": 5}]
        problem["combination"] = [{"name": "service", "factors": {"dead": [1, 1.35], "lorry": 1.5}}]
    if lots.random() < 0.15:
        problem["sheet"] = {"moments": "positive-up", "deflections": "E" in rib}
    if "combination" in problem:
        problem["summary"] = {"stations": ["quarter"]}
    if lots.random() < 0.1:
        problem["tables"] = {"parts": lots.choice([6, 9, 20]), "ordinates": True, "pressure": ["dead"]}
    return problem


def _arch(lots, origin, supports):
    span = lots.choice([8, 12, 20, 30, 40, 64])
    arch = {"span": span, "rise": round(span * lots.choice([0.1, 0.15, 0.2, 0.25, 0.3, 0.45]), 1)}
    arch["axis"] = lots.choice(["parabola", "parabola", "circle", "ellipse", "catenary"])
    if arch["axis"] == "catenary":
        arch["m"] = lots.choice([2, 3.5])
    if arch["axis"] == "parabola" and lots.random() < 0.3:
        arch["right_springing"] = round(span * lots.choice([-0.1, 0.15]), 1)
    if supports.endswith("hinged") and supports != "one-hinged" and lots.random() < 0.2:
        arch["tie"] = {}
    if any(origin):
        arch["origin"] = list(origin)
    return "arch", arch, span


def _frame(lots, origin, supports):
    span = lots.choice([6, 8, 12, 18])
    eaves = lots.choice([3, 4, 6])
    shapes = [
        [(0, 0), (0, eaves), (span, eaves), (span, 0)],
        [(0, 0), (0, eaves), (span / 2, eaves + span / 5), (span, eaves), (span, 0)],
        [(0, 0), (1, eaves), (span - 1, eaves), (span, 0)],
        [(0, 0), (0, eaves), (span, eaves), (span, 1)],
        [(0, 0), (span / 2, eaves), (span, 0)],
    ]
    if supports != "three-hinged":
        shapes.append([(0, 0), (span / 2, 1), (span, 2)])
    points = [[origin[0] + x, origin[1] + y] for x, y in lots.choice(shapes)]
    return "frame", {"points": points[:: lots.choice([1, 1, -1])]}, span


def _loads(lots, left, span, rib):
    loads = []
    for _ in range(lots.choice([0, 1, 1, 2, 4])):
        load = {"at": round(left + span * lots.uniform(0.08, 0.92), 1), "force": lots.choice([12.5, 20, 45, 100])}
        if lots.random() < 0.25:
            load["angle"] = lots.choice([-60, -120, 0])
        loads.append(load)
    if not loads or lots.random() < 0.5:
        band = {"distributed": lots.choice([2.5, 6, 10, [0, 12]])}
        if lots.random() < 0.4:
            band |= {"from": left, "to": left + span / 2}
        loads.append(band)
    if lots.random() < 0.15:
        loads.append({"wind": lots.choice([2, -3])})
    if "section" in rib and lots.random() < 0.25:
        loads.append({"self_weight": 24})
    if "section" in rib and lots.random() < 0.2:
        loads.append({"case": "warm", "temperature": 20})
    return loads
