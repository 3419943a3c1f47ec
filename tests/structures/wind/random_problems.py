"""Spans in the wind as users would type them: flat girders and tall trusses, with and without traffic."""

import random


def random_problem(seed):
    chance = random.Random(seed)
    span = chance.choice([18, 30, 45, 72, 120])
    x, y = chance.choice([(0, 0), (0, 0), (250, 96.5), (-span / 2, 0)])
    depth = round(span * chance.choice([0.05, 0.1, 0.16, 0.25]), 1)

    def at(along, up):
        return [round(x + along * span, 3), round(y + up, 3)]

    girder = chance.choice(
        [
            {"outline": [at(0, 0), at(1, depth)]},
            {"outline": [at(0, 0), at(1, 0), at(0.85, depth), at(0.15, depth)], "area": round(0.3 * span * depth)},
            {"outline": [at(0, 0), at(1, 0), at(0.7, depth)], "leeward": 0.5},
        ]
    )
    areas = [{"name": "Girder", **girder}]
    if chance.random() < 0.7:
        areas.append({"name": "Deck and parapet", "area": round(1.1 * span), "level": y + 0.3})
    if chance.random() < 0.5:
        start, end = chance.choice([(0, 1), (0.1, 0.5), (0.55, 0.95)])
        areas.append({"name": "Train", "outline": [at(start, 1), at(end, 4.5)], "pressure": "1.1 kPa"})

    wind = {
        "span": span,
        "origin": [x, y],
        "spacing": chance.choice([3, 5.5, 9]),
        "pressure": chance.choice([0.9, 1.5, "2400 Pa"]),
        "area": areas,
    }
    if chance.random() < 0.6:
        wind["base"] = y - chance.choice([0.5, 1.5])
    if seed % 4:
        struts = {"struts": [at(share, 0)[0] for share in (0.15, 0.32, 0.5, 0.68, 0.85)]}
        wind["bracing"] = chance.choice([struts, {"panels": chance.choice([2, 5, 8, 12])}]) | {
            "diagonals": chance.choice(["none", "pratt", "howe", "warren", "crossed"]) if seed % 2 else "none",
            "uniform": chance.random() < 0.2,
        }
    return {"title": f"Wind {seed}", "wind": wind}
