"""The general elevation of the bridge, with its volumes, weights and cost."""

from dataclasses import dataclass

import numpy as np
import shapely

from graphstat.notation import as_given, number
from graphstat.plates.drafts import Draft
from graphstat.plates.load_table import TOTAL
from graphstat.plates.solids import CONCRETE, EARTH, GROUND, WATER, draw_ground, draw_shape, draw_water
from graphstat.sheet import figures, symbols
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import BLUE, CENTRE_LINE, INK, REMARK, THIN, TINTS, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.quantities import Estimate
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.plates.setting import Setting

_RIB = Style(INK, 0.3, fill="#d9dce4")
_SLENDER = Style(INK, THIN, fill=TINTS[INK])


@dataclass(frozen=True)
class View:
    """The whole bridge, or in `detail` its first span, or half of its only one."""

    bridge: Bridge
    unit: str
    detail: bool = False

    @property
    def spans(self) -> int:
        return 1 if self.detail else self.bridge.spans

    @property
    def half(self) -> bool:
        return self.detail and self.bridge.spans == 1

    @property
    def extent(self) -> Box:
        bridge = self.bridge
        box = Box(*shapely.total_bounds([shape for part in bridge.parts.values() for shape in part.outlines]).tolist())
        if self.detail:
            axis = bridge.rib.axis
            right = axis.point(axis.crown)[0] + 0.03 * axis.span if self.half else bridge.starts[1] + 0.06 * axis.span
            return box._replace(top=max(box.top, bridge.ring.bounds[1] - 0.06 * axis.span), right=right)
        return Box.around([box, Box.of(bridge.ground)]) if bridge.ground else box

    def draw(self, pen: Pen) -> None:
        bridge, extent = self.bridge, self.extent
        if bridge.ground and not self.detail:
            self._ground(pen, extent)
        styles = {
            "fill": Style(GROUND.stroke, THIN, fill=EARTH.fill),
            "supports": CONCRETE,
            "posts": _SLENDER,
            "deck": CONCRETE,
            "ribs": _RIB,
        }
        for name, style in styles.items():
            for shape in bridge.parts[name].outlines if name in bridge.parts else ():
                draw_shape(pen, shape.intersection(shapely.box(*extent)) if self.detail else shape, style, name)
        axis = bridge.rib.axis
        for start in bridge.starts[: self.spans]:
            for position in bridge.rib.hinges(bridge.rib.supports):
                x, y = axis.point(position)
                if start + x <= extent.right:
                    pen.dot((start + x, y), "hinge", 0.7)
            for x, y in ((0.0, 0.0), axis.end)[: 2 - self.half] if not bridge.support else ():
                symbols.hatching(pen, (start + x, y), DOWN, 0.8, 4.2)
        self._dimensions(pen, extent)

    def _ground(self, pen: Pen, extent: Box) -> None:
        bridge, ground = self.bridge, list(self.bridge.ground)
        floor = pen.step((0, extent.top), DOWN, 3)[1]
        land = shapely.make_valid(shapely.Polygon([*ground, (ground[-1][0], floor), (ground[0][0], floor)]))
        if bridge.water is not None and bridge.water > floor:
            river = shapely.box(ground[0][0], floor, ground[-1][0], bridge.water).difference(land)
            draw_shape(pen, river, solid(TINTS[BLUE]), "water")
            for pool in (part for part in shapely.get_parts(river) if not part.is_empty):
                left, _, right, _ = pool.bounds
                draw_water(pen, left, right, bridge.water, left + 0.42 * (right - left))
        draw_shape(pen, land, EARTH, "ground")
        draw_ground(pen, ground)

    def _dimensions(self, pen: Pen, extent: Box) -> None:
        bridge, axis = self.bridge, self.bridge.rib.axis

        def size(value: float) -> str:
            return f"{as_given(abs(value))} {self.unit}"

        crown = axis.point(axis.crown)
        if self.half:
            pen.dimension((0, 0), (crown[0], 0), size(crown[0]), "below")
        # Dimensions that nearly touch would be stepped one below another.
        roomy = pen.mm((0, 0), axis.end) > 24 and pen.mm((0, 0), (bridge.gap, 0)) > 3
        for start in bridge.starts[: 0 if self.half else self.spans if roomy else 1]:
            pen.dimension((start, 0), (start + axis.span, axis.end[1]), f"span {size(axis.span)}", "below")
        if not self.detail:
            left, right = bridge.ends
            pen.dimension((left, bridge.road), (right, bridge.road), f"overall {size(right - left)}", "above")
            return
        pen.line(
            [pen.step((crown[0], 0), DOWN, 2), pen.step((crown[0], extent.bottom), UP, 3)], CENTRE_LINE, "centre-line"
        )
        pen.dimension((0, 0), crown, f"rise {size(crown[1])}", "left")
        if pen.mm((0, 0), (0, bridge.road)) > 8:
            pen.dimension((0, 0), (0, bridge.road), f"road {size(bridge.road)}", "left")
        if len(bridge.posts) > 2:
            first, second = bridge.posts[:2]
            pen.dimension((first, bridge.soffit), (second, bridge.soffit), size(second - first), "below")
        for position, way in ((axis.crown, (-1, -1.6)), (0.04, (1, -0.6))):
            depth = float(bridge.rib.depths(np.array([position if position > 0.1 else 0.0]))[0])
            pen.label(
                f"{number(depth)} {self.unit} deep", axis.point(position), way, REMARK, gap=depth / 2 / pen.sx + 1.5
            )


