"""The user's choice of sheets, of one figure, and of what to leave out."""

import pytest
from helpers import SVG, assert_sound, built_in, built_in_sheets, solved, tree, words
from pytest import approx

import graphstat
from graphstat.render.svg import svg
from graphstat.sheet import pen
from graphstat.sheet.marks import Box, Text

BEAM = {"length": 10, "supports": {"A": {"at": 0, "type": "pin"}, "B": {"at": 10, "type": "roller"}}}


def names(sheet):
    return [group.name for group in sheet.groups]


def group(sheet, name):
    return next(each for each in sheet.groups if each.name == name)


def refused(name, **choices):
    with pytest.raises(graphstat.ProblemError) as caught:
        graphstat.draw(built_in(name), **choices)
    return str(caught.value)


def test_a_chosen_sheet_is_the_very_one_of_the_whole_set():
    every = built_in_sheets("braced-truss")
    chosen = graphstat.draw(built_in("braced-truss"), sheets=[3, 2, 3])
    assert [sheet.name for sheet in chosen] == ["braced-truss-2", "braced-truss-3"]
    assert [svg(sheet) for sheet in chosen] == [svg(every[1]), svg(every[2])]
    assert f"Sheet 2 of {len(every)}" in words(chosen[0])


@pytest.mark.parametrize("name", ["braced-truss", "evans"])
def test_no_label_is_placed_on_a_sheet_that_is_not_asked_for(name, monkeypatch):
    placed, place = set(), pen.place_labels

    def counted(labels, marks):
        # Every table is set before the sheets can be numbered, and a bar schedule has sketches in it.
        if not any(mark.role == "bar-sketch" for mark in marks):
            placed.update(text for label in labels if not label.optional for text, _ in label.lines)
        return place(labels, marks)

    solution = built_in(name)
    monkeypatch.setattr(pen, "place_labels", counted)
    [sheet] = graphstat.draw(solution, sheets=2)
    on_the_sheet = {mark.text for each in sheet.groups for mark in each.marks if isinstance(mark, Text)}
    assert placed and placed <= on_the_sheet


@pytest.mark.parametrize("number", [0, -1, 2])
def test_a_sheet_that_is_not_there_is_refused(number):
    assert f"sheet = {number}: there is no such sheet; there is only sheet 1" in refused("resultant", sheets=number)


@pytest.mark.parametrize("choice", [{"sheets": "1"}, {"figure": 1}, {"omit": [None]}])
def test_a_choice_of_the_wrong_type_is_refused(choice):
    with pytest.raises(TypeError, match="or a list of them"):
        graphstat.draw(built_in("resultant"), **choice)


@pytest.mark.parametrize("paper", ["A3", "A1"])
def test_a_figure_is_cropped_at_true_scale_with_its_caption_and_scale_bar(paper):
    [sheet] = graphstat.draw(built_in("three-hinged"), figure="force-polygon", paper=paper)
    [figure] = [each for each in tree(sheet).iter(f"{SVG}g") if each.get("data-figure")]
    ray = next(each for each in figure if each.get("data-role") == "ray")
    thrust = abs(float(ray.get("x2")) - float(ray.get("x1"))) * float(figure.get("data-scale"))
    assert thrust == approx((150 * 8 + 240 * 10) / 2 / 12, rel=1e-4)
    assert {"caption", "scale", "scale-bar"} <= {each.get("data-role") for each in figure}
    box = Box.around(mark.box for each in sheet.groups for mark in each.marks)
    margins = box.left, box.top, sheet.width - box.right, sheet.height - box.bottom
    assert sheet.name == "three-hinged-force-polygon" and all(2 < margin < 5 for margin in margins)


def test_a_figure_on_several_sheets_comes_from_the_first_unless_sheets_are_chosen():
    [first] = graphstat.draw(built_in("two-hinged"), figure="force-polygon")
    assert first.name == "two-hinged-force-polygon" and "also on sheet 2" in first.warnings[-1]
    both = graphstat.draw(built_in("two-hinged"), figure="force-polygon", sheets=[1, 2])
    assert [(each.name, each.warnings) for each in both] == [(first.name, ()), ("two-hinged-2-force-polygon", ())]
    assert "it is on sheet 2" in refused("two-hinged", figure="moment", sheets=1)


