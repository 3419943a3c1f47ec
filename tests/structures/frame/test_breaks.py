"""Each construction for a frame is broken in turn, and its own check fails."""

from fnmatch import filter as matching

import pytest
from slips import break_the_funicular, failed_checks, slip, spoil_answer
from structures.frame import small_frames as small

from graphstat.constructions.simultaneous import Simultaneous
from graphstat.structures.frame.construction import deflected, peaks, strains
from graphstat.structures.frame.construction.redundants import UnitDiagram

RISING = small.portal(small.PINNED, {"on": "B-C", "distributed": [0, 10]})

# The problem; the move that slips, by its role and its figure; and the checks of which one must fail.
BREAKS = {
    "three forces": (small.THREE_FORCES, "intersect", "meeting", "", "reactions.D.fy"),
    "Culmann's line": (small.CULMANN, "intersect", "meeting", "", "reactions.?.fy"),
    "arm of a couple": (small.COUPLE, "offset", "arm", "", "reactions.D.fy"),
    "closing ray": (small.FUNICULAR, "intersect", "closing-ray", "", "reactions.D.fy"),
    "resultant at a fixed end": (small.CANTILEVER, "intersect", "vertex", "", "reactions.A.m"),
    "polygon of a joint": (small.KING_POST, "intersect", "reaction", "", "bars.*"),
    "closing of the parts": (small.THREE_HINGED, "intersect", "reaction", "components", "closing_error"),
    "substitute": (small.COMPLEX, "lay_off", "load-line", "unit trial", "reactions.*"),
    "line of pressure": (small.FUNICULAR, "lay_off", "pole", "pressure", "members.*.M"),
    "normal force": (small.FUNICULAR, "measure", "normal-force", "", "diagram.N"),
    "shear": (small.FUNICULAR, "measure", "shear", "", "diagram.V"),
    "unit diagram": (small.FIXED_PORTAL, "lay_off", "pole", "pressure", "superposed"),
    "stretch": (small.FUNICULAR, "lay_off", "stretch", "movements", "deflections.*"),
    "displacement diagram": (small.THREE_HINGED, "lay_off", "moved", "movements", "deflections.B.dx"),
}


@pytest.mark.parametrize(("keys", "move", "role", "figure", "checks"), BREAKS.values(), ids=BREAKS)
def test_a_broken_construction_fails_its_own_check(keys, move, role, figure, checks, monkeypatch):
    assert not failed_checks(**keys)
    slip(monkeypatch, move, role, figure=figure)
    assert matching(failed_checks(**keys), f"cases.dead.{checks}")


def test_a_slip_of_the_funicular_fails_the_moment_diagram(monkeypatch):
    break_the_funicular(monkeypatch)
    assert "cases.dead.diagram.M" in failed_checks(**small.portal(small.SIMPLY_HELD, small.SIDEWAYS, small.ON_THE_BEAM))


def test_a_misplaced_centroid_fails_the_redundant(monkeypatch):
    monkeypatch.setattr(strains, "_LOBE_CENTROID", 0.25)
    fixed = small.portal(small.FIXED, {"on": "B-C", "distributed": [0, 10]})
    assert matching(failed_checks(**fixed), "cases.dead.redundants.*")


def test_a_wrong_ordinate_under_a_centroid_fails_the_redundant(monkeypatch):
    spoil_answer(monkeypatch, UnitDiagram, "ordinate", lambda ordinate: ordinate + 0.01)
    assert "cases.dead.redundants.D.fx" in failed_checks(**small.TWO_HINGED)


def test_gaps_that_are_wrongly_closed_fail_the_redundant(monkeypatch):
    spoil_answer(monkeypatch, Simultaneous, "cancel", lambda forces: [force * 1.001 for force in forces])
    assert "cases.dead.redundants.D.fx" in failed_checks(**small.TWO_HINGED)


def test_a_misplaced_peak_fails_its_place_and_its_moment(monkeypatch):
    spoil_answer(monkeypatch, peaks, "_roots", lambda parts: [part * 1.01 for part in parts])
    assert len(matching(failed_checks(**RISING), "cases.dead.members.B-C.extremes.max.*")) == 2


def test_a_wrong_area_fails_the_elastic_weights_of_its_member(monkeypatch):
    spoil_answer(monkeypatch, strains, "shape_of", lambda shape: shape._replace(last=shape.last * 1.001))
    assert matching(failed_checks(**small.FUNICULAR), "cases.dead.deflections.weights.*")


def test_a_wrong_area_of_the_normal_force_fails_the_stretches(monkeypatch):
    spoil_answer(monkeypatch, strains, "_normal_area", lambda area: area * 1.001)
    assert "cases.dead.deflections.stretches" in failed_checks(**small.FUNICULAR)


def test_a_wrong_curve_between_the_joints_fails_the_deflected_shape_alone(monkeypatch):
    spoil_answer(monkeypatch, deflected, "_moments", lambda moments: [1.001 * each for each in moments])
    assert failed_checks(**small.FUNICULAR) == {"cases.dead.deflections.shape"}
