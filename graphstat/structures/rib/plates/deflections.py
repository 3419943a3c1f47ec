"""The deflected shape under each case, much enlarged, and the rotations of the hinges."""

from dataclasses import dataclass

import numpy as np

from graphstat.claims import result
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import BAND, LOAD
from graphstat.plates.load_table import TOTAL
from graphstat.plates.plane import pairs
from graphstat.plates.rulers import Rulers
from graphstat.sheet import figures, symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, latest
from graphstat.sheet.style import CENTRE_LINE, INK, RED, TINTS, Font, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.deflections import RibDeflection
from graphstat.structures.rib.plates.ring import RibRing
from graphstat.structures.rib.plates.setting import RibSetting

_SHAPE = Style(INK, 0.6)
_TIE = Style(INK, 0.25)
_KEY = [("deflected axis", _SHAPE), ("axis", CENTRE_LINE), ("load", LOAD)]
_CAUSES = {"strain": "free strain"}  # those whose words are not their keys
_LONGEST_SHIFT = 10.0  # mm
_LOW = 0.26  # height over span: four such ribs fill the paper better in one column than in two
_TENSION_NOTE = "T marks each face where bending stretches it most."
_ROTATION_NOTE = "Rotations are anticlockwise, in radians; at the inner hinge, of the right part against the left."


def plate(setting: RibSetting) -> Draft:
    drawing = setting.drawing
    moved = {name: each for name, each in drawing.deflections.items() if each.shifts.any()}
    shown = moved or drawing.deflections
    axis = drawing.rib.axis
    is_low = Box.of(setting.ring.axis).height < _LOW * axis.span
    most_in_one_column = 4 if is_low else 3
    if setting.standing:
        most_in_one_column = 1
    abreast = 1 if len(shown) <= most_in_one_column else 2
    if abreast == 2:
        room = (125, 55)
    elif len(shown) > 1:
        room = (210, 70)
    else:
        room = (210, 150)
    ruler = setting.rulers.length(room, most=1.4)
    shapes = [DeflectedRibFigure(setting.ring, drawing.cases[name], each) for name, each in shown.items()]
    cells = [[shape.figure(ruler)] for shape in shapes]
    rows = [cells[first : first + abreast] for first in range(0, len(cells), abreast)]

    tables = [_rotation_table(name, each) for name, each in shown.items() if each.rotations]
    notes = [_TENSION_NOTE, _ROTATION_NOTE] if tables else [_TENSION_NOTE]
    tables.append(Table("signs", "Signs", notes=notes))
    key = [*_KEY, ("tie", _TIE)] if drawing.rib.tie else _KEY
    return Draft(figures.Plate("Deflected shapes", rows, tables, key), ["deflections"])


