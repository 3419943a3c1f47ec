"""The funicular that shares the wind between the two ends, where the areas do not lie symmetrically."""

from dataclasses import replace

from graphstat.claims import result
from graphstat.model.problem import Problem
from graphstat.plates import rays
from graphstat.plates.inks import CLOSING, FUNICULAR
from graphstat.plates.rulers import Rulers
from graphstat.plates.strings import Strings
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import LEFT, RIGHT, Pen
from graphstat.sheet.style import LETTER
from graphstat.structures.wind.analysis import WindDrawing
from graphstat.structures.wind.model import ENDS
from graphstat.structures.wind.plates.tables import load_names

_INK = replace(FUNICULAR, tag="along", prime="′")
_PAIR = "along-closing"


def along_span_figures(problem: Problem, drawing: WindDrawing, lengths: Ruler) -> tuple[Figure, Figure]:
    """The funicular, to stand under the elevation, and its force polygon."""
    along = drawing.along_span
    funicular = along.polygon.funicular
    closing = along.closing
    line = closing.line
    assert line is not None
    strings = Strings.of(funicular, _INK, line.start, line.end)
    names = load_names(drawing)

    def draw_funicular(pen: Pen) -> None:
        strings.draw(pen)
        for vertex in funicular.vertices:
            pen.carry(vertex)
        with pen.showing(line):
            pen.line([line.start, line.end], CLOSING, "closing-line", pair=_PAIR)
            for end, point, outward in zip(ENDS, ((line.start.x, line.start.y), line.end), (LEFT, RIGHT), strict=True):
                pen.dot(point, "closing-line", 0.7)
                pen.label(end, point, outward, LETTER, gap=1.8)
                pen.carry(point)

    def draw_polygon(pen: Pen) -> None:
        first, *_, last = funicular.polygon.vertices
        rays.draw_rays(pen, strings, "O′")
        rays.draw_load_line(pen, strings, [names[each.given.name] for each in along.from_the_left])
        pen.line([funicular.pole, closing.division], CLOSING, "closing-ray", pair=_PAIR, shows=closing.ray)
        rays.draw_pole(pen, strings)
        with pen.showing(along.shears[-1]):
            points = [pen.step(point, LEFT, 8.0) for point in (last, closing.division, first)]
            texts = [f"{end}: {result(shear)}" for end, shear in zip(ENDS, along.shears, strict=True)]
            pen.chain(points, texts[::-1], "left")

    forces = Rulers(problem.units).force((60, 44), 1.3)
    return (
        Figure("funicular-along", "Funicular along the span", draw_funicular, Box.of(strings.points), lengths),
        Figure("polygon-along", "Shares of the two ends", draw_polygon, rays.extent(strings), forces),
    )
