"""Members for the tests to vary."""

from helpers import solved

STRESSES = {"concrete": "8 MPa", "steel": "140 MPa", "shear": "0.5 MPa"}
SIMPLE = {"A": {"at": 0, "type": "pin"}, "B": {"at": 6, "type": "roller"}}
BEAM = {
    "width": 0.3,
    "depth": 0.6,
    "cover": 0.03,
    "modular_ratio": 15,
    "allowable": STRESSES,
    "bottom": {"diameter": 0.02},
    "stirrups": {"diameter": 0.01},
}
SLAB = {"type": "slab", "width": 1, "depth": 0.3, "stirrups": None, "bottom": {"diameter": 0.016}}
OUTLINE = [[0, 0], [4, 0], [4, 0.6], [1.6, 0.6], [1.3, 5.6], [1, 5.6], [1, 0.6], [0, 0.6]]
STEM = {"cover": 0.05, "modular_ratio": 15, "allowable": STRESSES, "back": {"diameter": 0.016}}


def beam(load=28, supports=SIMPLE, length=6, **changes):
    """A key that is changed to None is left out."""
    table = {key: value for key, value in (BEAM | changes).items() if value is not None}
    return {"beam": {"length": length, "supports": supports, "reinforcement": table}, "load": [{"distributed": load}]}


def stem(outline=OUTLINE, **changes):
    soil = {"unit_weight": 18, "friction_angle": 30}
    wall = {"outline": outline, "unit_weight": 24, "cantilever": True, "soil": soil, "reinforcement": STEM | changes}
    return {"wall": wall}


def designed(keys):
    return solved(**keys).report()["reinforcement"]
