"""Short ways to state a beam, and beams that are hard to lay out. Run with a folder, it draws those."""

import sys

import graphstat


def beam(length, supports, **more):
    """`supports` is like {0: "pin", 10: "roller"}; they are named A, B, C from the left. A pair adds a settlement."""
    names = [chr(65 + k) if len(supports) <= 26 else f"S{k}" for k in range(len(supports))]
    held = {
        name: {"at": x, "type": kind} if isinstance(kind, str) else {"at": x, "type": kind[0], "settlement": kind[1]}
        for name, (x, kind) in zip(names, sorted(supports.items()), strict=True)
    }
    return {"length": length, "supports": held, **more}


def simple(span, **more):
    return beam(span, {0: "pin", span: "roller"}, **more)


def spans(count, span, **more):
    return beam(count * span, {k * span: "roller" if k else "pin" for k in range(count + 1)}, **more)


AWKWARD = {
    "close-loads": {"beam": simple(10), "load": [{"at": 5, "force": 0.0036}, {"at": 5.05, "force": 0.005}]},
    "couple-only": {"beam": simple(5, EI=1000), "load": [{"at": 2.5, "moment": 10}]},
    "on-the-support": {"beam": beam(13, {0: "pin", 10: "roller"}), "load": [{"at": 10, "force": 10}]},
    "settled-only": {"beam": beam(12, {0: "fixed", 6: ("roller", 0.02), 12: "fixed"}, EI=5e4)},
    "fixed-ends": {"beam": beam(8, {0: "fixed", 8: "fixed"}), "load": [{"distributed": [0, 30]}]},
    "hinged-fixed": {"beam": beam(10, {0: "fixed", 10: "fixed"}, hinges=[4], EI=4e4), "load": [{"distributed": 9}]},
    "uplift": {
        "beam": beam(14, {2: "roller", 11: "pin"}),
        "load": [{"distributed": [-12, 12]}, {"at": 0, "force": 30, "angle": 60}, {"at": 14, "force": 20, "angle": 0}],
    },
    "clamped-within": {
        "beam": beam(16, {3: "roller", 9: "fixed", 15.9: "roller"}),
        "load": [{"distributed": 5}, {"at": 9, "moment": 40}, {"at": 12, "force": 50, "angle": -45}],
    },
    "long-names": {
        "beam": {"length": 9, "supports": {"W" * 60: {"at": 0, "type": "fixed"}, "<b>&": {"at": 8, "type": "pin"}}},
        "load": [{"at": 2, "force": 9, "name": "M" * 60}],
        "stations": {"N" * 60: 3},
        "sheet": {"influence": ["N" * 60 + ".M", "<b>&.V_right"]},
    },
    "ten-spans": {"beam": spans(10, 6), "load": [{"distributed": 12}]},
    "hundred-loads": {"beam": simple(50.5), "load": [{"at": 0.5, "force": 3, "count": 100, "spacing": 0.5}]},
    "unloaded": {"beam": beam(20, {0: "fixed", 10: "roller", 20: "roller"}, hinges=[5]), "stations": {"S": 7.5}},
    "train-on-gerber": {
        "beam": beam(40, {4: "pin", 16: "roller", 40: "fixed"}, hinges=[22]),
        "moving": [{"name": "train", "axles": [120] * 6, "spacing": [1.25, 1.25, 3.75, 1.25, 1.25]}],
    },
}

if __name__ == "__main__":
    for name, keys in AWKWARD.items():
        graphstat.save(graphstat.draw(graphstat.solve(graphstat.build(name, **keys))), sys.argv[1])
