"""The lines along which a force is to be resolved, and whether it has one set of components along them."""

from collections.abc import Mapping

from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import amount
from graphstat.reading.directions import UPWARD, direction_of
from graphstat.reading.messages import Refusal
from graphstat.structures.forces.model import BodySupport, LoadedBody
from graphstat.structures.forces.reading.layout import SupportLayout, names_of
from graphstat.structures.forces.schema import GivenLineTable

RESOLVE = ("forces", "resolve")


def read_lines(tables: Mapping[str, GivenLineTable]) -> tuple[BodySupport, ...]:
    if len(tables) < 2:
        raise Refusal(RESOLVE, "give two or three lines, like { u = { angle = 30 }, v = { angle = 120 } }")
    if len(tables) > 3:
        raise Refusal(RESOLVE, "a force has many sets of components along more than three lines; give two or three")
    lines = tuple(_line(name, table) for name, table in tables.items())
    unplaced = [line for line in lines if not line.is_placed]
    if unplaced and len(lines) == 3:
        raise Refusal((*RESOLVE, unplaced[0].name, "at"), "each of three lines needs a point [x, y]; add it")
    if len(unplaced) == 1:
        raise Refusal((*RESOLVE, unplaced[0].name, "at"), "give a point [x, y] for both lines, or for neither")
    return lines


def _line(name: str, table: GivenLineTable) -> BodySupport:
    key = (*RESOLVE, name)
    if table.angle is None and table.direction is None:
        raise Refusal((*key, "angle"), "a line needs its direction; add angle, or direction = [dx, dy]")
    direction = direction_of(table, key, usual_angle=UPWARD)
    return BodySupport(name, table.at or (0.0, 0.0), "line", direction, is_placed=table.at is not None)


def refuse_unless_resolvable(body: LoadedBody, case: Case, units: Units) -> None:
    layout = SupportLayout(body)
    names = names_of(body.supports)
    if len(body.supports) == 3 and layout.are_parallel:
        raise Refusal(RESOLVE, f"{names} are parallel, so a force has no one set of components along them; turn one")
    if len(body.supports) == 3 and layout.all_pass_through_centre:
        cause = f"{names} all pass through {layout.centre_in_words}, so a force has no one set of components along them"
        raise Refusal(RESOLVE, f"{cause}; move or turn one")
    if len(body.supports) == 2 and layout.are_parallel:
        _check_parallel_lines(body, layout, case, units)
    elif len(body.supports) == 2:
        _check_crossing_lines(body, layout, case, units)


def _check_parallel_lines(body: LoadedBody, layout: SupportLayout, case: Case, units: Units) -> None:
    names = names_of(body.supports)
    if layout.all_pass_through_centre:
        raise Refusal(RESOLVE, f"{names} are one line; turn one, or give them points that lie apart")
    if not body.can_slide:
        raise Refusal(RESOLVE, f"{names} are all but parallel; give them one angle, or turn them apart")
    if across := layout.load_across(body.supports[0]):
        cause = f"{names} are parallel, and the {case.words} has {amount(across, units.force)} across them"
        raise Refusal(RESOLVE, f"{cause}; add a third line, or turn one")


def _check_crossing_lines(body: LoadedBody, layout: SupportLayout, case: Case, units: Units) -> None:
    moment = amount(abs(layout.moment_about_centre), units.moment)
    if not layout.moment_about_centre:
        return
    if body.supports[0].is_placed:
        cause = f"these lines meet at {layout.centre_in_words}, and the {case.words} has a moment of {moment} there"
        raise Refusal(RESOLVE, f"{cause}; add a third line, or leave out at so that they meet on the force")
    if not any(layout.load_across(line) for line in body.supports):
        cause = f"the {case.words} is a couple of {moment}, which has no components along two lines that meet"
        raise Refusal(RESOLVE, f"{cause}; give two parallel lines, or three lines")