def test_the_slides_of_one_figure_begin_with_a_line_and_do_not_speak_of_tables():
    first, *_, last = graphstat.slides(built_in("resultant"), figure="force-polygon")
    assert "force-polygon" in names(first) and "tables" not in words(last)


def test_a_cropped_figure_still_tells_of_a_failed_check():
    keys = {**graphstat.load("resultant").keys, "printed": [{"quantity": "cases.dead.resultant.fy", "value": 1}]}
    solution = graphstat.solve(graphstat.build(**keys))
    assert "A CROSS-CHECK FAILED" in words(graphstat.draw(solution, figure="force-polygon")[0])


@pytest.mark.parametrize("choice", ["figure", "omit"])
def test_an_unknown_name_is_answered_with_all_the_names(choice):
    message = refused("three-hinged", **{choice: "momnet"})
    figures = [each.name for each in built_in_sheets("three-hinged")[0].groups if each.scale]
    assert "did you mean moment?" in message and all(name in message for name in figures)


def test_what_is_left_refills_the_paper_and_the_checks_stand():
    keys = graphstat.load("three-hinged").keys
    omit = ["trial-funicular", "trial-pole", "shear", "loads", "key"]
    solution = solved(**keys, sheet={"omit": omit})
    [whole], [sheet] = built_in_sheets("three-hinged"), graphstat.draw(solution)
    assert_sound(sheet)
    assert set(names(whole)) - set(names(sheet)) == set(omit)
    assert group(sheet, "moment").ordinate_scale < group(whole, "moment").ordinate_scale
    assert solution.report()["checks"] == built_in("three-hinged").report()["checks"]
    assert len(graphstat.slides(solution)) > 3


def test_any_one_figure_or_table_can_be_left_out():
    solution = solved(beam=BEAM, load=[{"at": 3, "force": 5}, {"at": 6, "force": 8}])
    [whole] = graphstat.draw(solution)
    for name in set(names(whole)) - {"projections", "title-block", "footnote"}:
        [sheet] = graphstat.draw(solution, omit=name)
        assert_sound(sheet)
        assert set(names(whole)) - set(names(sheet)) - {"projections", "footnote"} == {name}


def test_tables_keep_their_sheet_when_every_figure_goes_and_something_must_stay():
    [whole] = built_in_sheets("resultant")
    [sheet] = graphstat.draw(built_in("resultant"), omit=[each.name for each in whole.groups if each.scale])
    assert sheet.title == whole.title and "checks" in names(sheet)
    everything = set(names(whole)) - {"projections", "title-block", "footnote"}
    assert "nothing to draw" in refused("resultant", omit=everything)


@pytest.mark.parametrize(
    "structure", [{"beam": BEAM}, {"arch": {"span": 10, "rise": 2, "supports": "three-hinged"}}], ids=["beam", "arch"]
)
def test_a_sagging_moment_is_below_its_line_unless_it_is_wanted_above(structure):
    solution = solved(**structure, load=[{"at": 2.5, "force": 10}])

    def below_the_line(**choice):
        """How far the greatest moment is, which sags under the load."""
        [sheet] = graphstat.draw(solution, figure="moment", **choice)
        figure = group(sheet, "moment")
        ordinates = [y for mark in figure.marks if mark.role == "diagram" for _, y in mark.points]
        return max((y - figure.placing.origin[1] for y in ordinates), key=abs)

    assert below_the_line() > 5 and below_the_line(moments="positive-up") < -5


def test_the_side_for_moments_changes_nothing_where_none_is_plotted():
    [sheet] = graphstat.draw(built_in("resultant"), moments="positive-up")
    assert svg(sheet) == svg(built_in_sheets("resultant")[0])
    assert 'moments = "up": use "tension-side" or "positive-up"' in refused("resultant", moments="up")
