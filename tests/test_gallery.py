"""The drawings in the repository are those that the built-ins give."""

import re

import pytest
from helpers import DRAWINGS, built_in, built_in_sheets, kept_sheets
from svg_comparison import svg_differences

import graphstat
from graphstat import catalogue
from graphstat.render.svg import svg


@pytest.mark.parametrize("name", catalogue.all_names())
def test_the_drawings_are_not_stale(name):
    """To renew them: python docs/gallery.py. Of a set, only the index is kept."""
    is_a_set = name in catalogue.set_names()
    sheets = graphstat.draw(built_in(name), sheets=1) if is_a_set else built_in_sheets(name)
    fresh = {f"{sheet.name}.svg": svg(sheet) for sheet in sheets}
    assert sorted(fresh) == sorted(f"{sheet}.svg" for sheet in kept_sheets()[name])
    differences = {file: svg_differences((DRAWINGS / file).read_bytes(), data) for file, data in fresh.items()}
    assert {file: found[:3] for file, found in differences.items() if found} == {}


def test_every_drawing_is_of_a_built_in():
    kept = [sheet for sheets in kept_sheets().values() for sheet in sheets]
    assert sorted(kept) == sorted(path.stem for path in DRAWINGS.iterdir())


def differences_after(pattern, replacement):
    """Between a real sheet and the same with the first match of `pattern` replaced."""
    sheet = (DRAWINGS / "three-hinged.svg").read_text(encoding="utf-8")
    edited = re.sub(pattern, replacement, sheet, count=1)
    assert edited != sheet
    return svg_differences(sheet.encode(), edited.encode())


@pytest.mark.parametrize("attribute", ["x1", "y2", "cx", "points"])
@pytest.mark.parametrize(("shift", "count"), [(0.005, 0), (-0.005, 0), (0.02, 1), (-0.02, 1)])
def test_a_mark_may_move_by_a_hundredth_of_a_millimetre(attribute, shift, count):
    found = differences_after(rf'(?<= {attribute}=")[\d.]+', lambda old: f"{float(old[0]) + shift:.3f}")
    assert len(found) == count


@pytest.mark.parametrize(("factor", "count"), [(1 + 1e-10, 0), (1.001, 1)])
def test_scales_are_compared_relatively(factor, count):
    found = differences_after(r'(?<=data-scale=")[^"]+', lambda old: f"{float(old[0]) * factor:.12g}")
    assert len(found) == count


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        pytest.param(r"\w+</text>", "other</text>", id="a word"),
        pytest.param(r"\d</text>", r"0.001\g<0>", id="a lettered figure"),
        pytest.param('data-role="ray"', 'data-role="string"', id="a role"),
        pytest.param(r'stroke="#\w+"', 'stroke="#123456"', id="a colour"),
        pytest.param(r' stroke-width="[^"]+"', "", id="an attribute lost"),
        pytest.param(r"<line [^>]+>", "", id="a line lost"),
        pytest.param(' points="', ' points="1,1 ', id="a corner more"),
        pytest.param("font-weight:400", "font-weight:300", id="a font rule"),
    ],
)
def test_any_other_change_is_a_difference(pattern, replacement):
    assert len(differences_after(pattern, replacement)) == 1


@pytest.mark.parametrize(("order", "count"), [((1, 2, 3, 0), 0), ((3, 2, 1, 0), 0), ((0, 2, 1, 3), 1)])
def test_a_polygon_may_begin_at_any_corner_but_not_join_them_otherwise(order, count):
    corners = ["0,0", "4,0", "4,3", "0,3"]
    one, other = (
        f'<svg><polygon points="{" ".join(corners[k] for k in each)}"/></svg>'.encode() for each in (range(4), order)
    )
    assert len(svg_differences(one, other)) == count


def test_embedded_fonts_may_be_packed_otherwise():
    assert differences_after(r"base64,[^)]+", "base64,AAAA") == []
