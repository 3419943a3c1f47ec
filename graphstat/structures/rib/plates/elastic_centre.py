"""The sheet on which a fixed or one-hinged rib finds its centre, its conjugate axes and its second moments."""

from dataclasses import replace

from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.model.supports import Supports
from graphstat.notation import amount, number, tidy, written_sum
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, WEIGHT
from graphstat.plates.plane import at_x
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.pen import LEFT, UP, Pen
from graphstat.sheet.style import CHAIN, OCHRE, THIN, WHITE, Font, Style
from graphstat.structures.rib.plates.setting import Setting
from graphstat.structures.rib.plates.weight_table import weight_table
from graphstat.structures.rib.plates.weights import WeightFigures

_AXES = Style(OCHRE, THIN * 1.4, CHAIN)


def plate(setting: Setting, supports: Supports, elastic: ElasticCentre) -> Draft:
    methods, rulers = setting.drawing.methods, setting.rulers
    ring, last = replace(setting.ring, divisions=methods.divisions), len(methods.divisions)
    ruler, small = setting.span_ruler((150, 50)), rulers.length((42, 40), 1.3)
    *couple, by_x, by_y = elastic.redundants
    across = WeightFigures(ring, by_x.weights.vertical, "x", "O₃", last, elastic.x_intercept, "η")
    up = WeightFigures(
        ring,
        by_y.weights.vertical,
        "y",
        "O₄",
        last,
        elastic.crown_intercept,
        "η",
        by_y.datum.vertical,
        hinge=None if couple else elastic.centre.x,
    )
    sideways = WeightFigures(ring, by_y.weights.horizontal, "y", "O₅", last, elastic.y_intercept, "ξ")

    def polygon(figures: WeightFigures, title: str) -> Figure:
        return figures.polygon_figure(title, rulers.value("", (44, 26), 1.3))

    def working(name: str, figures: WeightFigures, flexibility: float) -> list[str]:
        rest = tidy(flexibility - abs(figures.product_value), flexibility)
        return [f"{name} = {figures.product}{written_sum([1.0, rest])[1:]} = {number(flexibility)}"]

    def draw(pen: Pen) -> None:
        centre, unit = elastic.centre, ring.units.length
        pen.line([at_x(elastic.axis, x) for x in (ring.extent.left, ring.extent.right)], _AXES, "conjugate-axis")
        pen.line(
            [(centre.x, min(0.0, centre.y)), pen.step((centre.x, max(ring.extent.bottom, centre.y)), UP, 4)],
            _AXES,
            "conjugate-axis",
        )
        ring.draw_bare(pen, supports, rise=False)
        pen.dot(centre, "elastic-centre", 1.1, Style(OCHRE, 0.4, fill=WHITE))
        place = f"({number(centre.x)}, {number(tidy(centre.y, ring.rib.axis.size))})"
        pen.label(
            "elastic centre" if couple else "hinge",
            centre,
            (1, -1),
            Font(2.5, OCHRE, bold=True),
            second=(f"{place} {unit}", Font(2.3, OCHRE)),
            gap=2,
        )
        pen.label("H", at_x(elastic.axis, ring.extent.left), LEFT, Font(2.7, OCHRE, bold=True))
        pen.label("V", pen.step((centre.x, max(ring.extent.bottom, centre.y)), UP, 4), UP, Font(2.7, OCHRE, bold=True))
        pen.carry(centre)

    rib = Figure("elastic-centre", "The divided rib, its centre and conjugate axes", draw, ring.extent, ruler)
    top: list[list[Figure]] = [[rib]]
    funiculars = [
        across.funicular_figure(
            "Second funicular: the weights `x ds/I`", ruler, working("Σx² ds/I", across, by_x.flexibility.value)
        ),
        up.funicular_figure(
            "The weights `y ds/I`",
            ruler,
            [f"H = η × pole distance ÷ Σy² ds/I for a unit load; at the crown, {up.product}."],
        ),
    ]
    polygons = [polygon(across, "Polygon of `x ds/I`"), polygon(up, "Polygon of `y ds/I`")]
    for first in couple:
        upright = WeightFigures(ring, first.weights.vertical, "w", "O₁", last, meeting=elastic.vertical_meeting)
        level = WeightFigures(ring, first.weights.horizontal, "w", "O₂", last, meeting=elastic.horizontal_meeting)
        x, y = (amount(tidy(value, ring.rib.axis.size), ring.units.length) for value in elastic.centre)
        funiculars.insert(
            0, upright.funicular_figure("Funicular of the weights `ds/I`", ruler, [f"The end strings meet at x = {x}."])
        )
        polygons.insert(0, polygon(upright, "Polygon of `ds/I`"))
        top += [
            [level.funicular_figure("`ds/I` acting level", small, [f"They meet at y = {y}."])],
            [polygon(level, "Their polygon")],
        ]
    second = [
        sideways.funicular_figure(
            "`y ds/I` acting level", rulers.length((45, 50), 1.3), working("Σy² ds/I", sideways, by_y.flexibility.value)
        ),
        polygon(sideways, "Their polygon"),
    ]
    rows: list[Row] = [top, [funiculars, polygons, second]]
    weights, xs, ys = (
        [each.value for each in column] for column in (elastic.rib.weights, by_x.weights.levers, by_y.weights.levers)
    )
    columns = {"ds/I": weights, "x": xs, "y": ys}
    columns |= {f"{name}² ds/I": [w * v * v for w, v in zip(weights, columns[name], strict=True)] for name in "xy"}
    table = weight_table(ring, columns, {})
    notes = [
        *table.notes,
        "x is measured to the left of the V axis, and y above the H axis. "
        "A term added to a product is for rib shortening, or for the slope of the axis.",
    ]
    tables = [replace(table, notes=notes), method(methods.steps[supports])]
    key = [("elastic weights", WEIGHT), ("conjugate axis", _AXES), ("base line", CLOSING)]
    return Draft(
        Plate("The elastic centre" if couple else "Conjugate axes at the hinge", rows, tables, key),
        ["elastic_centre" if couple else "hinge_axes"],
    )
