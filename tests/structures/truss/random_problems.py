"""Trusses as users would type them: roofs, girders, cantilevers and towers, with joints named in any manner."""

import random
from string import ascii_lowercase, ascii_uppercase

NAMINGS = {
    "capitals": lambda k: ascii_uppercase[k],
    "numbers": lambda k: str(k + 1),
    "small letters": lambda k: ascii_lowercase[k],
    "mixed": lambda k: (ascii_uppercase[k // 3], ascii_lowercase[k // 3], str(k // 3 + 1))[k % 3],
    "coded": lambda k: f"J{k + 1}",
}


def random_problem(seed, naming=None):
    chance = random.Random(seed)
    points, bars, supports, loaded = _SHAPES[seed % len(_SHAPES)](chance)
    usual_naming = chance.choice(list(NAMINGS))
    names = [NAMINGS[naming or usual_naming](k) for k in range(len(points))]
    truss = {
        "joints": {name: [round(x, 3), round(y, 3)] for name, (x, y) in zip(names, points, strict=True)},
        "bars": [f"{names[start]}-{names[end]}" for start, end in bars],
        "supports": {names[joint]: support for joint, support in supports.items()},
    }
    if chance.random() < 0.4:
        truss["EA"] = chance.choice([2e5, 5e5])
    if chance.random() < 0.1:
        truss["diagram"] = "joints"
    loads = [{"at": names[joint], "force": chance.choice([8, 10, 12.5, 20, 30])} for joint in loaded]
    if chance.random() < 0.4:
        loads.append({"at": names[chance.choice(loaded)], "force": chance.choice([4, 6, 15]), "angle": 0})
    keys = {"title": f"Truss {seed}", "truss": truss, "load": loads}
    if chance.random() < 0.2:
        keys["units"] = {"length": "ft", "force": "kip"}
    return shifted(keys, 432_100, 5_400_000) if chance.random() < 0.2 else keys


def shifted(keys, dx, dy):
    """The same problem, somewhere else."""
    joints = {name: [round(x + dx, 6), round(y + dy, 6)] for name, (x, y) in keys["truss"]["joints"].items()}
    return keys | {"truss": keys["truss"] | {"joints": joints}}


def _on_two_supports(chance, left, right):
    return {left: "pin", right: chance.choice(["roller"] * 4 + [{"type": "roller", "angle": 120}, "pin"])}


def _posted(chance, panels, height_at, *, loaded_on_top):
    """Posts and diagonals between a straight lower chord and an upper one."""
    width = chance.choice([2, 2.5, 3, 4])
    lower = [(k * width, 0) for k in range(panels + 1)]
    upper = [(k * width, width * height_at(k)) for k in range(1, panels)]
    top = [0, *range(panels + 1, 2 * panels), panels]
    bars = [(k, k + 1) for k in range(panels)] + [(top[k], top[k + 1]) for k in range(panels)]
    bars += [(k, top[k]) for k in range(1, panels)]
    falling = [(top[k], k + 1) for k in range(1, panels - 1)]
    rising = [(k, top[k + 1]) for k in range(1, panels - 1)]
    half = (panels - 1) // 2
    bars += falling[:half] + rising[half:]
    if not loaded_on_top and chance.random() < 0.3:
        bars.append(rising[half - 1])
    loaded = top[1:-1] if loaded_on_top else list(range(1, panels))
    return lower + upper, bars, _on_two_supports(chance, 0, panels), loaded


def _pratt(chance):
    depth = chance.choice([0.75, 1, 1.2])
    return _posted(chance, chance.randint(3, 6), lambda k: depth, loaded_on_top=False)


def _roof(chance):
    panels = chance.choice([2, 4, 6])
    slope = chance.choice([0.5, 0.75])
    return _posted(chance, panels, lambda k: slope * min(k, panels - k), loaded_on_top=True)


def _warren(chance):
    count = chance.choice([3, 5, 7, 9])
    depth = chance.choice([1.5, 2, 2.6])
    points = [(1.5 * k, depth * (k % 2)) for k in range(count)]
    bars = [(start, end) for start in range(count) for end in (start + 1, start + 2) if end < count]
    return points, bars, _on_two_supports(chance, 0, count - 1), list(range(1, count - 1, chance.choice([1, 2])))


def _cantilever(chance):
    panels = chance.randint(1, 4)
    points = [point for k in range(panels) for point in ((2 * k, 0), (2 * k, 2))] + [(2 * panels, 2)]
    tip = len(points) - 1
    bars = [(k, min(k + 2, tip)) for k in range(tip)]
    bars += [bar for k in range(2, tip, 2) for bar in ((k, k + 1), (k - 1, k))]
    return points, bars, {0: "pin", 1: "pin"}, [*range(3, tip, 2), tip]


def _tower(chance):
    storeys = chance.randint(2, 4)
    points = [(side * (2 - 0.3 * k), 3 * k) for k in range(storeys + 1) for side in (-1, 1)]
    bars = [(0, 1)]
    for k in range(0, 2 * storeys, 2):
        bars += [(k, k + 2), (k + 1, k + 3), (k, k + 3), (k + 2, k + 3)]
    return points, bars, {0: "pin", 1: "roller"}, [2 * storeys, 2 * storeys + 1]


_SHAPES = [_pratt, _roof, _warren, _cantilever, _tower]


def with_every_action(keys, seed):
    """The same truss on springs and moved supports, with strains, a deck, traffic and a combination."""
    chance = random.Random(f"actions {seed}")
    truss = dict(keys["truss"])
    joints = truss["joints"]
    size = max(max(part) - min(part) for part in zip(*joints.values(), strict=True))
    weight = max(abs(load["force"]) for load in keys["load"])
    truss.setdefault("EA", 2e4 * weight)
    stiffness = max(truss["EA"].values()) if isinstance(truss["EA"], dict) else truss["EA"]
    truss["alpha"] = 1.2e-5
    truss["supports"] = {
        joint: _yielding(chance, support, size, stiffness) for joint, support in truss["supports"].items()
    }
    truss["deck"] = _deck(chance, joints, size)

    first, last = (joints[truss["deck"][k]][0] for k in (0, -1))
    span = last - first
    start, end = sorted(first + span * share / 20 for share in chance.sample(range(21), 2))
    slant = chance.choice([{}, {}, {"per": "length"}, {"angle": "normal"}, {"angle": -60}, {"angle": 0, "per": "span"}])
    warmed = chance.choice([{}, {"on": chance.sample(truss["bars"], 2)}])
    loads = [
        {"case": "snow", "distributed": weight / span},
        {"case": "snow", "distributed": [weight / span, chance.choice([0, -1, 3]) * weight / span]}
        | {"from": start, "to": end, **slant},
        {"case": "heat", "temperature": chance.choice([-20, 15, 30]), **warmed},
        {"case": chance.choice(["dead", "heat"]), "lack_of_fit": size / 5000, "on": chance.choice(truss["bars"])},
    ]
    axles = [weight * chance.choice([1, 2, 2.5]) for _ in range(chance.randint(1, 4))]
    moving = {"name": "train", "axles": axles, "spacing": [span * chance.uniform(0.05, 0.5) for _ in axles[1:]]}
    moving |= chance.choice([{}, {}, {"lane": weight / span}, {"panel": weight / 2}])
    factors = {"dead": [1, 1.35], "snow": [0, 1.5], "heat": [-1, 1], "train": 1.5}
    combination = {"name": "worst", "factors": factors, "one_of": chance.choice([[], [["snow", "train"]]])}
    return keys | {"truss": truss, "load": [*keys["load"], *loads], "moving": [moving], "combination": [combination]}


def _yielding(chance, support, size, stiffness):
    table = {"type": support} if isinstance(support, str) else dict(support)
    if table["type"] == "roller" and chance.random() < 0.4:
        table |= {"type": "spring", "stiffness": stiffness / size * chance.choice([0.1, 1, 10])}
    slip = size / 2000
    return table | chance.choice([{}, {"settlement": slip}, {"movement": [slip, -slip / 2]}])


def _deck(chance, joints, size):
    """Along the top of the truss or along its underside, with no two joints close together."""
    side = chance.choice([1, -1])
    deck = []
    for name in sorted(joints, key=lambda name: side * joints[name][1]):
        if all(abs(joints[name][0] - joints[other][0]) > size / 7 for other in deck):
            deck.append(name)
    return sorted(deck, key=joints.get)
