"""The deflected shape under each case, much enlarged, and the rotations of the hinges."""

import numpy as np

from graphstat.notation import amount, number, tidy
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD
from graphstat.plates.load_table import TOTAL
from graphstat.plates.plane import pairs
from graphstat.sheet import figures, symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import CENTRE_LINE, OCHRE, RED, TINTS, Font, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.deflections import RibDeflection
from graphstat.structures.rib.plates.loading import sketch_loads
from graphstat.structures.rib.plates.setting import Setting

_SHAPE = Style(OCHRE, 0.6)
_CAUSES = {"strain": "free strain"}


def plate(setting: Setting) -> Draft:
    drawing = setting.drawing
    moved = {name: each for name, each in drawing.deflections.items() if each.shifts.any()} or drawing.deflections
    across = 1 if len(moved) <= (1 if setting.standing else 3) else 2
    ruler = setting.rulers.length((210, 70 if len(moved) > 1 else 150) if across == 1 else (125, 55), 1.4)
    cells = [[_figure(setting, drawing.cases[name], each, ruler, 10.0)] for name, each in moved.items()]
    rows: list[figures.Row] = [cells[k : k + across] for k in range(0, len(cells), across)]
    tables = [_rotations(name, each) for name, each in moved.items() if each.rotations]
    notes = Table(
        "signs",
        "Signs",
        notes=[
            "T marks the face in most tension.",
            *["Rotations are anticlockwise, in radians; at the inner hinge, of the right part against the left."]
            * bool(tables),
        ],
    )
    key = [("deflected axis", _SHAPE), ("axis", CENTRE_LINE), ("load", LOAD)]
    return Draft(figures.Plate("Deflected shapes", rows, [*tables, notes], key), ["deflections"])


def _figure(
    setting: Setting, case: CaseComparison, deflected: RibDeflection, ruler: figures.Ruler, height: float
) -> figures.Figure:
    ring, drawn, axis = setting.ring, case.drawn, setting.ring.rib.axis
    points, sizes = axis.points(deflected.positions), np.hypot(*deflected.shifts.T)

    def draw(pen: Pen) -> None:
        shape = points + deflected.shifts * pen.sx / pen.ordinate

        def at(position: float) -> list[float]:
            return [float(np.interp(position, deflected.positions, column)) for column in shape.T]

        pen.shape(pairs(np.vstack([points, shape[::-1]])), solid(TINTS[OCHRE]), "tint")
        pen.line(ring.axis, CENTRE_LINE, "axis")
        pen.line(pairs(shape), _SHAPE, "deflected-shape")
        sketch_loads(pen, ring, drawn.case, max(ring.extent.bottom, float(shape[:, 1].max())))
        ring.draw_supports(pen, drawn.supports, letters=False, hinge=False)
        if drawn.supports.inner_hinge:
            symbols.hinge(pen, at(ring.rib.hinge))
        k = int(np.round(sizes / (sizes.max() or 1.0), 7).argmax())
        if sizes[k]:
            pen.label(
                amount(sizes[k], ring.units.length),
                shape[k].tolist(),
                deflected.shifts[k].tolist(),
                Font(2.4, OCHRE),
                gap=1.6,
                role="value",
            )
        moments, places = case.routes.drawn[:, 2], [position for position, _ in drawn.cuts]
        for sign in (1, -1):
            k = int(np.round(sign * moments / case.scales.moment, 10).argmax())
            if tidy(sign * moments[k], case.scales.moment) > 0.2 * np.abs(moments).max():
                tx, ty = axis.tangents(np.array([places[k]]))[0].tolist()
                pen.label("T", at(places[k]), (sign * ty, -sign * tx), Font(2.7, RED, bold=True), gap=1.2, swing=45)

    ordinates = setting.rulers.value(ring.units.length, (1, height), 1.0)
    return figures.Figure(
        f"deflected-{drawn.case.name}",
        drawn.case.title or f"Deflected shape, {drawn.case.words}",
        draw,
        Box.of(ring.axis),
        ruler,
        ordinates,
        peak=float(sizes.max()),
    )


def _rotations(name: str, deflected: RibDeflection) -> Table:
    hinges = deflected.rotations
    causes = [
        cause
        for cause in next(iter(hinges.values()))
        if cause == "total" or any(turns[cause] for turns in hinges.values())
    ]
    rows = [
        Row([_CAUSES.get(cause, cause), *(number(turns[cause], figures=3) for turns in hinges.values())])
        for cause in causes
    ]
    total = Row(rows[-1].cells, TOTAL, ruled=len(rows) > 2)
    return Table("rotations", f"Rotations: {name}", ["", *hinges], [*rows[:-1] * (len(rows) > 2), total])
