"""Beams as users would type them: of every kind, under loads that stand or move, near the origin and far from it."""

import random

from structures.beam.beam_cases import beam, roller, spring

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
GIVING_LAYOUTS = [
    ({0: "pin", 20: roller(120)}, []),
    ({0: "pin", 11: spring(9e4), 20: spring(4e4)}, []),
    ({0: "fixed", 20: "guided"}, []),
    ({0: "guided", 14: "roller"}, []),
    ({3: spring(5e4), 17: spring(5e4)}, []),
    ({0: {"type": "pin", "rotational_stiffness": 3e3}, 12: roller(70), 20: "roller"}, [15]),
    ({0: roller(50), 8: "roller", 20: roller(115)}, []),
]


def _scaled(support, length):
    """To go with an EI of 400 times the cube of the length."""
    if "rotational_stiffness" in support:
        return support | {"rotational_stiffness": support["rotational_stiffness"] * length**2}
    return support


def random_problem(seed):
    """Every third has supports that give or lean, and may be warmed or loaded along its length."""
    chance = random.Random(seed)
    gives = seed % 3 == 2
    length = chance.choice([4, 6, 10, 15, 24, 40])
    origin = chance.choice([0, 0, 0, 100, -length / 2, 432_100])

    def at(twentieths):
        return round(origin + twentieths * length / 20, 3)

    supports, hinges = GIVING_LAYOUTS[seed // 3 % len(GIVING_LAYOUTS)] if gives else chance.choice(LAYOUTS)
    placed = {at(k): _scaled(support, length) for k, support in supports.items()}
    structure = beam(length, placed, hinges=[at(k) for k in hinges])
    can_be_pushed = any(not isinstance(each, dict) or each["type"] != "spring" for each in supports.values())
    if origin:
        structure["origin"] = origin
    if gives or chance.random() < 0.4:
        structure["EI"] = 400 * length**3
        if chance.random() < 0.3:
            structure["stretches"] = [{"from": at(5), "to": at(12), "relative": 2}]
        if chance.random() < 0.3:
            bearing = next(each for each in structure["supports"].values() if each["type"] != "guided")
            bearing["settlement"] = "4 mm"

    loads = [
        {"at": at(chance.randint(1, 20)), "force": chance.choice([5, 12, 20, 37.5])}
        for _ in range(chance.choice([0, 1, 1, 2, 4]))
    ]
    if loads and can_be_pushed and chance.random() < 0.25:
        loads[0]["angle"] = chance.choice([-60, -135, 90])
    if chance.random() < 0.2:
        loads.append({"at": at(chance.choice([2, 7, 17])), "moment": chance.choice([-15, 40])})
    if not loads or chance.random() < 0.5:
        start, end = chance.choice([(0, 20), (0, 20), (4, 13), (20, 9)])
        loads.append({"distributed": chance.choice([3, 10, [0, 8], [2, 6]]), "from": at(start), "to": at(end)})
    if gives and can_be_pushed and chance.random() < 0.4:
        loads.append({"distributed": 4, "from": at(2), "to": at(11), "angle": chance.choice([0, -120])})
    if gives and chance.random() < 0.4:
        structure |= {"alpha": 1.2e-5, "EA": 2e6}
        loads.append(chance.choice([{"gradient": -120 / length}, {"temperature": 30}]))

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
