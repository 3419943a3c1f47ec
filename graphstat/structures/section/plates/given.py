"""What is given of a section, for its plates and its question sheet: the outline, the bars and the overall sizes."""

import math

import shapely

from graphstat.claims import given
from graphstat.plates.solids import CONCRETE, draw_shape
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import INK, solid
from graphstat.structures.section.model import CrossSection, SectionBar

_BAR_SPACING = 7  # mm, between the dots that stand for a layer
_MOST_DOTS = 6
_LEAST_RADIUS = 0.55  # mm
_MOST_RADIUS = 2.0


def draw_given_section(pen: Pen, section: CrossSection) -> None:
    draw_concrete(pen, section)
    draw_bars(pen, section)


def draw_concrete(pen: Pen, section: CrossSection) -> None:
    with pen.showing(GIVEN):
        draw_shape(pen, section.shape, CONCRETE, "section")


def draw_bars(pen: Pen, section: CrossSection) -> None:
    """To scale, so far as they can be seen."""
    for bar in section.bars:
        places = bar_places(pen, section, bar)
        for x in places:
            radius = math.sqrt(bar.area / len(places) / math.pi) / pen.sx
            pen.dot((x, bar.y), "bar", min(max(radius, _LEAST_RADIUS), _MOST_RADIUS), solid(INK), shows=GIVEN)


def bar_places(pen: Pen, section: CrossSection, bar: SectionBar) -> list[float]:
    """The x of each dot. A layer of no known count is shown as a few bars across each stretch of concrete."""
    if bar.x is not None:
        return [bar.x]
    across = shapely.LineString([(section.left, bar.y), (section.right, bar.y)])
    places = []
    for stretch in shapely.get_parts(section.shape.intersection(across)):
        left, _, right, _ = stretch.bounds
        on_paper = (right - left) / pen.sx
        count = max(1, min(_MOST_DOTS, int(on_paper / _BAR_SPACING)))
        if bar.count and bar.count * 2 * _LEAST_RADIUS < on_paper:
            count = bar.count
        places += [left + (right - left) * (k + 0.7) / (count + 0.4) for k in range(count)]
    return places


def dimension_section(pen: Pen, section: CrossSection, unit: str) -> None:
    top_left = (section.left, section.top)
    bottom_left = (section.left, section.bottom)
    bottom_right = (section.right, section.bottom)
    pen.dimension(top_left, bottom_left, given(section.depth, unit), "left", shows=GIVEN)
    pen.dimension(bottom_left, bottom_right, given(section.width, unit), "below", shows=GIVEN)
