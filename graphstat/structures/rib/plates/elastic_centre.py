"""The sheet on which a fixed or one-hinged rib finds its centre, its conjugate axes and its second moments."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

from graphstat.claims import Term, added, given, result, term
from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.constructions.elastic.redundants import Redundant
from graphstat.constructions.elastic.weights import FlexibilityTerms
from graphstat.model.supports import Supports
from graphstat.notation import parted, tidy
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, WEIGHT
from graphstat.plates.plane import at_x
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.pen import LEFT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CHAIN, OCHRE, THIN, WHITE, Font, Style
from graphstat.sheet.tables import Table
from graphstat.structures.rib.plates.ring import RibRing
from graphstat.structures.rib.plates.setting import RibSetting
from graphstat.structures.rib.plates.weight_table import products, values_of, weight_table
from graphstat.structures.rib.plates.weights import FOR_SLOPE, WeightFigures, weights_method

_AXES = Style(OCHRE, THIN * 1.4, CHAIN)
_AXIS_FONT = Font(2.7, OCHRE, bold=True)
_KEY = [("elastic weights", WEIGHT), ("conjugate axis", _AXES), ("base line", CLOSING)]
_TABLE_NOTE = "Here x is measured to the left of the {vertical} axis, and y above the {thrust} axis."


class WeightFigurePair(NamedTuple):
    """A funicular of weights and its force polygon."""

    funicular: Figure
    polygon: Figure


def plate(setting: RibSetting, supports: Supports, elastic: ElasticCentre) -> Draft:
    figures = ElasticCentreFigures(setting, supports, elastic)
    top = [[figures.rib()]]
    under_rib = [figures.x_weights(), figures.y_weights()]
    subject = "Conjugate axes at the hinge"
    topic = "hinge_axes"
    if elastic.couple:
        under_rib.insert(0, figures.plain_weights(elastic.couple))
        top += [[figure] for figure in figures.horizontal_plain_weights(elastic.couple)]
        subject = "The elastic centre"
        topic = "elastic_centre"
    funiculars = [pair.funicular for pair in under_rib]
    polygons = [pair.polygon for pair in under_rib]
    below = [funiculars, polygons, list(figures.horizontal_y_weights())]
    tables = [figures.table(), weights_method(setting.drawing.methods.steps[supports])]
    return Draft(Plate(subject, [top, below], tables, _KEY), [topic])


@dataclass(frozen=True)
class ElasticCentreFigures:
    """The divided rib, and the funiculars of its weights ds/I, x ds/I and y ds/I."""

    setting: RibSetting
    supports: Supports
    elastic: ElasticCentre

    @cached_property
    def _ring(self) -> RibRing:
        return self.setting.divided_ring(self.elastic.rib.centres)

    @cached_property
    def _ruler(self) -> Ruler:
        return self.setting.span_ruler((150, 50))

    @property
    def _weights(self) -> "partial[WeightFigures]":
        return partial(WeightFigures, ring=self._ring, last=len(self.elastic.rib.centres), among_others=True)

    def _coordinates(self, unit: str = "") -> list[str]:
        """The user's x and y of the centre. A hinge is where it was put."""
        rib = self._ring.rib
        centre = self.elastic.centre
        letter = result if self.elastic.couple else given
        return [letter(value, unit, extent=rib.axis.size) for value in rib.origin.placed(centre.x, centre.y)]

    def _polygon(self, weights: WeightFigures, title: str) -> Figure:
        return weights.polygon_figure(title, self.setting.rulers.value("", (44, 26), most=1.3))

    def rib(self) -> Figure:
        title = "The divided rib, its centre and conjugate axes"
        return Figure("elastic-centre", title, self._draw_rib, self._ring.extent, self._ruler, shows=GIVEN)

    def _draw_rib(self, pen: Pen) -> None:
        elastic = self.elastic
        ring = self._ring
        centre = elastic.centre
        left = at_x(elastic.axis, ring.extent.left)
        right = at_x(elastic.axis, ring.extent.right)
        bottom = (centre.x, min(0.0, centre.y))
        top = pen.step((centre.x, max(ring.extent.bottom, centre.y)), UP, 4)
        pen.line([left, right], _AXES, "conjugate-axis", shows=elastic.axis)
        pen.line([bottom, top], _AXES, "conjugate-axis", shows=elastic.vertical_axis)
        ring.draw_bare(pen, self.supports, rise=False)

        name = "elastic centre" if elastic.couple else "hinge"
        place = f"({parted(self._coordinates())}) {ring.units.length}"
        with pen.showing(centre):
            pen.dot(centre, "elastic-centre", 1.1, Style(OCHRE, 0.4, fill=WHITE))
            pen.label(name, centre, (1, -1), Font(2.5, OCHRE, bold=True), second=(place, Font(2.3, OCHRE)), gap=2)
            pen.carry(centre)
        pen.label(elastic.thrust.name, left, LEFT, _AXIS_FONT, shows=elastic.axis)
        pen.label(elastic.vertical_force.name, top, UP, _AXIS_FONT, shows=elastic.vertical_axis)

    def plain_weights(self, couple: Redundant) -> WeightFigurePair:
        weights = self._weights(
            polygon=couple.weights.vertical,
            symbol="w",
            pole_name="O₁",
            reading=self.elastic.vertical_meeting,
        )
        x, _ = self._coordinates(self.setting.units.length)
        note = f"x = {x}. The end strings meet there."
        funicular = weights.funicular_figure("Funicular of the weights `ds/I`", self._ruler, note)
        return WeightFigurePair(funicular, self._polygon(weights, "Polygon of `ds/I`"))

    def horizontal_plain_weights(self, couple: Redundant) -> WeightFigurePair:
        weights = self._weights(
            polygon=couple.weights.horizontal,
            symbol="w",
            pole_name="O₂",
            reading=self.elastic.horizontal_meeting,
        )
        _, y = self._coordinates(self.setting.units.length)
        note = f"y = {y}. The end strings meet there."
        ruler = self.setting.rulers.length((42, 40), most=1.3)
        funicular = weights.funicular_figure("`ds/I` acting horizontally", ruler, note)
        return WeightFigurePair(funicular, self._polygon(weights, "Their polygon"))

    def x_weights(self) -> WeightFigurePair:
        redundant = self.elastic.vertical_force
        weights = self._weights(
            polygon=redundant.weights.vertical,
            symbol="x",
            pole_name="O₃",
            reading=self.elastic.x_terms.vertical,
        )
        note = _denominator("Σx² ds/I", weights.product(sign=-1), self.elastic.x_terms)
        funicular = weights.funicular_figure("Second funicular: the weights `x ds/I`", self._ruler, note)
        return WeightFigurePair(funicular, self._polygon(weights, "Polygon of `x ds/I`"))

    def y_weights(self) -> WeightFigurePair:
        thrust = self.elastic.thrust
        weights = self._weights(
            polygon=thrust.weights.vertical,
            symbol="y",
            pole_name="O₄",
            reading=self.elastic.crown_intercept,
            base=thrust.datum.vertical,
            hinge=None if self.elastic.couple else self.elastic.centre.x,
        )
        note = f"For a unit load at the crown, ΣM′Q = {weights.eta} × pole distance = {weights.equation()}."
        funicular = weights.funicular_figure("The weights `y ds/I`", self._ruler, note)
        return WeightFigurePair(funicular, self._polygon(weights, "Polygon of `y ds/I`"))

    def horizontal_y_weights(self) -> WeightFigurePair:
        thrust = self.elastic.thrust
        weights = self._weights(
            polygon=thrust.weights.horizontal,
            symbol="y",
            pole_name="O₅",
            reading=self.elastic.y_terms.horizontal,
        )
        note = _denominator("Σy² ds/I", weights.product(), self.elastic.y_terms, sloping=True)
        ruler = self.setting.rulers.length((45, 50), most=1.3)
        funicular = weights.funicular_figure("`y ds/I` acting horizontally", ruler, note)
        return WeightFigurePair(funicular, self._polygon(weights, "Their polygon"))

    def table(self) -> Table:
        elastic = self.elastic
        weights = values_of(elastic.rib.weights)
        xs = values_of(elastic.vertical_force.weights.levers)
        ys = values_of(elastic.thrust.weights.levers)
        columns = {
            "ds/I": weights,
            "x": xs,
            "y": ys,
            "x² ds/I": products(weights, xs, xs),
            "y² ds/I": products(weights, ys, ys),
        }
        table = weight_table(self._ring, "Elastic weights", columns)
        note = _TABLE_NOTE.format(vertical=elastic.vertical_force.name, thrust=elastic.thrust.name)
        return replace(table, notes=[*table.notes, note])


def _denominator(name: str, product: Term, terms: FlexibilityTerms, *, sloping: bool = False) -> str:
    """The intercept times the pole distance, and what a `sloping` axis or rib shortening adds to it."""
    for_slope = tidy(terms.by_distances.value, terms.total.value) if sloping else 0.0
    rib_term = terms.shortening.value
    total = added([product, term(for_slope), term(rib_term)]).equals(terms.total)
    note = f"{name} + rib term = {total}." if rib_term else f"{name} = {total}."
    return f"{note} {FOR_SLOPE}" if for_slope else note
