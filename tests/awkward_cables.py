"""Cables chosen to trouble the layout. `python tests/awkward_cables.py DIR` writes their sheets, to be looked at."""

import sys

import graphstat


def cable(loads, ends=((0, 0), (30, 0)), more=None, **keys):
    return {"cable": {"ends": [list(end) for end in ends], **keys}, "load": loads, **(more or {})}


def point(at, force=10, **keys):
    return {"at": at, "force": force, **keys}


CHAIN = {"distributed": 1, "per": "length"}
SMALL = {"units": {"length": "in", "force": "lb"}, "sheet": {"paper": "A4"}}

CABLES = {
    "one-load": cable([point(10)], length=34),
    "taut": cable([point(10), point(22, 4)], thrust=900),
    "deep": cable([CHAIN], ((0, 0), (10, 0)), length=45),
    "steep": cable([CHAIN, point(5, 20)], ((0, 0), (12, 40)), length=44),
    "close-loads": cable([point(5), point(5.05, 0.0036), point(5.1, 7), point(20)], through=[20, -5]),
    "two-hundred": cable([point(0.1 + 0.149 * k, 1 + k % 7) for k in range(200)], through=[12, -4]),
    "up-and-down": cable([point(8, 20), point(21, 20, angle=90)], thrust=25),
    "on-ends": cable([point(0, 15), point(12), point(30, 8, angle=-40)], ((0, 3), (30, 0)), thrust=20),
    "sideways": cable([point(10, 6, angle=180), point(15, 20), point(24, 5, angle=0)], through=[15, -7]),
    "guided": cable([point([9, 0], 20, angle=-110), point([20, 2], 15, angle=-70)], through=[14, -5]),
    "mixed": cable(
        [CHAIN, {"distributed": [0, 4], "from": 12}, point(7, 25, name="car")],
        more={"stations": {"mast": 20}},
        through=[15, -6],
    ),
    "balloon": cable([{"distributed": -2}], ((100, 50), (130, 44)), length=36),
    "model": cable([point(4, 0.5), point(9, 0.25)], ((0, 0), (14, 2)), SMALL, length=17),
    "coarse": cable([CHAIN], length=40, divisions=3),
}

if __name__ == "__main__":
    for name, keys in CABLES.items():
        graphstat.save(graphstat.draw(graphstat.solve(graphstat.build(name, **keys))), sys.argv[1])
