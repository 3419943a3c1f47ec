"""The force polygon of coplanar forces, with their resultant and the reactions."""

from collections.abc import Sequence

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.geometry import Line
from graphstat.plates import rays
from graphstat.plates.inks import CLOSING, LOCUS, RESULTANT, RESULTANT_FONT
from graphstat.plates.plane import between
from graphstat.plates.strings import Strings
from graphstat.sheet.dimensions import Side
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.style import BODY, GREEN, HEAVY, LONG, MEDIUM, THIN, Font, Style, solid
from graphstat.structures.forces.construction.reactions import BodyReactions
from graphstat.structures.forces.plates.reactions import SUPPORTING
from graphstat.structures.forces.plates.view import ForcesView

SUM = Style(GREEN, MEDIUM, LONG)  # the resultant, where a heavy arrow would be taken for one more force
_MOST_ARROWS = 64


def polygon_extent(view: ForcesView) -> Box:
    return Box.of([*_corners(view), *(strings.funicular.pole for strings in (view.strings, view.second) if strings)])


def _corners(view: ForcesView) -> list[Place]:
    """Those of the loads and of the reactions."""
    held = view.found.reactions
    return [*view.found.load_line.each.vertices, *(side.start for side in (held.sides.values() if held else ()))]


def draw_polygon(view: ForcesView, pen: Pen) -> None:
    strings = view.strings
    if strings:
        _second_pole(pen, view, strings)
        # Beside the arrows of reactions, bold rays would be taken for two more.
        bold = () if view.found.reactions else (0, strings.last)
        rays.draw_rays(pen, strings, "O", bold=bold, along=strings.last <= 10)
    if view.shows_resultant:
        _resultant(pen, view)
    _load_line(pen, view)
    if not any(force.size.value for force in view.found.load_line.each.forces):
        pen.dot(view.found.load_line.each.vertices[0], "load-line", 0.6, solid(GREEN))  # all that there is of it
    if view.found.reactions:
        _reactions(pen, view, view.found.reactions)
    if view.shows_resultant and _is_vertical(view):
        vector = view.found.resultant.vector
        pen.dimension(vector.start, vector.end, view.resultant_words, _free_side(view), RESULTANT_FONT, shows=vector)
    if strings:
        rays.draw_pole(pen, strings)


def _is_vertical(view: ForcesView) -> bool:
    """Whether the load line is one vertical. Arrows would hide it, so what lies on it is dimensioned."""
    return not any(force.line_of_action.dx for force in view.found.load_line.each.forces if force.size.value)


def _is_on_the_load_line(pen: Pen, view: ForcesView, side: Line) -> bool:
    return _is_vertical(view) and max(abs(side.start.x), abs(side.dx)) < 0.01 * pen.sx


def _free_side(view: ForcesView) -> Side:
    """That of a vertical load line on which neither the pole nor the reactions lie."""
    if view.strings:
        return "left" if view.strings.funicular.pole.x > 0 else "right"
    middle, _ = polygon_extent(view).middle
    return "left" if middle > 0 else "right"


def _second_pole(pen: Pen, view: ForcesView, first: Strings) -> None:
    if view.second is None or view.found.change is None:
        return
    rays.draw_rays(pen, view.second, "O′", along=True)
    poles = [first.funicular.pole, view.second.funicular.pole]
    pen.line(poles, LOCUS, "polar-axis", pair="poles", shows=view.found.change.shift)
    rays.draw_pole(pen, view.second)


def _load_line(pen: Pen, view: ForcesView) -> None:
    """Loads that act as one are drawn lightly, beside their sum."""
    load_line = view.found.load_line
    groups = view.found.plan.groups
    order = [k for group in groups for k in group]
    names = [view.given.names[k] for k in order]
    if view.strings is None and len(groups) == 1:
        _sides(pen, view, load_line.each, names, Style(GREEN, HEAVY))
        return
    if len(order) > len(groups) and not _is_vertical(view):
        added = {k for group in groups if len(group) > 1 for k in group}
        parts = [name if k in added else None for k, name in zip(order, names, strict=True)]
        _sides(pen, view, load_line.each, parts, Style(GREEN, THIN))
    if view.strings:
        rays.draw_load_line(pen, view.strings, view.side_names)
    else:
        _sides(pen, view, load_line.together, view.side_names, Style(GREEN, HEAVY))


def _sides(pen: Pen, view: ForcesView, polygon: ForcePolygon, names: Sequence[str | None], style: Style) -> None:
    """Those that have names."""
    if len(names) > _MOST_ARROWS:
        pen.line(polygon.vertices, style, "load-line")
        return
    for name, start, end in zip(names, polygon.vertices, polygon.vertices[1:], strict=False):
        if name is not None and pen.mm(start, end) > 0.01:
            with pen.showing(end):
                pen.arrow(start, end, style, "load-line")
                _letter_side(pen, view, start, end, name, Font(2.6, GREEN), optional=len(names) > 8)


