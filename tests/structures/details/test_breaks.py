"""Each construction of a bridge's details, broken on purpose, fails its own check."""

import pytest
from slips import break_the_funicular, failed_checks, slip
from structures.details.samples import details

FIXED = {"shoe.rollers": None, "pin.members.tie.fx": 4600}


@pytest.mark.parametrize(
    ("parts", "changes", "move", "role", "failing"),
    [
        (["pin"], {}, "lay_off", "moments", "pin.moment.size"),
        (["pin"], {}, "measure", "resultant-curve", "pin.M"),
        (["pin"], {}, "lay_off", "shears", "pin.shear.size"),
        (["pin"], {}, "measure", "plate-force", "pin.stresses.bearing"),
        (["pin"], {}, "lay_off", "contact", "pin.friction.moment"),
        (["pin", "shoe"], {}, "intersect", "rolled", "shoe.rollers.tilt"),
        (["pin", "shoe"], {}, "lay_off", "roller", "shoe.rollers.given"),
        (["pin", "shoe"], {}, "lay_off", "needed", "shoe.rollers.needed"),
        (["pin", "shoe"], FIXED, "intersect", "centre-of-pressure", "shoe.eccentricity"),
        (["pin", "connection"], {}, "intersect", "thrust", "connection.thrust"),
        (["splice"], {}, "number", "count", "splice.rivets.force"),
        (["splice"], {}, "measure", "net-width", "splice.rows.2.width"),
        (["splice"], {}, "divide", "handed-over", "splice.rows.2.bars"),
        (["hinge"], {}, "total", "core", "hinge.core.area"),
        (["hinge"], {}, "lay_off", "kern", "hinge.kern"),
        (["hinge"], {}, "lay_off", "thrust", "hinge.elastic.eccentricity"),
    ],
)
def test_a_slip_fails_its_own_check(parts, changes, move, role, failing, monkeypatch):
    keys = details(*parts, changes=changes)
    assert not failed_checks(**keys)
    slip(monkeypatch, move, role)
    assert f"details.{failing}" in failed_checks(**keys)


def test_a_broken_funicular_fails_in_both_planes(monkeypatch):
    break_the_funicular(monkeypatch)
    assert {"details.pin.vertical.M.B", "details.pin.horizontal.M.C"} <= failed_checks(**details("pin"))
