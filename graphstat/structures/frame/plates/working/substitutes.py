"""Henneberg's method on a frame: the substitute bars, their trials, and the equations that leave them with no force."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from graphstat.notation import legible
from graphstat.plates.rulers import Rulers
from graphstat.sheet import symbols
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, latest
from graphstat.sheet.style import HOLLOW, LONG, MEDIUM, OCHRE, Font, Style
from graphstat.sheet.tables import Table
from graphstat.structures.frame.construction import FrameConstruction
from graphstat.structures.frame.construction.names import numbered_symbol, removed_symbols
from graphstat.structures.frame.construction.states import FrameSubstitution
from graphstat.structures.frame.model import Restraint
from graphstat.structures.frame.plates.case import CasePlate
from graphstat.structures.frame.plates.inks import SMALL_JOINT_FONT
from graphstat.structures.frame.plates.surroundings import clearest, opposite, widest_opening
from graphstat.structures.frame.plates.working.equations import WrittenEquations, a_term
from graphstat.structures.frame.plates.working.grids import FigureGrid, in_rows
from graphstat.structures.frame.plates.working.releases import ReleaseMarks
from graphstat.structures.frame.plates.working.superposition import solution_table

_MOST_TRIALS = 5
_LENGTH = 13.0  # mm, of a substitute bar
_SUBSTITUTE = Style(OCHRE, MEDIUM * 1.4, LONG)
_FONT = Font(2.4, OCHRE, bold=True)


@dataclass(frozen=True)
class SubstitutePlate:
    """Y is the force in a link that is removed, and S that in a substitute."""

    plate: CasePlate
    construction: FrameConstruction
    substitution: FrameSubstitution

    @property
    def _removed(self) -> Sequence[int]:
        return self.construction.released.removed

    @cached_property
    def _marks(self) -> ReleaseMarks:
        released = self.construction.released
        return ReleaseMarks(self.construction.form, self.plate.given.outline, [*released.redundants, *released.removed])

    def _symbol(self, letter: str, k: int) -> str:
        return numbered_symbol(letter, k, len(self._removed))

    def _scale(self, link: int) -> float:
        """The size beside which its force is only rounding error."""
        found = self.plate.found
        return found.force_scale if self.construction.form.lines[link] else found.moment_scale

    @cached_property
    def _under_loads(self) -> list[float]:
        sizes = zip(self.construction.form.order.substitutes, self.substitution.under_loads, strict=True)
        return [legible(size.value, beside=self._scale(link)) for link, size in sizes]

    @cached_property
    def _under_units(self) -> list[list[float]]:
        substitutes = self.construction.form.order.substitutes
        return [
            [
                legible(size.value, beside=self._scale(link) / self._scale(removed))
                for link, size in zip(substitutes, trial, strict=True)
            ]
            for removed, trial in zip(self._removed, self.substitution.under_units, strict=True)
        ]

    def drawn(self, subject: str) -> Plate:
        extent = self.plate.given.extent
        trials = range(min(len(self._removed), _MOST_TRIALS))
        grid = FigureGrid.for_frame(extent, len(trials) + 1, margins=(45.0, 50.0))
        lengths = Rulers(self.plate.problem.units).length(grid.room, 1.2)
        figures = []
        for k in trials:
            title = f"Trial, for `{self._symbol('Y', k)} = 1`"
            shows = latest(*self.substitution.under_units[k])
            figures.append(
                Figure(f"unit-trial-{k + 1}", title, partial(self._draw_unit_trial, k), extent, lengths, shows=shows)
            )
        note = "With its redundants, and no" if self.construction.units else "With no"
        notes = [f"{note} force in what is removed."]
        shows = latest(*self.substitution.under_loads, *self.substitution.forces.values())
        figures.append(
            Figure("trial", "Trial, under the loads", self._draw_loaded, extent, lengths, notes=notes, shows=shows)
        )
        return Plate(subject, in_rows(figures, grid.columns), self._tables(), [("substitute", _SUBSTITUTE)])

    def _tables(self) -> list[Table]:
        form = self.construction.form
        forces = self.substitution.forces
        last = latest(*forces.values())
        unknowns = [self._symbol("Y", k) for k in range(len(self._removed))]
        equations = WrittenEquations(unknowns, list(zip(*self._under_units, strict=True)), self._under_loads)
        notes = [
            "No part of this frame can be solved by itself."
            " With a link removed, and a substitute put in elsewhere, each can.",
            "The true frame has no substitute."
            " So add as much of each unit trial to the loads as leaves it with no force.",
            "Each trial is solved body by body, as the true frame is on the sheet of free bodies.",
            "S is positive if it acts on the frame upwards, to the right or anticlockwise.",
        ]
        if len(unknowns) > _MOST_TRIALS:
            notes.append(f"The other {len(unknowns) - _MOST_TRIALS} unit trials are left out.")
        title = "No force in a substitute"
        return [
            equations.table("substitute-equations", title, constant="loads", notes=notes, last=last),
            solution_table(self.plate, form, "removed", removed_symbols(self._removed), forces),
        ]

    def _draw_unit_trial(self, k: int, pen: Pen) -> None:
        self._draw_frame(pen, self._under_units[k])
        self._marks.draw_action(pen, self._removed[k], f"{self._symbol('Y', k)} = 1")

    def _draw_loaded(self, pen: Pen) -> None:
        with pen.showing(GIVEN):
            self.plate.given.loads.draw(pen)
        self._draw_frame(pen, self._under_loads)

    def _draw_frame(self, pen: Pen, forces: Sequence[float]) -> None:
        """With the `forces` in its substitutes."""
        with pen.showing(GIVEN):
            self._marks.draw_frame(pen)
            self._marks.outline.name_joints(pen, SMALL_JOINT_FONT, optional=True)
        for k, (link, force) in enumerate(zip(self.construction.form.order.substitutes, forces, strict=True)):
            restraint = self.construction.form.links[link].effect
            assert isinstance(restraint, Restraint)
            self._draw_substitute(pen, restraint, f"{self._symbol('S', k)} = {a_term(force)}")

    def _draw_substitute(self, pen: Pen, restraint: Restraint, words: str) -> None:
        """A bar to the ground or, if it holds a rotation, a clamp."""
        place = self.plate.frame.place(restraint.joint)
        taken = self._marks.outline.taken_at(restraint.joint)
        if restraint.direction is None:
            pen.dot(place, "substitute", 2.6, _SUBSTITUTE)
            pen.label(words, place, widest_opening(taken), _FONT, gap=3.4)
            return
        way = clearest([opposite(restraint.direction), restraint.direction], taken)
        ground = pen.step(place, way, _LENGTH)
        pen.line([place, ground], _SUBSTITUTE, "substitute")
        symbols.hatching(pen, ground, way, 0.0, 2.6)
        pen.dot(ground, "hinge", 0.6, HOLLOW)
        pen.label(words, ground, way, _FONT, gap=2.6)