def _letter_side(
    pen: Pen, view: ForcesView, start: Place, end: Place, text: str, font: Font, *, optional: bool = False
) -> None:
    places = [between(start, end, share) for share in (0.5, 0.35, 0.65, 0.8, 0.2)]
    pen.label_line(text, places, _outwards(view, start, end), font, gap=0.3, optional=optional)


def _outwards(view: ForcesView, start: Place, end: Place) -> XY:
    """Square to a side, and away from the middle of the polygon."""
    xs, ys = zip(*_corners(view), strict=True)
    return _away_from((sum(xs) / len(xs), sum(ys) / len(ys)), start, end)


def _away_from(point: Place, start: Place, end: Place) -> XY:
    """Square to a side."""
    (x, y), (x0, y0), (x1, y1) = point, start, end
    is_on_the_left = (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) > 0
    return (y1 - y0, x0 - x1) if is_on_the_left else (y0 - y1, x1 - x0)


def _resultant(pen: Pen, view: ForcesView) -> None:
    vector = view.found.resultant.vector
    held = view.found.reactions is not None
    style = SUM if held or view.strings is None else RESULTANT
    is_long = pen.mm(vector.start, vector.end) > 0.5
    with pen.showing(vector):
        pen.arrow(
            vector.start, vector.end, style, "resultant", pair="resultant" if view.on_resultant and is_long else None
        )
        if not _is_vertical(view):
            words = "R" if held else view.resultant_words  # between the loads and the reactions there is little room
            _letter_side(pen, view, vector.start, vector.end, words, RESULTANT_FONT, optional=held)


def _reactions(pen: Pen, view: ForcesView, held: BodyReactions) -> None:
    if held.closing and (ray := held.closing.ray):
        pen.line([ray.start, held.closing.division], CLOSING, "closing-ray", pair="closing", shows=ray)
    if held.pin_of_rollers and held.pin_of_rollers.sum:
        _force_through_pin(pen, view, held.pin_of_rollers.sum, is_culmanns=held.three_forces is not None)
    for k, side in sorted(held.sides.items()):
        if pen.mm(side.start, side.end) < 0.01:
            continue
        with pen.showing(side):
            if _is_on_the_load_line(pen, view, side):
                _beyond_the_loads(pen, view, side)
                pen.dimension(side.start, side.end, view.reaction_words(k), _free_side(view))
            else:
                start, end = _clear_of_the_loads(pen, view, side, rank=k)
                role = "component" if view.body.is_resolved else "reaction"
                pen.arrow(start, end, SUPPORTING, role, pair=f"side-{k}" if pen.mm(start, end) > 5 else None)
                _letter_reaction(pen, view, start, end, view.reaction_words(k))


def _clear_of_the_loads(pen: Pen, view: ForcesView, side: Line, *, rank: int) -> tuple[Place, Place]:
    """Its ends. If all the loads lie along it, it is drawn a little to one side of them."""
    polygon = view.found.load_line.each
    if any(force.line_of_action.sine(side) > 1e-9 for force in polygon.forces if force.size.value):
        return side.start, side.end
    way = _away_from(view.strings.funicular.pole, side.start, side.end) if view.strings else (-side.dy, side.dx)
    gap = 2.5 * (rank + 1) if view.strings else 2.5
    return pen.step(side.start, way, gap), pen.step(side.end, way, gap)


def _beyond_the_loads(pen: Pen, view: ForcesView, side: Line) -> None:
    """Whatever of a reaction runs past either end of a vertical load line, so that the polygon closes."""
    loads = Box.of(view.found.load_line.each.vertices)
    reaction = Box.of([side.start, side.end])
    below = reaction.top, min(reaction.bottom, loads.top)
    above = max(reaction.top, loads.bottom), reaction.bottom
    for low, high in (below, above):
        if high - low > 0.5 * pen.sy:
            pen.line([(side.start.x, low), (side.start.x, high)], SUPPORTING, "reaction")


def _letter_reaction(pen: Pen, view: ForcesView, start: Place, end: Place, words: str) -> None:
    """Away from the pole, since among the rays it would seem to name one of them."""
    if view.strings is None:
        _letter_side(pen, view, start, end, words, Font(2.6))
        return
    places = [between(start, end, share) for share in (0.5, 0.35, 0.65)]
    way = _away_from(view.strings.funicular.pole, start, end)
    pen.label_line(words, places, way, Font(2.6), gap=0.3, either_side=False)


def _force_through_pin(pen: Pen, view: ForcesView, side: Line, *, is_culmanns: bool) -> None:
    """The sum of two rollers' reactions."""
    if pen.mm(side.start, side.end) < 0.5 or _is_on_the_load_line(pen, view, side):
        return
    with pen.showing(side):
        if is_culmanns:
            pen.line([side.start, side.end], CLOSING, "culmann-line", pair="closing")
        else:
            pen.line([side.start, side.end], Style(width=THIN, dash=LONG), "construction")
        text = f"∥ {''.join(view.letters)}" if is_culmanns else f"through {view.letters.pin}"
        _letter_side(pen, view, side.start, side.end, text, BODY, optional=True)
