"""The figures of a redundant frame's working: released, under its loads and its unit redundants, and superposed."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from graphstat.geometry import Measure
from graphstat.notation import lowered
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, latest
from graphstat.structures.frame.construction import FrameConstruction, FrameSuperposition
from graphstat.structures.frame.construction.names import redundant_symbol
from graphstat.structures.frame.construction.redundants import UnitDiagram
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.plates.case import CasePlate
from graphstat.structures.frame.plates.working.areas import NamedArea, named_areas
from graphstat.structures.frame.plates.working.products import unit_moment
from graphstat.structures.frame.plates.working.releases import ReleaseMarks
from graphstat.structures.frame.plates.working.state_diagrams import StateDiagram
from graphstat.structures.frame.plates.working.superposition import unit_terms

_WITH_ARROWS = 6  # redundants
_EVERY_CUT = 12  # of more redundants than this, a unit diagram marks only its own cut
_ALIKE = 3.0  # the ratio within which the peaks of unit diagrams may share a scale

# The heights of ordinates, beside those of the frame's own diagrams.
_OF_LOADS = 1.5  # its areas are lettered within it
_OF_A_FORCE = 0.8
_OF_A_COUPLE = 0.5  # it is often at its peak all round a ring
_LEAST_SHARE = 0.04  # of the frame's size, where short members would keep them low
_LOWEST = 3.5  # mm


@dataclass(frozen=True)
class ReleasedFigures:
    plate: CasePlate
    construction: FrameConstruction
    superposition: FrameSuperposition

    @cached_property
    def symbols(self) -> dict[int, str]:
        """Of the redundants, by link."""
        return {link: redundant_symbol(k) for k, link in enumerate(self.construction.released.redundants)}

    @cached_property
    def areas(self) -> list[NamedArea]:
        return named_areas(self.plate.frame, self.superposition.closings[0].strains, self.plate.found.moment_scale)

    @property
    def side(self) -> str:
        """That on which moments are drawn."""
        return "compression" if self._positive_up else "tension"

    def released(self, lengths: Ruler) -> Figure:
        count = len(self.symbols)
        redundants = "X₁" if count == 1 else f"its {count} redundants"
        note = f"Without {redundants}, statics alone can solve it."
        return Figure("released", "Released frame", self._draw_released, self.plate.given.extent, lengths, notes=[note])

    def of_loads(self, lengths: Ruler) -> Figure:
        shown = self._diagram(self.superposition.primary, self.plate.found.moment_scale)
        if shown.diagram.greatest:
            note = f"In {self.plate.problem.units.moment}, on the {self.side} side."
        else:
            note = "There is no moment."
        if self.construction.form.parts.link_of_bar:
            note += " A bar is lettered with its force."
        if any(area.weight.area for area in self.areas):
            note += " The dots are the centroids of its areas."
        if not all(area.weight.area for area in self.areas):
            note += " A gradient bends a member as an area at its middle would."
        ordinates = self._ordinates(shown, lengths, self.plate.problem.units.moment, _OF_LOADS)
        figure = shown.diagram.figure("released-moment", "`M₀`, under the loads", lengths, ordinates, notes=[note])
        return self._as_a_term(figure, shown, partial(self._draw_of_loads, shown))

    def of_units(self, units: Sequence[UnitDiagram], lengths: Ruler) -> list[Figure]:
        """The moment of a unit force is a length, and that of a unit couple a plain number. Like ones share a scale."""
        rulers: dict[tuple[str, int], Ruler] = {}
        figures = []
        for number, unit in enumerate(units, start=1):
            shown = self._diagram(unit.state, unit_moment(self.construction.form, unit.link))
            measured_in = self.plate.problem.units.length if self.construction.form.lines[unit.link] else ""
            magnitude = math.floor(math.log(shown.diagram.peak / shown.moment_scale or 1.0, _ALIKE) - 1e-6)
            own = self._ordinates(shown, lengths, measured_in, _OF_A_FORCE if measured_in else _OF_A_COUPLE)
            ordinates = rulers.setdefault((measured_in, magnitude), own)
            title = f"`m{lowered(number)}`, for `{self.symbols[unit.link]} = 1`"
            notes = [] if shown.diagram.greatest else ["Nothing bends."]
            figure = shown.diagram.figure(f"unit-{number}", title, lengths, ordinates, notes=notes)
            figures.append(self._as_a_term(figure, shown, partial(self._draw_of_unit, shown, unit)))
        return figures

    def superposed(self, lengths: Ruler) -> list[Figure]:
        """The true frame's diagram of M, if anything bends."""
        diagram = self.plate.diagram("M")
        if not diagram.greatest:
            return []
        units = self.plate.problem.units
        ordinates = diagram.ordinate_ruler(Rulers(units), units.moment, lengths)
        note = " + ".join(["M = M₀", *unit_terms(len(self.symbols))])
        shows = latest(*self._superposed_moments)
        return [diagram.figure("superposed", "Superposed", lengths, ordinates, notes=[note], shows=shows)]

    @cached_property
    def _superposed_moments(self) -> list[Measure]:
        return [end for ends in self.superposition.moments.values() for end in ends]

    def _as_a_term(self, figure: Figure, shown: StateDiagram, draw: Callable[[Pen], None]) -> Figure:
        """A diagram of the released frame is a term of the superposition, and is checked by its result."""
        return replace(figure, draw=draw, shows=shown.shows, plots=[self._superposed_moments])

    def _ordinates(self, shown: StateDiagram, lengths: Ruler, unit: str, times: float) -> Ruler:
        usual = shown.diagram.ordinate_ruler(Rulers(self.plate.problem.units), unit, lengths)
        width, height = usual.want
        extent = self.plate.given.extent
        on_paper = self.plate.frame.size / max(extent.width / lengths.want[0], extent.height / lengths.want[1])
        return replace(usual, want=(width, max(times * height, times * _LEAST_SHARE * on_paper, _LOWEST)))

    @cached_property
    def _marks(self) -> ReleaseMarks:
        return ReleaseMarks(self.construction.form, self.plate.given.outline, list(self.symbols))

    @property
    def _positive_up(self) -> bool:
        return self.plate.problem.sheet.moments == "positive-up"

    def _diagram(self, state: FrameState, moment_scale: float) -> StateDiagram:
        return StateDiagram(self._marks, state, moment_scale, self._positive_up)

    def _draw_released(self, pen: Pen) -> None:
        marks = self._marks
        loads = self.plate.given.loads
        is_crowded = len(self.symbols) > _WITH_ARROWS
        shows = {unit.link: self._diagram(unit.state, 1.0).shows for unit in self.construction.units}
        with pen.showing(GIVEN):
            loads.draw(pen)
            marks.draw_frame(pen)
            marks.name_all(pen, self.symbols, shows, with_arrows=not is_crowded)
            marks.outline.name_joints(pen, also_taken=loads.ways_at_joints, optional=is_crowded)

    def _draw_of_loads(self, shown: StateDiagram, pen: Pen) -> None:
        shown.draw(pen)
        shown.draw_areas(pen, self.areas)
        shown.letter_bars(pen, self.plate.found.force_scale)

    def _draw_of_unit(self, shown: StateDiagram, unit: UnitDiagram, pen: Pen) -> None:
        shown.draw(pen, only_cut=unit.link if len(self.symbols) > _EVERY_CUT else None)
        size = 1.0 if self.plate.given.outline.symbol_size(pen) > 0.85 else 0.7
        self._marks.draw_action(pen, unit.link, f"{self.symbols[unit.link]} = 1", size=size)
        shown.letter_bars(pen, shown.moment_scale / self.plate.frame.size)
        if unit in self.superposition.closings[0].equations.units:
            shown.draw_ordinates(pen, unit, self.areas)
