"""Beams as users would type them: of every kind, under loads that stand or move, near the origin and far from it."""

import random

from structures.beam.beam_cases import beam

# The place of each support and hinge, in twentieths of the length.
LAYOUTS = [
    ({0: "pin", 20: "roller"}, []),
    ({0: "pin", 20: "roller"}, []),
    ({0: "fixed"}, []),
    ({20: "fixed"}, []),
    ({0: "pin", 15: "roller"}, []),
    ({3: "roller", 16: "pin"}, []),
    ({0: "pin", 8: "roller", 20: "roller"}, [11]),
    ({0: "fixed", 20: "roller"}, []),
    ({0: "fixed", 20: "fixed"}, []),
    ({0: "pin", 10: "roller", 20: "roller"}, []),
    ({0: "fixed", 6: "roller", 13: "roller", 18: "roller"}, []),
    ({0: "pin", 5: "roller", 12: "roller", 20: "fixed"}, [14]),
]


def random_problem(seed):
    chance = random.Random(seed)
    length = chance.choice([4, 6, 10, 15, 24, 40])
    origin = chance.choice([0, 0, 0, 100, -length / 2, 432_100])

    def at(twentieths):
        return round(origin + twentieths * length / 20, 3)

    supports, hinges = LAYOUTS[seed % len(LAYOUTS)]
    structure = beam(length, {at(k): kind for k, kind in supports.items()}, hinges=[at(k) for k in hinges])
    if origin:
        structure["origin"] = origin
    if chance.random() < 0.4:
        structure["EI"] = 400 * length**3
        if chance.random() < 0.3:
            structure["stretches"] = [{"from": at(5), "to": at(12), "relative": 2}]
        if chance.random() < 0.3:
            structure["supports"]["A"]["settlement"] = "4 mm"

    loads = [
        {"at": at(chance.randint(1, 20)), "force": chance.choice([5, 12, 20, 37.5])}
        for _ in range(chance.choice([0, 1, 1, 2, 4]))
    ]
    if loads and chance.random() < 0.25:
        loads[0]["angle"] = chance.choice([-60, -135, 90])
    if chance.random() < 0.2:
        loads.append({"at": at(chance.choice([2, 7, 17])), "moment": chance.choice([-15, 40])})
    if not loads or chance.random() < 0.5:
        start, end = chance.choice([(0, 20), (0, 20), (4, 13), (20, 9)])
        loads.append({"distributed": chance.choice([3, 10, [0, 8], [2, 6]]), "from": at(start), "to": at(end)})

    keys = {"title": f"Beam {seed}", "beam": structure, "load": loads, "sheet": {}}
    if chance.random() < 0.3:
        keys["stations"] = {"S": at(7.4)}
    if chance.random() < 0.3:
        keys["sheet"]["moments"] = "positive-up"
    if chance.random() < 0.3:
        traffic = chance.choice(
            [
                {"axles": [40, 110, 110], "spacing": [3.2, 1.3]},
                {"axles": [50, 50], "spacing": [1.2], "lane": 9},
                {"axles": [30]},
                {"lane": 5},
                {"panel": 20, "at": [at(k) for k in (4, 8, 12, 16)]},
            ]
        )
        keys["moving"] = [{"name": "traffic", **traffic}]
    if chance.random() < 0.25:
        loads.append({"case": "live", "distributed": chance.choice([4, 15])})
        factors = {"dead": [1.35, 1], "live": 1.5} | {each["name"]: 1.5 for each in keys.get("moving", [])}
        keys["combination"] = [{"name": "design", "factors": factors, "pattern": ["live"]}]
    return keys
