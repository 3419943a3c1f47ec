"""How a two-hinged rib gets its thrust: the polygons of Q, their table, and the influence line for H.

A rib drawn by its half has this sheet too, even if it has three hinges and so needs no weights.
"""

from dataclasses import replace

from graphstat.claims import added, term
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.model.supports import Supports
from graphstat.notation import tidy
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, WEIGHT
from graphstat.sheet.figures import Cell, Figure, Plate, Row, Ruler
from graphstat.structures.rib.plates.case_tables import loads_table
from graphstat.structures.rib.plates.influence_line import RibInfluenceLine
from graphstat.structures.rib.plates.pressure import PressureFigures
from graphstat.structures.rib.plates.ring import RibRing
from graphstat.structures.rib.plates.setting import RibSetting, first_drawn_case
from graphstat.structures.rib.plates.weight_table import products, values_of, weight_table
from graphstat.structures.rib.plates.weights import FOR_SLOPE, WeightFigures, weights_method


def plate(setting: RibSetting) -> Draft:
    methods = setting.drawing.methods
    elastic = methods.drawn.get(Supports.TWO_HINGED)
    ruler = setting.rulers.length((185, 75), named=setting.wishes.scale)
    if not isinstance(elastic, TwoHinged):
        return _first_case(setting, replace(setting.ring, half=setting.half), ruler)

    ring = replace(setting.divided_ring(elastic.rib.centres), half=setting.half)
    head = _first_case(setting, ring, ruler)
    columns = _columns(ring, elastic)
    topics = [*head.topics, "elastic_weights"]
    shows = [f"elastic_weights.{name}." for name in columns]
    last_row = _horizontal_cells(setting, ring, elastic)
    if ring.rib.supports is Supports.TWO_HINGED:  # and not just one of its cases
        last_row.insert(0, [_thrust_line(setting, ring, elastic, ruler)])
        topics.append("influence.thrust")
        shows.append("influence.thrust.at.")

    rows = [*head.plate.rows, _vertical_row(setting, ring, elastic, ruler), last_row]
    tables = [
        *head.plate.tables,
        weight_table(ring, "Elastic weights", columns, setting.printed),
        weights_method(methods.steps[Supports.TWO_HINGED]),
    ]
    key = [*head.plate.key, ("elastic weights", WEIGHT), ("closing line", CLOSING)]
    return Draft(Plate("Elastic weights and thrust", rows, tables, key), topics, tuple(shows))


def _first_case(setting: RibSetting, ring: RibRing, ruler: Ruler) -> Draft:
    """The top of the sheet: the line of pressure of the first case or, with none, the bare rib."""
    case = first_drawn_case(setting.drawing)
    if case is None:
        return Draft(Plate("Line of pressure", [[[ring.figure(ruler)]]]), [])
    pressure = PressureFigures(ring, case.drawn, case.scales)
    forces = setting.rulers.force((85, 70), most=1.5, named=setting.wishes.force_scale)
    row = [[pressure.rib_figure(ruler)], [pressure.polygon_figure(forces)]]
    loads = loads_table(ring, case.drawn) if ring.half else None
    tables = [loads] if loads else []
    return Draft(Plate("Line of pressure", [row], tables, pressure.key), [f"cases.{case.drawn.case.name}"])


def _columns(ring: RibRing, elastic: TwoHinged) -> dict[str, list[float]]:
    count = elastic.rib.string_at(ring.stop)
    heights = values_of(elastic.weights.levers[:count])
    weights = values_of(elastic.weights.weights[:count])
    columns = {"y": heights, "Q": weights, "yQ": products(heights, weights)}
    if ring.rib.table:
        return {"ds/I": values_of(elastic.rib.weights[:count]), **columns}
    return columns


def _vertical_row(setting: RibSetting, ring: RibRing, elastic: TwoHinged, ruler: Ruler) -> Row:
    """The weights as vertical loads give the numerator of H."""
    figures = WeightFigures(
        ring=ring,
        polygon=elastic.weights.vertical,
        symbol="Q",
        pole_name="O₁",
        last=elastic.rib.string_at(ring.stop),
        reading=elastic.crown_intercept,
        base=elastic.datum.vertical,
        numbered=True,
    )
    note = f"ΣM′Q = η × pole distance = {figures.equation()} for a unit load at the crown."
    funicular = figures.funicular_figure("Equilibrium polygon of the elastic weights `Q = y ds/I`", ruler, note)
    polygon = figures.polygon_figure("Force polygon of `Q`", setting.rulers.value("", (80, 55), most=1.3))
    return [[funicular], [polygon]]


def _horizontal_cells(setting: RibSetting, ring: RibRing, elastic: TwoHinged) -> list[Cell]:
    """The weights as horizontal loads give the denominator of H."""
    figures = WeightFigures(
        ring=ring,
        polygon=elastic.weights.horizontal,
        symbol="Q",
        pole_name="O₂",
        last=elastic.rib.string_at(ring.stop),
        reading=elastic.half_intercept if ring.half else elastic.terms.horizontal,
    )
    bending = elastic.terms.bending
    product = term(2) * figures.product() if ring.half else figures.product()
    # Between unequal springings the vertical weights add their part.
    for_slope = tidy(elastic.terms.by_distances.value, bending.value)
    note = f"ΣyQ = {added([product, term(for_slope)]).equals(bending)}."
    if for_slope:
        note = f"{note} {FOR_SLOPE}"
    lengths = setting.rulers.length((42, 42), most=1.6)
    weights = setting.rulers.value("", (40, 40), most=1.6)
    return [
        [figures.funicular_figure("`Q` acting horizontally", lengths, note)],
        [figures.polygon_figure("Their force polygon", weights)],
    ]


def _thrust_line(setting: RibSetting, ring: RibRing, elastic: TwoHinged, ruler: Ruler) -> Figure:
    parts = (elastic.terms.bending, elastic.terms.shortening, elastic.tie_term)
    denominator = added(term(part) for part in parts).equals(elastic.flexibility)
    note = f"H = ΣM′Q ÷ denominator. The denominator = {denominator}."
    _, level_of_b = ring.rib.axis.end
    if ring.rib.tie and level_of_b:
        note = f"{note} The tie pulls with H × its length ÷ the span."
    return RibInfluenceLine(setting, ring, "thrust").figure(ruler, height=34, note=note)
