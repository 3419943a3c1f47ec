"""Reinforced arches, barrels and frames in metres, drawn by lot across the options."""

import random


def random_problem(seed):
    lots = random.Random(seed)
    supports = lots.choice(["fixed", "fixed", "two-hinged", "three-hinged"])
    is_slab = lots.random() < 0.35
    width = 1 if is_slab else lots.choice([0.45, 0.6, 0.9])
    table, make = lots.choice([("arch", _arch), ("frame", _frame)])
    rib, span = make(lots, width)
    rib["supports"] = supports

    spread = {"pitch": lots.choice([0.2, 0.25])} if is_slab else {"count": lots.choice([2, 3, 4])}
    bars = [{"diameter": lots.choice(["16 mm", "20 mm", "25 mm"]), **spread}]
    if lots.random() < 0.5:
        extra = {"diameter": "20 mm", **spread, "layer": lots.choice([1, 2])}
        bars.append(extra | {"face": "intrados", "from": 0.3 * span, "to": 0.7 * span})
    if lots.random() < 0.4:
        extra = {"diameter": "16 mm", **spread, "layer": lots.choice([1, 2])}
        bars.append(extra | {"face": "extrados", "to": 0.25 * span, "mirror": lots.random() < 0.7})
    rib["reinforcement"] = reinforcement = {"cover": lots.choice(["30 mm", "40 mm"]), "bars": bars}
    if is_slab:
        reinforcement |= {"width": lots.choice([6, 9, 14]), "distribution": {"diameter": "12 mm", "pitch": 0.3}}
    else:
        reinforcement["links"] = {"diameter": "10 mm", "pitch": lots.choice([0.2, 0.3])}
    if table == "frame" and lots.random() < 0.6:
        reinforcement["footing"] = {"length": 2.4, "depth": 0.7, "bars": {"diameter": "16 mm", "pitch": 0.2}}

    problem = {"title": f"Reinforced {table} {seed}", table: rib, "sheet": {"influence": []}}
    if lots.random() < 0.2:
        problem |= {"load": [{"distributed": 12}], "stresses": {"modular_ratio": 15}}
    return problem


def _arch(lots, width):
    span = lots.choice([12, 20, 32, 48])
    depth = round(0.3 + span / 70, 2)
    arch = {"span": span, "rise": span * lots.choice([0.15, 0.25, 0.4])}
    arch["axis"] = lots.choice(["parabola", "circle", "ellipse"])
    arch["section"] = {"width": width, "depth": depth}
    if lots.random() < 0.5:
        depths = [{"at": x, "depth": each} for x, each in ((0, 1.6 * depth), (span / 2, depth), (span, 1.6 * depth))]
        arch["section"] = {"width": width, "depths": depths}
    if arch["axis"] == "parabola" and lots.random() < 0.3:
        arch["right_springing"] = 0.1 * span
    return arch, span


def _frame(lots, width):
    span = lots.choice([8, 12, 16])
    eaves = lots.choice([4, 6])
    points = lots.choice(
        [
            [(0, 0), (0, eaves), (span, eaves), (span, 0)],
            [(0, 0), (0, eaves), (span / 2, eaves + span / 5), (span, eaves), (span, 0)],
            [(0, 0), (1, eaves), (span - 1, eaves), (span, 0)],
            [(0, 0), (0, eaves), (span, eaves + 1), (span, 1)],
        ]
    )
    leg, beam = lots.choice([(0.5, 0.5), (0.5, 0.8), (0.7, 0.55)])
    depths = [leg, *[beam] * (len(points) - 3), leg]
    return {"points": points, "sections": [{"width": width, "depth": depth} for depth in depths]}, span
