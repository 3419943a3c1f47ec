"""The earth behind a wall, with its surcharge, its water and the diagram of its pressure."""

from graphstat.model.problem import Units
from graphstat.notation import amount
from graphstat.plates.inks import BAND, LOAD_FONT
from graphstat.plates.plane import between
from graphstat.plates.solids import EARTH, GROUND, draw_ground, draw_shape, draw_water
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import BLUE, DASHED, THIN, TINTS, Font, Style
from graphstat.structures.wall.model import Wall


def draw_earth(pen: Pen, wall: Wall, rear: float, coefficient: float, units: Units) -> None:
    """As far back as x = `rear`, with its pressure beyond."""
    soil, back = wall.soil, wall.back(wall.base)
    assert soil is not None and back is not None
    draw_shape(pen, wall.earth(wall.base, rear), EARTH, "earth")
    start = (wall.crest, soil.level)
    surface = [start, (rear, wall.surface(rear))]
    draw_ground(pen, surface)
    if wall.batter is None:
        pen.line([back.foot, back.at(back.top)], Style(GROUND.stroke, THIN, DASHED, faint=True), "back")
    if soil.surcharge:
        pen.shape([*surface, *(pen.step(point, UP, 2.6) for point in surface[::-1])], BAND, "load")
        pen.label(
            amount(soil.surcharge, units.pressure),
            pen.step(between(surface[0], surface[1]), UP, 2.6),
            UP,
            LOAD_FONT,
        )
    if soil.water is not None:
        left, right = sorted((wall.faces(min(soil.water, wall.body.bounds[3] - 1e-9 * wall.size))[soil.side > 0], rear))
        draw_water(pen, left, right, soil.water, rear - soil.side * 4 * pen.sx)
    levels = sorted({wall.base, back.top, wall.base if soil.water is None else soil.water})
    earth = [coefficient * wall.overburden(back, y) for y in levels]
    water = [soil.water_weight * max((soil.water or 0.0) - y, 0.0) * (soil.water is not None) for y in levels]
    x, per = rear + soil.side * 3 * pen.sx, soil.side * 20 * pen.sx / (earth[0] + water[0])
    for sizes, style, font in (
        (
            [e + w for e, w in zip(earth, water, strict=True)],
            Style(BLUE, THIN * 1.3, fill=TINTS[BLUE]),
            Font(2.3, BLUE),
        ),
        (earth, BAND, LOAD_FONT),
    )[not water[0] :]:
        pen.shape(
            [(x, back.top), (x, wall.base), *((x + per * size, y) for size, y in zip(sizes, levels, strict=True))],
            style,
            "earth-pressure",
        )
        text = f"{'earth' if sizes is earth else 'with water'} {amount(sizes[0], units.pressure)}"
        pen.label(
            text,
            (x + per * sizes[0] * (0.5 if sizes is earth else 1), wall.base),
            DOWN if sizes is earth else (soil.side, 0.4),
            font,
        )
