"""A frame solved by PyNite, straight from the keys of its problem. So graphstat's reading is tested too.

PyNite has no constraints, inclined rollers or strains, and they are made from what it has:

- What is rigid gets a large stiffness, and then twice that. The results are extrapolated to an infinite one.
- An inclined roller is a spring, with a force beside it that is just enough to keep its joint still.
- A strain is the pair of forces or couples that would give it, put on the ends of its member.
"""

import math
from typing import NamedTuple

import numpy as np
from Pynite import FEModel3D

CUT = 0.37  # of each member's length: the place at which it is compared, besides its ends
_LARGE = 1e5  # times the stiffest EI
_SPRING_OF_A_ROLLER = 1e3


class PyniteResults(NamedTuple):
    """In the order in which the keys give the supports, the members and then the bars, and the joints."""

    reactions: np.ndarray  # [support, (fx, fy, m)]
    effects: np.ndarray  # [member, (start, cut, end), (N, V, M)]
    movements: np.ndarray  # [joint, (dx, dy)]
    sideways: np.ndarray  # [member], at the cut


def by_pynite(keys, case="dead"):
    stiff, stiffer = (_PyniteFrame(keys, case, large).results() for large in (_LARGE, 2 * _LARGE))
    return PyniteResults(*(2 * nearer - near for near, nearer in zip(stiff, stiffer, strict=True)))


def _unit(angle):
    return np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle))]).round(15)


def _direction(table, usual_angle):
    if "direction" in table:
        return np.array(table["direction"]) / math.hypot(*table["direction"])
    return _unit(table.get("angle", usual_angle))


def _listed(value):
    return value if isinstance(value, list) else [value]


