"""Workbooks from four other programs, read as their typed twins."""

import pytest
from input_files import (
    ARCH,
    WRITTEN_ELSEWHERE,
    arch_by_points,
    assert_says,
    by_odfpy,
    by_openpyxl,
    by_xlsxwriter,
    forces,
    loaded_arch,
    parts_of,
    refused,
    report_of,
    saved,
    zipped,
)

WRITERS = pytest.mark.parametrize("write", [by_openpyxl, by_xlsxwriter, by_odfpy])
LIBREOFFICE = pytest.mark.parametrize("file", [str(WRITTEN_ELSEWHERE / f"bridge.{end}") for end in ("xlsx", "ods")])
LOADS = [["x", "force"], [10, 100]]


@WRITERS
def test_a_workbook_gives_the_report_of_its_typed_twin(write, tmp_path):
    # 1.125 is a number, and so is not a thousand and more, though the text beside it has a decimal comma.
    rows = [
        ["Loads of 3 May"],
        [],
        [None, "x (m)", "Load", "case"],
        [None, 1.125, "40,5", 1],
        [],
        [None, 1 / 3, 1e-5, 1],
    ]
    file = saved(tmp_path, write(Sheet1=rows), "rows.xlsx")
    typed = [{"at": 1.125, "force": 40.5, "case": "1"}, {"at": 1 / 3, "force": 1e-5, "case": "1"}]
    assert report_of(arch=ARCH, load=[{"file": file}]) == report_of(arch=ARCH, load=typed)


@LIBREOFFICE
def test_formulas_a_title_merged_cells_and_a_total(file):
    arch = {"supports": "three-hinged"}
    read = report_of(arch={**arch, "points": file}, load=[{"file": file, "case": "not this"}])
    typed = [{"name": "pier", "at": 10, "force": 100}, {"name": "lamp", "at": 20, "force": 50}]
    assert 'sheet "Loads", row 6 is a total' in read.pop(".warnings.0")
    assert read == report_of(arch={**arch, "points": [[0, 0], [20, 8.125], [40, 0]]}, load=typed)


@LIBREOFFICE
@pytest.mark.parametrize(
    ("sheet", "said"),
    [
        ("Error", ["row 2", "#DIV/0!"]),
        ("Percent", ["row 2", "25 %"]),
        ("date", ["row 2", "a date"]),
        ("Lods", ["mean Loads"]),
    ],
)
def test_cells_that_hold_no_amount(file, sheet, said):
    assert_says(refused(loaded_arch, file, sheet=sheet), ["bridge.", *said])


@LIBREOFFICE
def test_hidden_rows_are_read_with_a_warning_and_a_formula_may_give_nothing(file):
    problem = loaded_arch(file, sheet="Filtered")
    assert forces(problem) == [(10, 100), (20, 50)]
    assert_says(problem.warnings[0], ["hidden rows", "(3)"])


@WRITERS
def test_a_formula_that_was_never_worked_out_is_neither_blank_nor_zero(write, tmp_path):
    file = saved(tmp_path, write(Sheet1=[["x", "force", "angle"], [10, 100, "=-45*2"]]), "rows.ods")
    assert_says(refused(loaded_arch, file), ['rows.ods, sheet "Sheet1", row 2', "not been worked out"])


@WRITERS
def test_a_sheet_is_never_guessed_in_silence(write, tmp_path):
    both = saved(tmp_path, write(Loads=LOADS, Snow=[["x", "force"], [20, 5]], Empty=[]), "both.xlsx")
    assert_says(refused(loaded_arch, both), ['"Loads", "Snow"', 'sheet = "Loads"'])
    assert forces(loaded_arch(both, sheet="snow")) == [(20, 5)]

    one = loaded_arch(saved(tmp_path, write(Notes=[["Checked by", "me"]], Dead=LOADS), "one.xlsx"))
    assert forces(one) == [(10, 100)]
    assert_says(one.warnings[0], ['"Dead" is read', 'not "Notes"'])


def test_points_need_no_header_wherever_they_begin(tmp_path):
    rows = [[], [None, 0, 0], [None, 20, 8], [None, 40, 0]]
    file = saved(tmp_path, by_openpyxl(One=LOADS, Two=rows), "rows.xlsx")
    assert arch_by_points({"file": file, "sheet": "Two"}).keys["arch"]["points"] == [[0, 0], [20, 8], [40, 0]]


def merged(rows, *ranges):
    parts = parts_of(by_xlsxwriter(Sheet1=rows))
    merges = "".join(f'<mergeCell ref="{each}"/>' for each in ranges)
    name = "xl/worksheets/sheet1.xml"
    parts[name] = parts[name].replace(b"</sheetData>", f"</sheetData><mergeCells>{merges}</mergeCells>".encode())
    return zipped(parts)


def test_a_heading_may_be_merged_down_beside_a_unit(tmp_path):
    file = saved(tmp_path, merged([["x", "force"], [None, "N"], [10, 5000]], "A1:A2"), "rows.xlsx")
    assert forces(loaded_arch(file)) == [(10, 5)]


@pytest.mark.parametrize(
    ("contents", "name", "said"),
    [
        (lambda: merged([["x", "force"], [10, 100], [20]], "B2:B3"), "rows.xlsx", ["row 3", "merged"]),
        (lambda: by_xlsxwriter(a=[["x", "force"], [10, "1,250"]]), "rows.xlsx", ["row 2", "1250 or 1.250"]),
        (lambda: by_xlsxwriter(a=[["x", "force"], [10, True]]), "rows.xlsx", ["row 2", "TRUE", "not a number"]),
        (lambda: by_xlsxwriter(a=[]), "rows.xlsx", ["nothing in any sheet"]),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "rows.xlsx", ["password"]),
        (
            lambda: zipped({"mimetype": "spreadsheet", "META-INF/manifest.xml": "<encryption-data/>"}),
            "rows.ods",
            ["password"],
        ),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), "rows.xls", ["save it as .xlsx"]),
        (lambda: zipped({"word/document.xml": "<a/>"}), "rows.xlsx", ["not an .xlsx or .ods"]),
    ],
)
def test_refusals(contents, name, said, tmp_path):
    assert_says(refused(loaded_arch, saved(tmp_path, contents(), name)), [name, *said])


def test_the_contents_count_and_not_the_ending(tmp_path):
    assert forces(loaded_arch(saved(tmp_path, by_xlsxwriter(a=LOADS), "rows.csv"))) == [(10, 100)]
    assert forces(loaded_arch(saved(tmp_path, "x\tforce\n10\t100", "rows.xls"))) == [(10, 100)]
    assert "no sheets" in refused(loaded_arch, str(tmp_path / "rows.xls"), sheet="a")
