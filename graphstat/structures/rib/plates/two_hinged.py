"""How a two-hinged rib gets its thrust: the polygons of Q, their table, and the influence line for H."""

from dataclasses import replace

from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.model.supports import Supports
from graphstat.notation import number, written_sum
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, WEIGHT
from graphstat.sheet.figures import Cell, Plate, Row, Ruler
from graphstat.structures.rib.plates.forces import case_loads
from graphstat.structures.rib.plates.influence import Line
from graphstat.structures.rib.plates.pressure import Pressure
from graphstat.structures.rib.plates.ring import Ring
from graphstat.structures.rib.plates.setting import Setting
from graphstat.structures.rib.plates.weight_table import weight_table
from graphstat.structures.rib.plates.weights import WeightFigures


def plate(setting: Setting) -> Draft:
    drawing, wishes, rulers = setting.drawing, setting.wishes, setting.rulers
    elastic = drawing.methods.drawn.get(Supports.TWO_HINGED)
    ring = replace(setting.ring, half=setting.half, divisions=drawing.methods.divisions if elastic else None)
    ruler = rulers.length((185, 75), named=wishes.scale)
    rows: list[Row] = [[[ring.figure(ruler)]]]
    tables, key, topics = [], [], []
    for name, case in [(name, case) for name, case in drawing.cases.items() if case.drawn.case.drawn][:1]:
        pressure = Pressure(ring, case.drawn, case.scales)
        polygon = pressure.polygon_figure(rulers.force((85, 70), 1.5, wishes.force_scale))
        rows, key, topics = [[[pressure.rib_figure(ruler)], [polygon]]], pressure.key, [f"cases.{name}"]
        tables += case_loads(ring, case.drawn) if ring.half else []
    if not isinstance(elastic, TwoHinged):
        return Draft(Plate("Line of pressure", rows, tables, key), topics)
    rows += _rows(setting, ring, elastic, ruler)
    last = elastic.rib.string_at(ring.stop)
    levers, weights = (
        [each.value for each in column[:last]] for column in (elastic.weights.levers, elastic.weights.weights)
    )
    columns = {"y": levers, "Q": weights, "yQ": [y * q for y, q in zip(levers, weights, strict=True)]}
    if ring.rib.table:
        columns = {"ds/I": [each.value for each in elastic.rib.weights[:last]], **columns}
    tables += [weight_table(ring, columns, setting.printed), method(drawing.methods.steps[Supports.TWO_HINGED])]
    key += [("elastic weights", WEIGHT), ("closing line", CLOSING)]
    own = drawing.rib.supports is Supports.TWO_HINGED
    shows = tuple(f"elastic_weights.{name}." for name in columns) + ("influence.thrust.at.",) * own
    return Draft(
        Plate("Elastic weights and thrust", rows, tables, key),
        [*topics, "elastic_weights", *["influence.thrust"] * own],
        shows,
    )


def _rows(setting: Setting, ring: Ring, elastic: TwoHinged, ruler: Ruler) -> list[Row]:
    rulers, weights, last = setting.rulers, elastic.weights, elastic.rib.string_at(ring.stop)
    across = elastic.half_intercept if ring.half else elastic.whole_intercept
    upright = WeightFigures(
        ring, weights.vertical, "Q", "O₁", last, elastic.crown_intercept, "η", elastic.datum.vertical
    )
    level = WeightFigures(ring, weights.horizontal, "Q", "O₂", last, across, "ξ")
    moment = elastic.crown_intercept.moment.value
    by_crown = f"ΣM′Q = η × pole distance = {upright.product} = {number(moment)} for a unit load at the crown."
    # Between unequal springings the upright weights add their part.
    sloping = elastic.bending.value - elastic.whole_intercept.moment.value if ring.rib.axis.end[1] else 0.0
    by_level = (
        f"ΣyQ = {'2 × ' * ring.half}{level.product}{written_sum([1.0, sloping])[1:]} = {number(elastic.bending.value)}"
    )
    cells: list[Cell] = [
        [level.funicular_figure("`Q` acting horizontally", rulers.length((42, 42), 1.6), [by_level])],
        [level.polygon_figure("Their force polygon", rulers.value("", (40, 40), 1.6))],
    ]
    if ring.rib.supports is Supports.TWO_HINGED:
        terms = written_sum([elastic.bending.value, elastic.rib_term.value, elastic.tie_term.value])
        line = Line(setting, ring, "thrust").figure(ruler, 34, f"H = ΣM′Q ÷ {f'({terms})' if ' ' in terms else terms}.")
        cells.insert(0, [line])
    funicular = upright.funicular_figure("Equilibrium polygon of the elastic weights `Q = y ds/I`", ruler, [by_crown])
    return [[[funicular], [upright.polygon_figure("Force polygon of `Q`", rulers.value("", (80, 55), 1.3))]], cells]