class _PyniteFrame:
    def __init__(self, keys, case, large):
        self.frame = frame = keys["frame"]
        self.case = case
        self.origin = np.array(next(iter(frame["joints"].values())))
        self.places = {name: self._local(place) for name, place in frame["joints"].items()}
        self.bars = frame.get("bars", [])
        self.members = frame["members"] + self.bars
        # With no EI, a part of the greatest EA serves. All of it would cost PyNite figures by rounding.
        self.large = large * (self._greatest("EI") or self._greatest("EA") / 50 or 1.0)
        self.rollers = []  # each inclined one's joint, its direction, and how far the ground moves that way
        self.locked_in = {member: np.zeros(3) for member in self.members}  # N, V and M that only stand for a strain

        self.model = FEModel3D()
        self.model.add_material("unit", E=1, G=1, nu=0.3, rho=0)
        for name, place in self.places.items():
            self._add_node(name, place)
        for member in self.members:
            self._add_member(member)
        for name in self.places:
            self._hold(name)
        for load in keys.get("load", []):
            if case in _listed(load.get("case", "dead")):
                self._add_load(load)

    def results(self):
        self.model.add_load_combo("loads", {"Case 1": 1})
        for joint, direction, _ in self.rollers:
            self._load_joint(joint, *direction, case=joint)
            self.model.add_load_combo(joint, {"Case 1": 1, joint: 1})
        self.model.analyze_linear(check_stability=False, sparse=False)

        results = self._read("loads")
        if not self.rollers:
            return results
        pushed = [self._read(joint) for joint, _, _ in self.rollers]
        gaps = self._gaps("loads")
        flexibilities = np.array([self._gaps(joint) - gaps for joint, _, _ in self.rollers])
        pushes = np.linalg.solve(flexibilities.T, -gaps)
        return PyniteResults(
            *(
                plain + sum(push * (each - plain) for push, each in zip(pushes, others, strict=True))
                for plain, *others in zip(results, *pushed, strict=True)
            )
        )

    # The structure

    def _local(self, place):
        return (np.array(place) - self.origin).round(6 if self.origin.max() > 1e4 else 15)

    def _axis(self, member):
        """Its start, its length, and the unit vectors along it and to its left."""
        start, end = (self.places[name] for name in member.split("-"))
        length = math.dist(start, end)
        along = (end - start) / length
        return start, length, along, np.array([-along[1], along[0]])

    def _given(self, key, member):
        value = self.frame.get(key)
        return value.get(member, value.get("default")) if isinstance(value, dict) else value

    def _greatest(self, key):
        return max(self._given(key, member) or 0.0 for member in self.members)

    def _stiffnesses(self, member):
        if member in self.frame.get("rigid", []):
            return self.large, self.large
        return self._given("EA", member) or self.large, self._given("EI", member) or 1.0

    def _is_hinged(self, member, joint):
        hinges = self.frame.get("hinges", [])
        return member in self.bars or joint in hinges or f"{member} at {joint}" in hinges

    def _add_node(self, name, place):
        self.model.add_node(name, *place, 0)
        self.model.def_support(name, support_DZ=True, support_RX=True, support_RY=True)

    def _add_member(self, member):
        start, length, along, _ = self._axis(member)
        first, second = member.split("-")
        EA, EI = self._stiffnesses(member)
        if member not in self.bars:
            self._add_node(f"cut {member}", start + CUT * length * along)
        self.model.add_section(member, A=EA, Iy=EI, Iz=EI, J=EI)
        self.model.add_member(member, first, second, "unit", member)
        self.model.def_releases(member, Rzi=self._is_hinged(member, first), Rzj=self._is_hinged(member, second))

    def _hold(self, joint):
        node = self.model.nodes[joint]
        meeting = [member for member in self.members if joint in member.split("-")]
        node.support_RZ = all(self._is_hinged(member, joint) for member in meeting)
        if joint not in self.frame["supports"]:
            return
        support = self.frame["supports"][joint]
        support = support if isinstance(support, dict) else {"type": support}
        if "rotational_stiffness" in support:
            self.model.def_support_spring(joint, "RZ", support["rotational_stiffness"])
        elif support["type"] in ("fixed", "guided"):
            node.support_RZ = True

        movement = np.array(support.get("movement", [0, -support.get("settlement", 0)])) * (self.case == "dead")
        if support["type"] in ("pin", "fixed"):
            self._move(joint, movement, held=(True, True))
            return
        direction = _direction(support, 0 if support["type"] == "guided" else 90)
        if support["type"] != "spring" and not direction.all():
            self._move(joint, movement, held=direction != 0)
            return
        ground = f"ground {joint}"
        self._add_node(ground, self.places[joint] - 0.0123 * direction)
        self.model.nodes[ground].support_RZ = True
        self._move(ground, movement, held=(True, True))
        self.model.add_spring(ground, ground, joint, support.get("stiffness", _SPRING_OF_A_ROLLER))
        if support["type"] != "spring":
            self.rollers.append((joint, direction, movement @ direction))

    def _move(self, node, movement, held):
        for axis, distance, is_held in zip(("DX", "DY"), movement, held, strict=True):
            if is_held:
                setattr(self.model.nodes[node], f"support_{axis}", True)
                self.model.def_node_disp(node, axis, distance)

    # The loads

    def _add_load(self, load):
        members = _listed(load.get("on", self.members))
        if "distributed" in load:
            for member in members:
                self._spread(member, load)
        elif "at" in load:
            self._add_point_load(load)
        else:
            for member in members:
                self._strain(member, load)

    def _add_point_load(self, load):
        fx, fy = load["force"] * _direction(load, -90) if "force" in load else (load.get("fx", 0), load.get("fy", 0))
        couple = load.get("moment", 0)
        if isinstance(load["at"], str):
            self._load_joint(load["at"], fx, fy, couple)
        elif "on" in load:
            self._load_member(load["on"], load["at"], fx, fy, couple)
        else:
            self._load_member(*self._member_through(self._local(load["at"])), fx, fy, couple)

    def _member_through(self, point):
        for member in self.members:
            start, length, along, left = self._axis(member)
            distance = (point - start) @ along
            if abs((point - start) @ left) < 1e-7 * length and 0 < distance < length:
                return member, distance
        raise AssertionError(f"no member passes through {point}")

    def _load_joint(self, joint, fx, fy, couple=0, case="Case 1"):
        for way, size in (("FX", fx), ("FY", fy), ("MZ", couple)):
            self.model.add_node_load(joint, way, size, case)

    def _load_member(self, member, distance, fx, fy, couple):
        for way, size in (("FX", fx), ("FY", fy), ("MZ", couple)):
            if size:
                self.model.add_member_pt_load(member, way, size, distance)

    def _spread(self, member, load):
        _, length, along, left = self._axis(member)
        direction = -left if load.get("angle") == "normal" else _direction(load, -90)
        per = load.get("per", "length" if "angle" in load or "direction" in load else "span")
        share = {"length": 1, "span": abs(along[0]), "height": abs(along[1])}[per]
        first, last = np.broadcast_to(load["distributed"], 2) * share
        for way, part in zip(("FX", "FY"), direction, strict=True):
            stretch = load.get("from", 0), load.get("to", length)
            self.model.add_member_dist_load(member, way, first * part, last * part, *stretch)

    def _strain(self, member, load):
        _, length, along, _ = self._axis(member)
        EA, EI = self._stiffnesses(member)
        alpha = self.frame.get("alpha", 0)
        N = EA * (alpha * load.get("temperature", 0) + load.get("lack_of_fit", 0) / length)
        M = EI * alpha * load.get("gradient", 0)
        self._load_member(member, 0, *(-N * along), -M)
        self._load_member(member, self.model.members[member].L(), *(N * along), M)
        self.locked_in[member] += N, 0, M

    # The results

    def _read(self, combination):
        return PyniteResults(
            reactions=np.array([self._reaction(joint, combination) for joint in self.frame["supports"]]),
            effects=np.array([self._effects(member, combination) for member in self.members]),
            movements=np.array([self._movement(joint, combination) for joint in self.places]),
            sideways=np.array([self._sideways(member, combination) for member in self.members]),
        )

    def _movement(self, name, combination):
        node = self.model.nodes[name]
        return np.array([node.DX[combination], node.DY[combination]])

    def _gaps(self, combination):
        return np.array([self._movement(joint, combination) @ way - moved for joint, way, moved in self.rollers])

    def _reaction(self, joint, combination):
        at_joint = self.model.nodes[joint]
        at_ground = self.model.nodes.get(f"ground {joint}", at_joint)
        push = sum(direction for roller, direction, _ in self.rollers if roller == joint == combination)
        force = np.array([at_ground.RxnFX[combination], at_ground.RxnFY[combination]]) + push
        return [*force, at_joint.RxnMZ[combination]]

    def _effects(self, member, combination):
        _, _, along, left = self._axis(member)

        def from_the_near_side(forces):
            return np.array([-forces[:2] @ along, forces[:2] @ left, -forces[5]])

        pieces = [piece.F(combination).ravel() for piece in self.model.members[member].sub_members.values()]
        start = from_the_near_side(pieces[0][:6])
        cut = start if member in self.bars else from_the_near_side(pieces[1][:6]) - self.locked_in[member]
        return [start, cut, -from_the_near_side(pieces[-1][6:])]

    def _sideways(self, member, combination):
        *_, left = self._axis(member)
        if member not in self.bars:
            return self._movement(f"cut {member}", combination) @ left
        start, end = (self._movement(joint, combination) @ left for joint in member.split("-"))
        return start + CUT * (end - start)
