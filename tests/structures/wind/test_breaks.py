"""Each construction of the wind is broken on purpose, and its own check fails."""

import pytest
from slips import failed_checks, slip

AREAS = [
    {"name": "wedge", "outline": [[0, 0], [24, 0], [24, 6]]},
    {"name": "deck", "area": 20, "level": 0.5},
]
WIND = {"span": 24, "spacing": 3, "pressure": 1.5, "area": AREAS, "bracing": {"panels": 3, "diagonals": "pratt"}}

# The move that slips, the role of what it makes, the figure if that matters, and the check that must fail.
BREAKS = {
    "triangles": ("total", "area", "", "wind.areas.wedge.area"),
    "load line": ("lay_off", "load-line", "wind", "wind.areas.deck.force"),
    "funicular": ("intersect", "vertex", "", "wind.height"),
    "intercept": ("measure", "ordinate", "", "wind.moment"),
    "closing line along the span": ("intersect", "closing-ray", "wind in plan", "wind.ends.A.shear"),
    "heights of the shares": ("total", "end-moment", "", "wind.ends.A.moment"),
    "triangle of forces": ("intersect", "pole", "wind at B", "wind.ends.B.vertical"),
    "lever": ("total", "panel-load", "", "wind.bracing.struts.1.windward"),
    "shear": ("measure", "shear", "", "wind.bracing.panels.1.shear"),
    "couple of the chords": ("measure", "spacing", "", "wind.bracing.chord"),
    "Cremona diagram": ("lay_off", "load-line", "forces of wind", "wind.bracing.truss.bars.W0-L1"),
}


@pytest.mark.parametrize("name", BREAKS)
def test_a_break_fails_its_own_check(name, monkeypatch):
    move, role, figure, own_check = BREAKS[name]
    slip(monkeypatch, move, role, figure=figure)
    assert own_check in failed_checks(wind=WIND)
