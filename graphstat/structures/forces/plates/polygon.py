"""The force polygon of coplanar forces, with their resultant and the reactions."""

from graphstat.notation import amount
from graphstat.plates import rays
from graphstat.plates.inks import CLOSING, LOCUS, RESULTANT, RESULTANT_FONT
from graphstat.plates.plane import between
from graphstat.sheet.dimensions import Side
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, Pen
from graphstat.sheet.style import GREEN, INK, LONG, Font, Style
from graphstat.structures.forces.plates.space import ForceFigures


def polygon_extent(figures: ForceFigures) -> Box:
    more = [
        figures.drawn.reactions and figures.drawn.reactions.closing.division,
        figures.second and figures.second.funicular.pole,
    ]
    return rays.extent(figures.strings, *((point.x, point.y) for point in more if point))


def draw_polygon(figures: ForceFigures, pen: Pen) -> None:
    strings, found, held = figures.strings, figures.drawn.resultant, figures.drawn.reactions
    tips = rays.corners(strings)
    if figures.second:
        rays.draw_rays(pen, figures.second, "O′", along=True)
        pen.line([strings.funicular.pole, figures.second.funicular.pole], LOCUS, "polar-axis", pair="poles")
        rays.draw_pole(pen, figures.second)
    rays.draw_rays(pen, strings, "O", bold=(0, strings.last), along=strings.last <= 10)
    # Beside a straight load line, where they would hide it, the resultant and the reactions are dimensioned.
    along = rays.straight(strings) is not None and not found.vector.dx
    side: Side = "left" if strings.funicular.pole.x > 0 else "right"
    if found.kind == "force":
        text, pair = f"R = {amount(found.vector.length, figures.units.force)}", "resultant" if figures.meeting else None
        pen.arrow(tips[0], tips[-1], Style(GREEN, 0.32, LONG) if held else RESULTANT, "resultant", pair=pair)
        if not along:
            pen.label(
                text,
                between(tips[0], tips[-1]),
                (found.vector.dy, -found.vector.dx),
                RESULTANT_FONT,
                elsewhere=[between(tips[0], tips[-1], k) for k in (0.35, 0.65)],
                gap=1.4,
                optional=bool(held),
            )
    rays.draw_load_line(pen, strings, figures.names)
    if held and figures.system.pin and figures.system.roller:
        if held.closing.ray:
            pen.line([held.closing.ray.start, held.closing.division], CLOSING, "closing-ray", pair="closing")
        for support, line in ((figures.system.pin, held.at_pin), (figures.system.roller, held.at_roller)):
            text = f"{support.name} = {amount(line.length, figures.units.force)}"
            if pen.mm(line.start, line.end) < 0.01:
                continue
            if along and not round(line.dx / line.length, 9):
                pen.dimension(line.start, line.end, text, side)
            else:
                pen.arrow(line.start, line.end, Style(INK, 0.5), "reaction")
                pen.label(text, between(line.start, line.end), LEFT if line.dy else DOWN, Font(2.6), gap=1.4)
    if along and found.kind == "force":
        pen.dimension(
            tips[0], tips[-1], f"R = {amount(found.vector.length, figures.units.force)}", side, RESULTANT_FONT
        )
    rays.draw_pole(pen, strings)