@dataclass(frozen=True)
class DeflectedRibFigure:
    """The axis of a rib before and after one case has moved it."""

    ring: RibRing
    case: CaseComparison
    deflected: RibDeflection

    @property
    def _sizes(self) -> Array:
        """How far each point moves."""
        dx, dy = self.deflected.shifts.T
        sizes: Array = np.hypot(dx, dy)
        return sizes

    def figure(self, ruler: figures.Ruler) -> figures.Figure:
        case = self.case.drawn.case
        units = self.ring.units
        return figures.Figure(
            f"deflected-{case.name}",
            case.title or f"Deflected shape, {case.words}",
            self._draw,
            Box.of(self.ring.axis),
            ruler,
            ordinates=Rulers(units).value(units.length, (1, _LONGEST_SHIFT), most=1.0),
            plots=[self.deflected.shifts.ravel()],
            peak=float(self._sizes.max()),
            beside=True,
            shows=latest(*self.deflected.moved),
        )

    def _draw(self, pen: Pen) -> None:
        ring = self.ring
        supports = self.case.drawn.supports
        before = ring.rib.axis.points(self.deflected.positions)
        shape = before + self.deflected.shifts * pen.sx / pen.ordinate
        pen.shape(pairs(np.vstack([before, shape[::-1]])), solid(TINTS[INK]), "tint")
        pen.line(ring.axis, CENTRE_LINE, "axis", shows=GIVEN)
        if ring.rib.tie:
            pen.line(pairs(shape[[0, -1]]), _TIE, "tie")
        pen.line(pairs(shape), _SHAPE, "deflected-shape")
        with pen.showing(GIVEN):
            self._sketch_loads(pen, top=max(ring.extent.bottom, float(shape[:, 1].max())))
            ring.draw_supports(pen, supports, hinge=False)
        if supports.inner_hinge:
            symbols.hinge(pen, self._on(shape, ring.rib.hinge))
        self._letter_greatest_shift(pen, shape)
        self._mark_tension(pen, shape)

    def _on(self, shape: Array, position: float) -> XY:
        x, y = (float(np.interp(position, self.deflected.positions, column)) for column in shape.T)
        return x, y

    def _sketch_loads(self, pen: Pen, top: float) -> None:
        """Only where the loads stand, above the level `top`."""
        rib = self.ring.rib
        case = self.case.drawn.case
        level = top + 3 * pen.sy
        previous = None
        for load in sorted(case.loads, key=lambda load: load.position):
            point = (load.x, load.y)
            crowded = previous is not None and pen.mm(previous, point) <= 2
            if crowded or not (load.fx or load.fy):
                continue
            previous = point
            back = (-load.fx, -load.fy)
            straight_down = load.fy < 0 and not load.fx
            tip = (load.x, level) if straight_down else pen.step(point, back, 3)
            pen.arrow(pen.step(tip, back, 5.5), tip, LOAD, "load")
        for spread in case.distributed:
            if not spread.sideways:
                x = rib.axis.points(np.array(spread.breaks(rib)))[:, 0]
                band = Box(x.min(), level, x.max(), level + 2.4 * pen.sy)
                pen.shape(band.corners, BAND, "load")

    def _letter_greatest_shift(self, pen: Pen, shape: Array) -> None:
        sizes = self._sizes
        if not sizes.any():
            return
        k = int(np.round(sizes / sizes.max(), 7).argmax())
        text = result(sizes[k], self.ring.units.length)
        way = self.deflected.shifts[k].tolist()
        pen.label(text, shape[k].tolist(), way, Font(2.4, INK), gap=1.6, role="value")

    def _mark_tension(self, pen: Pen, shape: Array) -> None:
        """T inside the rib where it sags most, and outside where it hogs most, unless that moment is slight."""
        cuts = self.case.drawn.cuts
        scale = self.case.scales.moment
        positions = [position for position, _ in cuts]
        moments = np.array([cut.M.value for cut in cuts.values()])
        for sign in (1, -1):
            k = int(np.round(sign * moments / scale, 10).argmax())
            if tidy(sign * moments[k], scale) > 0.2 * np.abs(moments).max():
                clear_of_the_supports = min(max(positions[k], 0.04), 0.96)
                dx, dy = self.ring.tangent(clear_of_the_supports)
                at = self._on(shape, clear_of_the_supports)
                pen.label("T", at, (sign * dy, -sign * dx), Font(2.7, RED, bold=True), gap=1.2, swing=45)


def _rotation_table(case_name: str, deflected: RibDeflection) -> Table:
    """The total at each hinge, under its parts if there are several."""
    hinges = deflected.rotations
    greatest = max(abs(turn) for by_cause in hinges.values() for turn in by_cause.values())

    def cells(cause: str) -> list[str]:
        turns = [result(by_cause[cause], figures=3, beside=greatest) for by_cause in hinges.values()]
        return [_CAUSES.get(cause, cause), *turns]

    causes = [cause for cause in next(iter(hinges.values())) if cause != "total"]
    acting = [cause for cause in causes if any(by_cause[cause] for by_cause in hinges.values())]
    rows = [Row(cells(cause)) for cause in acting] if len(acting) > 1 else []
    total = Row(cells("total"), TOTAL, ruled=bool(rows))
    return Table("rotations", f"Rotations: {case_name}", ["", *hinges], [*rows, total])
