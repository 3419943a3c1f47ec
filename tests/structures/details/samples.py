"""One small specimen of each part, in millimetres and newtons."""

from copy import deepcopy

PIN = {
    "diameter": 100,
    "members": {
        "shoe": {"at": [0, 400], "thickness": 30},
        "rib": {"at": [100], "thickness": 40, "fx": -4000, "fy": -3000},
        "tie": {"at": [300], "thickness": 20, "fx": 4000},
    },
    "friction": {"coefficient": 0.75},
}
ROLLERS = {"count": 3, "diameter": 100, "length": 400, "spacing": 120, "travel": 80, "allowable": 0.05}
SHOE = {"length": 400, "width": 450, "thickness": 30, "height": 200, "rollers": ROLLERS}
CONNECTION = {
    "rib": {"depth": 600, "width": 400, "start": 500},
    "beams": {"depth": 300, "flange_width": 150, "flange_thickness": 15, "web": 10, "length": 1000},
    "plates": {"width": 240, "length": 400},
    "rivets": {"diameter": 20, "rows": [3, 3, 2], "pitch": 80, "gauge": 70},
    "angles": {"count": 2, "leg": 80},
    "tie": {"width": 120},
}
SPLICE = {
    "force": 600_000,
    "bars": {"width": 250, "thickness": 20},
    "covers": {"length": 500, "thickness": 12},
    "rivets": {"diameter": 23, "hole": 25, "rows": [1, 2, 3], "pitch": 75, "gauge": 80},
}
HINGE = {
    "thrust": 1e6,
    "rotation": "0.0005 rad",
    "E": 24_000,
    "modular_ratio": 10,
    "throat": {"width": 500, "depth": 240, "length": 300},
    "rib": {"width": 500, "depth": 800, "bars": {"count": 3, "diameter": 20, "cover_to_centres": 50}},
    "spirals": {"count": 2, "diameter": 200, "wire": 8, "pitch": 40},
    "bars": [{"count": 4, "diameter": 20, "square": True, "offset": 50}],
}
PARTS = {"pin": PIN, "shoe": SHOE, "connection": CONNECTION, "splice": SPLICE, "hinge": HINGE}


def details(*parts, changes=None):
    """The keys of a problem with these parts. `changes` go by dotted paths, and None takes a key out."""
    tables = deepcopy({part: PARTS[part] for part in parts})
    for path, value in (changes or {}).items():
        *outer, last = path.split(".")
        table = tables
        for key in outer:
            table = table[key]
        table[last] = value
        if value is None:
            del table[last]
    return {"units": {"length": "mm", "force": "N"}, "details": tables}
