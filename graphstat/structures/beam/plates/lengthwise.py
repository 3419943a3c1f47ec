"""What acts along a beam: its spread loads and its temperature as given, and the triangles of inclined reactions."""

from collections.abc import Sequence

import numpy as np

from graphstat.claims import added, given, result, term
from graphstat.model.loads import Case, LineLoad
from graphstat.model.problem import Units
from graphstat.model.reactions import is_a_letter, reaction_symbol, reaction_words, size_symbol
from graphstat.notation import legible
from graphstat.plates.inks import LOAD_FONT, REACTION, STRIP
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import DASHED, FINE, GREEN, Style
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.loads import loads_along
from graphstat.structures.beam.plates.body import GREATEST_HALF_DEPTH
from graphstat.structures.beam.plates.names import short

# In mm of paper.
_OVER_BEAM = GREATEST_HALF_DEPTH + 1.5
_PITCH = 7.0  # from one arrow of a row to the next

_WARM_FACE = Style(GREEN, 0.35, DASHED)
_MOST_TRIANGLES = 3
_MOST_TERMS = 4


def draw_loads_along(pen: Pen, stretches: Sequence[LineLoad], units: Units, *, under_band: bool) -> None:
    """A row of arrows over the beam for each stretch. Its words go below if a band takes the room above."""
    heaviest = max((abs(w) for each in stretches for w in (each.first, each.last)), default=0.0)
    level = _OVER_BEAM * pen.sy
    for stretch in stretches:
        width = stretch.end - stretch.start
        count = max(1, round(width / (_PITCH * pen.sx)))
        for share in (np.arange(count) + 0.5) / count:
            middle = stretch.start + share * width
            intensity = stretch.first + share * (stretch.last - stretch.first)
            half = np.sign(intensity) * (0.2 + 0.22 * abs(intensity) / heaviest) * width / count
            pen.arrow((middle - half, level), (middle + half, level), STRIP, "load")

        height = -GREATEST_HALF_DEPTH * pen.sy if under_band else level
        at, *others = [(stretch.start + share * width, height) for share in (0.5, 0.3, 0.7)]
        text = along_in_words(stretch, units)
        towards = DOWN if under_band else UP
        pen.label(text, at, towards, LOAD_FONT, elsewhere=others, gap=1.2, optional=len(stretches) > 4, role="load")


def along_in_words(load: LineLoad, units: Units) -> str:
    """Its arrows give the sense, so it has a sign only if it changes that."""
    ends = [load.first, load.last]
    if max(ends) <= 0:
        ends = [abs(each) for each in ends]
    sizes = " to ".join(dict.fromkeys(given(each, beside=max(map(abs, ends))) for each in ends))
    return f"{sizes} {units.force}/{units.length} along"


def warming_in_words(beam: Beam, case: Case, units: Units) -> list[str]:
    """The temperature and the gradient of a case, if it has them."""
    words = []
    if beam.expansion and case.strain:
        degrees = case.strain / beam.expansion
        change = "warmed" if degrees > 0 else "cooled"
        words.append(f"{change} by {given(abs(degrees))}°")
    if beam.expansion and case.curvature:
        gradient = case.curvature / beam.expansion
        face = "underside" if gradient > 0 else "top"
        words.append(f"{face} warmer, by {given(abs(gradient))}° per {units.length} of depth")
    return words


def draw_warming(pen: Pen, beam: Beam, case: Case, units: Units) -> None:
    """A dashed line along the warmer face, or along both, with the degrees."""
    words = warming_in_words(beam, case, units)
    if not words:
        return
    faces = [-1.0 if case.curvature > 0 else 1.0] if case.curvature else [1.0, -1.0]
    off_axis = (GREATEST_HALF_DEPTH + 0.4) * pen.sy
    for face_side in faces:
        pen.line([(0.0, face_side * off_axis), (beam.length, face_side * off_axis)], _WARM_FACE, "temperature")
    side = -1.0 if case.loaded or faces == [-1.0] else 1.0
    widest = max(beam.bays, key=lambda bay: bay.end - bay.start)
    at, *others = [(widest.start + share * (widest.end - widest.start), side * off_axis) for share in (0.5, 0.3, 0.7)]
    first, *more = words
    second = (more[0], LOAD_FONT) if more else None
    pen.label(first, at, (0.0, side), LOAD_FONT, elsewhere=others, second=second, swing=60, role="temperature")


