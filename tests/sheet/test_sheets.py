"""What every sheet must be: true to scale, clear in its lettering, and the same each time."""

import re
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from awkward import PROBLEMS
from helpers import SVG, assert_sound, built_in, built_in_sheets, solved, tree, words
from pytest import approx

import graphstat
from graphstat import catalogue
from graphstat.notation import number
from graphstat.papers import PAPERS
from graphstat.plates.plane import clipped
from graphstat.render.svg import svg
from graphstat.sheet.marks import Box
from graphstat.structures.masonry.plates.ring import smooth
from graphstat.structures.rib.plates.influence_line import InfluencePolygon, RibInfluenceLine


@cache
def sheets_of(name):
    return graphstat.draw(solved(**PROBLEMS[name])) if name in PROBLEMS else built_in_sheets(name)


@pytest.mark.parametrize("name", [*catalogue.names(), *PROBLEMS])
def test_lettering_is_clear_and_every_ray_is_parallel_to_its_string(name):
    for sheet in sheets_of(name):
        marks, pairs = assert_sound(sheet)
        if "pass outside" not in words(sheet):
            assert all(len(pairs[mark.pair]) == 2 for mark in marks if mark.role == "ray")


@pytest.mark.parametrize("paper", PAPERS)
def test_every_paper(paper):
    for sheet in graphstat.draw(built_in("two-hinged"), paper=paper):
        assert_sound(sheet)
        root, (width, height) = tree(sheet), PAPERS[paper]
        assert (root.get("width"), root.get("viewBox")) == (f"{width:g}mm", f"0 0 {width:g} {height:g}")


@pytest.mark.parametrize("paper", ["A4", "A3", "A1"])
def test_a_ruler_on_the_sheet_gives_the_span_and_the_thrust(paper):
    figures = {
        g.get("data-figure"): g
        for sheet in graphstat.draw(built_in("three-hinged"), paper=paper)
        for g in tree(sheet).iter(f"{SVG}g")
    }

    def across(name, role):
        lines = [e for e in figures[name] if e.get("data-role") == role]
        widest = max(float(line.get("x2")) - float(line.get("x1")) for line in lines)
        return widest * float(figures[name].get("data-scale"))

    assert across("line-of-pressure", "chord") == approx(40, rel=1e-4)
    assert across("force-polygon", "ray") == approx((150 * 8 + 240 * 10) / 2 / 12, rel=1e-4)


def test_every_element_has_a_role_and_nothing_comes_from_outside():
    [sheet] = built_in_sheets("three-hinged")
    assert all(element.get("data-role") for group in tree(sheet).iter(f"{SVG}g") for element in group)
    assert not re.search(rb"<script|href|url\((?!data:)", svg(sheet))


def test_users_text_stays_text(tmp_path):
    title = "</text><script>1 & $x$ \x07 Ж"
    problem = graphstat.build("../a/b", **PROBLEMS["one-load"], title=title)
    [sheet] = graphstat.draw(graphstat.solve(problem))
    assert b"<script" not in svg(sheet) and "<script>1 & $x$ Ж" in words(sheet)
    assert [path.parent for path in graphstat.save([sheet], tmp_path)] == [tmp_path]


def test_small_loads_close_together_keep_their_figures():
    assert "0.0036 kN" in words(sheets_of("close-loads")[0])


@pytest.mark.parametrize(("stations", "count"), [({}, 1), ({"C": 20}, 1), ({"C": 5}, 0)])
def test_the_hinge_is_lettered_as_the_captions_name_it_unless_a_station_has_that_name(stations, count):
    sheet = graphstat.draw(solved(**PROBLEMS["one-load"], stations=stations))[0]
    rib = next(group for group in sheet.groups if group.name == "line-of-pressure")
    assert [getattr(mark, "text", "") for mark in rib.marks].count("C") == count


def test_what_overflows_goes_to_numbered_sheets():
    sheets = sheets_of("two-hundred")
    assert f"Sheet {len(sheets)} of {len(sheets)}" in words(sheets[-1])
    assert {f"P{k}" for k in range(1, 201)} <= set(" ".join(map(words, sheets)).split())


@pytest.mark.parametrize(
    ("value", "text"),
    [(1285266, "1,285,000"), (0.0036, "0.0036"), (-0.0, "0"), (-2.5, "−2.5"), (9.99996, "10"), (3e-13, "3×10⁻¹³")],
)
def test_numbers(value, text):
    assert number(value) == text


@pytest.mark.parametrize("tilt", [-1e-12, 1e-12])
def test_rounding_does_not_choose_between_equal_peaks(tilt, monkeypatch):
    """The crown moment of a symmetrical rib has two equal troughs, and processors round them differently."""
    before, exact = [svg(sheet) for sheet in built_in_sheets("taleb-shapes")], RibInfluenceLine.polygon.func

    def tilted(line):
        positions, x, y = exact(line)
        return InfluencePolygon(positions, x, y * (1 + tilt * positions))

    monkeypatch.setattr(RibInfluenceLine, "polygon", property(tilted))
    after = [svg(sheet) for sheet in graphstat.draw(built_in("taleb-shapes"))]
    assert [old == new for old, new in zip(before, after, strict=True)] == [True] * len(before)


def test_rounding_does_not_choose_the_corners_of_an_arc():
    angles = np.linspace(0, np.pi, 1000)
    arc, pen = 5 * np.column_stack([np.cos(angles), np.sin(angles)]), SimpleNamespace(sx=0.05)
    noise = np.random.default_rng(0).normal(scale=1e-14, size=arc.shape)
    corners = np.array(smooth(pen, arc + noise))
    assert corners == approx(np.array(smooth(pen, arc - noise)), abs=1e-12)
    assert np.hypot(*corners.T) == approx(5, abs=0.001 * pen.sx)


@pytest.mark.parametrize("noise", [-1e-14, 0.0, 1e-14])
def test_rounding_does_not_cut_a_line_along_the_edge_of_a_window(noise):
    [part] = clipped([(-1.0, 1.0 + noise), (3.0, 1.0 + noise)], Box(0.0, 0.0, 2.0, 1.0))
    assert np.array(part) == approx(np.array([(0, 1), (2, 1)]), abs=1e-9)
