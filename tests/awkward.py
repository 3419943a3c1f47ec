"""Problems chosen to trouble the layout. `python tests/awkward.py DIR` writes their sheets, to be looked at."""

import sys

import graphstat


def arch(loads, supports="three-hinged", span=40, rise=8, more=None, **keys):
    return {"arch": {"span": span, "rise": rise, "supports": supports, **keys}, "load": loads, **(more or {})}


def wall(outline, **soil):
    return {"wall": {"outline": outline, "unit_weight": 23, "friction": 0.5, "soil": {"unit_weight": 19, **soil}}}


def point(at, force=100, **keys):
    return {"at": at, "force": force, **keys}


UNIFORM = {"distributed": 10}
CONCRETE = {"section": {"width": 0.5, "depth": 0.8}, "E": "30 GPa", "alpha": 1e-5}
LONG = "The <new> north approach & its $x$ spans, as rebuilt after the flood, with every later alteration shown "

PROBLEMS = {
    "flat": arch([UNIFORM, point(12)], "two-hinged", rise=1),
    "tall": arch([point(3), point(7, 30, angle=180)], span=10, rise=25),
    "semicircle": arch([{"self_weight": 24}], "two-hinged", span=12, rise=6, axis="circle", **CONCRETE),
    "one-load": arch([point(10)]),
    "two-hundred": arch([point(0.1 + 0.199 * k, 5 + k % 7) for k in range(200)], "two-hinged"),
    "close-loads": arch([point(5), point(5.05, 0.0036), point(5.1, 70), point(30, 50)]),
    "on-hinges": arch([point(0, 40), point(20), point(40, 60)]),
    "upward": arch([point(10, angle=90), {"distributed": -4, "from": 22}, point(16, 30)]),
    "couples": arch([{"at": 10, "moment": 200}, point(28, 40), {"distributed": [0, 9], "to": 20}], "two-hinged"),
    "funicular": arch([point(10), point(25, 160), {"distributed": 3}], axis="funicular"),
    "long-title": arch([UNIFORM], more={"title": LONG * 3, "sheet": {"notes": [LONG * 4], "institution": LONG}}),
    "desk-model": arch([point(0.1, 0.0036), point(0.22, 0.002)], span=0.3, rise=0.1),
    "long-span": arch(
        [{"distributed": 9e5}], "two-hinged", 550_000, 110_000, {"units": {"length": "mm", "force": "N"}}
    ),
    "unloaded": arch([], "two-hinged"),
    "warmed": arch([{"temperature": 25}], "two-hinged", right_springing=-5, **CONCRETE),
    "one-hinged": arch([point(9), UNIFORM], "one-hinged", hinge=15, right_springing=6, **CONCRETE),
    "portal": {
        "frame": {"points": [[0, 0], [0, 6], [9, 6], [9, -1.5]], "supports": "fixed", **CONCRETE},
        "load": [UNIFORM, point([0, 3], 25, angle=0)],
        "moving": [{"name": "crane", "axles": [40, 40], "spacing": [2.5]}],
        "sheet": {"deflections": True, "influence": ["quarter.V", "knee1.M", "quarter.N"]},
    },
    "filled-semicircle": arch([{"fill": {"unit_weight": 18, "level": 7}}], "fixed", 12, 6, axis="circle", **CONCRETE),
    "deep-fill": arch([{"fill": {"unit_weight": 18, "level": 120}}]),
    "small-paper": arch(
        [UNIFORM], "fixed", more={"combination": [{"name": "c", "factors": {"dead": 1}}], "sheet": {"paper": "Letter"}}
    ),
    "train": arch([], more={"moving": [{"name": "train", "axles": [120] * 12, "spacing": [1.5, 3.5] * 5 + [1.5]}]}),
    "overturned": wall([[0, 0], [0.8, 0], [0.8, 5], [0.4, 5]], friction_angle=30),
    "wet-wall": wall([[0, 0], [4, 0], [3, 5], [2.2, 5]], friction_angle=32, wall_friction=20, water=3, surcharge=10),
    "steepest-fill": wall([[0, 0], [4, 0], [1, 5], [0, 5]], friction_angle=30, slope=30, side="left"),
    "bare-angle": {"section": {"outline": [[0, 0], [0.6, 0], [0.6, 0.1], [0.1, 0.1], [0.1, 0.9], [0, 0.9]]}},
    "plain-pier": {"section": {"width": 1, "depth": 2, "N": -900, "M": 600}},
    "viaduct": arch(
        [{"from_elevation": True}],
        "fixed",
        more={
            "stresses": {"allowable": {"concrete": "2 MPa"}},
            "elevation": {
                "deck": {"level": 9.5, "thickness": 0.3, "width": 4},
                "unit_weight": 24,
                "spans": 7,
                "posts": {"size": 0.3, "spacing": 4},
            },
        },
        **CONCRETE,
    ),
    "couple": {"forces": {}, "load": [point([0, 0]), point([4, 1], 60, angle=90), point([7, 0], 40, angle=90)]},
    "balanced": {"forces": {}, "load": [point([0, 0], angle=angle) for angle in (90, 210, 330)]},
}

if __name__ == "__main__":
    for name in sys.argv[2:] or PROBLEMS:
        graphstat.save(graphstat.draw(graphstat.solve(graphstat.build(name, **PROBLEMS[name]))), sys.argv[1])
