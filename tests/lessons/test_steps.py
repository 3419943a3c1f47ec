"""What a lesson and its slides are made from: the boards at their start, and the steps of each sheet."""

import copy
import pickle
from dataclasses import replace
from types import SimpleNamespace

import pytest
from helpers import built_in, built_in_sheets, words

import graphstat
from graphstat.catalogue import names
from graphstat.geometry import Construction, Element
from graphstat.lessons import slides
from graphstat.lessons.stepping import Stepper
from graphstat.sheet.figures import Figure
from graphstat.structures.bridge.model import WholeBridge
from graphstat.structures.details.model import Details
from graphstat.structures.engines import candidate_scenes
from graphstat.structures.section.model import LoadedSection
from graphstat.structures.wind.model import WindOnSpan


@pytest.mark.parametrize("name", names())
def test_every_board_starts_with_the_values_of_the_sheets(name):
    solution = built_in(name)
    scenes, checks = candidate_scenes(solution), {c.name: c for c in solution.checks if c.against == "summed"}
    assert scenes or isinstance(solution.problem.structure, LoadedSection | Details | WindOnSpan | WholeBridge | None)
    for scene in scenes:
        assert scene.sound
        assert scene.handles
        for reading in (each for each in scene.readings if each.checked and each.name in checks):
            check = checks[reading.name]
            assert reading.value.value == pytest.approx(check.drawn, abs=1e-9 * check.scale), reading.name


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "three-hinged",
            {
                ("line-of-pressure", "ring"): "what is given",
                ("force-polygon", "load-line"): "Lay off the loads",
                ("trial-funicular", "string"): "Choose any trial pole",
                ("trial-pole", "closing-ray"): "Close the trial",
                ("trial-pole", "locus"): "parallel to the chord",
                ("line-of-pressure", "string"): "H = 150 kN",
                ("line-of-pressure", "string-number"): "The two loci meet",
                ("line-of-pressure", "reaction"): "are the reactions",
                ("moment", "diagram"): "At each cut",
                ("checks", "table"): "numerical route",
            },
        ),
        ("reactions", {("space-diagram", "string"): "Choose a pole", ("space-diagram", "reaction"): "the reactions"}),
        (
            "semicircle",
            {("line-of-pressure", "hinge"): "Mark the points", ("line-of-pressure", "ring"): "what is given"},
        ),
        ("continuous-beam", {("beam", "reaction"): "The reactions are"}),
        ("pratt", {("space-diagram", "bar"): "what is given", ("space-diagram", "bar-value"): "Joint"}),
    ],
)
def test_each_mark_comes_in_the_step_that_speaks_of_it(name, expected):
    sheet = built_in_sheets(name)[0]
    stepped = Stepper(built_in(name)).stepped(sheet)
    figures = [group.name for group in sheet.groups for _ in group.marks]
    for key, phrase in expected.items():
        steps = {
            step for figure, (mark, step, _) in zip(figures, stepped.marks, strict=True) if (figure, mark.role) == key
        }
        assert steps, key
        assert all(phrase in stepped.steps[step].caption for step in steps), key


def captions(name, sheet):
    return [step.caption for step in Stepper(built_in(name)).stepped(built_in_sheets(name)[sheet]).steps]


@pytest.mark.parametrize(
    ("name", "sheet", "left_out"),
    [
        ("semicircle", 1, "Choose any trial pole"),
        ("semicircle", 2, "Choose any trial pole"),
        ("fixed", 1, "Lay off the vertical force Y"),
    ],
)
def test_no_step_asks_for_a_drawing_that_the_sheet_never_shows(name, sheet, left_out):
    assert any(left_out in caption for caption in built_in(name).construction.captions)
    assert not any(left_out in caption for caption in captions(name, sheet))


def draw_a_point(board):
    board.point(1.0, 1.0)


def do_arithmetic(board):
    board.number(2.0) * 3.0


def draw_and_conclude(board):
    draw_a_point(board)
    board.conclude("So it is.")


@pytest.mark.parametrize(
    ("unseen_work", "expected"),
    [
        (draw_a_point, ["First.", "Last, alone."]),
        (do_arithmetic, ["First.", "Unseen.", "Last."]),
        (draw_and_conclude, ["First.", "Unseen. So it is.", "Last."]),
    ],
)
def test_a_step_with_no_marks_is_kept_for_what_it_did_and_not_for_its_words(unseen_work, expected):
    board = Construction()
    board.step("First.")
    first = board.point(0.0, 0.0)
    board.step("Unseen.")
    unseen_work(board)
    board.step("Last.", abridged="Last, alone.")
    last = board.point(2.0, 0.0)

    [model] = built_in_sheets("three-hinged")
    group = model.groups[0]
    marks = [replace(group.marks[0], shows=each) for each in (first, last)]
    sheet = replace(model, groups=[replace(group, marks=marks)])
    solution = SimpleNamespace(problem=built_in("three-hinged").problem, ok=True, construction=board)
    _opening, *steps, _ending = Stepper(solution).stepped(sheet).steps
    assert [step.caption for step in steps] == expected


