"""PDF, PNG and DXF, each read back by a library that had no part in writing it where there is one."""

import io
import math
import os
import subprocess
import sys
import warnings
from dataclasses import replace
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pypdf
import pytest
import shapely
from helpers import SVG, built_in_sheets, solved, words
from matplotlib import rc_context
from PIL import Image

import graphstat
from graphstat.render import LetteringWarning, faces, files_for
from graphstat.render.copier import for_copier
from graphstat.sheet.fonts import dejavu
from graphstat.sheet.marks import Box, Disc, Group, Sheet, Stroke, Text
from graphstat.sheet.style import BLUE, INK, RED, TINTS, Font, Style, solid

MM = 72 / 25.4
ARCH = {"span": 40, "rise": 8, "supports": "three-hinged"}
ODD = [
    "</script><b>&amp;",
    "$x$ and $\\frac{1",
    "../../up",
    "45%%d 100%%%u %<a>%",
    "a\\Pb \\U+0041 {\\fArial;c} x^2 ^J ^",
    ") Tj (",
    "Мост Γέφυρα Łódź",
    "石拱桥",
]


def sheet_of(*marks):
    return Sheet("test", "Test", 297.0, 210.0, [Group("marks", marks)])


RULE = sheet_of(Stroke([(20, 50), (120, 50)], Style("#000000", 1.0, (500, 1)), "rule"))


