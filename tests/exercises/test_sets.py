"""Sets of exercises: their numbers, their sheets and their key, and marking against it."""

import csv
import io
import re

import pytest
from click.testing import CliRunner
from exercises.first_variants import KINDS, first_of
from helpers import assert_sound, words
from pypdf import PdfReader
from pytest import approx

import graphstat
from graphstat.cli import main
from graphstat.notation import number
from graphstat.structures.engines import exercise_set

BEAM = """
[beam]
length = 10
supports = { A = { at = 0, type = "pin" }, B = { at = 10, type = "roller" } }
[[load]]
at = 4
force = 50
"""
CABLE = {"cable": {"ends": [[0, 0], [12, 0]], "through": [4, -2]}, "load": [{"forces": [6, 3], "places": [4, 8]}]}


def run(*arguments):
    return CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)


def rows(path, separator=","):
    return list(csv.DictReader(io.StringIO(path.read_text(encoding="utf-8-sig")), delimiter=separator))


def variants(count, seed=1, **keys):
    exercises = exercise_set(graphstat.build(**keys), seed)
    return exercises, list(exercises.variants([""] * count))


def given(exercises, variant):
    return dict(zip((each.name for each in exercises.pattern.ranges), variant.given, strict=True))


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    folder = tmp_path_factory.mktemp("week")
    (folder / "beam.toml").write_text(BEAM)
    (folder / "class.csv").write_text('No;Name\n1;=HYPERLINK("x")\n2;Müller, Zoë\n3;../</text>\n', encoding="utf-8-sig")
    result = run("exercise", folder / "beam.toml", "--students", folder / "class.csv", "-o", folder / "set")
    assert result.exit_code == 0, result.output
    return folder / "set"


def true_answers(row):
    load, x = float(row["load[1].force"]), float(row["load[1].at"])
    return [load * (10 - x) / 10, load * x / 10, load * x * (10 - x) / 10]


def test_the_key_holds_the_answers_of_statics(week):
    key = rows(week / "beam-key.csv")
    assert [row["variant"] for row in key] == ["1", "2", "3"]
    for row in key:
        assert [float(v) for head, v in row.items() if re.match(r"Q\d .*\]", head)] == approx(true_answers(row))


def test_names_stay_text(week):
    assert [row["student"] for row in rows(week / "beam-key.csv")] == ['\'=HYPERLINK("x")', "Müller, Zoë", "../</text>"]
    sheets = [f"beam-{word}-00{k}.svg" for word in ("answer", "question") for k in (1, 2, 3)]
    assert sorted(path.name for path in week.glob("*-00?.svg")) == sheets
    assert "../&lt;/text&gt;" in (week / "beam-question-003.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", KINDS)
def test_every_kind_has_a_clear_question_that_gives_nothing_away(name):
    exercises, variant = first_of(name)
    question, *_ = variant.question_sheets
    marks = [mark for sheet in variant.question_sheets for mark in assert_sound(sheet)[0]]
    assert not {mark.role for mark in marks} & {"string", "ray", "pole", "reaction", "closing-line", "diagram"}
    assert {"structure", "force-room"} <= {group.name for group in question.groups if group.scale}
    asked, worked = (" ".join(map(words, each)).split() for each in (variant.question_sheets, variant.answer_sheets))
    assert "x =" not in " ".join(each.label for each in exercises.questions)
    for answer in variant.answers:
        assert number(answer.value, zeros=True) in worked
        assert float(answer.value).is_integer() or number(abs(answer.value)) not in asked
    for value in variant.given:
        assert number(abs(float(str(value).split()[0])), figures=7) in " ".join(asked)
    for sheet in variant.answer_sheets:
        assert_sound(sheet)


def test_the_question_is_at_true_scale_and_its_room_holds_the_force_polygon():
    exercises, variant = first_of("three-hinged")
    groups = {group.name: group for group in variant.question_sheets[0].groups}
    chord = next(mark for mark in groups["structure"].marks if mark.role == "chord")
    assert chord.box.width * groups["structure"].scale == approx(40)
    corners = [mark.points[1] for mark in groups["force-room"].marks if mark.role == "room"]
    width, height = ((max(each) - min(each)) * groups["force-room"].scale for each in zip(*corners, strict=True))
    data = given(exercises, variant)
    assert width > variant.answers[0].value and height > data["load[1].force"] + 20 * data["load[2].distributed"]


