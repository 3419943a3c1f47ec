"""A truss solved by PyNite, straight from the keys of its problem. So graphstat's reading is tested too.

Each bar is one of PyNite's springs, and the deck is a row of pin-ended beams of next to no stiffness.
A strain is the pair of forces that would give it, put on the ends of its bar.
An inclined roller is a stiff spring, and then one twice as stiff; the results are extrapolated to a rigid one.
"""

import math
from functools import reduce
from itertools import pairwise, product
from operator import getitem

import numpy as np
from Pynite import FEModel3D

_STIFF = 1e5  # times the stiffest bar
_LIMP = 1e-17


def report_by_pynite(keys):
    """The paths and values of the report: every force and movement, influence line and extreme."""
    stiff = _report(keys, _STIFF)
    if not any(support["type"] == "roller" and "angle" in support for support in keys["truss"]["supports"].values()):
        return stiff
    return {path: 2 * stiffer - stiff[path] for path, stiffer in _report(keys, 2 * _STIFF).items()}


def _report(keys, roller_stiffness):
    names = dict.fromkeys(load.get("case", "dead") for load in keys["load"])
    deck = keys["truss"]["deck"]
    settled = _PyniteTruss(keys, ["dead"], roller_stiffness, settles=True)
    still = _PyniteTruss(
        keys, [*names.keys() - {"dead"}, *(f"unit {joint}" for joint in deck)], roller_stiffness, settles=False
    )

    report = {}
    forces = {}
    for case in names:
        solved = settled if case == "dead" else still
        forces[case] = solved.forces(case)
        report |= {("cases", case, *path): value for path, value in (forces[case] | solved.movements(case)).items()}

    x = np.array([keys["truss"]["joints"][joint][0] for joint in deck])
    under_units = [still.forces(f"unit {joint}") for joint in deck]
    [moving], [combination] = keys["moving"], keys["combination"]
    for path in under_units[0]:
        line = np.array([each[path] for each in under_units])
        report["influence", *path, "y"] = line
        choices = {case: [forces[case][path]] for case in names}
        choices[moving["name"]] = [_worst(moving, x - x[0], line), -_worst(moving, x - x[0], -line)]
        sums = _every_sum(combination, choices)
        for key, extreme in (("max", max), ("min", min)):
            report["envelopes", moving["name"], *path, key] = extreme(choices[moving["name"]])
            report["combinations", combination["name"], *path, key] = extreme(sums)
    return report


def _worst(moving, x, line):
    """The greatest effect, by trying every axle on every joint, and just beside it, in both directions."""
    offsets = np.cumsum([0, *moving["spacing"]])
    trials = product(x, offsets, (1, -1), (0, 1e-9, -1e-9))
    places = np.array([joint + way * (offsets - own) + nudge * x[-1] for joint, own, way, nudge in trials])
    by_axles = max(0.0, *np.interp(places, x, line, left=0, right=0) @ moving["axles"])
    fine = np.union1d(np.linspace(0, x[-1], 20_001), x)
    heights = np.maximum(np.interp(fine, x, line), 0)
    area = (heights[1:] + heights[:-1]) @ np.diff(fine) / 2
    return by_axles + moving.get("lane", 0) * area + moving.get("panel", 0) * np.maximum(line, 0).sum()


def _every_sum(combination, choices):
    terms = {
        name: [factor * force for factor in np.atleast_1d(factors) for force in choices[name]]
        for name, factors in combination["factors"].items()
    }
    for first, *others in combination["one_of"]:
        terms[first] += [term for other in others for term in terms.pop(other)]
    return [sum(each) for each in product(*terms.values())]


def _unit(angle):
    return np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle))]).round(15)


