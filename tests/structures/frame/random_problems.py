"""Frames as users would type them, with every kind of support, hinge and load. Even seeds are determinate."""

import random

from structures.frame.random_shapes import DETERMINATE, REDUNDANT, Sketch


def random_problem(seed):
    chance = random.Random(seed)
    is_redundant = seed % 2
    shapes = REDUNDANT if is_redundant else DETERMINATE
    sketch = Sketch()
    shapes[seed // 2 % len(shapes)](chance, sketch)

    is_strained = chance.random() < 0.35
    frame = {"joints": sketch.joints, "members": sketch.members, "supports": sketch.supports}
    frame |= _stiffness(chance, sketch, is_strained=is_strained)
    frame |= {key: value for key in ("bars", "hinges", "rigid") if (value := getattr(sketch, key))}
    loads = [_spread_load(chance, sketch)]
    loads += [chance.choice(_LOADS)(chance, sketch) for _ in range(chance.randint(1, 3))]
    if is_strained:
        for impose in chance.sample(_STRAINS, chance.randint(1, 2)):
            loads += impose(chance, sketch, frame)
    if len(loads) > 2 and chance.random() < 0.2:
        loads[-1]["case"] = "other"

    keys = {"title": f"Frame {seed}", "frame": frame, "load": loads}
    if chance.random() < 0.15:
        keys["units"] = {"length": "ft", "force": "kip"}
    return shifted(keys, 432_100, 5_400_000) if chance.random() < 0.1 else keys


def shifted(keys, dx, dy):
    """The same problem, somewhere else."""

    def moved(place):
        return [round(place[0] + dx, 6), round(place[1] + dy, 6)]

    joints = {name: moved(place) for name, place in keys["frame"]["joints"].items()}
    loads = [load | {"at": moved(load["at"])} if isinstance(load.get("at"), list) else load for load in keys["load"]]
    return keys | {"frame": keys["frame"] | {"joints": joints}, "load": loads}


def _stiffness(chance, sketch, *, is_strained):
    """Springs and strains need true stiffnesses. A frame that is locked must stretch, to take a strain."""
    has_springs = any("stiffness" in key for held in sketch.supports.values() if isinstance(held, dict) for key in held)
    must_stretch = sketch.is_locked and (is_strained or sketch.rigid)
    if not (has_springs or is_strained or must_stretch) and chance.random() < 0.4:
        return {}
    unsupported = [member for member in sketch.members if not set(member.split("-")) <= set(sketch.supports)]
    if not sketch.is_locked and not sketch.bars and chance.random() < 0.2:
        sketch.rigid = [chance.choice(unsupported)]
    bending = [member for member in sketch.members if member not in sketch.rigid]

    keys = {}
    if bending:
        EI = chance.choice([8000, 20_000, 50_000])
        stiffer = {chance.choice(bending): EI * chance.choice([0.5, 2, 3])}
        keys["EI"] = {"default": EI} | stiffer if chance.random() < 0.5 else EI
    of_bars = {bar: chance.choice([4e4, 1e5]) for bar in sketch.bars}
    if bending and (must_stretch or chance.random() < 0.35):
        keys["EA"] = {"default": 1e6} | of_bars if of_bars else 1e6
    elif of_bars and (must_stretch or chance.random() < 0.7):
        keys["EA"] = of_bars
    return keys


# Loads


def _size(chance):
    return chance.choice([5, 8, 10, 12.5, 20, 30])


def _force(chance):
    size = _size(chance)
    by_angle = {"force": size, "angle": chance.choice([0, 180, -60, -135])}
    by_parts = {"fx": chance.choice([-4, 3, 6]), "fy": -size}
    return chance.choice([{"force": size}, {"force": size}, by_angle, by_parts, {"force": size, "direction": [3, -4]}])


def _couple(chance):
    return {"moment": chance.choice([-1, 1]) * _size(chance)}


def _force_on_a_joint(chance, sketch):
    free = [name for name in sketch.joints if name not in sketch.supports]
    return {"at": chance.choice(free if chance.random() < 0.9 else list(sketch.joints))} | _force(chance)


def _couple_on_a_joint(chance, sketch):
    on_members = {name for member in sketch.members for name in member.split("-")}
    joints = sorted(on_members - set(sketch.hinges))
    return {"at": chance.choice(joints)} | _couple(chance)


def _load_on_a_member(chance, sketch):
    member = chance.choice(sketch.members)
    share = chance.choice([0.25, 0.4, 0.5, 0.75])
    load = _couple(chance) if chance.random() < 0.25 else _force(chance)
    if sketch.bars or chance.random() < 0.5:
        return {"on": member, "at": round(share * sketch.length(member), 2)} | load
    x, y = sketch.joints[member.split("-")[0]]
    dx, dy = sketch.step(member)
    return {"at": [round(x + share * dx, 6), round(y + share * dy, 6)]} | load


def _spread_load(chance, sketch):
    member = chance.choice(sketch.members)
    dx, dy = sketch.step(member)
    intensity = chance.choice([2, 3, 5, 8])
    load = {"on": member, "distributed": chance.choice([intensity] * 3 + [[0, intensity], [intensity, 1]])}
    ways = [{"angle": "normal"}, {"angle": chance.choice([-60, -120])}, {"per": "length"}]
    if dx:
        ways += [{"per": "span"}] * 2 if dy else [{}] * 6
    if dy:
        ways += [{"angle": 0}, {"angle": 0, "per": "height"}]
    load |= chance.choice(ways)
    if chance.random() < 0.25:
        length = sketch.length(member)
        load |= {"from": round(chance.choice([0, 0.2, 0.5]) * length, 1), "to": round(0.8 * length, 1)}
    elif chance.random() < 0.4:
        load["on"] = [other for other in sketch.members if _is_parallel(sketch.step(other), (dx, dy))][:3]
        load["distributed"] = intensity
    return load


def _is_parallel(one, other):
    return abs(one[0] * other[1] - one[1] * other[0]) < 1e-9


_LOADS = [_force_on_a_joint] * 3 + [_load_on_a_member] * 3 + [_spread_load] * 2 + [_couple_on_a_joint]


# Strains. Each returns its loads, and adds to the frame what they need.


def _temperature(chance, sketch, frame):
    frame["alpha"] = 1.2e-5
    load = {"temperature": chance.choice([-20, 30])}
    return [load | {"on": chance.choice(sketch.members + sketch.bars)} if chance.random() < 0.6 else load]


def _gradient(chance, sketch, frame):
    frame["alpha"] = 1.2e-5
    bending = [member for member in sketch.members if member not in sketch.rigid]
    if not bending:
        return _temperature(chance, sketch, frame)
    return [{"gradient": chance.choice([-50, 40]), "on": chance.choice(bending)}]


def _lack_of_fit(chance, sketch, frame):
    return [{"lack_of_fit": chance.choice([-0.004, 0.003]), "on": chance.choice(sketch.bars or sketch.members)}]


def _support_movement(chance, sketch, frame):
    joint = chance.choice(list(sketch.supports))
    support = sketch.supports[joint]
    table = support if isinstance(support, dict) else {"type": support}
    movement = {"movement": [0.004, -0.006]}
    can_sink = table["type"] != "guided" and table.get("angle") != 0
    sketch.supports[joint] = table | ({"settlement": 0.01} if can_sink and chance.random() < 0.5 else movement)
    return []


_STRAINS = [_temperature, _gradient, _lack_of_fit, _support_movement]