def lever_notes(case: BeamCase, units: Units) -> list[str]:
    """How two supports share a few loads that stand between them, written out for the second."""
    beam = case.beam
    holders = [k for k, support in enumerate(beam.supports) if support.takes_fx]
    if len(beam.anchors) != 2 or holders != beam.anchors or case.is_moved_lengthwise:
        return []
    near, far = (beam.supports[k] for k in holders)
    single = [load for load in case.case.loads if load.fx]
    spread = loads_along(case.case)
    places = [*(load.x for load in single), *(x for load in spread for x in (load.start, load.end))]
    if not 0 < len(single) + len(spread) <= _MOST_TERMS or min(places) < near.x or max(places) > far.x:
        return []
    if any(load.first * load.last < 0 or load.first == load.last == 0 for load in spread):
        return []  # such a load may have no resultant
    forces = [*((load.fx, load.x) for load in single), *map(_resultant, spread)]
    moments = added(term(-size) * term(x - near.x) for size, x in forces)
    working = (moments / term(far.x - near.x)).equals(case.closed.reactions[holders[1]].fx, units.force)
    return [f"By the lever about {short(near.name)}, the {reaction_words(short(far.name), 'fx')} = {working}."]


def _resultant(load: LineLoad) -> tuple[float, float]:
    """Its size, and the x of its centroid."""
    width = load.end - load.start
    mean = (load.first + load.last) / 2
    return mean * width, load.start + width * (load.first + 2 * load.last) / (6 * mean)


def triangle_figures(case: BeamCase, units: Units, forces: Ruler) -> list[Figure]:
    """For the first few inclined supports that carry anything."""
    reactions = case.closed.reactions
    loaded = [k for k in case.closed.lengthwise.triangles if legible(reactions[k].fy.value, beside=case.force)]
    return [_triangle(case, k, units, forces) for k in loaded[:_MOST_TRIANGLES]]


def _triangle(case: BeamCase, index: int, units: Units, forces: Ruler) -> Figure:
    support = case.beam.supports[index]
    name = short(support.name, 9.0)
    reaction = case.closed.reactions[index]
    tail, tip, corner = case.closed.lengthwise.triangles[index]
    fx, fy = reaction.fx.value, reaction.fy.value
    vertical, horizontal = (reaction_symbol(name), f"{name}x") if is_a_letter(name) else ("vertical", "horizontal")

    def draw(pen: Pen) -> None:
        pen.arrow(tail, tip, FINE, "inclined-reaction")
        pen.arrow(tip, corner, FINE, "inclined-reaction")
        pen.arrow(tail, corner, REACTION, "inclined-reaction")
        upright_middle = (tail.x, (tail.y + tip.y) / 2)
        level_middle = ((tip.x + corner.x) / 2, tip.y)
        sloping_middle = (level_middle[0], upright_middle[1])
        pen.label(f"{vertical} = {result(reaction.fy)}", upright_middle, LEFT if fx > 0 else RIGHT)
        pen.label(f"{horizontal} = {result(reaction.fx)}", level_middle, UP if fy > 0 else DOWN)
        size = result(np.hypot(fx, fy), units.force)
        pen.label(f"{size_symbol(name)} = {size}", sloping_middle, (np.sign(fx) * abs(fy), -np.sign(fy) * abs(fx)))

    note = f"Drawn at {given(support.angle)}°."
    extent = Box.of([tail, tip, corner])
    return Figure(f"reaction-{support.name}", f"Reaction at `{name}`", draw, extent, forces, notes=[note], shows=corner)
