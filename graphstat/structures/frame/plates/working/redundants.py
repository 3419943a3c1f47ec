"""The sheets of a redundant frame's working. A few redundants have one or two, and more have three."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Room, Rulers
from graphstat.sheet.figures import Plate, Ruler, Way
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.frame.construction import FrameConstruction, FrameSuperposition
from graphstat.structures.frame.plates.case import CasePlate
from graphstat.structures.frame.plates.working.compatibility import GapTables
from graphstat.structures.frame.plates.working.equations import WRITTEN_OUT
from graphstat.structures.frame.plates.working.grids import HEIGHT, FigureGrid, in_rows, rows_of_tables
from graphstat.structures.frame.plates.working.released import ReleasedFigures
from graphstat.structures.frame.plates.working.state_diagrams import ORDINATE
from graphstat.structures.frame.plates.working.superposition import solution_table, superposition_table

MOST_UNIT_DIAGRAMS = (24, 12, 6)  # for frames of more and more members
_ROOMY = 26.0  # mm of a middling member
_LEGIBLE = 12.0
_SMALL_MARGINS = (18.0, 32.0)  # mm, round one of many unit diagrams
_LEAST_FOR_A_FIGURE = 85.0  # mm of a sheet's height
_MOST_FULL = 1.25
_RELEASE = (
    "Release the frame until statics alone can solve it. Each force or moment that is taken away is a redundant, X.",
    "Draw its moment diagram M₀ under the loads, and m under a unit of each redundant.",
)
_BY_BENDING = (
    "Part M₀ into triangles and parabolas. Each area, over EI, is the angle by which the member bends there."
    " Multiply it by the ordinate of m under its centroid."
)
_BY_STRETCHING = (
    "Multiply each stretch, or what a support gives way, by the force n that the unit redundant puts there."
)
_CLOSE = (
    "The products add up to δ, which is how far that release opens. Do the same for each unit diagram in place of M₀.",
    "The true frame has no gaps. Solve for the redundants that close them all, and superpose.",
)


@dataclass(frozen=True)
class RedundantPlates:
    plate: CasePlate
    construction: FrameConstruction
    superposition: FrameSuperposition

    def drafts(self, named: Callable[[str], str]) -> list[Draft]:
        """The checks go on the sheet that has the solution."""
        topics = [f"working.{self.plate.found.case.name}"]
        if len(self.construction.units) <= WRITTEN_OUT:
            return [Draft(self._all_together(named("Redundants")), topics)]
        return [
            Draft(self._released(named("Released frame")), []),
            Draft(self._small_multiples(named("Unit diagrams")), []),
            Draft(self._solved(named("Redundants")), topics),
        ]

    @cached_property
    def _figures(self) -> ReleasedFigures:
        return ReleasedFigures(self.plate, self.construction, self.superposition)

    @cached_property
    def _gap_tables(self) -> list[GapTables]:
        closings = self.superposition.closings
        return [GapTables(self.plate, self.construction, closing, place) for place, closing in enumerate(closings)]

    def _products(self) -> list[Table]:
        return [table for each in self._gap_tables for table in each.products()]

    def _equations(self) -> list[Table]:
        return [each.equations() for each in self._gap_tables]

    def _results(self) -> list[Table]:
        form = self.construction.form
        solution = solution_table(self.plate, form, "redundants", self._figures.symbols, self.superposition.redundants)
        superposed = superposition_table(self.plate, self.superposition, self.construction.units)
        return [solution, superposed] if superposed else [solution]

    @property
    def _key(self) -> list[KeyEntry]:
        return [("centroid of an area, and the ordinate under it", ORDINATE)] if self._figures.areas else []

    @property
    def _method(self) -> Table:
        """Without a kind of product that the frame has none of."""
        closings = self.superposition.closings
        every = [strains for each in closings for strains in (each.strains, *each.equations.strains)]
        kinds = {
            _BY_BENDING: any(strains.weights for strains in every),
            _BY_STRETCHING: any(strains.stretches or strains.yields for strains in every),
        }
        return method([*_RELEASE, *(step for step, is_used in kinds.items() if is_used), *_CLOSE])

    def _lengths(self, room: Room) -> Ruler:
        return Rulers(self.plate.problem.units).length(room, _MOST_FULL)

    def _all_together(self, subject: str) -> Plate:
        """If one sheet would leave the figures small, all that follows from the unit diagrams goes on to a second."""
        units = self.construction.units
        grid = FigureGrid.for_frame(self.plate.given.extent, len(units) + 3)
        lengths = self._lengths(grid.room)
        own = self._figures
        terms = [own.released(lengths), own.of_loads(lengths), *own.of_units(units, lengths)]
        superposed = own.superposed(lengths)
        products, _ = rows_of_tables(self._products())
        abreast = dict.fromkeys([grid.columns, 2, 3])
        ways: list[Way] = [[[*in_rows([*terms, *superposed], columns), *products]] for columns in abreast]
        if products and superposed:
            ways += [[in_rows(terms, columns), [*products, [superposed]]] for columns in abreast]
        solved = [replace(table, goes_with="superposed") for table in (*self._equations(), *self._results())]
        return Plate(subject, ways[0][0], [*solved, self._method], self._key, other_ways=ways[1:])

    def _released(self, subject: str) -> Plate:
        """The two figures of a frame with many members have a sheet each."""
        extent = self.plate.given.extent
        grid = FigureGrid.for_frame(extent, 2)
        is_cramped = self._pitch(grid) < _ROOMY
        lengths = self._lengths(FigureGrid.for_frame(extent, 1).room if is_cramped else grid.room)
        figures = [self._figures.released(lengths), self._figures.of_loads(lengths)]
        a_sheet_each: list[Way] = [[[[[figure]]] for figure in figures]] if is_cramped else []
        return Plate(subject, in_rows(figures, grid.columns), [self._method], self._key, other_ways=a_sheet_each)

    def _pitch(self, grid: FigureGrid) -> float:
        """The length on the paper of a middling member."""
        return self.plate.given.outline.middling / grid.model_to_a_mm(self.plate.given.extent)

    def _small_multiples(self, subject: str) -> Plate:
        """As many as one sheet has room for."""
        units = self.construction.units
        for most in MOST_UNIT_DIAGRAMS:
            shown = units[:most]
            grid = FigureGrid.for_frame(self.plate.given.extent, len(shown), margins=_SMALL_MARGINS)
            if self._pitch(grid) >= _LEGIBLE:
                break
        figures = self._figures.of_units(shown, self._lengths(grid.room))
        notes = [f"Each is the released frame's moment for a unit of one redundant, on the {self._figures.side} side."]
        if len(units) > len(shown):
            notes.append(f"Only the first {len(shown)} of {len(units)} are shown. The rest are made in the same way.")
        about = Table("unit-diagrams", "Unit diagrams", notes=notes, given=True)
        return Plate(subject, in_rows(figures, grid.columns), [about], self._key)

    def _solved(self, subject: str) -> Plate:
        """The frame's first sheets have its diagram of M too, so that is left out here if there is little room."""
        rows, height = rows_of_tables([*self._products(), *self._equations()])
        if HEIGHT - height >= _LEAST_FOR_A_FIGURE:
            grid = FigureGrid.for_frame(self.plate.given.extent, 1, height=HEIGHT - height)
            rows += in_rows(self._figures.superposed(self._lengths(grid.room)), 1)
        return Plate(subject, rows, self._results())
