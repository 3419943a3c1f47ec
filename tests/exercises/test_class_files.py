"""Class lists, answers and keys, as registers and forms write them."""

from pathlib import Path

import pytest
from click.testing import CliRunner
from input_files import assert_says, by_odfpy, by_openpyxl, by_xlsxwriter, refused, saved

from graphstat.cli import main
from graphstat.exercises.key import read_key
from graphstat.exercises.marking import mark
from graphstat.exercises.students import read_students

KEY = [
    ["variant", "student", "Q1 Thrust [kN]", "Q1 within", "Q2 Moment [kN*m]", "Q2 within", "tolerance", "seed"],
    [1, "Ann Lee", 1250, 30, 1.125, 0.03, 0.03, 1],
    [2, "Bo Sum", 500, 15, 40, 1, 0.03, 1],
]
KEY_TEXT = "\n".join(",".join(map(str, row)) for row in KEY)


def students(folder, contents, **options):
    warnings = []
    return read_students(Path(saved(folder, contents, **options)), warnings), warnings


def scores(folder, answers, key=KEY_TEXT):
    warnings = []
    read = read_key(Path(saved(folder, key, "key.csv")), warnings)
    marks = mark(read, Path(saved(folder, answers)), None, warnings)
    return [(script.student, script.variant, script.score) for script in marks.scripts], warnings


@pytest.mark.parametrize(
    "contents",
    [
        "First name,Last name,ID number,Email address\nAnn,Lee,123,ann@example.edu\nBo,Sum,456,bo@example.edu",
        "Statics 1\n\nSurname;Given name(s);Group\nLee;Ann;A\nSum;Bo;A",
        "Name;Vorname\nLee;Ann\nSum;Bo",
        "Student #,Student (ID),Name\n1,7,Ann Lee\n2,8,Bo Sum",
        "Name,Surname\nAnn,Lee\nBo,Sum",
        "Timestamp,What is your full name?\n3/5/2024,Ann Lee\n3/5/2024,Bo Sum",
        "name,note\nAnn Lee,late; ill\nBo Sum,late; away",
        "123,Ann Lee,ann@example.edu\ns456,Bo Sum,bo@example.edu",
        "Ann Lee <ann@example.edu>\nBo Sum <bo@example.edu>",
        "Name\nAnn Lee\nBo Sum",
    ],
)
def test_a_class_list_gives_names_and_nothing_else(contents, tmp_path):
    assert students(tmp_path, contents) == (["Ann Lee", "Bo Sum"], [])


@pytest.mark.parametrize(
    "names",
    [
        ["Müller, Zoë", "Sum"],
        ["Ann Lee", "Last, James", "No, Min"],
        ["1001", "1002"],
        ["ann@example.edu", "bo@example.edu"],
    ],
)
def test_a_plain_list_is_kept_as_it_is(names, tmp_path):
    assert students(tmp_path, "\n".join(names)) == (names, [])


def test_two_students_of_one_name_are_told_of(tmp_path):
    names, [warning] = students(tmp_path, "first name,last name\nZoë,Lee\nBo,Sum\nzoe,LEE")
    assert len(names) == 3
    assert_says(warning, ["rows.csv, line 4", "also on line 2"])


@pytest.mark.parametrize("last", ["Total,", "Sum,2", "Total: 2,"])
def test_a_count_is_no_student(last, tmp_path):
    names, [warning] = students(tmp_path, f"name,id\nAnn Lee,7\nBo Sum,8\n{last}")
    assert names == ["Ann Lee", "Bo Sum"] and "line 4 is a total" in warning


@pytest.mark.parametrize(
    ("contents", "said"),
    [
        ('Ann Lee\n"Bo Sum\nCy Twombly\n', ["line 2", "quotation mark"]),
        ("Wer,Email\nAnn Lee,ann@example.edu", ["line 1", '"Wer"', "head that one name"]),
    ],
)
def test_class_lists_that_are_refused(contents, said, tmp_path):
    assert_says(refused(students, tmp_path, contents), ["rows.csv", *said])


def test_a_command_names_a_sheet_after_the_file(tmp_path):
    file = saved(tmp_path, by_odfpy(Mon=[["Name"], ["Ann Lee"]], Tue=[["Name"], ["Bo Sum"]]), "class.ods")
    assert '"class.ods#Mon"' in refused(read_students, Path(file), [])
    assert read_students(Path(f"{file}#Tue"), []) == ["Bo Sum"]


