"""Seeded details in metres, such as a user might type: a pin on a shoe, a splice, a hinge, and a rib's connection."""

import random


def random_problem(seed):
    chance = random.Random(seed)
    make = (_fixed_shoe, _splice, _hinge, _connection, _truss_pin, _rollers)[seed % 6]
    return {"title": f"Details {seed}", "units": {"length": "m", "force": "kN"}, "details": make(chance)}


def _fixed_shoe(chance):
    diameter = chance.choice([0.12, 0.16, 0.25])
    webs = [k * 1.2 * diameter for k in range(chance.randint(2, 4))]
    between = [at + 0.6 * diameter for at in webs[:-1]]
    load = round(50_000 * diameter**2)
    members = {
        "shoe": {"at": webs, "thickness": 0.25 * diameter},
        "girder": {"at": between, "thickness": 0.3 * diameter, "fx": chance.choice([0, 0.2, -0.6]) * load, "fy": -load},
    }
    shoe = {"length": 4 * diameter, "width": webs[-1] + diameter, "thickness": 0.04, "height": 1.75 * diameter}
    return {"pin": {"diameter": diameter, "members": members}, "shoe": shoe}


def _rollers(chance):
    details = _fixed_shoe(chance)
    del details["pin"]["members"]["girder"]["fx"]
    shoe = details["shoe"]
    count = chance.choice([1, 2, 3, 6])
    spacing = shoe["length"] / max(count, 2)
    shape = chance.choice([{"diameter": 0.9 * spacing}, {"diameter": 1.6 * spacing, "width": 0.8 * spacing}])
    shoe["rollers"] = shape | {"count": count, "spacing": spacing, "length": 0.9 * shoe["width"]}
    shoe["rollers"] |= {"travel": 0.5 * spacing, "allowable": "4 MPa"}
    return details


def _truss_pin(chance):
    """Eye bars at a joint, off centre, with the chord's outside those that hold the pin."""
    pull = 50 * chance.randint(6, 20)
    members = {
        "chord": {"at": [1.0, 1.42], "thickness": 0.04, "fx": pull},
        "diagonal": {"at": [1.1, 1.3], "thickness": 0.03, "fx": -0.5 * pull, "fy": 0.7 * pull},
        "post": {"at": [1.05, 1.36], "thickness": 0.05},
        "hanger": {"at": [1.18], "thickness": 0.03, "fy": -chance.randint(50, 300)},
    }
    friction = {"coefficient": chance.choice([0.05, 0.3]), "member": "diagonal"}
    return {"pin": {"diameter": 0.11, "members": members, "friction": friction, "allowable": {"bending": "160 MPa"}}}


def _splice(chance):
    widest = chance.randint(1, 5)
    rows = [min(k + 1, widest) for k in range(chance.randint(2, 7))]
    count, together = chance.choice([(1, 1), (3, 3), (4, 2)])
    width = 0.08 * widest + 0.02
    return {
        "splice": {
            "force": round(2200 * width * count),
            "bars": {"count": count, "together": together, "width": width, "thickness": 0.02},
            "covers": {"length": 0.15 * len(rows) + 0.04, "thickness": 0.012},
            "rivets": {"diameter": 0.02, "hole": 0.022, "rows": rows, "pitch": 0.075, "gauge": 0.08, "allowable": 32},
            "allowable": "140 MPa",
        }
    }


def _hinge(chance):
    count = chance.randint(1, 5)
    diameter = chance.choice([0.16, 0.22, 0.3])
    spacing = chance.choice([0.6, 1.0]) * diameter
    width = round((count - 1) * spacing + diameter + 0.06, 3)
    rib = {"width": chance.choice([0.8, 1.0, 1.4]) * width, "depth": 4 * diameter}
    if chance.random() < 0.6:
        rib["bars"] = {"count": 2, "diameter": 0.02, "cover_to_centres": 0.04}
    return {
        "hinge": {
            "thrust": round(9000 * width * diameter),
            "rotation": f"{chance.choice([0.0002, 0.001, 0.003])} rad",
            "E": "25 GPa",
            "modular_ratio": 8,
            "allowable": "25 MPa",
            "throat": {"width": width, "depth": diameter + 0.05, "length": 1.5 * diameter},
            "rib": rib,
            "spirals": {"count": count, "diameter": diameter, "spacing": spacing, "wire": 0.008, "pitch": 0.04},
            "bars": [{"count": 4 * count, "diameter": 0.016, "offset": 0.3 * diameter}][: chance.randint(0, 3)],
        }
    }


def _connection(chance):
    pull = 100 * chance.randint(8, 20)
    members = {
        "bracket": {"at": [0, 0.36], "thickness": 0.04},
        "rib": {"at": [0.18], "thickness": 0.07, "fx": -pull, "fy": -chance.choice([0.3, 0.8, 1.5]) * pull},
        "tie": {"at": [0.08, 0.28], "thickness": 0.03, "fx": pull},
    }
    connection = {
        "rib": {"depth": 0.8, "width": 0.5, "start": 0.75},
        "beams": {"depth": 0.5, "flange_width": 0.2, "flange_thickness": 0.018, "web": 0.012, "length": 1.6},
        "plates": {"width": 0.36, "length": 0.6},
        "rivets": {"diameter": 0.022, "rows": [4, 3, 4, 3, 2], "pitch": 0.09, "gauge": 0.08},
        "tie": {"width": 0.2},
    }
    if chance.random() < 0.5:
        connection["angles"] = {"count": 3, "leg": 0.09}
    return {"pin": {"diameter": 0.16, "members": members}, "connection": connection}
