"""Standard scales, and the sharing of a sheet among figures, captions and tables."""

import math
import re
from dataclasses import replace

import pytest
from helpers import built_in, built_in_sheets

import graphstat
from graphstat import catalogue
from graphstat.model.problem import NamedScale, Units
from graphstat.plates.rulers import Rulers
from graphstat.sheet import captions
from graphstat.sheet.composing import compose
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box, Stroke, Text
from graphstat.sheet.style import OUTLINE
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import TitleBlock

IN_A_CAPTION = ("caption", "scale", "scale-bar", "working")
METRIC = Rulers(Units())


def oblong(name, width, height, ruler, **options):
    extent = Box(0, 0, width, height)
    return Figure(name, name, lambda pen: pen.shape(extent.corners, OUTLINE, "outline"), extent, ruler, **options)


def composed(rows, tables=()):
    return compose("test", [Plate("Test", rows, tables)], TitleBlock("Test", ""), "A3")


def stated_scales(sheet):
    return [mark.text for group in sheet.groups for mark in group.marks if mark.role == "scale"]


def outline(group):
    """Of a figure's lines. A label may stand out beyond its column."""
    return Box.around(mark.box for mark in group.marks if isinstance(mark, Stroke) and mark.role not in IN_A_CAPTION)


def boxes(group):
    """Of a figure's drawing, and of its caption."""
    drawing = Box.around(mark.box for mark in group.marks if mark.role not in IN_A_CAPTION)
    return drawing, Box.around(mark.box for mark in group.marks if mark.role in ("caption", "scale"))


@pytest.mark.parametrize("name", catalogue.names())
def test_every_scale_is_on_a_rule_unless_the_file_names_it(name):
    problem = built_in(name).problem
    is_metric = problem.units.length in ("m", "cm", "mm")
    allowed = {1, 2, 2.5, 5} if is_metric else {1, 2, 3, 4, 5, 6, 8, 1.6}
    named = [scale.amount for scale in (problem.sheet.scale, problem.sheet.force_scale) if scale]
    for group in (group for sheet in built_in_sheets(name) for group in sheet.groups if group.scale):
        size = group.scale * (10 if is_metric else 25.4)
        if any(isinstance(mark, Text) and re.match(r"1″ = [\d.]+″", mark.text) for mark in group.marks):
            size *= 12 if group.placing.unit == "ft" else 1
        step = round(size / 10 ** math.floor(math.log10(size) + 1e-9), 6)
        is_enlarged = any(isinstance(mark, Text) and mark.text.startswith("2.5:1") for mark in group.marks)
        assert step in allowed or is_enlarged or pytest.approx(size) in named, group.name


@pytest.mark.parametrize(
    ("span", "want", "scale"),
    [(22, 250, "1:100"), (50, 250, "1:200"), (70, 250, "1:250"), (70, 170, "1:500"), (0.05, 250, "5:1")],
)
def test_a_figure_takes_1_2_or_5_and_2_and_a_half_only_at_need(span, want, scale):
    [sheet] = composed([[[oblong("beam", span, span / 10, METRIC.length((want, 100)))]]])
    assert stated_scales(sheet) == [scale]


@pytest.mark.parametrize(("plain", "scale"), [(False, "1″ = 16′"), (True, "1″ = 20′")])
def test_only_a_plain_ruler_keeps_from_the_architects_rule(plain, scale):
    ruler = Rulers(Units("ft", "kip"), plain=plain).length((250, 100))
    assert stated_scales(composed([[[oblong("beam", 170, 10, ruler)]]])[0]) == [scale]


def test_a_detail_in_feet_is_drawn_at_so_many_inches_to_the_inch():
    [sheet] = composed([[[oblong("detail", 4.8, 1, Rulers(Units("ft", "lb")).length((250, 100), most=1.0))]]])
    assert stated_scales(sheet) in (["1″ = 5″"], ["1″ = 6″"])
    assert [mark.text for mark in sheet.groups[0].marks if isinstance(mark, Text)][-1].endswith(" in")


def test_a_named_scale_is_kept_though_it_is_on_no_rule():
    ruler = METRIC.length((250, 100), named=NamedScale(0.75, "cm"))
    assert stated_scales(composed([[[oblong("beam", 15, 1, ruler)]]])[0]) == ["1:75"]


def test_a_small_figure_does_not_take_the_room_that_would_double_the_structure():
    structure = oblong("structure", 22, 8, METRIC.length((150, 100)))
    polygon = oblong("polygon", 100, 100, METRIC.force((75, 75)))
    assert stated_scales(composed([[[structure], [polygon]]])[0]) == ["1:100", "1 cm = 20 kN"]


def test_a_tall_polygon_hangs_down_beside_the_diagrams():
    lengths = METRIC.length((200, 60), most=1.0)
    first, *diagrams = (oblong(f"figure {k}", 20, 6, lengths, beside=k > 0) for k in range(3))
    polygon = oblong("polygon", 60, 200, METRIC.force((60, 200), most=1.0))
    [sheet] = composed([[[first], [polygon]], *([[each]] for each in diagrams)])
    assert stated_scales(sheet) == ["1:100", "1 cm = 10 kN", "1:100", "1:100"]


@pytest.mark.parametrize("name", catalogue.names())
def test_a_caption_beside_its_figure_is_in_no_other_figures_column(name):
    for sheet in built_in_sheets(name):
        figures = [boxes(group) for group in sheet.groups if group.placing]
        outlines = [outline(group) for group in sheet.groups if group.placing]
        for drawing, caption in figures:
            if caption.top < drawing.bottom:
                column = caption._replace(top=0.0, bottom=sheet.height)
                assert not any(column.meets(other) for other in outlines if other.top < caption.top), sheet.name
            else:
                assert caption.top - drawing.bottom < 20, sheet.name


@pytest.mark.parametrize(("height", "kept"), [(15, True), (25, False)])
def test_an_optional_table_finds_room_among_the_figures_but_does_not_shrink_them(height, kept):
    full_column = Table("notes", "Notes", notes=["A note."] * 55)
    steps = Table("method", "The construction", notes=["A step."] * 20, optional=True)
    [sheet] = composed([[[oblong("structure", 30, height, METRIC.length((300, 250)))]]], [full_column, steps])
    assert stated_scales(sheet) == ["1:100"] and ("method" in [group.name for group in sheet.groups]) == kept


def test_the_steps_of_a_section_stay_on_small_paper():
    sheets = graphstat.draw(built_in("taleb-section"), paper="A4")
    assert "method" in [group.name for sheet in sheets for group in sheet.groups]


def test_the_figures_of_a_wide_section_take_half_the_paper():
    [sheet] = built_in_sheets("taleb-section")
    boxes = [Box.around(mark.box for mark in group.marks) for group in sheet.groups if group.placing]
    assert sum(box.width * box.height for box in boxes) > 0.5 * sheet.width * sheet.height


def test_a_scale_bar_with_a_long_number_keeps_within_a_narrow_caption():
    ruler = METRIC.value("mm³", (20, 20))
    figure = oblong("moments", 1e8, 1e8, ruler)
    scale = replace(ruler.kind, amount=5e7)
    room = captions.least_width(figure)
    band = captions.caption(figure, 1, (scale, scale), 1.0, room)
    assert max(mark.box.right for mark in band.marks) <= room