def data(sheets, format, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", LetteringWarning)
        return files_for(sheets, format, **options)[0][1]


def pages(*sheets):
    return pypdf.PdfReader(io.BytesIO(data(sheets, "pdf")), strict=True).pages


def picture(sheet, **options):
    return Image.open(io.BytesIO(data([sheet], "png", **options)))


def inked(sheet, dpi=254):
    """The box of all dark pixels, in mm."""
    rows, columns = np.nonzero(np.asarray(picture(sheet, dpi=dpi).convert("L")) < 128)
    return Box(*(edge * 25.4 / dpi for edge in (columns.min(), rows.min(), columns.max() + 1, rows.max() + 1)))


def drawing(sheet):
    return ezdxf.read(io.StringIO(data([sheet], "dxf").decode("utf-8")))


def marks_of(sheet, kind=object):
    return [mark for group in sheet.groups for mark in group.marks if isinstance(mark, kind)]


@cache
def arch_sheet(length="m", **keys):
    return graphstat.draw(solved(units={"length": length}, arch=ARCH, load=[{"at": 10, "force": 100}]), **keys)[0]


def test_a_100_mm_line_measures_100_mm_in_the_pdf():
    (page,), ends = pages(RULE), []

    def follow(operator, operands, matrix, _):
        if operator in (b"m", b"l"):
            (x, y), (a, b, c, d, e, f) = map(float, operands), matrix
            ends.append(((a * x + c * y + e) / MM, (b * x + d * y + f) / MM))

    page.extract_text(visitor_operand_before=follow)
    assert np.array(ends[-2:]) == pytest.approx(np.array([(20, 160), (120, 160)]), abs=1e-4)
    assert (page.mediabox.width / MM, page.mediabox.height / MM) == pytest.approx((297, 210), abs=1e-4)


def test_one_pdf_holds_every_sheet_as_vectors_and_embedded_text():
    sheets = built_in_sheets("two-hinged")
    ((name, content),) = files_for(sheets, "pdf")
    file = pypdf.PdfReader(io.BytesIO(content), strict=True)
    assert name == "two-hinged.pdf"
    for page, sheet in zip(file.pages, sheets, strict=True):
        assert "".join(page.extract_text().split()) == "".join(words(sheet).split())
        assert not page.images
        for font in page["/Resources"]["/Font"].values():
            assert font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"].get_data().startswith(b"\0\1\0\0")


@pytest.mark.parametrize("upright", [False, True])
@pytest.mark.parametrize(("anchor", "part"), [("start", 0), ("middle", 0.5), ("end", 1)])
def test_lettering_stands_at_its_anchor_in_every_format(anchor, part, upright):
    # DejaVu's H is 1540/2048 em wide, with 201/2048 clear on each side, and 1493/2048 high.
    sheet = sheet_of(Text((100, 100), "HH", Font(20.48), "label", anchor, upright))
    start = -part * 2 * 15.40
    first, last = start + 2.01, start + 2 * 15.40 - 2.01
    box = (100 - 14.93, 100 - last, 100, 100 - first) if upright else (100 + first, 100 - 14.93, 100 + last, 100)
    assert inked(sheet, dpi=127) == pytest.approx(box, abs=0.2)
    matrix = next(operands for operands, operator in pages(sheet)[0].get_contents().operations if operator == b"cm")
    origin = [100, 110 + start] if upright else [100 + start, 110]
    assert [float(each) / MM for each in matrix[4:]] == pytest.approx(origin, abs=0.01)
    (text,) = drawing(sheet).modelspace()
    alignment, place, _ = text.get_placement()
    assert (alignment.name, text.dxf.rotation) == ({0: "LEFT", 0.5: "CENTER", 1: "RIGHT"}[part], 90 * upright)
    assert (place.x, place.y, text.dxf.height) == pytest.approx((100, 110, 14.93), abs=0.01)


def test_a_png_is_opaque_and_to_scale_whatever_the_settings_of_matplotlib():
    with rc_context({"savefig.transparent": True, "savefig.bbox": "tight", "image.origin": "lower"}):
        image = picture(RULE, dpi=254)
        assert inked(RULE) == pytest.approx((20, 49.5, 120, 50.5), abs=0.01)
    assert image.size == (2970, 2100) and image.info["dpi"] == pytest.approx((254, 254))
    assert image.convert("RGBA").getextrema()[3] == (255, 255)


@pytest.mark.parametrize("dpi", [0, -1, 19, 1201, math.nan])
def test_a_resolution_out_of_range_is_refused(dpi):
    with pytest.raises(graphstat.ProblemError, match="use 20 to 1200"):
        files_for([RULE], "png", dpi=dpi)


def test_the_limit_on_pixels_names_the_resolution_that_fits():
    with pytest.raises(graphstat.ProblemError, match=r"use 20 to 311 on this paper.*150 million"):
        files_for([replace(RULE, width=1189, height=841)], "png", dpi=312)


@pytest.mark.parametrize(("options", "mend"), [({"format": "pfd"}, "pdf"), ({"dpi": 100}, "only PNG")])
def test_options_that_mean_nothing_are_refused(options, mend, tmp_path):
    with pytest.raises(graphstat.ProblemError, match=mend):
        graphstat.save([RULE], tmp_path, **options)


@pytest.mark.parametrize(("length", "code", "paper"), [("m", 6, "A3"), ("ft", 2, "A1"), ("mm", 4, "A4")])
def test_a_dxf_has_the_structure_at_full_size_and_the_sheet_at_true_scale(length, code, paper):
    sheet = arch_sheet(length, paper=paper)
    document = drawing(sheet)
    hinges = {tuple(circle.dxf.center.round(6))[:2] for circle in document.modelspace().query('CIRCLE[layer=="hinge"]')}
    assert hinges == {(0, 0), (20, 8), (40, 0)} and document.units == code
    layout = document.paperspace("Sheet")
    window = layout.viewports()[-1].dxf
    assert (layout.dxf.paper_width, layout.dxf.paper_height) == (window.width, window.height)
    assert (window.width, window.height) == (sheet.width, sheet.height)
    assert window.view_height / window.height == pytest.approx(next(g.scale for g in sheet.groups if g.scale))


@pytest.mark.parametrize("name", ["three-hinged", "gravity-wall"])
def test_a_dxf_passes_its_audit_with_a_layer_for_each_role(name):
    sheet = built_in_sheets(name)[0]
    document = drawing(sheet)
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    roles = {mark.role for mark in marks_of(sheet)}
    assert {entity.dxf.layer for entity in document.modelspace()} == roles
    assert roles <= {layer.dxf.name for layer in document.layers}


def test_a_dxf_has_no_white_fill_and_no_sign_that_librecad_lacks():
    hollow = Stroke([(0, 0), (9, 0), (9, 9)], Style(INK, 0.18, fill="#ffffff"), "space", closed=True)
    outline, text = drawing(sheet_of(hollow, Text((3, 3), "−1\u202f250 ∥ O′", Font(), "value"))).modelspace()
    assert (outline.dxftype(), text.dxf.text) == ("LWPOLYLINE", "-1 250 // O'")


def test_a_dxf_keeps_colours_weights_and_dashes():
    styles = [Style(INK, 0.18), Style(RED, 0.6, (3.0, 1.0)), solid(BLUE)]
    document = drawing(sheet_of(*(Stroke([(0, 0), (9, 0), (9, 9)], style, "bar") for style in styles)))
    plain, pulled, filled = document.modelspace()
    assert (plain.dxf.color, plain.rgb, plain.dxf.lineweight, document.layers.get("bar").color) == (256, None, 18, 7)
    assert (tuple(pulled.rgb), pulled.dxf.lineweight, tuple(filled.rgb)) == ((196, 47, 43), 60, (29, 92, 184))
    assert tuple(document.linetypes.get(pulled.dxf.linetype).simplified_line_pattern()) == (3, 1)


def test_the_same_problem_gives_the_same_bytes_in_another_run(tmp_path):
    program = (
        "import graphstat as g; sheets = g.draw(g.solve(g.load('resultant')));"
        "[g.save(sheets, format=format) for format in ('pdf', 'png', 'dxf')]"
    )
    root = str(Path(graphstat.__file__).parent.parent)
    environment = os.environ | {"PYTHONHASHSEED": "1", "TZ": "Asia/Tokyo", "PYTHONPATH": root}
    subprocess.run([sys.executable, "-c", program], cwd=tmp_path, env=environment, check=True)
    for format in ("pdf", "png", "dxf"):
        assert (tmp_path / f"resultant.{format}").read_bytes() == data(built_in_sheets("resultant"), format)


@pytest.mark.parametrize("text", ODD)
def test_users_text_stays_text(text):
    sheet = replace(sheet_of(Text((20, 50), text, Font(6.0), "note")), title=text)
    assert words(sheet) == text
    file = pypdf.PdfReader(io.BytesIO(data([sheet], "pdf")), strict=True)
    assert file.pages[0].extract_text().strip() == file.metadata.title == text
    entities = list(drawing(sheet).modelspace())
    assert "".join(entity.plain_text() for entity in entities).rstrip() == text
    assert not any(code in entity.dxf.text for entity in entities for code in ("%%", "\\P", "\\U", "%<"))
    assert picture(sheet, dpi=20).info["Title"] == text


def test_names_in_the_attributes_of_an_svg_stay_text():
    name = "a\"b' <g x=&amp;\t\n/>"
    marks = [Stroke([(0, 0), (1, 1)], Style(), name, pair=name), Text((0, 0), "", Font(), name)]
    root = ElementTree.fromstring(data([Sheet("s", name, 9, 9, [Group(name, marks, 1.0), Group(name, [])])], "svg"))
    (line, text), () = groups = root.findall(f"{SVG}g")
    found = [groups[0].get("data-figure"), groups[1].get("data-part"), line.get("data-pair"), text.get("data-role")]
    assert found == [name] * 4


def test_dollar_signs_are_drawn_and_not_taken_for_mathematics():
    mark = Text((20, 50), "$x$", Font(20.48), "note")
    # Two dollars of 1303 and an x of 1212, less what is clear at the ends.
    assert inked(sheet_of(mark), dpi=127).width == pytest.approx(2 * 13.03 + 12.12 - 3.4, abs=0.3)


@pytest.mark.parametrize("format", ["pdf", "png"])
def test_a_letter_that_no_font_has_is_told_of(format, monkeypatch):
    monkeypatch.setattr(faces, "_file_with", lambda character: None)
    with pytest.warns(LetteringWarning, match="橋"):
        files_for([sheet_of(Text((20, 50), "a 橋", Font(), "note"))], format)


def test_a_letter_that_dejavu_lacks_comes_from_an_installed_font(monkeypatch):
    # matplotlib ships STIX, which has a script g and DejaVu Sans has not.
    monkeypatch.setattr(faces, "_installed", lambda: [str(dejavu.folder() / "STIXGeneral.ttf")])
    monkeypatch.setattr(faces, "_file_with", faces._file_with.__wrapped__)
    with warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        ((_, content),) = files_for([sheet_of(Text((20, 50), "a ℊ", Font(20.0, bold=True), "note"))], "pdf")
    (page,) = pypdf.PdfReader(io.BytesIO(content)).pages
    names = {font["/BaseFont"].split("+")[1] for font in page["/Resources"]["/Font"].values()}
    assert names == {"DejaVuSans-Bold", "STIXGeneral-Regular"} and page.extract_text().split() == ["a", "ℊ"]


def test_names_cannot_leave_the_folder_or_overwrite_each_other(tmp_path):
    sheets = graphstat.draw(graphstat.solve(graphstat.build("../up", arch=ARCH, load=[{"at": 10, "force": 1}])))
    paths = graphstat.save([*sheets, *sheets], tmp_path / "out")
    assert len(paths) == 2 and set(paths) == set(tmp_path.rglob("*.svg")) == set((tmp_path / "out").iterdir())


@pytest.mark.parametrize("name", ["three-hinged", "gravity-wall", "geisler-section"])
def test_the_copier_gets_no_colour_and_every_line_in_its_place(name):
    sheet = built_in_sheets(name)[0]
    copy = for_copier(sheet)
    pixels = np.asarray(picture(sheet, dpi=30, black_and_white=True).convert("RGB"))
    assert (pixels == pixels[..., :1]).all()
    assert [m.box for m in marks_of(copy) if m.role != "hatching"] == [m.box for m in marks_of(sheet)]
    assert {text.font.colour for text in marks_of(copy, Text)} == {"#000000"}


def test_on_the_copier_tension_is_dashed_or_hatched_and_compression_is_full_or_grey():
    left, right, word = Box(0, 0, 30, 30), Box(40, 0, 70, 30), Text((5, 15), "12.5", Font(), "value")
    marks = [Stroke([(0, 40), (30, 40)], Style(colour, 0.6), "bar") for colour in (RED, BLUE)]
    marks += [Stroke(box.corners, solid(TINTS[ink]), "tint", closed=True) for box, ink in ((left, RED), (right, BLUE))]
    copy = marks_of(for_copier(sheet_of(*marks, Disc((5, 5), 1, solid(RED), "dot"), word)))
    tie, strut, pulled, pressed, dot, _ = (mark for mark in copy if mark.role != "hatching")
    assert tie.style.dash and not strut.style.dash
    assert (pulled.style.fill, dot.style.fill) == ("#ffffff", "#000000") and pressed.style.fill < "#e0e0e0"
    hatching = shapely.MultiLineString([mark.points for mark in copy if mark.role == "hatching"])
    assert hatching.length == pytest.approx(30 * 30 / 1.5, rel=0.15)
    assert hatching.within(shapely.box(*left.grown(1e-9))) and hatching.disjoint(shapely.box(*word.box))
