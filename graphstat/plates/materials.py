"""Materials as a draughtsman shows them where they are cut: a tint, a hatching and a heavy outline."""

from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from graphstat.model.materials import MaterialName
from graphstat.plates.solids import draw_shape
from graphstat.sheet.hatching import Pattern, Ruling, Specks
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import GREY, INK, LIGHTS, OCHRE, SOFT, THIN, TINTS, WHITE, Style, solid

CUT_WEIGHT = 0.45  # what the plane cuts is outlined more heavily than what is seen beyond it
_EARTHY = LIGHTS[OCHRE]
_THINNEST_HATCHED = 0.7  # mm on the paper; a plate that is thinner is drawn solid


@dataclass(frozen=True)
class CutMaterial:
    """How a material is drawn where a section cuts it."""

    tint: str
    pattern: Pattern
    edge: Style


def _line(colour: str, *dash: float, width: float = THIN) -> Style:
    return Style(colour, width, dash, faint=True)


def _built(tint: str, *pattern: Ruling | Specks) -> CutMaterial:
    return CutMaterial(tint, pattern, Style(INK, CUT_WEIGHT))


def _ground(tint: str, *pattern: Ruling | Specks) -> CutMaterial:
    return CutMaterial(tint, pattern, Style(OCHRE, THIN))


_STIPPLE = Ruling(23, 1.7, _line(SOFT, 0.2, 2.3, width=0.2))
_STONES = Specks(0.75, 6.5, _line(SOFT), corners=3)
_GRAINS = Ruling(0, 1.3, _line(_EARTHY, 0.24, 1.7, width=0.24))

MATERIALS: dict[MaterialName, CutMaterial] = {
    "concrete": _built(TINTS[INK], _STIPPLE, _STONES),
    "later-concrete": _built(WHITE, Ruling(45, 1.8, _line(GREY)), Ruling(135, 1.8, _line(GREY))),
    "steel": _built(WHITE, Ruling(45, 0.9, _line(INK))),
    "masonry": _built(TINTS[INK], Ruling(45, 2.2, _line(GREY))),
    "timber": _built(TINTS[OCHRE], Ruling(60, 1.1, _line(_EARTHY))),
    "paving": _built(GREY),
    "fill": _ground(TINTS[OCHRE], Ruling(45, 2.6, _line(_EARTHY, 2.4, 1.6))),
    "earth": _ground(TINTS[OCHRE], Ruling(45, 3.0, _line(_EARTHY))),
    "silt": _ground("#f7f1e6", Ruling(0, 1.8, _line(_EARTHY, 2.2, 1.2, 0.24, 1.2))),
    "sand": _ground("#fdf7e6", _GRAINS),
    "gravel": _ground("#f8f0de", Specks(0.7, 3.6, _line(_EARTHY))),
    "clay": _ground("#f1e6d2", Ruling(0, 1.7, _line(_EARTHY, 3.2, 1.8))),
    "rock": _ground("#e9e3d8", Ruling(35, 3.2, _line(SOFT, 3.0, 2.6)), Ruling(125, 4.4, _line(SOFT, 1.8, 3.4))),
}
_OTHER_WAY = [Ruling(135, 0.9, _line(INK))]


def draw_cut(
    pen: Pen,
    shape: BaseGeometry,
    material: MaterialName,
    role: str,
    *,
    outlined: bool = True,
    other_way: bool = False,
    plain: bool = False,
) -> None:
    """A shape that the plane of a section cuts.

    other_way: turns the hatching of steel, to tell a plate from its neighbour.
    plain: leaves out the hatching, as where bars must stand out from their concrete.
    """
    if shape.is_empty:
        return
    cut = MATERIALS[material]
    thickness = 2 * shape.area / shape.length / pen.sx
    if material == "steel" and thickness < _THINNEST_HATCHED:
        draw_shape(pen, shape, Style(INK, THIN, fill=SOFT if other_way else INK), role)
        return
    draw_shape(pen, shape, solid(cut.tint), role)
    if not plain:
        pen.hatch(shape, _OTHER_WAY if other_way and material == "steel" else cut.pattern)
    if outlined:
        draw_shape(pen, shape, cut.edge, role)
