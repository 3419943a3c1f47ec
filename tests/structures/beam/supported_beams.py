"""Random beams with every kind of support and load, and the same beams solved by PyNite."""

import math
import random

import numpy as np
from structures.beam.beam_cases import beam

PARTS = 12  # everything stands at one of PARTS + 1 equally spaced nodes
ALPHA = 1e-5
_STIFF = 1e9  # for what is rigid, but that PyNite can only take as a spring


def _support(chance, *, force, step):
    kind = chance.choice(["pin", "fixed", "roller", "roller", "roller", "spring", "spring", "guided"])
    support = {"type": kind}
    if kind not in ("pin", "fixed") and chance.random() < 0.5:
        support["angle"] = chance.choice([0, 30, 60, 90, 115, 135, -70])
    if kind == "spring":
        support["stiffness"] = chance.choice([30, 400, 9000]) * force / step
    if chance.random() < 0.2:
        support["rotational_stiffness"] = chance.choice([2e3, 6e4]) * force * step
    if chance.random() < 0.2:
        support["movement"] = [chance.choice([-2e-3, 1e-3]) * step, chance.choice([-3e-3, 2e-3]) * step]
    return support


def _loads(chance, *, force, step):
    def size():
        return chance.choice([-7, 3, 8, 20]) * force

    def angle():
        return chance.choice([-90, -90, -90, -30, 0, 120])

    loads = [{"at": chance.randint(0, PARTS) * step, "force": size(), "angle": angle()}]
    if chance.random() < 0.3:
        loads.append({"at": chance.randint(0, PARTS) * step, "moment": size() * step})
    for _ in range(chance.randint(0, 2)):
        start, end = sorted(chance.sample(range(PARTS + 1), 2))
        intensities = [size() / step, size() / step]
        loads.append({"distributed": intensities, "from": start * step, "to": end * step, "angle": angle()})
    if chance.random() < 0.3:
        loads.append({"gradient": chance.choice([-30, 12]) / step})
    if chance.random() < 0.3:
        loads.append({"temperature": chance.choice([-15, 25])})
    return loads


def supported_beam(seed, *, force=1.0, step=1.0):
    """The keys of a problem, in units of `force` and of `step`. It may be a mechanism."""
    chance = random.Random(seed)
    nodes = {*chance.sample(range(PARTS + 1), chance.randint(1, 3)), *chance.sample([0, PARTS], chance.randint(0, 2))}
    supports = {node: _support(chance, force=force, step=step) for node in sorted(nodes)}
    clamped = [node for node, each in supports.items() if _holds_rotation(each)]
    free = [node for node in range(1, PARTS) if node not in clamped]
    start, end = sorted(chance.sample(range(PARTS + 1), 2))
    structure = beam(
        PARTS * step,
        {node * step: each for node, each in supports.items()},
        hinges=[node * step for node in chance.sample(free, chance.choice([0, 0, 0, 1, 2]))],
        EI=5e4 * force * step**2,
        stretches=[{"from": start * step, "to": end * step, "relative": chance.choice([0.4, 1, 3])}],
        alpha=ALPHA,
    )
    loads = _loads(chance, force=force, step=step)
    is_strained = any("temperature" in load for load in loads) or any("movement" in each for each in supports.values())
    if chance.random() < 0.3 or (is_strained and sum(map(_is_anchor, supports.values())) > 1):
        structure["EA"] = 2e5 * force
    return {"beam": structure, "load": loads, "stations": {f"n{node}": node * step for node in range(PARTS + 1)}}


def _holds_rotation(support):
    return support["type"] in ("fixed", "guided") or "rotational_stiffness" in support


def _direction(table, usual):
    angle = math.radians(table.get("angle", usual))
    return round(math.cos(angle), 15), round(math.sin(angle), 15)


def _held_directions(support):
    if support["type"] in ("pin", "fixed"):
        return [(1, 0), (0, 1)]
    return [_direction(support, 0 if support["type"] == "guided" else 90)]


def _is_anchor(support):
    return support["type"] != "spring" and (1, 0) in _held_directions(support)


def by_pynite(keys):
    """A row (fx, fy, m) for each support, and (dx, dy) for each node, of a beam whose `step` is 1.

    What is rigid gives a little, so it is solved with two stiffnesses, and that little is extrapolated away.
    """
    softer, stiffer = (_by_pynite(keys, rigid) for rigid in (_STIFF, 2 * _STIFF))
    return [2 * fine - coarse for coarse, fine in zip(softer, stiffer, strict=True)]


