"""The keys of a load that only some structures take."""

import pytest
from helpers import refusal
from structures.test_common_faults import keys


@pytest.mark.parametrize("kind", ["arch", "cable", "forces"])
@pytest.mark.parametrize(
    ("load", "said"),
    [
        ({"gradient": 5}, "load[1].gradient = 5: only a beam, or a frame"),
        ({"lack_of_fit": "2 mm"}, 'load[1].lack_of_fit = "2 mm": only a member of a truss or a frame'),
        ({"temperature": 5, "on": "A-B"}, 'load[1].on = "A-B": only a truss or a frame'),
        ({"distributed": 5, "on": "A-B"}, 'load[1].on = "A-B": this is for a load on the members of a frame'),
        ({"distributed": 5, "per": "height"}, 'load[1].per = "height": this is for a load on the members'),
        ({"distributed": 5, "angle": "Normal"}, 'load[1].angle = "normal": a distributed load acts downward here'),
        ({"distributed": 5, "direction": [1, 0]}, "load[1].direction = [1, 0]: a distributed load acts downward"),
        ({"force": 5, "at": 1, "angle": "normal"}, 'only a distributed load can be "normal"'),
    ],
)
def test_a_structure_refuses_what_it_has_no_use_for(kind, load, said):
    assert said in refusal(**keys(kind, load))
