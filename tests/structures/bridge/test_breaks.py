"""Each measurement of a bridge, broken on purpose, fails its own check."""

import pytest
from slips import failed_checks, halved, spoil_answer
from structures.bridge.plain_bridges import bridge

from graphstat.constructions import outlines
from graphstat.structures.bridge import analysis
from graphstat.structures.rib.construction import openings

PIER = {"problem": "gravity-wall"}
KEYS = bridge(
    floor_beams={"size": 0.3, "depth": 0.5, "at": [4, 16]},
    clearances=[{"name": "road", "at": 9, "width": 6, "level": 1}],
    support=[PIER, PIER],
)


def only_corners(points):
    return (point for point in points if point.move != "intersect")


def lowered(point):
    point.y -= 0.01
    point.x *= 0.99
    return point


@pytest.mark.parametrize(
    ("owner", "name", "spoil", "failing"),
    [
        (outlines, "triangles", lambda found: found[:1], {"ribs.volume", "deck.volume", "floor_beams.weight"}),
        (analysis, "measured_volume", halved, {"supports.volume", "supports.weight"}),
        (openings, "_on_intrados", lowered, {"spans.1.clear_span"}),
        (openings, "_corners_and_crossings", only_corners, {"clearances.1.headroom"}),
    ],
)
def test_a_broken_measurement_fails_its_own_check(owner, name, spoil, failing, monkeypatch):
    assert failed_checks(**KEYS) == set()
    spoil_answer(monkeypatch, owner, name, spoil)
    assert {f"bridge.{path}" for path in failing} <= failed_checks(**KEYS)
