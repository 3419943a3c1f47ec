"""The figure of the cable as it hangs."""

import math

from graphstat.claims import result
from graphstat.notation import legible, parted
from graphstat.plates.inks import ACTION, REACTION, STRIP, TRUE_CURVE
from graphstat.plates.loads import ALL_NAMED
from graphstat.plates.plane import between, inside
from graphstat.plates.trial import chord_pair, draw_chords
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import GREEN, INK, RED, TINTS, Font, solid
from graphstat.structures.cable.model import Guided
from graphstat.structures.cable.plates.givens import draw_given
from graphstat.structures.cable.plates.loading import ARROW, CLOSEST, SingleLoad, deck_under
from graphstat.structures.cable.plates.setting import CableSetting, LoadedCorner

_TENSION_FONT = Font(2.4, RED, bold=True)
_HALF_OF_WORDS = 12.0  # mm, of the width of a load's name and size


def draw_cable(setting: CableSetting, pen: Pen) -> None:
    cable, drawn = setting.cable, setting.drawn
    arrival = setting.corners[-1]
    singles = _singles(setting)
    deck = deck_under(pen, setting.extent.top, singles)
    # Each anchor lies in line with its string.
    first, *_, last = drawn.hung.funicular.rays
    anchors = pen.way(first.dx, first.dy), pen.way(-last.dx, -last.dy)

    pen.shape(setting.corners, solid(TINTS[INK]), "tint", shows=arrival)
    _draw_lines_of_action(setting, pen, deck)
    setting.strings.draw(pen, 1.0 if setting.has_strips else -1.0)
    if setting.shows_curve and setting.true_curve:
        curve = [(state.x, state.y) for state in setting.true_curve.states]
        pen.line(curve, TRUE_CURVE, "true-curve", shows=arrival)
    # The loci of the pole are parallel to AC and CB or, with no third point, to AB.
    pair = None if cable.through else chord_pair(0)
    draw_given(pen, cable, drawn.case, setting.units, singles, deck=deck, anchors=anchors, chord_pair=pair)
    if cable.through and drawn.hung.trial:
        draw_chords(pen, drawn.hung.trial.chords)

    _draw_sag(setting, pen)
    _draw_reaction(setting, pen, "A", cable.a, anchors[0])
    _draw_reaction(setting, pen, "B", cable.b, anchors[1])
    _draw_stations(setting, pen)
    if not setting.has_strips and setting.strings.last <= ALL_NAMED:
        _letter_tensions(setting, pen)


def _singles(setting: CableSetting) -> list[SingleLoad]:
    hung = [each for each in setting.loaded(setting.corners[1:-1]) if each.piece.strip is None]
    singles = [setting.single(each.name, each.point, (each.piece.load.fx, each.piece.load.fy)) for each in hung]
    singles += [setting.single(load.name, (load.x, load.y), (load.fx, load.fy)) for load in setting.on_ends]
    return singles


def _draw_lines_of_action(setting: CableSetting, pen: Pen, deck: float) -> None:
    """From the given point of an inclined load, from each strip of the deck, and down to the trial funicular."""
    near = setting.extent.grown(0.15 * setting.cable.span)
    singles = _singles(setting)
    last_x = -math.inf
    for corner in setting.loaded(setting.corners[1:-1]):
        load = corner.piece.load
        if isinstance(load, Guided) and inside(near, corner.force.point):
            pen.line([corner.force.point, corner.point], ACTION, "line-of-action", shows=GIVEN)
            pen.dot(corner.force.point, "load", 0.4, solid(GREEN), shows=GIVEN)
        elif not load.fx and corner.point.x - last_x > CLOSEST * pen.sx:
            last_x = corner.point.x
            if corner.piece.strip:
                _draw_strip(pen, corner, deck, singles)
            else:
                pen.carry(pen.step(corner.point, DOWN, ARROW), shows=GIVEN)


def _draw_strip(pen: Pen, corner: LoadedCorner, deck: float, singles: list[SingleLoad]) -> None:
    """Its weight, hung from the cable as if on a hanger. That begins under the words of any single load nearby."""
    tail = pen.step(corner.point, DOWN, 0.7)
    tip = pen.step(corner.point, DOWN, 5.0)
    foot = corner.point.x, deck
    _, top = tip
    for single in singles:
        x, under_words = pen.step(single.point, DOWN, ARROW + 4.8)
        if abs(x - corner.point.x) < _HALF_OF_WORDS * pen.sx:
            top = min(top, under_words)
    with pen.showing(corner.force.line_of_action):
        pen.line([(corner.point.x, top), foot], ACTION, "line-of-action")
        pen.arrow(tail, tip, STRIP, "load", reverse=corner.force.size.value < 0)
        pen.carry(foot)


def _draw_sag(setting: CableSetting, pen: Pen) -> None:
    lengths = setting.drawn.lengths
    if pen.mm(lengths.over, lengths.deepest) > 1:
        pen.gauge(lengths.over, lengths.deepest, f"sag {setting.sag_in_words}", RIGHT, shows=lengths.sag)


def _draw_reaction(setting: CableSetting, pen: Pen, end: str, point: XY, anchor: XY) -> None:
    """Beyond the anchor, with its horizontal and vertical parts."""
    reaction = setting.drawn.pulls.reactions[end]
    size = reaction.size.value
    fx, fy = (legible(part.value, beside=size) for part in (reaction.fx, reaction.fy))
    if not legible(size, beside=setting.greatest_tension):
        return
    tail = pen.step(point, anchor, 6.6)
    tip = pen.step(tail, pen.way(fx, fy), 7.0)
    inward = 0.6 if end == "A" else -0.6
    whole = f"R{end} = {result(reaction.size)}"
    parts = parted([f"{end}x {result(fx)}", f"{end}y {result(fy)}"])
    with pen.showing(reaction.fy):
        pen.arrow(tail, tip, REACTION, "reaction")
        pen.label(whole, tip, (inward, 1), Font(2.4, bold=True), second=(parts, Font(2.2)), gap=1.4, role="reaction")


def _draw_stations(setting: CableSetting, pen: Pen) -> None:
    cable = setting.cable
    for name, station in setting.drawn.stations.items():
        if cable.a[0] < cable.stations[name] < cable.b[0]:
            with pen.showing(station.point):
                symbols.tick(pen, station.point, UP, REACTION, "station", 1.3)
                pen.label(name, station.point, DOWN, Font(2.2), gap=1.8, optional=True, role="station")


def _letter_tensions(setting: CableSetting, pen: Pen) -> None:
    rays = setting.drawn.hung.funicular.rays
    for k, ends in setting.strings.segments.items():
        tension = setting.drawn.pulls.tensions[k]
        middle, *others = (between(*ends, share) for share in (0.5, 0.35, 0.65))
        dx, dy = pen.way(rays[k].dx, rays[k].dy)
        pen.label(result(tension), middle, (dy, -dx), _TENSION_FONT, elsewhere=others, optional=True, shows=tension)