def test_the_cutting_of_a_truss_is_told_though_another_sheet_draws_it():
    assert any(caption.startswith("Cut B-G and D-G") for caption in captions("braced-truss", 0))


@pytest.mark.parametrize(("name", "without_trial", "with_trial"), [("evans", 0, 1), ("semicircle", 1, 0)])
def test_the_loci_are_said_to_meet_only_on_a_sheet_that_shows_them(name, without_trial, with_trial):
    assert "The two loci meet" in " ".join(captions(name, with_trial))
    abridged = " ".join(captions(name, without_trial))
    assert "The two loci meet" not in abridged
    assert "not shown" in abridged


def test_a_quoted_sentence_loses_its_capital_but_a_symbol_does_not():
    assert "Here factor = " in " ".join(captions("semicircle", 2))
    assert "Here H = " in " ".join(captions("fixed", 1))


def steps_of_marks(solution, sheets):
    """For each mark of each figure: the figure, its role and its step. Captions wrap, so their lines are left out."""
    stepper = Stepper(solution)
    found = []
    for sheet in sheets:
        groups = [group for group in sheet.groups for _ in group.marks]
        for group, (mark, step, _) in zip(groups, stepper.stepped(sheet).marks, strict=True):
            if group.placing and mark.role != "caption":
                found.append((group.name, mark.role, step))
    return found


def reworded(caption):
    """Other words of the same width, so that the sheet is laid out as before."""
    return " ".join(word[::-1] for word in caption.split(" "))


@pytest.mark.parametrize("name", names())
def test_every_mark_is_told_what_it_shows(name):
    record = built_in(name).construction.elements
    marks = [(group.name, mark) for sheet in built_in_sheets(name) for group in sheet.groups for mark in group.marks]
    assert {(figure, mark.role) for figure, mark in marks if mark.shows is None} == set()
    elements = [mark.shows for _, mark in marks if isinstance(mark.shows, Element)]
    assert all(record[element.index] is element for element in elements)


@pytest.mark.parametrize("name", names())
def test_rewording_the_record_changes_no_marks_step(name, monkeypatch):
    solution, sheets = built_in(name), built_in_sheets(name)
    before = steps_of_marks(solution, sheets)
    misleading = [replace(step, caption="The reaction and the resultant = 1.") for step in solution.construction.steps]
    monkeypatch.setattr(Construction, "steps", misleading)
    assert steps_of_marks(solution, sheets) == before


@pytest.mark.parametrize("name", ["reactions", "resultant", "three-hinged", "pratt", "continuous-beam"])
def test_rewording_every_caption_and_title_at_its_source_changes_no_marks_step(name, monkeypatch):
    before = steps_of_marks(built_in(name), built_in_sheets(name))
    step, conclude, figure = Construction.step, Construction.conclude, Figure.__init__
    monkeypatch.setattr(Construction, "step", lambda board, caption, **keys: step(board, reworded(caption), **keys))
    monkeypatch.setattr(Construction, "conclude", lambda board, sentence: conclude(board, reworded(sentence)))

    def retitled(self, name, title, *args, **keys):
        figure(self, name, reworded(title), *args, **keys)

    monkeypatch.setattr(Figure, "__init__", retitled)
    solution = graphstat.solve(graphstat.load(name))
    assert solution.construction.captions != built_in(name).construction.captions
    assert steps_of_marks(solution, graphstat.draw(solution)) == before


@pytest.mark.parametrize("copied", [copy.deepcopy, lambda sheets: pickle.loads(pickle.dumps(sheets))])
def test_a_copy_of_a_sheet_is_equal_and_steps_alike_but_leaves_the_record_behind(copied):
    solution, sheets = built_in("three-hinged"), built_in_sheets("three-hinged")
    copies = copied(sheets)
    assert copies == sheets
    assert steps_of_marks(solution, copies) == steps_of_marks(solution, sheets)
    shown = [mark.shows for group in copies[0].groups for mark in group.marks]
    assert {each.inputs for each in shown if isinstance(each, Element)} == {()}


def test_slides_only_add_to_the_picture_and_end_with_the_whole_sheet():
    [sheet] = built_in_sheets("three-hinged")
    shown = slides(built_in("three-hinged"), [sheet])
    counts = [sum(len(group.marks) for group in slide.groups[:-1]) for slide in shown]
    assert counts == sorted(counts)
    assert shown[-1].groups[:-1] == [group for group in sheet.groups if group.marks]
    assert [slide.name for slide in shown[:2]] == ["three-hinged-step-01", "three-hinged-step-02"]
    assert len({(slide.width, slide.height) for slide in shown}) == 1
    assert "Lay off the loads" in words(shown[1])
    assert "H = 150" not in words(shown[1])


def test_the_same_problem_gives_the_same_lesson(tmp_path):
    paths = [graphstat.save_lesson(graphstat.solve(graphstat.load("reactions")), tmp_path / name) for name in "ab"]
    assert paths[0].name == "reactions.html"
    assert paths[0].read_bytes() == paths[1].read_bytes()
