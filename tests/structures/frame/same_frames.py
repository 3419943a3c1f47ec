"""One frame, typed in other ways; and its results as arrays, so that they can be compared."""

import cmath
import math
import random
from copy import deepcopy

import numpy as np


def names_of(keys):
    return keys["frame"]["members"] + keys["frame"].get("bars", [])


def backwards(member):
    return "-".join(reversed(member.split("-")))


def reported(keys, report):
    """The reactions [support, (fx, fy, m)], the ends [member, side, (N, V, M)], and any movements [joint, (dx, dy)]."""
    frame = keys["frame"]
    reactions = [[report["reactions"][joint].get(part, 0) for part in ("fx", "fy", "m")] for joint in frame["supports"]]
    ends = [
        [[report["members"][member][side][effect] for effect in "NVM"] for side in ("start", "end")]
        for member in frame["members"]
    ]
    ends += [[[report["bars"][bar], 0, 0]] * 2 for bar in frame.get("bars", [])]
    moved = report.get("deflections") or {}
    movements = [[moved[joint]["dx"], moved[joint]["dy"]] for joint in frame["joints"]] if moved else [[0, 0]]
    return np.array(reactions, dtype=float), np.array(ends, dtype=float), np.array(movements, dtype=float)


def reordered(keys, seed):
    """With its joints, members, supports and loads listed in another order."""
    chance = random.Random(seed)
    keys = deepcopy(keys)
    frame = keys["frame"]
    for key in ("joints", "supports"):
        frame[key] = dict(chance.sample(list(frame[key].items()), len(frame[key])))
    for listed in (frame["members"], frame.get("bars", []), frame.get("hinges", []), keys["load"]):
        chance.shuffle(listed)
    return keys


def with_members_reversed(keys):
    """The loads and stiffnesses still name each member from its old start."""
    frame = keys["frame"]
    lists = {key: [backwards(member) for member in frame[key]] for key in ("members", "bars") if key in frame}
    return keys | {"frame": frame | lists}


def turned(keys, degrees):
    """The whole of it, with its supports and loads, turned anticlockwise. Its first joint goes to (0, 0)."""
    turn = cmath.rect(1, math.radians(degrees))
    old = keys["frame"]
    origin = complex(*next(iter(old["joints"].values())))

    def step(dx, dy):
        moved = complex(dx, dy) * turn
        return [moved.real, moved.imag]

    def place(x, y):
        return step(round(x - origin.real, 6), round(y - origin.imag, 6))

    def support(held):
        held = dict(held) if isinstance(held, dict) else {"type": held}
        if "direction" in held:
            held["direction"] = step(*held["direction"])
        elif held["type"] not in ("pin", "fixed"):
            held["angle"] = held.get("angle", 0 if held["type"] == "guided" else 90) + degrees
        if "settlement" in held:
            held["movement"] = [0, -held.pop("settlement")]
        return held | ({"movement": step(*held["movement"])} if "movement" in held else {})

    def load(table):
        if "distributed" in table:
            table = _per_length(table, old["joints"])
        table = dict(table)
        if isinstance(table.get("at"), list):
            table["at"] = place(*table["at"])
        if "fx" in table:
            table["fx"], table["fy"] = step(table["fx"], table["fy"])
        elif "direction" in table:
            table["direction"] = step(*table["direction"])
        elif ("force" in table or "distributed" in table) and table.get("angle") != "normal":
            table["angle"] = table.get("angle", -90) + degrees
        return table

    joints = {name: place(*point) for name, point in old["joints"].items()}
    supports = {name: support(held) for name, held in old["supports"].items()}
    return keys | {"frame": old | {"joints": joints, "supports": supports}, "load": list(map(load, keys["load"]))}


def _per_length(load, joints):
    """The members of one load are parallel, so the first stands for them all."""
    member = load["on"][0] if isinstance(load["on"], list) else load["on"]
    dx, dy = np.subtract(*(joints[name] for name in member.split("-"))).round(6)
    per = load.get("per", "length" if "angle" in load else "span")
    share = {"length": math.hypot(dx, dy), "span": abs(dx), "height": abs(dy)}[per] / math.hypot(dx, dy)
    return load | {"distributed": np.multiply(load["distributed"], share).tolist(), "per": "length"}


def rescaled(keys, *, length, force):
    """With every amount multiplied as a change of units would multiply it."""
    factors = dict.fromkeys(("joints", "at", "from", "to", "settlement", "movement", "lack_of_fit"), length)
    factors |= dict.fromkeys(("force", "fx", "fy", "EA"), force)
    factors |= dict.fromkeys(("moment", "rotational_stiffness"), force * length)
    factors |= dict.fromkeys(("distributed", "stiffness"), force / length)
    factors |= {"EI": force * length**2, "gradient": 1 / length}

    def scaled(value, factor):
        if isinstance(value, dict):
            return {key: scaled(each, factors.get(key, factor)) for key, each in value.items()}
        if isinstance(value, list):
            return [scaled(each, factor) for each in value]
        return value if isinstance(value, str) else float(f"{value * factor:.15g}")

    return scaled(keys, 1)
