"""Each construction of a member, broken on purpose, fails its own check."""

import pytest
from slips import failed_checks, halved, slip, spoil_answer
from structures.concrete.members import beam, stem

from graphstat.structures.concrete.construction import sections
from graphstat.structures.wall.construction import stem as stem_construction

TEE = beam(flange={"width": 0.9, "depth": 0.08})


@pytest.mark.parametrize(
    ("move", "role", "figure", "failing"),
    [
        ("lay_off", "swung", "section", "sections.sagging.neutral_axis"),
        ("measure", "lever-arm", "", "bottom.resisting"),
        ("measure", "balanced-axis", "", "sections.sagging.depth_needed"),
        ("intersect", "cut-off", "", "bottom.cut_offs.1.x"),
        ("intersect", "end-of-excess", "", "stirrups.zones.1.length"),
        ("lay_off", "on-arc", "shear", "stirrups.zones.1.places"),
        ("divide", "centroid", "shear", "stirrups.zones.1.places"),
    ],
)
def test_a_slip_in_a_beam_fails_its_own_check(move, role, figure, failing, monkeypatch):
    slip(monkeypatch, move, role, figure=figure)
    assert f"reinforcement.{failing}" in failed_checks(**beam())


def test_a_tee_taken_for_a_rectangle_fails_its_lever_arm(monkeypatch):
    monkeypatch.setattr(
        sections, "_centre_of_a_tee", lambda board, face, axis, *_, **__: board.divide(face, axis, 1 / 3)
    )
    assert "reinforcement.sections.sagging.lever_arm" in failed_checks(**TEE)


def test_a_wrong_pressure_on_a_stem_fails_its_envelope(monkeypatch):
    spoil_answer(monkeypatch, stem_construction, "overburden", halved)
    assert {"reinforcement.envelopes.M", "reinforcement.envelopes.V"} <= failed_checks(**stem())


def test_a_wrong_ordinate_of_a_stems_funicular_fails_its_moment(monkeypatch):
    slip(monkeypatch, "measure", "stem-ordinate")
    assert "reinforcement.sections.back.M" in failed_checks(**stem())
