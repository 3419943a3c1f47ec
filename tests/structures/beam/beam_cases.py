"""Short ways to state a beam, and beams that are hard to lay out. Run with a folder, it draws those."""

import sys

import graphstat


def beam(length, supports, **more):
    """`supports` is like {0: "pin", 10: "roller"}; they are named A, B, C from the left.

    A pair adds a settlement, and a table gives any keys.
    """
    names = [chr(65 + k) if len(supports) <= 26 else f"S{k}" for k in range(len(supports))]
    held = {name: {"at": x, **_keys(supports[x])} for name, x in zip(names, sorted(supports), strict=True)}
    return {"length": length, "supports": held, **more}


def _keys(support):
    if isinstance(support, tuple):
        kind, settlement = support
        return {"type": kind, "settlement": settlement}
    return {"type": support} if isinstance(support, str) else support


def spring(stiffness, **more):
    return {"type": "spring", "stiffness": stiffness, **more}


def roller(angle, **more):
    return {"type": "roller", "angle": angle, **more}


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
    "guided": {"beam": beam(5, {0: "fixed", 5: "guided"}, EI=5000), "load": [{"at": 5, "force": 10}]},
    "half-span": {"beam": beam(6, {0: "roller", 6: "guided"}, EI=9e3), "load": [{"distributed": 4}]},
    "inclined": {"beam": beam(8, {0: "pin", 8: roller(120)}), "load": [{"at": 3, "force": 40, "angle": -60}]},
    "three-rollers": {
        "beam": beam(10, {0: roller(45), 4: "roller", 10: roller(120)}),
        "load": [{"at": 7, "force": 30}, {"distributed": [2, 6], "to": 4, "angle": -60}],
    },
    "warm-top": {"beam": beam(6, {0: "fixed"}, alpha=1.2e-5), "load": [{"gradient": -50}]},
    "column": {
        "beam": beam(12, {0: "fixed", 12: "fixed"}),
        "load": [{"distributed": 8, "to": 6, "angle": 180}, {"at": 8, "fx": 60}],
    },
    "restrained": {
        "beam": beam(
            12,
            {
                0: {"type": "pin", "rotational_stiffness": 9e3, "movement": [0.002, -0.004]},
                5: roller(90, rotational_stiffness=4e3),
                8: roller(0),
                12: spring(3e3, angle=110),
            },
            EI=2e4,
            EA=1e5,
            alpha=1e-5,
        ),
        "load": [{"distributed": 10}, {"temperature": 30}, {"gradient": 20}],
    },
    "train-on-gerber": {
        "beam": beam(40, {4: "pin", 16: "roller", 40: "fixed"}, hinges=[22]),
        "moving": [{"name": "train", "axles": [120] * 6, "spacing": [1.25, 1.25, 3.75, 1.25, 1.25]}],
    },
}

if __name__ == "__main__":
    for name, keys in AWKWARD.items():
        graphstat.save(graphstat.draw(graphstat.solve(graphstat.build(name, **keys))), sys.argv[1])
