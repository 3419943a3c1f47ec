"""Several lines of pressure in one ring, against its middle third."""

from dataclasses import replace

import numpy as np

from graphstat.notation import number
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import MIDDLE_THIRD, Ink
from graphstat.plates.strings import Strings
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import BLUE, INK, OCHRE, SOFT
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.plates.pressure import Pressure
from graphstat.structures.rib.plates.setting import Setting

_INKS = [(BLUE, ()), (INK, (2.4, 1.0)), (OCHRE, (4.0, 0.9, 0.8, 0.9)), (SOFT, (0.8, 0.8))]


def plate(setting: Setting) -> Draft:
    ring, names = setting.ring, list(dict.fromkeys(setting.wishes.together))
    cases = [setting.drawing.cases[name] for name in names]
    inks = [
        Ink(f"string{k + 1}", colour, weight=0.45, prime="′" * k, dash=dash) for k, (colour, dash) in enumerate(_INKS)
    ]
    lines = [Pressure(ring, case.drawn, case.scales, ink=ink) for case, ink in zip(cases, inks, strict=False)]

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, cases[0].drawn.supports, third=True)
        for k, line in enumerate(lines):
            line.strings.draw(pen, -1.0 if k % 2 == 0 else 1.0, ring.clearing(pen, -1.0 if k % 2 == 0 else 1.0))

    extent = Box.around([ring.extent, *(Box.of(line.strings.points or [(0, 0)]) for line in lines)])
    figure = Figure(
        "lines-of-pressure", "The ring with its lines of pressure", draw, extent, setting.span_ruler((270, 110))
    )
    forces = setting.rulers.force((200 / len(lines), 100), 1.6, setting.wishes.force_scale)
    polygons = [
        [
            replace(
                line.polygon_figure(forces),
                name=f"force-polygon-{k + 1}",
                title=f"Force polygon, {line.drawn.case.words}",
            )
        ]
        for k, line in enumerate(lines)
    ]
    verdicts = [_verdict(setting, name) for name in names if ring.rib.section.depth]
    tables = [Table("middle-third", "The middle third", notes=verdicts)] * bool(verdicts)
    tables += [_thrusts(names, [line.strings for line in lines], ring.units.force)] * (
        max(line.strings.last for line in lines) <= 40
    )
    key = [(name[:16], ink.string) for name, ink in zip(names, inks, strict=False)] + [
        ("middle third", MIDDLE_THIRD)
    ] * bool(verdicts)
    return Draft(Plate("Lines of pressure", [[[figure]], polygons], tables, key), [f"cases.{name}" for name in names])


def _verdict(setting: Setting, name: str) -> str:
    case, rib = setting.drawing.cases[name], setting.ring.rib
    positions, (n, _, m) = np.array([position for position, _ in case.drawn.cuts]), case.routes.drawn.T
    if np.any(n >= 0):
        return f"{name}: part of the ring is not in compression."
    shares = np.abs(m / n) / (rib.depths(positions) / 6)
    k = int(np.round(shares, 8).argmax())
    where = f"e is {number(shares[k], figures=3)} × depth/6 at x = {number(round(rib.axis.point(positions[k])[0], 9))}"
    return f"{name}: the line {'leaves' if shares[k] > 1 else 'keeps within'} the middle third; at most, {where}."


def _thrusts(names: list[str], strings: list[Strings], unit: str) -> Table:
    rays = [each.funicular.rays for each in strings]
    rows = [
        Row([str(k), *(number(each[k].length, zeros=True) if k < len(each) else "" for each in rays)])
        for k in range(max(map(len, rays)))
    ]
    return Table("thrusts", "Thrusts scaled from the rays", ["ray", *(f"{name[:12]}\n{unit}" for name in names)], rows)