def _by_pynite(keys, rigid):
    from Pynite import FEModel3D

    structure = keys["beam"]
    model = FEModel3D()
    model.add_material("unit", E=1, G=1, nu=0.3, rho=0)
    for node in range(PARTS + 1):
        model.add_node(f"n{node}", node, 0, 0)
        model.def_support(f"n{node}", support_DZ=True, support_RX=True, support_RY=True)
    for part in range(PARTS):
        _add_part(model, keys, part, rigid)
    for load in keys["load"]:
        _add_single_load(model, structure, load)
    grounds = [_add_support(model, structure, name, rigid) for name in structure["supports"]]
    if not any(dx for each in structure["supports"].values() for dx, _ in _held_directions(each)):
        model.nodes[grounds[0][0]].support_DX = True
    model.analyze_linear(check_stability=False, sparse=False)

    def total(names, part):
        return sum(getattr(model.nodes[name], part)["Combo 1"] for name in names)

    reactions = [[total(names, part) for part in ("RxnFX", "RxnFY", "RxnMZ")] for names in grounds]
    movements = [[total([f"n{node}"], part) for part in ("DX", "DY")] for node in range(PARTS + 1)]
    return np.array(reactions), np.array(movements)


def _add_part(model, keys, part, rigid):
    """PyNite knows no temperature, so each part is given the end forces that stretch and bend it as much."""
    structure = keys["beam"]
    [stretch] = structure["stretches"]
    name = f"part{part}"
    bending = structure["EI"] * (stretch["relative"] if stretch["from"] <= part < stretch["to"] else 1)
    axial = structure.get("EA", rigid)
    model.add_section(name, A=axial, Iy=1, Iz=bending, J=1)
    model.add_member(name, f"n{part}", f"n{part + 1}", "unit", name)
    if part in structure["hinges"]:
        model.def_releases(name, Rzi=True)
    for load in keys["load"]:
        for end, sign in ((0, -1), (1, 1)):
            if "temperature" in load:
                model.add_member_pt_load(name, "Fx", sign * axial * ALPHA * load["temperature"], end)
            if "gradient" in load:
                model.add_member_pt_load(name, "Mz", sign * bending * ALPHA * load["gradient"], end)
        if "distributed" in load and load["from"] <= part < load["to"]:
            ends = np.interp([part, part + 1], [load["from"], load["to"]], load["distributed"])
            for direction, share in zip(("Fx", "Fy"), _direction(load, -90), strict=True):
                model.add_member_dist_load(name, direction, *(share * ends))


def _add_single_load(model, structure, load):
    if "at" not in load:
        return
    node = f"n{round(load['at'])}"
    dx, dy = _direction(load, -90)
    size = load.get("force", 0)
    for direction, value in (("FX", size * dx), ("FY", size * dy), ("MZ", load.get("moment", 0))):
        model.add_node_load(node, direction, value)


def _add_support(model, structure, name, rigid):
    """The names of the nodes whose reactions make up its own. A spring or an inclined support has a ground node."""
    support = structure["supports"][name]
    x = round(support["at"])
    node = model.nodes[f"n{x}"]
    movement = support.get("movement", [0, 0])
    if "rotational_stiffness" in support:
        model.def_support_spring(node.name, "RZ", support["rotational_stiffness"])
    else:
        node.support_RZ = _holds_rotation(support)

    directions = _held_directions(support)
    if support["type"] != "spring" and not all(directions[0]):
        for direction in directions:
            axis = int(direction[0] == 0)
            setattr(node, ("support_DX", "support_DY")[axis], True)
            model.def_node_disp(node.name, ("DX", "DY")[axis], movement[axis])
        return [node.name]
    [(dx, dy)] = directions
    model.add_node(name, x - 2 * PARTS * dx, -2 * PARTS * dy, 0)  # clear of the beam, which it would divide
    model.def_support(name, *[True] * 6)
    model.def_node_disp(name, "DX", movement[0])
    model.def_node_disp(name, "DY", movement[1])
    model.add_spring(name, name, node.name, support.get("stiffness", rigid))
    return [node.name, name]