def test_numbers_are_round_different_and_within_their_ranges():
    vary = {"cable.through[2]": [-4, -2, 0.5], "load[1].forces": ["4000 N", "9000 N"]}
    _, found = variants(12, **CABLE, exercise={"vary": vary, "keep": ["load[1].places"], "ask": ["thrust"]})
    assert len({variant.answers[0].value for variant in found}) == 12
    for variant in found:
        level, *loads = variant.given
        first, second = (float(load.removesuffix(" N")) / 1000 for load in loads)
        assert level in (-4, -3.5, -3, -2.5, -2) and all(4 <= load <= 9 and load % 0.5 == 0 for load in (first, second))
        assert variant.answers[0].value == approx((8 * first + 4 * second) / 3 / -level, rel=1e-5)


def test_keys_may_share_a_value_and_take_listed_ones():
    beam = {"length": 10, "supports": {"A": {"at": 0, "type": "pin"}, "B": {"at": 10, "type": "roller"}}}
    vary = {"beam.length, beam.supports.B.at": {"one_of": [8, 12]}, "load": {"1": {"distributed": [2, 4, 1]}}}
    _, found = variants(6, beam=beam, load=[{"distributed": 3}], exercise={"vary": vary, "ask": ["extremes.max.M"]})
    expected = [w * span**2 / 8 for w in (2, 3, 4) for span in (8, 12)]
    assert sorted(variant.answers[0].value for variant in found) == approx(sorted(expected))


def test_variants_that_cannot_be_solved_are_passed_over():
    exercises, found = variants(4, **CABLE, exercise={"vary": {"cable.through[2]": [-3, 3, 1]}})
    assert all(given(exercises, variant)["cable.through[2]"] < 0 for variant in found)


def test_one_case_is_set_and_the_others_are_left_out():
    loads = [{"at": 4, "force": 6}, {"at": 4, "force": 600, "case": "snow"}]
    exercises, [variant] = variants(1, cable=CABLE["cable"], load=loads, exercise={"case": "snow"})
    data = given(exercises, variant)
    assert variant.answers[0].value == approx(data["load[2].force"] * 8 / 3 / -data["cable.through[2]"], rel=1e-5)
    assert not any("dead" in sheet.title for sheet in variant.answer_sheets) and "load[1].force" not in data


def test_named_scales_are_kept_by_every_variant():
    _, found = variants(3, **CABLE, sheet={"scale": "1:100", "force_scale": "1 cm = 2 kN"})
    scales = {(group.name, group.scale) for v in found for group in v.question_sheets[0].groups if group.scale}
    assert scales == {("structure", 0.1), ("funicular-room", 0.1), ("force-room", 0.2)}


def test_a_named_scale_that_does_not_fit_is_given_up():
    exercises, [variant] = variants(1, **CABLE, sheet={"scale": "1:5"})
    assert "standard ones are used" in exercises.warnings[0]
    assert not any(sheet.warnings for sheet in (*variant.question_sheets, *variant.answer_sheets))


@pytest.mark.parametrize(
    ("exercise", "said"),
    [
        ({"vary": {"cable.thru": [1, 2]}}, "did you mean cable.through?"),
        ({"vary": {"cable.through[2]": 3}}, "give [least, greatest]"),
        ({"vary": {"cable.through[2]": [-3, -1, 0]}}, "the step"),
        ({"vary": {"cable.ends": [1, 2]}}, "not one number"),
        ({"vary": {"load[1].forces": ["1 kN", 2]}}, "one unit"),
        ({"vary": {"load[1].forces": ["1 m", "2 m"]}}, "m is a length, but a force is needed"),
        ({"vary": {"cable.through[2]": [1, 3]}}, "would put the cable in compression"),
        ({"vary": {"cable.through[2]": [-3, -2, 1]}, "keep": ["load"]}, "only 2 different variants"),
        ({"vary": {"load[1]": {"one_of": [{}]}}}, "cannot vary"),
        ({"vary": {"cable.through": {"one_of": [[4, -1]]}, "cable.through[2]": [-3, -1]}}, "has two ranges"),
        ({"ask": ["trust"]}, "did you mean thrust?"),
        ({"case": "wind"}, 'exercise.case = "wind"'),
        ({"tolerance": 3}, "like 0.03"),
        ({"tolerence": 0.1}, "did you mean tolerance?"),
    ],
)
def test_refusals(exercise, said):
    with pytest.raises(graphstat.ProblemError) as caught:
        variants(3, **CABLE, exercise=exercise)
    assert said in str(caught.value)


