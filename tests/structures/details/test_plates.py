"""The sheets of a bridge's details show what their numbers say."""

import math

import shapely
from helpers import assert_marks_come_in_their_steps, built_in, built_in_sheets, solved, words
from pytest import approx
from structures.details.samples import details


def figure(name):
    return next(group for sheet in built_in_sheets("evans-details") for group in sheet.groups if group.name == name)


def marks(name, role):
    return [mark for mark in figure(name).marks if mark.role == role]


def test_the_first_sheet_has_every_view_but_the_pin_at_the_named_scale():
    first = built_in_sheets("evans-details")[0]
    views = [group for group in first.groups if group.placing and group.name != "details-pin-section"]
    assert {group.name.split("-")[1] for group in views} == {"connection", "splice", "shoe", "hinge"}
    assert [group.scale * 25.4 for group in views] == approx([36] * len(views))
    assert "1″ = 3′" in words(first)


def test_every_rivet_that_is_counted_is_drawn():
    report = built_in("evans-details").report()["details"]
    for sheet in ("", "details-"):
        assert len(marks(f"{sheet}splice-plan", "rivet")) == 2 * report["splice"]["rivets"]["count"] == 42
        assert len(marks(f"{sheet}connection-elevation", "rivet")) == report["connection"]["rivets"]["count"] == 42


def test_a_ruler_on_the_cuts_gives_the_net_widths():
    on_paper = sum(math.dist(*mark.points) for mark in marks("splice-plan", "net-section"))
    assert on_paper * figure("splice-plan").scale == approx(10 * 16 - 21 * 1)


def test_the_thrust_touches_the_friction_circle():
    [circle] = marks("friction-circle", "friction-circle")
    line = shapely.MultiLineString([mark.points for mark in marks("friction-circle", "thrust")])
    assert line.distance(shapely.Point(circle.box.middle)) == approx(circle.radius)
    assert circle.radius * figure("friction-circle").scale == approx(5.5 * 0.2 / math.hypot(1, 0.2))


def test_the_section_of_the_hinge_has_all_its_spirals_and_bars():
    assert len(marks("hinge-thrust", "spiral")) == 6
    assert len(marks("hinge-thrust", "bar-end")) == 24 + 11


def test_the_marks_of_a_splice_come_in_their_steps():
    expected = {
        ("splice-plan", "cover"): "Begin with what is given",
        ("splice-plan", "rivet"): "Set out the rivets",
        ("splice-plan", "net-section"): "net width",
        ("splice-forces", "diagram"): "divide it among the rows",
    }
    assert_marks_come_in_their_steps(solved(**details("splice")), expected)
