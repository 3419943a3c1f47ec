"""The sheet that finds how far a beam's supports give: the beam held, each unit movement, and their sum."""

from dataclasses import replace

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.claims import given, result
from graphstat.model.problem import Problem
from graphstat.notation import legible, tidy
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD, REACTION
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.pen import DOWN, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import SMALL
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.beam.analysis.cases import values_of
from graphstat.structures.beam.analysis.release import BeamRelease, HeldDrawing
from graphstat.structures.beam.construction.release import BALANCING, HOLDING, Freedom
from graphstat.structures.beam.plates.cases import BeamCasePlate
from graphstat.structures.beam.plates.closings import ClosingFigures
from graphstat.structures.beam.plates.diagrams import MOMENT_SIDES, BeamDiagram
from graphstat.structures.beam.plates.elevation import BeamElevation
from graphstat.structures.beam.plates.movements import movements_figure
from graphstat.structures.beam.plates.names import short
from graphstat.structures.beam.plates.reactions import UNDER_REACTIONS, ReactionArrows
from graphstat.structures.beam.plates.tables import linear_sum

_MOST_EQUATIONS = 8  # that are written out
_CLOSING = "Draw the case itself with these movements made, as its own sheet shows."
_ON_A_SLOPE = (
    "An inclined roller rises as it shifts. So the force along the beam takes in the vertical reaction there,"
    " times the rise for a shift of 1."
)
_MEANINGS = {"rise": "v is a rise", "turn": "θ is an anticlockwise turn", "shift": "u is a shift to the right"}


