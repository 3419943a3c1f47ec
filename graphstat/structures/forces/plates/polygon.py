"""The force polygon of coplanar forces, with their resultant and the reactions."""

from graphstat.constructions.closing_line import Reactions
from graphstat.plates import rays
from graphstat.plates.inks import CLOSING, LOCUS, RESULTANT, RESULTANT_FONT
from graphstat.plates.plane import between
from graphstat.sheet.dimensions import Side
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, Pen
from graphstat.sheet.style import GREEN, INK, LONG, Font, Style
from graphstat.structures.forces.plates.space import ForceFigures


def polygon_extent(figures: ForceFigures) -> Box:
    more = []
    if figures.found.reactions:
        more.append(figures.found.reactions.closing.division)
    if figures.second:
        more.append(figures.second.funicular.pole)
    return rays.extent(figures.strings, *((point.x, point.y) for point in more))


def draw_polygon(figures: ForceFigures, pen: Pen) -> None:
    strings = figures.strings
    resultant = figures.found.resultant
    _second_pole(pen, figures)
    rays.draw_rays(pen, strings, "O", bold=(0, strings.last), along=strings.last <= 10)
    if resultant.kind == "force":
        _resultant(pen, figures)
    rays.draw_load_line(pen, strings, figures.given.names)
    if figures.found.reactions:
        _reactions(pen, figures, figures.found.reactions)
    if resultant.kind == "force" and _is_vertical(figures):
        tips = rays.corners(strings)
        text = f"R = {figures.given.force(resultant.vector.length)}"
        pen.dimension(tips[0], tips[-1], text, _away_from_pole(figures), RESULTANT_FONT, shows=resultant.vector)
    rays.draw_pole(pen, strings)


def _is_vertical(figures: ForceFigures) -> bool:
    """Whether the load line is one vertical. Arrows would hide it, so what lies on it is dimensioned."""
    return rays.straight(figures.strings) is not None and not figures.found.resultant.vector.dx


def _away_from_pole(figures: ForceFigures) -> Side:
    return "left" if figures.strings.funicular.pole.x > 0 else "right"


def _second_pole(pen: Pen, figures: ForceFigures) -> None:
    if figures.second is None or figures.found.change is None:
        return
    rays.draw_rays(pen, figures.second, "O′", along=True)
    poles = [figures.strings.funicular.pole, figures.second.funicular.pole]
    pen.line(poles, LOCUS, "polar-axis", pair="poles", shows=figures.found.change.shift)
    rays.draw_pole(pen, figures.second)


def _resultant(pen: Pen, figures: ForceFigures) -> None:
    vector = figures.found.resultant.vector
    held = figures.found.reactions is not None
    tips = rays.corners(figures.strings)
    style = Style(GREEN, 0.32, LONG) if held else RESULTANT
    with pen.showing(vector):
        pen.arrow(tips[0], tips[-1], style, "resultant", pair="resultant" if figures.meeting else None)
        if not _is_vertical(figures):
            text = f"R = {figures.given.force(vector.length)}"
            middle, *others = (between(tips[0], tips[-1], share) for share in (0.5, 0.35, 0.65))
            beside = (vector.dy, -vector.dx)
            pen.label(text, middle, beside, RESULTANT_FONT, elsewhere=others, gap=1.4, optional=held)


def _reactions(pen: Pen, figures: ForceFigures, held: Reactions) -> None:
    if ray := held.closing.ray:
        pen.line([ray.start, held.closing.division], CLOSING, "closing-ray", pair="closing", shows=ray)
    for support, reaction in figures.given.with_reactions(held):
        start, end = reaction.start, reaction.end
        if pen.mm(start, end) < 0.01:
            continue
        text = f"{support.name} = {figures.given.force(reaction.length)}"
        vertical = round(reaction.dx / reaction.length, 9) == 0
        with pen.showing(reaction):
            if vertical and _is_vertical(figures):
                pen.dimension(start, end, text, _away_from_pole(figures))
            else:
                pen.arrow(start, end, Style(INK, 0.5), "reaction")
                pen.label(text, between(start, end), LEFT if reaction.dy else DOWN, Font(2.6), gap=1.4)
