"""Several lines of pressure in one ring, against its middle third."""

from dataclasses import replace
from itertools import zip_longest

import numpy as np

from graphstat.claims import given, result
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import MIDDLE_THIRD, Ink
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BLUE, INK, OCHRE, SOFT
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.plates.pressure import PressureFigures
from graphstat.structures.rib.plates.setting import RibSetting

_INKS = [
    Ink("string1", BLUE, weight=0.45),
    Ink("string2", INK, weight=0.45, prime="′", dash=(2.4, 1.0)),
    Ink("string3", OCHRE, weight=0.45, prime="′′", dash=(4.0, 0.9, 0.8, 0.9)),
    Ink("string4", SOFT, weight=0.45, prime="′′′", dash=(0.8, 0.8)),
]
_MOST_LOADS = 40  # for a table of the rays
_LEAVES = "{name}: the line leaves the middle third. "
_KEEPS_WITHIN = "{name}: the line keeps within the middle third. "
_WORST_PLACE = "The worst place is x = {x}, where e is {e} and a sixth of the depth is {sixth}."


def plate(setting: RibSetting) -> Draft:
    ring = setting.ring
    names = list(dict.fromkeys(setting.wishes.together))
    cases = [setting.drawing.cases[name] for name in names]
    lines = [PressureFigures(ring, case.drawn, case.scales, ink=ink) for case, ink in zip(cases, _INKS, strict=False)]

    forces = setting.rulers.force((200 / len(lines), 100), most=1.6, named=setting.wishes.force_scale)
    polygons = []
    for count, line in enumerate(lines, start=1):
        title = f"Force polygon, {line.drawn.case.words}"
        polygons.append([replace(line.polygon_figure(forces), name=f"force-polygon-{count}", title=title)])

    tables = []
    key = [(name[:16], ink.string) for name, ink in zip(names, _INKS, strict=False)]
    if ring.rib.section.depth:
        verdicts = [_verdict(ring.rib, case.drawn) for case in cases]
        tables.append(Table("middle-third", "The middle third", notes=verdicts))
        key.append(("middle third", MIDDLE_THIRD))
    if all(line.strings.last <= _MOST_LOADS for line in lines):
        tables.append(_ray_table([case.drawn for case in cases], ring.units.force))

    rows = [[[_ring_figure(setting, lines)]], polygons]
    return Draft(Plate("Lines of pressure", rows, tables, key), [f"cases.{name}" for name in names])


def _ring_figure(setting: RibSetting, lines: list[PressureFigures]) -> Figure:
    ring = setting.ring

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, lines[0].drawn.supports, third=True)
        for k, line in enumerate(lines):
            side = 1.0 if k % 2 else -1.0  # their numbers take turns inside and outside the ring
            line.strings.draw(pen, side, ring.clearing(pen, side))

    boxes = [Box.of(line.strings.points or [(0, 0)]) for line in lines]
    extent = Box.around([ring.extent, *boxes])
    ruler = setting.span_ruler((270, 110))
    return Figure("lines-of-pressure", "The ring with its lines of pressure", draw, extent, ruler, shows=GIVEN)


def _verdict(rib: Rib, drawn: DrawnRibCase) -> str:
    """Whether a line keeps within the middle third, and where it comes nearest to a face."""
    name = drawn.case.name
    normals = np.array([cut.N.value for cut in drawn.cuts.values()])
    moments = np.array([cut.M.value for cut in drawn.cuts.values()])
    if np.any(normals >= 0):
        return f"{name}: part of the ring is not in compression."
    positions = np.array([position for position, _ in drawn.cuts])
    eccentricities = np.abs(moments / normals)
    sixths = rib.depths(positions) / 6
    worst = int(np.round(eccentricities / sixths, 8).argmax())
    x, _ = rib.origin.placed(*rib.axis.point(positions[worst]))
    verdict = _LEAVES if eccentricities[worst] > sixths[worst] else _KEEPS_WITHIN
    return verdict.format(name=name) + _WORST_PLACE.format(
        x=given(x, extent=rib.axis.size),
        e=result(eccentricities[worst], figures=3, beside=sixths[worst]),
        sixth=given(sixths[worst], figures=3),
    )


def _ray_table(cases: list[DrawnRibCase], unit: str) -> Table:
    columns = [[result(ray.length, zeros=True) for ray in case.pressure.rays] for case in cases]
    rows = [Row([str(k), *cells]) for k, cells in enumerate(zip_longest(*columns, fillvalue=""))]
    heads = ["ray", *(f"{drawn.case.name[:12]}\n{unit}" for drawn in cases)]
    return Table("thrusts", "Thrusts scaled from the rays", heads, rows)