class ReleasePlate:
    """The movements of the supports in one case. `of_case` is what the title adds to say which."""

    def __init__(self, problem: Problem, found: BeamRelease, of_case: str) -> None:
        self.problem = problem
        self.units = problem.units
        self.found = found
        self.case = case = found.case
        self.of_case = of_case
        self.freedoms = found.release.unit_movements.freedoms
        self._of_the_case = BeamCasePlate(problem, case, of_case)
        self.rulers = self._of_the_case.rulers
        self.lengths = self._of_the_case.lengths
        held = found.held
        self._reactions = ReactionArrows(held.closed, problem.units, force=held.force)
        self._closings = ClosingFigures(held.closed, case.funiculars, held.readings)

    def draft(self) -> Draft:
        held: list[Row] = [[[self._elevation()]]]
        key: list[KeyEntry] = [("load", LOAD), ("reaction", REACTION)]
        if self.found.held.moments.any():
            held.append([[self._funicular()], [self._polygon()]])
            key = self._of_the_case.key()
        shown = zip(self.freedoms, self.found.movements, strict=False)
        moved: list[Row] = [[[self._unit_movement(count, *each)]] for count, each in enumerate(shown, start=1)]
        moved.append([[self._movements()]])
        steps = [HOLDING, self.found.release.unit_movements.caption, BALANCING, _CLOSING]
        plate = Plate(
            f"Movements of the supports{self.of_case}",
            [*held, *moved],
            [self._equations(), method(steps)],
            key,
            other_ways=[[held, [held[0], *moved]]] if len(held) > 1 and len(moved) > 3 else [],
        )
        return Draft(plate, [f"release.{self.case.case.name}"])

    def _elevation(self) -> Figure:
        elevation = BeamElevation(self.case.beam.held, self.units)
        strips = [load for load in self.case.funiculars.load_line.loads if load.is_strip]

        def draw(pen: Pen) -> None:
            elevation.draw_given(pen, self.case.case, strips=strips, dimensions_at=UNDER_REACTIONS)
            self._reactions.draw_at_supports(pen)

        note = "Each support that could give is held rigidly."
        if self.case.beam.movements(self.case.case):
            note += " The ground has moved already."
        title = f"The beam held{self.of_case}"
        return Figure(
            "held-beam", title, draw, elevation.extent, self.lengths, notes=[note], beside=True, notes_show=GIVEN
        )

    def _funicular(self) -> Figure:
        closings = self._closings
        return Figure("held-funicular", "Funicular of the held beam", closings.draw, closings.extent, self.lengths)

    def _polygon(self) -> Figure:
        forces = self.rulers.force((70, 70), 1.25, self.problem.sheet.force_scale)
        figure = self._closings.polygon(forces, self._reactions, self.units, self._of_the_case.load_names)
        return replace(figure, name="held-force-polygon")

    def _unit_movement(self, count: int, freedom: Freedom, drawing: HeldDrawing) -> Figure:
        """Its diagram of M, and under that the reactions which keep the beam so bent."""
        beam = drawing.closed.beam
        side, _ = MOMENT_SIDES[self.problem.sheet.moments]
        diagram = BeamDiagram(drawing.cuts.x, drawing.moments, side, marked=beam.seats, symbol="M", carried=beam.seats)
        floor = float(min(0.0, (side * drawing.moments).min()))

        def draw(pen: Pen) -> None:
            diagram.draw(pen)
            _draw_holding_forces(pen, drawing, floor)

        unit = "rad" if freedom.part == "turn" else self.units.length
        moved = f"`{short(freedom.support)}`" if freedom.support else "the beam"
        note = f"The arrows are the reactions, in {self.units.force}."
        if not self.case.beam.elastic:
            note = f"With {beam.rigidity} = {given(1)}. {note}"
        return Figure(
            f"unit-movement-{count}",
            f"Unloaded, with {moved} {freedom.done} by 1 `{unit}`",
            draw,
            diagram.extent,
            self.lengths,
            self.rulers.value(self.units.moment, (1, 15), 1.3),
            [note],
            beside=True,
            shows=drawing.closed.reactions[-1].fy,
            plots=[diagram.values],
        )

    def _movements(self) -> Figure:
        unit, size = self.units.fine
        if not self.case.beam.elastic:
            unit = f"{self.units.moment}³ ÷ {self.case.beam.rigidity}"
            size = 1.0
        heights = self.rulers.value(unit, (1, 9), 1.3)
        return movements_figure(self.case, self.found.release, self.lengths, heights, size)

    def _equations(self) -> Table:
        """For each hold: its force under the loads, and what each movement adds to that."""
        release = self.found.release
        names = [freedom.symbol for freedom in self.freedoms]
        factors = np.array([values_of(each.forces) for each in release.unit_movements.drawn]).T
        rows = []
        if len(names) <= _MOST_EQUATIONS:
            for freedom, force, row in zip(self.freedoms, release.forces, factors, strict=True):
                constant = tidy(force.value, self.found.held.force)
                terms = linear_sum(constant, tidied(row, float(np.abs(row).max())), names)
                rows.append(TableRow([f"{_hold_in_words(freedom)}: {terms} = {given(0)}"]))
        for count, (freedom, amount) in enumerate(zip(self.freedoms, release.found, strict=True)):
            words = self.case.movement_in_words(freedom, amount)
            rows.append(TableRow([f"{freedom.symbol} = {words}"], ruled=count == 0 and bool(rows)))

        meanings = "; ".join(dict.fromkeys(_MEANINGS[freedom.part] for freedom in self.freedoms))
        notes = [f"Here {meanings}. The equations are in {self.units.force} and {self.units.length}."]
        if any(support.is_elastic for support in self.case.beam.supports):
            notes.append("The factor of a spring's own movement is the reaction there, plus the spring's stiffness.")
        if any(unit.shift and unit.rise for freedom in self.freedoms for unit in freedom.movements.values()):
            notes.append(_ON_A_SLOPE)
        if len(self.found.movements) < len(names):
            notes.append("Only the first unit movements are shown. The others are drawn in the same way.")
        return Table("release", "No force in any hold", [""], rows, [" ".join(notes)])


def _hold_in_words(freedom: Freedom) -> str:
    if not freedom.support:
        return "Along the beam"
    what = {"rise": "Force", "turn": "Couple", "shift": "Push"}[freedom.part]
    return f"{what} at {freedom.support}"


def _draw_holding_forces(pen: Pen, drawing: HeldDrawing, floor: float) -> None:
    """In a row under the diagram, whose lowest point is at the height `floor`."""
    beam = drawing.closed.beam
    for x, reaction in zip(beam.seats, drawing.closed.reactions, strict=True):
        top = pen.step((x, floor), DOWN, 5.0)
        foot = pen.step(top, DOWN, 5.0)
        inward = -1.0 if x == beam.length else 1.0
        if fy := legible(reaction.fy.value, beside=drawing.force):
            pen.arrow(foot, top, REACTION, "reaction", reverse=fy < 0)
            text = result(reaction.fy, signed=False)
            pen.label(text, pen.step(foot, UP, 2.5), (inward, 0.0), SMALL, gap=1.4, role="reaction")
        if fx := legible(reaction.fx.value, beside=drawing.force):
            level = pen.step(foot, DOWN, 2.2)
            pen.arrow(level, pen.step(level, RIGHT, inward * 6.0), REACTION, "reaction", reverse=fx * inward < 0)
            text = result(reaction.fx, signed=False)
            pen.label(text, pen.step(level, RIGHT, inward * 6.0), (inward, 0.0), SMALL, role="reaction")
