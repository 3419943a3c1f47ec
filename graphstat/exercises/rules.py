"""What a structure tells the engine of itself, so that exercises can be set on it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar, cast

from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.ranges import Range
from graphstat.model.combinations import Combination
from graphstat.model.loads import Case, PointLoad
from graphstat.model.origin import Origin
from graphstat.model.problem import Problem
from graphstat.model.traffic import Moving
from graphstat.model.units import Kind
from graphstat.reading.messages import Refusal
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.tables import Table

Structure = TypeVar("Structure")

MOST_LOADS = 200
TENSION_IS_POSITIVE = "Tension is positive."
USUAL_SIGNS = {
    "fx": "Forces and reactions are positive to the right and upward.",
    "fy": "Forces and reactions are positive to the right and upward.",
    "m": "Couples are positive anticlockwise.",
    "M": "M is positive with tension beneath or inside.",
    "N": TENSION_IS_POSITIVE,
    "V": "V is the upward force left of the cut.",
    "dx": "Movements are positive to the right and upward.",
    "dy": "Movements are positive to the right and upward.",
}


class Shares(NamedTuple):
    """The least and the greatest that a number may become, as shares of what the file gives."""

    least: float
    greatest: float


LOAD_SHARES = Shares(0.6, 1.4)


@dataclass(frozen=True)
class Asked:
    """What one question sheet is about.

    case: the loads that it shows.
    stations: those that a question names.
    results: the answer. It may size the room to construct in, and must not be drawn.
    paths: into those, of what is asked.
    """

    case: Case
    stations: Sequence[str]
    results: Mapping[str, Any]
    paths: Sequence[str] = ()


class OverlaidNames(NamedTuple):
    """The names of figures on any of the answer's plates. No room is left for a polygon that has none."""

    structure: str = ""
    diagram: str = ""
    polygon: str = ""


@dataclass(frozen=True)
class Posed:
    """The given structure as a question sheet shows it, and the task that is set on it.

    funicular_room: the depth of the room below it for a funicular, as a share of its width.
    room_for: what that room is for, if not a funicular.
    draw_in_room: draws the bare structure again, for a diagram to be set off from it. The room is then its `extent`.
    overlaid: the answer's figures that lie over the question; by default, those beside its first force polygon.
    holds_room: whether `extent` itself holds room to construct in, so that its corners are marked.
    width: how long its longer side should be on the paper for true parallels to be drawn from it, in mm.
    dimensioned_in: the unit of its dimensions, if that is not the file's.
    """

    title: str
    draw: Callable[[Pen], None]
    extent: Box
    task: str
    funicular_room: float = 0.0
    holds_room: bool = False
    width: float = 140.0
    dimensioned_in: str = ""
    room_for: str = "a funicular"
    draw_in_room: Callable[[Pen], None] | None = None
    overlaid: OverlaidNames | None = None


@dataclass(frozen=True)
class DataWords:
    """How the table of data words the structure's own keys. A key goes by the end of its path, as "block.*.name".

    kinds: the kind of each amount, which gives its unit.
    names: what to call a key, where its own name will not do.
    unstated: keys that are left out, because the figure shows them or the student chooses them.
    points: keys whose pair of numbers is a point.
    further_columns: the heads after x and y, in a list of points that has more.
    """

    kinds: Mapping[str, Kind] = field(default_factory=dict)
    names: Mapping[str, str] = field(default_factory=dict)
    unstated: Collection[str] = ()
    points: Collection[str] = ()
    further_columns: Sequence[str] = ()


class ExerciseRules(ABC, Generic[Structure]):
    """How exercises are set on one problem. A structure must give the first two methods, and may give any other."""

    data_words: ClassVar[DataWords] = DataWords()
    # By the end of a path into the report: what the question sheet says of that answer's sign.
    signs: ClassVar[Mapping[str, str]] = USUAL_SIGNS
    # Keys that a teacher may not give a range.
    invariable: ClassVar[Collection[KeyPath]] = ()
    # Whether a problem with no [[load]] has nothing to ask.
    needs_loads: ClassVar[bool] = True
    # Whether the dead load acts with the case that is set, so that both are shown and worked.
    dead_load_acts: ClassVar[bool] = False
    # The names of the answer's figures that belong in the room for a funicular. The first that it has is drawn there.
    funiculars: ClassVar[Collection[str]] = ("funicular", "trial-funicular")

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.units = problem.units
        self.structure = cast(Structure, problem.structure)

    @abstractmethod
    def pose(self, asked: Asked) -> Posed | None:
        """The figure of the question, which gives nothing of the answer away. Plain arithmetic has none."""

    @abstractmethod
    def usual_questions(self, results: Mapping[str, Any], case: str) -> Iterable[str]:
        """Paths into the report, as `ask` takes them. Any that it lacks, or whose answer is 0, are passed over."""

    @property
    def origin(self) -> Origin:
        """The user's coordinates of the point from which the problem's cases place their loads."""
        return Origin()

    # What varies, beside the size of each load

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        """The keys that vary about their values. Any that the file lacks are passed over."""
        return {}

    def usual_ranges(self, keys: Keys) -> Iterable[Range]:
        """The keys that vary in any other way."""
        return ()

    def fixed_places(self, keys: Keys) -> Sequence[float]:
        """The x of each end, support and hinge, between which a load may move. With none, loads stay put.

        They are in the user's coordinates, as the keys are.
        """
        return ()

    # How the problem is cut down to one case

    def case_to_set(self, named: str | None) -> str:
        """The case that the teacher named, or else the first that has loads."""
        cases = {case.name: case for case in self.problem.cases}
        loaded = [name for name, case in cases.items() if case.loaded or case.strain or case.spread or case.curvature]
        if self.needs_loads and not loaded:
            raise ProblemError(
                "an exercise is set on loads that stand still, and this problem has none; add a [[load]]"
            )
        name = named or next(iter(loaded or cases))
        if len(cases[name].loads) > MOST_LOADS:
            raise Refusal(("load",), f"an exercise takes at most {MOST_LOADS} single loads; give fewer")
        return name

    def combination_to_set(self, named: str | None) -> Combination | None:
        """The combination that the teacher named in place of a case, if the structure can set one."""
        return None

    def moving_load_to_set(self, named: str | None) -> Moving | None:
        """The moving load that is set in place of a case, if the structure can set one."""
        return None

    def keeps_dead_load(self) -> bool:
        """Whether the structure cannot be read without its dead load."""
        return self.dead_load_acts

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        """Change the keys from which variants are made, but not those that the teacher has `spoken_of`.

        By now each load has a list of cases, which is empty if the load is left out.
        """

    # The sheets

    def own_data(self, cases: Sequence[Case]) -> list[Table] | None:
        """Tables in place of the file's keys put into words. The first has two columns, and gains any stations."""
        return None

    def label(self, path: str, checked_as: str) -> str:
        """The words of a question, from those of its check."""
        return checked_as

    def is_placed_by_x(self, load: PointLoad, case: Case) -> bool:
        """Whether its x alone says where a load acts."""
        return not any(each.fx for each in case.loads)

    def pole_distance(self, answers: Mapping[str, float]) -> float:
        """How far left of the load line the room must reach, if the first worked polygon does not show that."""
        return 0.0

    def start_of_load_line(self, solution: Solution) -> str:
        """The words at the point from which the answer's force polygon begins."""
        return "begin the load line here"

    def worked(self, solution: Solution, asked: Collection[str]) -> Solution:
        """As much of the solution as the worked answer shows, given the paths that are asked."""
        return solution
