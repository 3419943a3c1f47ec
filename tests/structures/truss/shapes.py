"""Trusses for the tests: girders of any length, and random ones of every kind."""

import json
import math
import random
import re
from itertools import combinations

import shapely


def girder(panels, depth=3.0, **more):
    """A Pratt girder of 4 × panels − 3 bars, with a load of 10 at each lower joint."""
    joints = {f"L{k}": [4.0 * k, 0.0] for k in range(panels + 1)} | {
        f"U{k}": [4.0 * k, depth] for k in range(1, panels)
    }
    bars = [f"L{k}-L{k + 1}" for k in range(panels)] + [f"U{k}-U{k + 1}" for k in range(1, panels - 1)]
    bars += ["L0-U1", f"U{panels - 1}-L{panels}", *(f"L{k}-U{k}" for k in range(1, panels))]
    bars += [f"U{k}-L{k + 1}" if k < panels // 2 else f"L{k}-U{k + 1}" for k in range(1, panels - 1)]
    truss = {"joints": joints, "bars": bars, "supports": {"L0": "pin", f"L{panels}": "roller"}} | more
    return {"truss": truss, "load": [{"at": [f"L{k}" for k in range(1, panels)], "force": 10}]}


def _strip(chance, count):
    """Triangles side by side: a simple truss."""
    points = [(k + chance.uniform(-0.3, 0.3), k % 2 * 2 + chance.uniform(-0.5, 0.5)) for k in range(count)]
    return points, [(a, b) for a in range(count) for b in (a + 1, a + 2) if b < count]


def _scatter(chance, count):
    cells = chance.sample([(x, y) for x in range(8) for y in range(5)], count)
    return [(x + chance.uniform(-0.3, 0.3), y + chance.uniform(-0.3, 0.3)) for x, y in cells]


def _tangle(chance, count, points=None):
    """Henneberg's two steps give every determinate truss, most with crossings and many with no joint to begin at."""
    bars = [(0, 1), (1, 2), (0, 2)]
    for new in range(3, count):
        if chance.random() < 0.3:
            ends = chance.sample(range(new), 2)
        else:
            ends = list(bars.pop(chance.randrange(len(bars))))
            ends.append(chance.choice([k for k in range(new) if k not in ends]))
        bars += [(end, new) for end in ends]
    return points or _scatter(chance, count), bars


def _lattice(chance, count):
    """On whole numbers, so that bars fall in line, pass over joints and make critical forms."""
    return _tangle(chance, count, chance.sample([(x, y) for x in range(5) for y in range(4)], count))


def _mesh(chance, count):
    """A triangulation: no crossings, and a redundant for each inner joint."""
    points = _scatter(chance, count)
    edges = shapely.delaunay_triangles(shapely.MultiPoint(points), only_edges=True).geoms
    return points, [tuple(points.index(end) for end in edge.coords) for edge in edges]


def _compound(chance, count):
    """Two simple trusses joined by three bars."""
    half = max(count // 2, 3)
    (lower, bars), (upper, more) = _strip(chance, half), _strip(chance, half)
    bars += [(a + half, b + half) for a, b in more] + [(0, half), (1, half + 2 * (half > 3)), (half - 1, 2 * half - 1)]
    return lower + [(x, y + 4) for x, y in upper], bars


KINDS = {"strip": _strip, "tangle": _tangle, "lattice": _lattice, "mesh": _mesh, "compound": _compound}


def random_truss(kind, seed):
    """On any supports, in any units, perhaps with a bar to spare. Some are mechanisms."""
    chance = random.Random(f"{kind} {seed}")
    points, bars = KINDS[kind](chance, chance.randint(4, 14))
    order = sorted(range(len(points)), key=points.__getitem__)
    left, middle, right = (f"J{order[k]}" for k in (0, len(order) // 2, -1))
    slope = {"type": "roller", "angle": chance.uniform(30, 150)}
    choices = [{left: "pin", right: "roller"}] * 3 + [{left: slope, right: "pin"}, {left: "pin", right: "pin"}]
    choices += [{left: "roller", middle: slope, right: "roller"}, {left: "pin", middle: "roller", right: "roller"}]
    supports = chance.choice(choices)
    if sum(2 if each == "pin" else 1 for each in supports.values()) > 3 and chance.random() < 0.5:
        bars.pop(chance.randrange(len(bars)))
    missing = [pair for pair in combinations(range(len(points)), 2) if pair not in bars and pair[::-1] not in bars]
    bars += chance.sample(missing, 1) if missing and chance.random() < 0.2 else []
    length, force = (10.0 ** chance.choice([0, 0, 0, -3, 4]) for _ in range(2))
    truss = {
        "joints": {f"J{k}": [x * length, y * length] for k, (x, y) in enumerate(points)},
        "bars": ["J{}-J{}".format(*chance.sample(bar, 2)) for bar in bars],
        "supports": supports,
    }
    if chance.random() < 0.6:
        truss["EA"] = {bar: chance.uniform(1, 9) * 1e6 * force for bar in truss["bars"]}
    vertical = chance.random() < 0.4
    loads = [
        {"at": joint, "force": chance.uniform(-5, 20) * force, "angle": -90 if vertical else chance.uniform(0, 360)}
        for joint in chance.choices(list(truss["joints"]), k=chance.randint(1, 5))
    ]
    return {"truss": truss, "load": loads}


def unbalanced(keys, case):
    """The greatest force left over at any joint, summed from the problem's keys and the report alone."""
    joints = {name: complex(*point) for name, point in keys["truss"]["joints"].items()}
    left = dict.fromkeys(joints, 0j)
    for load in keys["load"]:
        angle = math.radians(load.get("angle", -90))
        for joint in load["at"] if isinstance(load["at"], list) else [load["at"]]:
            left[joint] += load["force"] * complex(math.cos(angle), math.sin(angle))
    for name, reaction in case["reactions"].items():
        left[name] += complex(reaction["fx"], reaction["fy"])
    for bar, force in case["bars"].items():
        start, end = bar.split("-")
        pull = force * (joints[end] - joints[start]) / abs(joints[end] - joints[start])
        left[start] += pull
        left[end] -= pull
    return max(map(abs, left.values()))


def truss(joints, bars, supports, *loads, **more):
    """Bars are given in one text, and loads as (joint, force) or (joint, force, angle)."""
    table = {"joints": joints, "bars": bars.split(), "supports": supports, **more}
    return {"truss": table, "load": [dict(zip(("at", "force", "angle"), load, strict=False)) for load in loads]}


def tower(storeys, wind, **more):
    """It tapers, and the wind blows on each joint of its left leg."""
    sides = (("L", -1), ("R", 1))
    joints = {f"{side}{k}": [x * (2 - 1.2 * k / storeys), 3 * k] for k in range(storeys + 1) for side, x in sides}
    bars = " ".join(f"L{k}-L{k + 1} R{k}-R{k + 1} L{k}-R{k + 1} L{k + 1}-R{k + 1}" for k in range(storeys))
    load = [f"L{k + 1}" for k in range(storeys)], wind, 0
    return truss(joints, f"L0-R0 {bars}", {"L0": "pin", "R0": "roller"}, load, **more)


def renamed(keys, pattern):
    """A girder with each joint's name put into a pattern."""
    return json.loads(re.sub(r"[LU]\d+", lambda name: json.dumps(pattern.format(name[0]))[1:-1], json.dumps(keys)))


def hexagon(shift, size=1.0):
    """With its three long diagonals, and no joint of two bars. By Pascal's theorem it is critical on a conic."""
    corners = [(2, 0), (6, 0), (8, 3), (6 + shift, 6), (2, 6), (0, 3)]
    joints = {name: [x * size, y * size] for name, (x, y) in zip("ABCDEF", corners, strict=True)}
    return truss(joints, "A-B B-C C-D D-E E-F F-A A-D B-E C-F", {"A": "pin", "B": "roller"}, ("E", 10), ("D", 5, 0))


TRIANGLE = {"A": [0, 0], "B": [8, 0], "C": [4, 3]}
SIMPLY = {"A": "pin", "B": "roller"}
AWKWARD = {
    "crossing": truss(
        {**{name: [5 * k, 5] for k, name in enumerate("ABCDE")}, "F": [5, 0], "G": [10, 0], "H": [15, 0]},
        "A-B B-C C-D D-E A-F F-C C-H H-E B-G G-D B-F C-G D-H",
        {"A": "pin", "E": "roller"},
        (["B", "C", "D"], 10),
    ),
    "inner-load": truss(
        {"A": [0, 0], "B": [8, 0], "C": [4, 5], "D": [4, 1.5]}, "A-B A-C C-B A-D D-B", SIMPLY, ("D", 12), ("C", 6, 0)
    ),
    "complex": truss(
        {"A": [0, 0], "B": [8, 0], "C": [9, 3], "D": [6, 6], "E": [3, 6], "F": [-1, 2]},
        "A-B B-C C-D D-E E-F F-A A-D B-E C-F",
        SIMPLY,
        ("E", 10),
        ("D", 5, 0),
        EA=1e6,
    ),
    "three-hinged": truss(
        {"A": [0, 0], "B": [12, 0], "C": [6, 6], "D": [0, 4], "E": [2, 3], "F": [12, 4], "G": [10, 3]},
        "A-D A-E D-E D-C E-C B-F B-G F-G F-C G-C",
        {"A": "pin", "B": "pin"},
        ("C", 20),
        ("D", 6, 0),
        EA=1e5,
    ),
    "tower": tower(4, 0.0036),
    "mast": tower(14, 5, EA=1e7),
    "chimney": tower(30, 5),
    "long-names": renamed(girder(4, EA=1e6), "{} of the northern span"),
    "long-names-apart": renamed(girder(4, diagram="joints"), "{} of the northern span"),
    "continuous": girder(8, supports={"L0": "pin", "L4": "roller", "L8": "roller"}),
    "long": girder(51, EA=1e9),
    "one-bar": truss({"A": [0, 0], "B": [3, 0]}, "A-B", SIMPLY, ("B", 5, -30), EA=1e4),
    "load-on-support": truss(TRIANGLE, "A-B B-C C-A", SIMPLY, ("B", 10), EA=1e4),
    "unloaded": truss(TRIANGLE, "A-B B-C C-A", SIMPLY, EA=1e4),
    "by-joints": girder(4, diagram="joints"),
}