def test_a_seed_gives_one_set_which_is_never_mixed_with_another(tmp_path):
    def made(*options):
        result = run("exercise", "resultant", "-o", tmp_path, *options)
        return result, {path.name: path.read_bytes() for path in tmp_path.iterdir()}

    _, two = made("--count", 2, "--seed", 5)
    assert made("--count", 2, "--seed", 5)[1] == two
    _, three = made("--count", 3, "--seed", 5)
    assert len(three) == 7 and all(three[name].startswith(data) for name, data in two.items())
    for options in (("--count", 3, "--seed", 6), ("--count", 2, "--seed", 5)):
        result, files = made(*options)
        assert (result.exit_code, files) == (2, three) and "--replace" in result.stderr
    _, other = made("--count", 1, "--seed", 6, "--replace")
    assert len(other) == 3 and all(data != three[name] for name, data in other.items())


def test_a_set_can_be_lengthened_after_its_questions_are_reworded(tmp_path):
    assert run("exercise", "resultant", "--count", 1, "-o", tmp_path).exit_code == 0
    key = tmp_path / "resultant-key.csv"
    reworded = key.read_text(encoding="utf-8-sig").replace("Q1 ", "Q1 The ", 1)
    key.write_text(reworded.replace("[kN]", "[N]"))
    assert run("exercise", "resultant", "--count", 2, "-o", tmp_path).exit_code == 2
    key.write_text(reworded)
    assert run("exercise", "resultant", "--count", 2, "-o", tmp_path).exit_code == 0
    assert len(rows(key)) == 2


def test_one_pdf_for_the_class_and_one_for_the_teacher(tmp_path):
    assert run("exercise", "resultant", "--count", 2, "--format", "pdf", "--paper", "A4", "-o", tmp_path).exit_code == 0
    questions, answers = (PdfReader(tmp_path / f"resultant-{word}.pdf").pages for word in ("questions", "answers"))
    variants = [re.search(r"Variant (\d)", page.extract_text())[1] for page in questions]
    assert variants == ["1", "1", "2", "2"]
    assert "Answer 2" in answers[-1].extract_text()
    assert float(questions[1].mediabox.width) == approx(297 / 25.4 * 72, abs=0.01)


def test_a_long_set_shows_progress_and_a_longer_is_refused(tmp_path):
    assert "10 of 20 variants" in run("exercise", "resultant", "--count", 20, "-o", tmp_path).stderr
    result = run("exercise", "resultant", "--count", 501, "-o", tmp_path / "more")
    assert result.exit_code == 2 and "500" in result.stderr and not (tmp_path / "more").exists()


def marked(week, tmp_path, text, *options, encoding="utf-8", separator=","):
    (tmp_path / "in.csv").write_bytes(text.encode(encoding))
    result = run("mark", week / "beam-key.csv", tmp_path / "in.csv", "-o", tmp_path / "out.csv", *options)
    assert result.exit_code == 0, result.output
    return [list(row.values()) for row in rows(tmp_path / "out.csv", separator)], result.stderr


@pytest.mark.parametrize(
    ("separator", "mark", "encoding"), [(",", ".", "utf-8"), (";", ",", "utf-8-sig"), ("\t", ",", "utf-16")]
)
def test_marking_as_spreadsheets_save(week, tmp_path, separator, mark, encoding):
    first, second, _ = map(true_answers, rows(week / "beam-key.csv"))
    table = [["Student", "Variant", "Q1", "Q2", "Q3"], ["=1+1", 1, *(1.02 * value for value in first)]]
    table.append(["Zoë", 2, -second[0], 1.2 * second[1], ""])
    text = "\r\n".join(separator.join(str(cell).replace(".", mark) for cell in row) for row in table)
    marks, _ = marked(week, tmp_path, text, encoding=encoding, separator=";" if separator == ";" else ",")
    assert marks[0] == ["'=1+1", "1", "3", "3", "right", "right", "right"]
    assert marks[1] == ["Zoë", "2", "0", "3", "wrong sign", "wrong", "blank"]


