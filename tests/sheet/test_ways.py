"""The choice among the ways in which a plate's figures may be set out."""

from dataclasses import replace

from graphstat.model.problem import Units
from graphstat.plates.rulers import Rulers
from graphstat.plates.ways import with_side_figures_under
from graphstat.sheet import omitting
from graphstat.sheet.composing import compose
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box
from graphstat.sheet.style import OUTLINE
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import TitleBlock

METRIC = Rulers(Units())


def oblong(name, width, height, ruler):
    extent = Box(0, 0, width, height)
    return Figure(name, name, lambda pen: pen.shape(extent.corners, OUTLINE, "outline"), extent, ruler)


def beam_and_polygon(span, depth):
    """The figures of A3 have 308 mm by 269 mm, so a beam of 280 mm has no room beside it."""
    beam = oblong("beam", span, depth, METRIC.length((240, 200)))
    polygon = oblong("polygon", 100, 100, METRIC.force((50, 50), most=1.0))
    rows = [[[beam], [polygon]]]
    return Plate("Test", rows, other_ways=[[with_side_figures_under(rows, after=1)]])


def beam_and_diagram(span):
    """Twice as large, these two are too high for one sheet."""
    ruler = METRIC.length((240, 200))
    rows = [[[oblong(name, span, span / 2, ruler)]] for name in ("beam", "diagram")]
    tables = [Table("loads", "Loads", notes=["none"]), Table("values", "Values", notes=["0"], goes_with="diagram")]
    return Plate("Test", rows, tables, other_ways=[[rows[:1], rows[1:]]])


def sheets_of(plate):
    """The groups of each sheet, by name."""
    sheets = compose("test", [plate], TitleBlock("Test", ""), "A3")
    return [{group.name: group for group in sheet.groups} for sheet in sheets]


def outline(group):
    return next(mark.box for mark in group.marks if mark.role == "outline")


def test_a_side_figure_goes_under_one_that_can_then_be_twice_as_large():
    [sheet] = sheets_of(beam_and_polygon(span=28, depth=5))
    assert sheet["beam"].scale == 0.1
    assert outline(sheet["polygon"]).top > outline(sheet["beam"]).bottom


def test_it_stays_beside_one_that_is_large_already():
    [sheet] = sheets_of(beam_and_polygon(span=22, depth=5))
    assert sheet["beam"].scale == 0.1
    assert outline(sheet["polygon"]).left > outline(sheet["beam"]).right


def test_it_stays_beside_if_it_would_be_left_too_small_underneath():
    [sheet] = sheets_of(beam_and_polygon(span=28, depth=21))
    assert (sheet["beam"].scale, sheet["polygon"].scale) == (0.2, 2)


def test_a_small_figure_is_worth_a_further_sheet_and_a_table_follows_its_figure():
    first, second = sheets_of(beam_and_diagram(span=28))
    assert first["beam"].scale == second["diagram"].scale == 0.1
    assert "loads" in first and "values" not in first
    assert "values" in second


def test_a_figure_of_fair_size_is_not_worth_a_further_sheet():
    [sheet] = sheets_of(beam_and_diagram(span=18))
    assert {"beam", "diagram", "loads", "values"} <= sheet.keys()


def test_another_way_has_the_figures_as_they_stand_in_the_rows():
    plate = beam_and_polygon(span=28, depth=5)
    [[[beam], side]] = plate.rows
    [sheet] = sheets_of(replace(plate, rows=[[[replace(beam, title="Marked")], side]]))
    assert sheet["beam"].scale == 0.1
    assert any(mark.role == "caption" and getattr(mark, "text", "") == "MARKED" for mark in sheet["beam"].marks)


def test_another_way_does_not_bring_back_a_figure_that_is_left_out():
    [plate] = omitting.without([beam_and_polygon(span=28, depth=5)], ["polygon"])
    [sheet] = sheets_of(plate)
    assert "polygon" not in sheet
