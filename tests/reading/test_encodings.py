"""Text that was saved in a Windows code page."""

import pytest
from input_files import loaded_arch, refused, saved

from graphstat.reading.encodings import decode


@pytest.mark.parametrize(
    ("text", "encoding", "told"),
    [
        *((name, "cp1250", "1250") for name in ["Dvořák", "Jiří Šťastný", "Michał Wąs", "Černý", "Żółć", "Ľubomír"]),
        *((name, "cp932", "Shift-JIS") for name in ["山田 太郎", "トラック,荷重", "鈴木一郎", "さとう", "橋脚 P1"]),
        *((name, "cp1252", "1252") for name in ["Zoë Müller", "Søren Ærø", "Peña", "João", "Hélène", "Þórður", "Šmid"]),
        *((note, "cp1252", "1252") for note in ["24 kN/m³", "Ø20 at 45°", "the pier’s “cap” – £5", "½ load", "cœur"]),
    ],
)
def test_the_code_page_is_told_from_the_words(text, encoding, told):
    warnings = []
    assert decode(f"name\r\n{text}\r\n".encode(encoding), warnings) == f"name\n{text}\n"
    assert told in warnings[0]


@pytest.mark.parametrize(("case", "encoding"), [("zatížení příčné", "cp1250"), ("死荷重", "cp932")])
def test_a_spreadsheet_keeps_its_words(case, encoding, tmp_path):
    problem = loaded_arch(saved(tmp_path, f"x;force;case\n10;2,5;{case}\n", encoding=encoding))
    assert problem.cases[0].name == case and problem.warnings[0].startswith("rows.csv: ")


def test_an_unknown_encoding_is_told_how_to_be_saved(tmp_path):
    assert "CSV UTF-8" in refused(loaded_arch, saved(tmp_path, b"x,force,note\n1,2,\x81 \x98\n"))
