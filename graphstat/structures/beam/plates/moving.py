"""The sheet of a moving load on a beam: its governing positions, and the envelopes of M and V."""

from graphstat.claims import result
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.plates import traffic
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import RESULT
from graphstat.sheet.style import INK, Font, solid
from graphstat.structures.beam.analysis.envelopes import BeamEnvelope
from graphstat.structures.beam.analysis.places import found_place
from graphstat.structures.beam.plates.diagrams import ABOVE, MOMENT_SIDES, BeamDiagram
from graphstat.structures.beam.plates.extremes import ExtremeTables
from graphstat.structures.beam.plates.influence import InfluencePlate
from graphstat.structures.beam.plates.loads import draw_loads

_PLACING = "Set the load where each line is highest, and again where lowest. Add loads × ordinates."


class MovingLoadPlate:
    """One moving load, drawn to the scales of the `influence` lines."""

    def __init__(self, influence: InfluencePlate, envelope: BeamEnvelope) -> None:
        self.influence = influence
        self.envelope = envelope
        self.beam = influence.beam
        self.units = influence.units
        self.rulers = influence.rulers
        self.lengths = influence.lengths

    def draft(self) -> Draft:
        envelope = self.envelope
        moving = envelope.moving
        side, which_side = MOMENT_SIDES[self.influence.wishes.moments]
        figures = [
            self._elevation(),
            *(self._loaded_line(effect) for effect in envelope.shown),
            self._envelope("M", envelope.moments, side, self.units.moment, [which_side]),
            self._envelope("V", envelope.shears, ABOVE, self.units.force, []),
        ]
        rows: list[Row] = [[[figure]] for figure in figures]
        values = {name: [each.value for each in extremes.values()] for name, extremes in envelope.found.items()}
        extremes = ExtremeTables(self.beam, self.units, values, moments=envelope.moments, shears=envelope.shears)
        tables = [
            extremes.at_stations("Each has its own position of the load."),
            extremes.at_supports(),
            method([*self.influence.steps, _PLACING]),
        ]
        key = [("load", LOAD), *traffic.KEY]
        title = moving.title or f"Moving load: {moving.name}"
        return Draft(Plate(title, rows, tables, key), [f"envelopes.{moving.name}"])

    def _elevation(self) -> Figure:
        """The beam, with the load where it gives the greatest M."""
        elevation = self.influence.elevation
        governing = self.envelope.anywhere[self.envelope.greatest]
        x = governing.effect.cut or 0.0

        def draw(pen: Pen) -> None:
            elevation.draw_given(pen, stations=self.influence.stations)
            with pen.showing(governing.measure):
                draw_loads(pen, self.beam, governing.placement.along_x(), self.units)
                pen.dot((x, 0.0), "greatest-moment", 0.8, solid(INK))
                pen.label("greatest M", (x, 0.0), (1, -1), Font(2.2), gap=2.4, role="greatest-moment")

        moment = result(governing.value, self.units.moment)
        place = found_place(self.beam, x, self.units.length)
        notes = [
            traffic.described(self.units, self.envelope.moving),
            f"As it stands here it gives the greatest M anywhere: {moment}, at x = {place}.",
        ]
        return Figure("beam", self.beam.kind, draw, elevation.extent, self.lengths, notes=notes, beside=True)

    def _loaded_line(self, effect: Effect) -> Figure:
        """An influence line for M, lettered only where the load stands on it."""
        diagram = self.influence.diagram(effect)
        extremes = self.envelope.found[effect.name]
        placements = {key: each.line for key, each in extremes.items()}

        def draw(pen: Pen) -> None:
            self.influence.draw_unlettered(pen, diagram)
            traffic.draw_placements(pen, diagram.x, diagram.values, placements)

        sums = []
        for key, each in extremes.items():
            written = traffic.arithmetic(key, each.line, self.units.moment)
            sums.append(f"{written}.")
        return Figure(
            f"influence-{effect.name}",
            traffic.line_title(effect),
            draw,
            diagram.extent,
            self.lengths,
            self.rulers.value(self.units.length, (1, 17), 1.5),
            sums,
            beside=True,
            shows=extremes["min"].measure,
            plots=[diagram.values],
        )

    def _envelope(self, part: str, bounds: Array, side: float, unit: str, notes: list[str]) -> Figure:
        x = self.envelope.cuts.x
        greatest = BeamDiagram(x, bounds[:, 0], side, symbol=part, carried=self.influence.carried)
        least = BeamDiagram(x, bounds[:, 1], side)

        def draw(pen: Pen) -> None:
            for diagram in (greatest, least):
                diagram.fill(pen)
                diagram.letter(pen, sparing=True)
            greatest.frame(pen, nil=not bounds.any())

        return Figure(
            f"envelope-{part}",
            f"Envelope of `{part}`",
            draw,
            Box.around([greatest.extent, least.extent]),
            self.lengths,
            self.rulers.value(unit, (1, 24), 1.8),
            notes,
            beside=True,
            shows=RESULT,
            plots=[greatest.values, least.values],
        )
