"""Users' words in headings, and writing that runs from the right."""

import math

import pytest
import shapely
from helpers import SVG, solved, tree, words

import graphstat
from graphstat.sheet import lettering
from graphstat.sheet.capitals import capitals, heading, sentence
from graphstat.sheet.direction import runs_from_right
from graphstat.sheet.labels import Label, place_labels
from graphstat.sheet.marks import Stroke
from graphstat.sheet.style import OUTLINE, SMALL

SYMBOLS = "σ = 5 MPa, P = 10 kN, µ = 0.6"
ARCH = {"span": 40, "rise": 8, "supports": "three-hinged"}


@pytest.mark.parametrize(
    "text",
    [
        SYMBOLS,
        "A SPAN OF 40 m UNDER 5 kN/m",
        "fck = 30, f'c, qk AND σmax",
        "LOADS IN kips ON A 12 in SLAB OF 150 pcf",
        "POINT 3 IN THE RIB, WITH Ay AND Mmax",
        "BOWEN'S THREE-HINGED ARCH BY THE x-AXIS",
        "МОСТ 40 м, 5 кН",
    ],
)
def test_words_go_into_capitals_and_symbols_and_units_do_not(text):
    words_in_capitals = ("A SPAN OF", "UNDER", "AND", "LOADS IN", "ON A", "SLAB OF", "POINT", "IN THE RIB", "WITH")
    typed = text
    for each in (*words_in_capitals, "BOWEN'S THREE-HINGED ARCH BY THE", "AXIS", "МОСТ"):
        typed = typed.replace(each, each.lower())
    assert capitals(typed) == text


def test_a_plate_marks_a_symbol_with_backticks_and_one_alone_is_the_users():
    assert (heading("polygon of `wy`"), heading("the 5` pier")) == ("POLYGON OF wy", "THE 5` PIER")
    assert (sentence("snow on the left"), sentence("σ at the crown")) == ("Snow on the left", "σ at the crown")


def test_every_heading_that_a_user_words_keeps_its_symbols():
    solution = solved(
        title=f"Arch with {SYMBOLS}",
        arch=ARCH,
        load=[{"at": 10, "force": 100, "case": "wind of 2 kPa"}],
        sheet={"institution": "Lab µ", "subject": "Loads in kN"},
    )
    text = words(graphstat.draw(solution)[0])
    assert all(each in text for each in (f"ARCH WITH {SYMBOLS}", "LAB µ", "LOADS IN kN", "WIND OF 2 kPa"))
    assert "KPA" not in text


@pytest.mark.parametrize("note", ["מפתח הקשת 40 m בלבד", "طول القوس 40 m فقط"])
def test_a_note_that_runs_from_the_right_says_so_and_starts_at_the_right_of_its_column(note):
    sheet = graphstat.draw(solved(forces={}, load=[{"at": [0, 0], "force": 1}], sheet={"notes": [note, "Span"]}))[0]
    texts = {each.text: each for each in tree(sheet).iter(f"{SVG}text")}
    assert (texts[note].get("direction"), texts[note].get("text-anchor")) == ("rtl", None)
    assert texts["Span"].get("direction") is None
    assert float(texts[note].get("x")) - float(texts["Span"].get("x")) > 70


@pytest.mark.parametrize("paragraph", ["מפתח MPa בלבד", "Span מפתח only"])
def test_every_line_runs_the_way_of_its_paragraph(paragraph):
    lines = lettering.wrap(paragraph, SMALL, room=8.0)
    assert [runs_from_right(line) for line in lines] == [runs_from_right(paragraph)] * 3


def test_a_label_moves_a_little_so_that_no_line_grazes_it():
    label = Label((("12", SMALL),), [(0.0, 0.0)], (0.0, -1.0), 1.0, optional=True, swing=180.0, role="label")
    edge = label.first_choice().right + 0.4
    [text] = place_labels([label], [Stroke([(edge, -9.0), (edge, 9.0)], OUTLINE, "line")])
    assert text.box.right < edge - 0.6


@pytest.mark.parametrize("slope", [0.0, 0.2, 1.0, 5.0])
@pytest.mark.parametrize("side", [1, -1])
def test_a_label_that_flanks_a_line_hugs_it_on_the_side_that_is_clear(slope, side):
    own = Stroke([(-30, -30 * slope), (30, 30 * slope)], OUTLINE, "line")
    length = math.hypot(1, slope)
    neighbour = own.moved(-2 * side * slope / length, 2 * side / length)
    way = -slope / length, 1 / length
    label = Label((("A-B: +26.93", SMALL),), [(0, 0)], way, 0.1, True, 180, "label", flanks=True)
    [text] = place_labels([label], [own, neighbour])
    from_own, from_neighbour = (
        shapely.LineString(each.points).distance(shapely.box(*text.box)) for each in (own, neighbour)
    )
    assert 0.3 < from_own < 1.5 < from_neighbour