def plate(setting: Setting, bridge: Bridge, estimate: Estimate) -> Draft:
    units, rulers = setting.ring.units, setting.rulers
    wide = f"{as_given(bridge.rib_width)} {units.length} wide"
    deck = f"a deck {as_given(bridge.deck_width)} {units.length} wide and {as_given(bridge.thickness)} thick"
    whole, detail = View(bridge, units.length), View(bridge, units.length, detail=True)
    note = f"{bridge.ribs} rib{'s' * (bridge.ribs > 1)}, {wide}, with {deck}."
    title = "From A to the crown" if detail.half else "The first span"
    rows: list[figures.Row] = [
        [[Figure("elevation", "General elevation", whole.draw, whole.extent, rulers.length((270, 80)), notes=[note])]],
        [[Figure("elevation-detail", title, detail.draw, detail.extent, rulers.length((270, 100)))]],
    ]
    volumes = [Row([name, *map(number, values)]) for name, values in estimate.volumes.items()]
    total = Row(
        ["Σ", *(number(sum(column)) for column in zip(*estimate.volumes.values(), strict=True))], TOTAL, ruled=True
    )
    notes = ["Each part is measured whole: nothing is taken off where two meet."]
    tables = [
        Table(
            "quantities",
            "Volumes and weights",
            ["", f"volume, {units.length}³", f"weight, {units.force}"],
            [*volumes, total],
            notes,
        )
    ]
    key = (
        [("ground", GROUND)] * bool(bridge.ground)
        + [("water", WATER)] * (bridge.water is not None)
        + [("centre line", CENTRE_LINE)]
    )
    tables += [*_cost(bridge, estimate), *[Table("notes", "Notes", notes=bridge.notes)] * bool(bridge.notes)]
    return Draft(Plate("General elevation", rows, tables, key), ["elevation"])


def _cost(bridge: Bridge, estimate: Estimate) -> list[Table]:
    costs = [item.amount * (item.price or 0.0) for item in estimate.items]
    rows = [
        Row([item.name, f"{number(item.amount)} {item.unit[:8]}".rstrip(), as_given(item.price or 0.0), number(cost)])
        for item, cost in zip(estimate.items, costs, strict=True)
    ]
    rows += [Row([f"markup, {number(100 * bridge.markup)} %", "", "", number(sum(costs) * bridge.markup)])] * bool(
        bridge.markup
    )
    rows.append(Row(["Σ", "", "", number(sum(costs) * (1 + bridge.markup))], TOTAL, ruled=True))
    return [
        Table(
            "cost",
            "Estimate",
            ["", "amount", "price", "cost"],
            rows,
            [f"Prices are in {bridge.currency}."] * bool(bridge.currency),
        )
    ] * bool(costs)
