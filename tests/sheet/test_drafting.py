"""The conventions of a working drawing: hatching, chains of dimensions, leaders and named scales."""

import math

import pytest
import shapely
from helpers import refusal, solved

import graphstat
from graphstat.model.problem import Units
from graphstat.plates.assumptions import assumption_notes
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.materials import MATERIALS, draw_cut
from graphstat.sheet.marks import Disc, Stroke, Text
from graphstat.sheet.pen import Pen

FEET = Dimensioner(Units("ft", "lb"), assumed=["pier.base"])
METRES = Dimensioner(Units())
MILLIMETRES = Dimensioner(Units(), fine=True)


@pytest.mark.parametrize(
    ("lettered", "expected"),
    [
        (FEET.figures(16.5), "16′-6″"),
        (FEET.figures(2.9999), "3′-0″"),
        (FEET.figures(1 + 0.5 / 12), "1′-0½″"),
        (FEET.figures(8.5 / 12), "8½″"),
        (FEET.small(33 / 12), "33″"),
        (FEET.small(0.625 / 12), "⅝″"),
        (FEET.small(1.3125 / 12), "1 5/16″"),
        (FEET.small(0.03 / 12), "0.03″"),
        (FEET.figures(6, "pier.base.depth"), "6′-0″∗"),
        (FEET.figures(6, "pier.shaft"), "6′-0″"),
        (FEET.level(1450), "+1450.00"),
        (METRES.words(1234.5678), "1234.568 m"),
        (METRES.level(-2.5), "−2.500"),
        (MILLIMETRES.figures(1.2504), "1250"),
        (MILLIMETRES.small(0.0125), "12.5 mm"),
    ],
)
def test_lengths_read_as_a_builder_writes_them(lettered, expected):
    assert lettered == expected


def texts(marks):
    return [mark for mark in marks if isinstance(mark, Text)]


@pytest.mark.parametrize("side", ["above", "below", "left", "right"])
def test_a_chain_joins_equal_lengths_and_keeps_short_ones_apart(side):
    pen = Pen(0.1, 0.1)
    stations = [0, 0.1, 0.3, 0.6, 3.6, 6.6, 9.6, 9.75, 10]
    points = [(each, 0) if side in ("above", "below") else (0, each) for each in stations]
    METRES.chain(pen, points, side)
    lettered = texts(pen.finish()[0])
    assert sorted(each.text for each in lettered) == ["0.1", "0.15", "0.2", "0.25", "0.3", "3 at 3"]
    assert not any(one.box.meets(other.box) for k, one in enumerate(lettered) for other in lettered[:k])


@pytest.mark.parametrize("material", [name for name, cut in MATERIALS.items() if cut.pattern])
def test_hatching_stays_in_its_shape_and_off_the_lettering(material):
    pen = Pen(1.0, 1.0)
    draw_cut(pen, shapely.box(0, 0, 60, 40).difference(shapely.box(5, 5, 20, 20)), material, "cut")
    pen.label("a name", (40, 20))
    marks, _ = pen.finish()
    clear = shapely.box(0, -40, 60, 0).difference(shapely.box(5, -20, 20, -5))
    clear = clear.difference(shapely.box(*texts(marks)[0].box)).buffer(1e-6)
    hatching = [mark for mark in marks if mark.role == "hatching"]
    shapes = [
        shapely.Point(m.at).buffer(m.radius) if isinstance(m, Disc) else shapely.LineString(m.points) for m in hatching
    ]
    assert len(shapes) > 20
    assert shapely.contains(clear, shapes).all()


def test_a_call_out_points_at_its_place_from_as_far_as_is_asked():
    pen = Pen(1.0, 1.0)
    pen.call_out("plate", (3, 4), (1, 1), reach=12)
    leader = next(mark for mark in pen.finish()[0] if isinstance(mark, Stroke) and not mark.closed)
    assert leader.points[0] == (3, -4)
    assert math.dist(*leader.points) == pytest.approx(12, abs=0.8)


ARCH = {"arch": {"span": 40, "rise": 8, "supports": "three-hinged"}, "load": [{"at": 10, "force": 100}]}


def test_a_figure_takes_the_scale_that_is_named_for_it_on_paper_that_holds_it():
    [usual] = graphstat.draw(solved(**ARCH))
    name = next(group.name for group in usual.groups if group.scale)
    sheet, *_ = graphstat.draw(solved(**ARCH, sheet={"scales": {name: "1:80"}}))
    assert next(group.scale for group in sheet.groups if group.name == name) == pytest.approx(0.08)
    assert sheet.width > 500


def test_a_scale_must_be_of_lengths_and_for_a_figure_that_has_one():
    assert 'like "1:200"' in refusal(**ARCH, sheet={"scales": {"arch": "large"}})
    with pytest.raises(graphstat.ProblemError, match=r"sheet\.scales\.force-polygon: no figure of this name"):
        graphstat.draw(solved(**ARCH, sheet={"scales": {"force-polygon": "1:80"}}))


def test_what_is_assumed_is_listed_in_words():
    keys = ["bridge.kerbs.width", "bridge.deck.level", "load.2.force"]
    assert assumption_notes(keys) == ["Assumed: kerbs' width, deck level and load 2 force."]