@pytest.mark.parametrize(
    "answers",
    [
        "Timestamp,Email Address,Your name,Variant number,Q1,Q2\nt,a@b.c,Ann Lee,1,1250,9\nt,d@e.f,Bo Sum,2,500,40",
        "ID,Name,What is your name?,Q1,Points - Q1,Q2\n1,,Ann Lee,1250,,9\n2,,Bo Sum,500,,40",
        "Which variant did you have?,Q1,Q1 [Score],Q2\n1,1250,-- / 0,9\n2,500,-- / 0,40",
        "variant,Q1,Q2\n,(N),kN*m\n1,1250000,9\n2,500000,40",
        "variant,Q1 (1/2),Q2 (2/2)\n1,1250,9\n2,500,40",
        "Last name,First name,Q1,Q2\nLee,Ann,1250,9\nSum,Bo,1000/2,40",
        "variant,Q1,Q2,note\n1,1250,9,late; ill\n2,500,40,late; away",
    ],
)
def test_answers_from_a_form(answers, tmp_path):
    assert scores(tmp_path, answers) == ([("Ann Lee", 1, 1), ("Bo Sum", 2, 2)], [])


def test_a_total_under_the_answers_is_no_script(tmp_path):
    found, warnings = scores(tmp_path, "name,variant,Q1,Q2\nAnn Lee,1,1250,9\nTotal,1,1250,9")
    assert found == [("Ann Lee", 1, 1)] and "Line 3 is a total" in warnings[0]


@pytest.mark.parametrize("answers", ["variant,Q1,Q2\n1,1,250,\n2,500,40", "variant,Q1,comment\n1,1,250\n2,500,"])
def test_a_split_answer_is_told_of(answers, tmp_path):
    _, warnings = scores(tmp_path, answers)
    assert any("Line 2: 1,250 may be one number" in warning for warning in warnings)


@pytest.mark.parametrize(
    ("answers", "said"),
    [
        ('name,Q1,Q2,note\nAnn Lee,1250,9,"ill\nBo Sum,500,40,', ["line 2", "quotation mark"]),
        ("Wer,Nummer,Q1\nAnn,1,2", ["line 1", '"Wer", "Nummer"', "the student or the variant"]),
        ("name,Thrust\nAnn,2", ["line 1", '"Thrust"', "a question"]),
        ("Variant set,Variant done,Q1\n1,2,3", ["line 1", "may each be the variant"]),
    ],
)
def test_answers_that_are_refused(answers, said, tmp_path):
    assert_says(refused(scores, tmp_path, answers), ["rows.csv", *said])


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [("Ann Lee", '"Ann Lee', "quotation mark"), ("1250", "1,250", "split")],
)
def test_keys_that_are_refused(old, new, said, tmp_path):
    assert_says(refused(scores, tmp_path, "variant,Q1\n1,2", KEY_TEXT.replace(old, new)), ["key.csv", "line 2", said])


def test_a_key_and_answers_in_one_workbook(tmp_path):
    # Typed as text, 1.250 might be 1,250. Held as a number, it cannot.
    answers = [["name", "Q1", "Q2"], ["Ann Lee", 1.25, 1.125], ["Bo Sum", "0,5 MN", "#VALUE!"]]
    file = saved(tmp_path, by_openpyxl(Key=[["Week 3"], *KEY, ["Total", None, 1750]], Answers=answers), "week.xlsx")
    marks = saved(tmp_path, "", "marks.csv")
    result = CliRunner().invoke(main, ["mark", f"{file}#Key", f"{file}#Answers", "-o", marks], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    lines = Path(marks).read_text(encoding="utf-8").splitlines()
    assert lines[1:] == ["Ann Lee,1,1,2,wrong,right", "Bo Sum,2,1,2,right,unreadable"]


def test_the_marks_do_not_replace_a_workbook_whose_sheet_is_named(tmp_path):
    file = saved(tmp_path, by_xlsxwriter(Key=KEY, Answers=[["variant", "Q1"], [1, 2]]), "week.xlsx")
    result = CliRunner().invoke(main, ["mark", f"{file}#Key", f"{file}#Answers", "-o", file])
    assert result.exit_code == 2 and "would replace" in result.stderr