def test_marking_by_name_with_units_and_another_tolerance(week, tmp_path):
    a, b, m = true_answers(rows(week / "beam-key.csv")[1])
    text = f"name,Q1 (N),Q2,Q3\nzoë müller,{1000 * a},{b / 1000} MN,{1.08 * m}\n"
    assert marked(week, tmp_path, text)[0] == [["zoë müller", "2", "2", "3", "right", "right", "wrong"]]
    assert marked(week, tmp_path, text, "--tolerance", 10)[0][0][2] == "3"


def test_t_and_c_give_the_sign_and_accents_may_be_left_off(week, tmp_path):
    a, b, m = true_answers(rows(week / "beam-key.csv")[1])
    text = f"name,Q1,Q2,Q3\nZoe Muller,{a} T,{b} kN (C),{m} tension\n"
    assert marked(week, tmp_path, text)[0] == [["Zoe Muller", "2", "2", "3", "right", "wrong sign", "right"]]


def test_a_slip_in_one_row_does_not_hold_up_the_class(week, tmp_path):
    marks, said = marked(week, tmp_path, "variant,Q1,Q2,Q3\n9,1,2,3\n1,12,5,7,5,30\n2,dunno,3 m,nan\n")
    assert [row[2:] for row in marks] == [[""] * 5, [""] * 5, ["0", "3", *["unreadable"] * 3]]
    assert 'no variant "9"' in said and "decimal commas" in said and "no answers from =HYPERLINK" in said


def test_the_key_saved_by_a_spreadsheet_marks_itself_right(week, tmp_path):
    table = list(csv.reader(io.StringIO((week / "beam-key.csv").read_text(encoding="utf-8-sig"))))
    with (tmp_path / "key.csv").open("w", encoding="cp1252", newline="") as file:
        csv.writer(file, delimiter=";").writerows([[re.sub(r"(?<=\d)\.", ",", c) for c in row] for row in table])
    result = run("mark", tmp_path / "key.csv", week / "beam-key.csv")
    assert result.stdout.count("ok") == 9


@pytest.mark.parametrize(
    ("text", "said"),
    [("1,2,3\n", "has no header"), ("variant,Q1\n", "no rows"), ("variant,Q7\n1,2\n", "the key has Q1 to Q3")],
)
def test_answers_that_cannot_be_marked(week, tmp_path, text, said):
    (tmp_path / "in.csv").write_text(text)
    result = run("mark", week / "beam-key.csv", tmp_path / "in.csv")
    assert result.exit_code == 2 and said in result.stderr and "in.csv" in result.stderr


def test_marks_replace_neither_file_and_the_key_comes_first(week, tmp_path):
    (answers := tmp_path / "in.csv").write_text("variant,Q1\n1,2\n")
    assert run("mark", week / "beam-key.csv", answers, "-o", answers).exit_code == 2
    assert answers.read_text() == "variant,Q1\n1,2\n"
    assert "is not the key of a set" in run("mark", answers, week / "beam-key.csv").stderr


def test_a_place_far_from_the_origin_is_keyed_lettered_and_marked_as_finely_as_a_near_one():
    wall = {"outline": [[432100, 250], [432104, 255]], "unit_weight": 24}
    exercise = {"ask": ["x"], "keep": ["wall"], "vary": {"load[1].fx": {"one_of": [20, 40]}}}
    _, pair = variants(2, wall=wall, load=[{"at": [432100, 255], "fx": 20}], exercise=exercise)
    for variant in pair:
        [push], [answer] = variant.given, variant.answers
        x = 432102 + push * 5 / (4 * 5 * 24)
        assert answer.value == approx(x, abs=1e-5, rel=0)
        assert answer.within < 0.25
        assert f"Q1. Resultant on the base, x {x:,.3f} m" in " ".join(map(words, variant.answer_sheets))
