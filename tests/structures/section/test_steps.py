"""Each mark of a section's sheet comes in the step that speaks of it."""

import pytest
from helpers import assert_marks_come_in_their_steps, solved

BEAM = {"width": 0.3, "depth": 0.5, "bars": [{"area": 0.001, "cover": 0.05}], "modular_ratio": 10}
CRACKED = {
    ("section", "bar"): "what is given",
    ("section", "centroidal-axis"): "level of the centroid",
    ("moments-polygon", "ray"): "as new forces",
    ("section", "centroid"): "centroid G",
    ("section", "kern"): "antipole",
    ("stresses", "neutral-axis"): "meet on the neutral axis",
    ("stresses", "compressed"): "meet on the neutral axis",
    ("stresses", "stress"): "N/A ± My/I",
}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"M": 40}, CRACKED),
        ({"M": 40, "cracked": False}, {("stresses", "neutral-axis"): "Uncracked"}),
        ({"N": -500}, {("stresses", "compressed"): "Cracked"}),
        ({"N": 200, "M": 20}, {("stresses", "steel-stress"): "N/A ± My/I"}),
    ],
)
def test_each_mark_comes_in_the_step_that_speaks_of_it(keys, expected):
    solution = solved(section=BEAM | keys)
    assert_marks_come_in_their_steps(solution, expected)
