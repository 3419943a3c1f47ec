"""The space diagram of coplanar forces: their lines of action, any funicular, and the resultant."""

from graphstat.claims import term
from graphstat.plates.inks import ACTION, FUNICULAR, LOCUS
from graphstat.plates.plane import between, foot
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import GREEN, INK, Font, Style, solid
from graphstat.structures.forces.plates.lines import draw_given_line
from graphstat.structures.forces.plates.reactions import draw_known_directions, draw_reaction_lines, draw_reactions
from graphstat.structures.forces.plates.view import ForcesView

_LINES_RUN_ON = 24  # mm beyond the figure


def draw_space(view: ForcesView, pen: Pen) -> None:
    resultant = view.found.resultant
    view.given.draw_body(pen)
    if view.body.is_resolved:
        _given_lines(pen, view)
    if view.body.is_cut_free:
        draw_known_directions(pen, view)
    if view.strings:
        _lines_to_vertices(pen, view, view.strings)
    elif not view.given.forces_radiate:
        _lines_to_common_point(pen, view)
    view.given.draw_loads(pen)
    if view.given.forces_radiate:
        view.given.draw_angles(pen)
    # Among the forces on a held point, their resultant would be taken for one more.
    if view.found.places_resultant and (view.strings or not view.body.is_a_particle):
        with pen.showing(resultant.line or resultant.moment):
            _resultant(pen, view)
    if view.strings:
        _change_of_pole(pen, view, view.strings)
        view.strings.draw(pen)
    if held := view.found.reactions:
        draw_reaction_lines(pen, view, held)
        if view.body.is_held:
            view.given.draw_supports(pen)
        draw_reactions(pen, view, held)


def _given_lines(pen: Pen, view: ForcesView) -> None:
    """Those that have no place of their own come with the resultant, on which they meet."""
    room = view.space_extent.grown((_LINES_RUN_ON / 2 if view.body.is_a_point else _LINES_RUN_ON) * pen.sx)
    for k, line in enumerate(view.body.supports):
        is_given = line.is_placed or view.body.is_a_point
        with pen.showing(GIVEN if is_given else view.found.resultant.vector):
            draw_given_line(pen, line, view.point_of(k), room, angle_at=view.given.reach(pen) * (0.7 + 0.15 * k))


def _lines_to_vertices(pen: Pen, view: ForcesView, first: Strings) -> None:
    """From each force to its vertex on each funicular."""
    for k, force in enumerate(first.funicular.polygon.forces):
        for strings in (first, view.second):
            if force.size.value and strings and (vertex := strings.vertex(k)):
                pen.line([force.point, vertex], ACTION, "line-of-action", shows=force.line_of_action)


def _lines_to_common_point(pen: Pen, view: ForcesView) -> None:
    """Each runs on a little beyond that point."""
    point = view.found.resultant.meeting
    assert point is not None
    load_line = view.found.load_line
    at_one_point = len(load_line.together.forces) == 1
    polygon = load_line.each if at_one_point else load_line.together
    for force in polygon.forces:
        if force.size.value:
            line = force.line_of_action
            way = (line.dx, line.dy)
            if pen.mm(line.start, point) > 1:
                way = (point.x - line.start.x, point.y - line.start.y)
            pen.line([line.start, pen.step(point, way, 8)], ACTION, "line-of-action", shows=line)


def _resultant(pen: Pen, view: ForcesView) -> None:
    if view.shows_resultant and (point := view.on_resultant):
        _single_force(pen, view, point)
    elif view.strings and view.found.resultant.kind == "couple":
        _couple(pen, view, view.strings)
    elif view.strings and view.found.resultant.kind == "equilibrium":
        first, last = (view.strings.segments.get(k) for k in (0, view.strings.last))
        if first and last:
            pen.line([first[1], last[0]], FUNICULAR.prolonged, "resultant")


def _single_force(pen: Pen, view: ForcesView, point: XY) -> None:
    vector = view.found.resultant.vector
    way = (vector.dx, vector.dy)
    if view.strings and view.found.resultant.meeting:
        for k in (0, view.strings.last):
            view.strings.prolong(pen, k, point, "resultant")
        pen.line([pen.step(point, way, -12), point], ACTION, "resultant")
    tail = point
    if taken := view.given.taken_by_a_load(pen, point, way):
        tail = pen.step(point, way, taken + 8)
        pen.line([pen.step(point, way, taken), tail], ACTION, "resultant")
    tip = pen.step(tail, way, view.given.reach(pen) + 2 if view.body.is_a_point else 15)
    pen.arrow(tail, tip, Style(GREEN, 0.75), "resultant", pair="resultant")
    pen.dot(point, "resultant", 0.8, FUNICULAR.vertex)
    pen.label(view.resultant_words, tip, way, Font(2.8, GREEN, bold=True), gap=1.8)


def _couple(pen: Pen, view: ForcesView, strings: Strings) -> None:
    """The arm between the first and the last string, times their ray."""
    first, last = (strings.segments.get(k) for k in (0, strings.last))
    if first is None or last is None:
        return
    funicular = strings.funicular
    start = between(*first)
    across = foot(funicular.line(-1), start)
    pen.line([last[0], across], FUNICULAR.prolonged, "resultant")
    product = term(funicular.rays[0].length) * term(pen.mm(start, across) * pen.sx)
    pen.gauge(start, across, product.equals(abs(view.found.resultant.moment.value), view.given.units.moment))


def _change_of_pole(pen: Pen, view: ForcesView, first: Strings) -> None:
    if view.second is None or view.found.change is None:
        return
    view.second.draw(pen, side=1.0)
    for k, point in view.meetings.items():
        with pen.showing(point):
            first.prolong(pen, k, point, "construction")
            view.second.prolong(pen, k, point, "construction")
    axis = view.found.change.polar_axis
    way = (axis.dx, axis.dy)
    along = sorted([axis.start, *view.meetings.values()], key=lambda point: point.x * axis.dx + point.y * axis.dy)
    start = pen.step(along[0], way, -8)
    end = pen.step(along[-1], way, 8)
    with pen.showing(axis):
        pen.line([start, end], LOCUS, "polar-axis", pair="poles")
        pen.label("polar axis", end, way)
    for point in view.meetings.values():
        pen.dot(point, "polar-axis", 0.6, solid(INK))
