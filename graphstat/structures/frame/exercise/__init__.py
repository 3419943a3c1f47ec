"""Exercises on a frame of any shape."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.exercises.jointed import hold_supports_still, moving_load_named, part_forces, shares_of_actions
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.ranges import Range
from graphstat.exercises.rules import (
    MOST_LOADS,
    TENSION_IS_POSITIVE,
    USUAL_SIGNS,
    Asked,
    ExerciseRules,
    OverlaidNames,
    Posed,
    Shares,
)
from graphstat.geometry import Construction
from graphstat.model.combinations import Combination
from graphstat.model.holding import SETTLING
from graphstat.model.loads import Case
from graphstat.model.origin import Origin
from graphstat.model.traffic import Moving
from graphstat.notation import listed
from graphstat.reading.messages import Refusal
from graphstat.sheet.tables import Table
from graphstat.structures.frame.analysis.limits import beyond_drawing
from graphstat.structures.frame.analysis.results import FrameResults
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.names import link_words, redundant_symbol
from graphstat.structures.frame.construction.states import ReleasedFrame
from graphstat.structures.frame.exercise.questions import extremes_to_ask, usual_questions
from graphstat.structures.frame.exercise.stretching import stretches
from graphstat.structures.frame.model import Frame, Release
from graphstat.structures.frame.model.loads import FrameCase
from graphstat.structures.frame.plates.case import CasePlate
from graphstat.structures.frame.plates.given import GivenFrame
from graphstat.structures.frame.plates.given_tables import given_tables, load_table
from graphstat.structures.frame.plates.working import CaseWorking

_WALK = "Walk from a member's first joint to its second: M is positive with tension on the right-hand side."
_AS_ONE_BODY = "Find the reactions by a force polygon."
_PART_BY_PART = (
    "Take the frame apart, and find the reactions and the forces between the parts, each by its force polygon."
)
_BY_RELEASES = (
    "Release {releases}. Construct the diagrams of the loads and of each unit redundant, multiply them,"
    " and find the redundants that close the gaps."
)
_MOMENTS = "Draw the diagram of M."
_MOVEMENTS = "Find the movements from the elastic weights."
_TRAIN = (
    "Construct the frame for a load of 1 at places along the deck, and from that the influence lines."
    " Set the moving load on each where it does most harm. It may run either way."
)
_COMBINATION = (
    "Construct the diagram of M for each case, and the influence lines for any moving load."
    " Add the factored values that do harm, for the envelope."
)
_RELEASES_NAMED = 4
_MEMBER_ON_PAPER = 42.0  # mm: a middling member, if parallels to it are to be true
_NARROWEST = 110.0
_WIDEST = 280.0


class FrameExercise(ExerciseRules[Frame]):
    """The rules for a frame: its loads, width and height vary, and a few results of each kind are asked."""

    signs = (
        USUAL_SIGNS
        | {"M": _WALK, "V": "V is positive where M increases along the member."}
        | {"bars.*": TENSION_IS_POSITIVE}
        | dict.fromkeys(("fx.max", "fx.min", "fy.max", "fy.min"), USUAL_SIGNS["fy"])
    )

    @property
    def origin(self) -> Origin:
        return self.structure.origin

    @cached_property
    def _released(self) -> ReleasedFrame:
        """As the worked answer releases it."""
        return ReleasedFrame(FrameForm(Construction(), self.structure))

    @property
    def _redundants(self) -> list[Release]:
        return [self._released.form.links[link].effect for link in self._released.redundants]

    @property
    def _cases(self) -> dict[str, FrameCase]:
        return {case.name: case for case in self.problem.cases if isinstance(case, FrameCase)}

    @property
    def _bends(self) -> bool:
        return any(not member.is_bar for member in self.structure.members)

    def _given(self, case: Case) -> GivenFrame:
        assert isinstance(case, FrameCase)
        return GivenFrame(self.structure, case, self.units, for_a_question=True)

    @property
    def _asks_for_extremes(self) -> bool:
        """Whether a moving load or a combination is set, in place of one case."""
        return bool(self.problem.moving or self.problem.combinations)

    def _given_without_loads(self) -> GivenFrame:
        """The loads of several cases would be added up in one figure, so the tables alone give them."""
        settling = self._cases.get(SETTLING)
        return self._given(FrameCase("", movements=settling.movements if settling else {}))

    def pose(self, asked: Asked) -> Posed:
        if self._asks_for_extremes:
            given = self._given_without_loads()
            task = _COMBINATION if self.problem.combinations else _TRAIN
            overlaid = OverlaidNames(diagram="moment-envelope")
        else:
            given = self._given(asked.case)
            task = self._task(asked)
            # No polygon of a redundant frame can be drawn until its equations are solved.
            overlaid = OverlaidNames("frame", "moment", polygon="" if self._redundants else "force-polygon")

        wanted = _MEMBER_ON_PAPER * self.structure.size / given.outline.middling
        return Posed(
            "frame and its loads" if given.case.loaded else "frame",
            given.draw,
            given.extent,
            task,
            width=min(max(wanted, _NARROWEST), _WIDEST),
            room_for="the envelope of `M`" if self._asks_for_extremes else "the diagram of `M`",
            draw_in_room=partial(given.outline.draw, size=0.7) if self._bends else None,
            overlaid=overlaid,
        )

    def _task(self, asked: Asked) -> str:
        form = self._released.form
        links = self._released.redundants
        sentences = [_PART_BY_PART if len(form.order.stages) > 1 else _AS_ONE_BODY]
        if links:
            named = [f"{link_words(form, link)} ({redundant_symbol(k)})" for k, link in enumerate(links)]
            releases = listed(named) if len(links) <= _RELEASES_NAMED else "the frame until statics can solve it"
            sentences = [_BY_RELEASES.format(releases=releases)]
        if self._bends:
            sentences.append(_MOMENTS)
        if any(".deflections." in path for path in asked.paths):
            sentences.append(_MOVEMENTS)
        return " ".join(sentences)

    def start_of_load_line(self, solution: Solution) -> str:
        """There is room for the first free body's polygon, so the words say which body that is."""
        results = solution.drawing
        assert isinstance(results, FrameResults)
        for found in results.cases.values():
            if results.construction and found.drawn:
                working = CaseWorking(CasePlate(self.problem, results.frame, found), results.construction, found.drawn)
                if title := working.title_of_first_body:
                    return f"begin here, for {title}".replace("`", "")
        return super().start_of_load_line(solution)

    def own_data(self, cases: Sequence[Case]) -> list[Table]:
        """The figure has most of it."""
        of_cases = [self._given(case) for case in cases]
        shown = self._given_without_loads() if self._asks_for_extremes else of_cases[0]
        # The first of a figure's notes gives the units, which the question's own caption does.
        notes = list(dict.fromkeys(note for given in (shown, *of_cases) for note in given.notes()[1:]))
        tables = given_tables(shown)
        if self._asks_for_extremes:
            tables += [replace(load_table(given), title=f"Loads, {given.case.name}") for given in of_cases]
            notes += self._notes_on_extremes(shown)
        return [Table("data", "Data", ["", ""], notes=notes), *tables]

    def _notes_on_extremes(self, shown: GivenFrame) -> Iterator[str]:
        if shown.case.movements:
            yield f"The supports move in the case {SETTLING}."
        if deck := [self.structure.joints[joint].name for joint in self.structure.deck]:
            yield f"The deck runs along {listed(deck)}."

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        """Movements are asked only where something is imposed, which may move the frame and stress nothing."""
        if self._asks_for_extremes:
            return extremes_to_ask(results["combinations" if self.problem.combinations else "envelopes"][case])
        found = dict(results["cases"][case])
        if not any(each.strains or each.movements for each in self._cases.values()):
            found.pop("deflections", None)
        return usual_questions(self.structure, found, self._redundants)

    def label(self, path: str, checked_as: str) -> str:
        _, _, of_a_joint = path.partition(".deflections.")
        if of_a_joint:
            joint, _, part = of_a_joint.rpartition(".")
            return f"Horizontal movement of {joint}" if part == "dx" else f"Vertical movement of {joint}"
        return checked_as

    def case_to_set(self, named: str | None) -> str:
        """The one that the teacher named; or else the first in which anything acts."""
        cases = self._cases
        acting = [name for name, case in cases.items() if case.loaded or case.strains or case.movements]
        if not acting:
            return super().case_to_set(named)  # which asks for a load
        case = cases[named or acting[0]]
        if len(case.on_joints) + len(case.on_members) > MOST_LOADS:
            raise Refusal(("load",), f"an exercise takes at most {MOST_LOADS} single loads; give fewer")
        if beyond_drawing(self.structure, [case]):
            raise ProblemError("this frame is too large to be solved by drawing, so no exercise can be set on it")
        return case.name

    def combination_to_set(self, named: str | None) -> Combination | None:
        return next((each for each in self.problem.combinations if each.name == named), None)

    def moving_load_to_set(self, named: str | None) -> Moving | None:
        return moving_load_named(self.problem, named)

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        """A deck with nothing to run on it would only add a sheet of influence lines to the answer."""
        if "moving" not in keys:
            keys["frame"].pop("deck", None)
        combination = self.combination_to_set(case)
        if SETTLING not in (combination.factors if combination else [case]):
            hold_supports_still(keys, "frame")
        part_forces(keys, {joint.name for joint in self.structure.joints}, spoken_of)

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        return shares_of_actions(keys, "frame")

    def usual_ranges(self, keys: Keys) -> Iterable[Range]:
        return stretches(keys, self.structure)