class _PyniteTruss:
    def __init__(self, keys, cases, roller_stiffness, *, settles):
        self.roller_stiffness = roller_stiffness
        self.truss = truss = keys["truss"]
        self.origin = np.array(next(iter(truss["joints"].values())))
        self.places = {name: np.subtract(place, self.origin) for name, place in truss["joints"].items()}
        self.model = model = FEModel3D()
        for name, place in self.places.items():
            model.add_node(name, *place, 0)
            model.def_support(name, False, False, True, True, True, True)

        self.bars = {}  # each one's joints, direction, length and EA/L
        for bar in truss["bars"]:
            start, end = bar.split("-")
            length = math.dist(self.places[start], self.places[end])
            stiffness = (truss["EA"][bar] if isinstance(truss["EA"], dict) else truss["EA"]) / length
            self.bars[bar] = start, end, (self.places[end] - self.places[start]) / length, length, stiffness
            model.add_spring(bar, start, end, stiffness)
        self.stiffest = max(stiffness for *_, stiffness in self.bars.values())
        self.size = max(length for *_, length, _ in self.bars.values())
        self.grounds = {joint: self._hold(joint, support, settles) for joint, support in truss["supports"].items()}
        self._lay_deck()

        self.locked_in = {case: dict.fromkeys(self.bars, 0.0) for case in cases}
        for case in cases:
            model.add_load_combo(case, {case: 1})
        for load in keys["load"]:
            if load.get("case", "dead") in cases:
                self._load(load, load.get("case", "dead"))
        for joint in truss["deck"]:
            self._push(joint, (0, -1), f"unit {joint}")
        model.analyze_linear(check_stability=False, sparse=False)

    def _hold(self, joint, support, settles):
        """Gives the node that the ground holds, and the parts that its reaction has."""
        ground = joint
        way = np.ones(2) if support["type"] == "pin" else _unit(support.get("angle", 90))
        held = way != 0
        if support["type"] == "spring" or "angle" in support:
            ground = f"ground of {joint}"
            held = (True, True)
            self.model.add_node(ground, *(self.places[joint] - 0.0123 * self.size * way), 0)
            self.model.add_spring(
                ground, ground, joint, support.get("stiffness", self.roller_stiffness * self.stiffest)
            )
        self.model.def_support(ground, *map(bool, held), True, True, True, True)
        movement = support.get("movement", [0, -support.get("settlement", 0)])
        for axis, part, is_held in zip(("DX", "DY"), movement, held, strict=True):
            if settles and is_held:
                self.model.def_node_disp(ground, axis, part)
        return ground, [part for part, share in zip(("fx", "fy"), way, strict=True) if share]

    def _lay_deck(self):
        self.model.add_material("limp", E=_LIMP * self.stiffest * self.size, G=1, nu=0.3, rho=0)
        self.model.add_section("deck", A=1, Iy=self.size**2, Iz=self.size**2, J=1)
        for left, right in pairwise(self.truss["deck"]):
            self.model.add_member(f"deck from {left}", left, right, "limp", "deck")
            self.model.def_releases(f"deck from {left}", Rzi=True, Rzj=True)

    def _push(self, joint, force, case):
        for axis, part in zip(("FX", "FY"), force, strict=True):
            self.model.add_node_load(joint, axis, part, case)

    def _load(self, load, case):
        if "force" in load:
            self._push(load["at"], load["force"] * _unit(load.get("angle", -90)), case)
        elif "distributed" in load:
            for left, right in pairwise(self.truss["deck"]):
                self._load_panel(load, left, right, case)
        else:
            for bar in np.atleast_1d(load.get("on", list(self.bars))):
                start, end, way, length, stiffness = self.bars[bar]
                excess = load.get("lack_of_fit", 0) + load.get("temperature", 0) * self.truss["alpha"] * length
                self._push(start, -stiffness * excess * way, case)
                self._push(end, stiffness * excess * way, case)
                self.locked_in[case][bar] -= stiffness * excess

    def _load_panel(self, load, left, right, case):
        deck_x = [self.truss["joints"][joint][0] for joint in self.truss["deck"]]
        ends = np.array([load.get("from", deck_x[0]), load.get("to", deck_x[-1])]) - self.origin[0]
        run, rise = self.places[right] - self.places[left]
        cosine = run / math.hypot(run, rise)
        xs = np.clip(ends, self.places[left][0], self.places[right][0])
        if xs[1] - xs[0] < 1e-9 * run:
            return
        intensities = np.interp(xs, ends, np.resize(load["distributed"], 2))
        if load.get("per", "length" if "angle" in load else "span") == "span":
            intensities *= cosine
        angle = load.get("angle", -90)
        way = _unit(math.degrees(math.atan2(rise, run)) - 90 if angle == "normal" else angle)
        distances = (xs - self.places[left][0]) / cosine
        for axis, share in zip(("FX", "FY"), way, strict=True):
            self.model.add_member_dist_load(f"deck from {left}", axis, *(share * intensities), *distances, case=case)

    def forces(self, case):
        # PyNite counts compression as positive.
        forces = {("bars", bar): self.locked_in[case][bar] - self.model.springs[bar].axial(case) for bar in self.bars}
        for joint, (ground, parts) in self.grounds.items():
            node = self.model.nodes[ground]
            reaction = {"fx": node.RxnFX[case], "fy": node.RxnFY[case]}
            forces |= {("reactions", joint, part): reaction[part] for part in parts}
        return forces

    def movements(self, case):
        movements = {}
        for joint in self.places:
            node = self.model.nodes[joint]
            movements |= {("deflections", joint, "dx"): node.DX[case], ("deflections", joint, "dy"): node.DY[case]}
        return movements


def worst_disagreement(keys, report):
    """Between the report and PyNite, as a part of the greatest value of its kind; and where that is."""
    expected = report_by_pynite(keys)

    def kind(path):
        return path[0], "deflections" in path

    sizes = {}
    for path, value in expected.items():
        sizes[kind(path)] = max(sizes.get(kind(path), 0.0), np.abs(value).max())
    errors = {
        path: np.abs(reduce(getitem, path, report) - value).max() / sizes[kind(path)]
        for path, value in expected.items()
    }
    worst = max(errors, key=errors.get)
    return errors[worst], worst
