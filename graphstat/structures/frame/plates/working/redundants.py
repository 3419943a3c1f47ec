"""The sheets of a redundant frame's working: released, under its loads and its unit redundants, and superposed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from graphstat.notation import lowered
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, latest
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.frame.construction import FrameConstruction, FrameSuperposition
from graphstat.structures.frame.construction.names import redundant_symbol
from graphstat.structures.frame.construction.redundants import UnitDiagram
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.plates.case import CasePlate
from graphstat.structures.frame.plates.working.areas import NamedArea
from graphstat.structures.frame.plates.working.compatibility import RedundantTables
from graphstat.structures.frame.plates.working.equations import WRITTEN_OUT
from graphstat.structures.frame.plates.working.grids import HEIGHT, FigureGrid, rows_of_tables
from graphstat.structures.frame.plates.working.releases import ReleaseMarks
from graphstat.structures.frame.plates.working.state_diagrams import ORDINATE, StateDiagram

MOST_UNIT_DIAGRAMS = 24
_WITH_ARROWS = 6  # redundants
_MOST_FOR_TABLES = 100.0  # mm of the height of a sheet that has figures too
_SMALL_MARGINS = (18.0, 34.0)
_MOST_FULL = 1.25


@dataclass(frozen=True)
class RedundantPlates:
    """A few redundants have one sheet. More have their unit diagrams on a second, and long tables have a third."""

    plate: CasePlate
    construction: FrameConstruction
    superposition: FrameSuperposition

    @cached_property
    def _marks(self) -> ReleaseMarks:
        return ReleaseMarks(self.construction.form, self.plate.given.outline, self.construction.released.redundants)

    @cached_property
    def _tables(self) -> RedundantTables:
        return RedundantTables(self.construction, self.superposition, self.plate.found, self.plate.problem.units)

    @cached_property
    def _rulers(self) -> Rulers:
        return Rulers(self.plate.problem.units)

    @cached_property
    def _areas(self) -> list[NamedArea]:
        return self._tables.products_of(self.superposition.closings[0]).areas

    def drafts(self, named: Callable[[str], str]) -> list[Draft]:
        units = self.construction.units
        is_few = len(units) <= WRITTEN_OUT
        equations = list(self._tables.equations())
        products = list(self._tables.products())
        table_rows, height = rows_of_tables(products if is_few else [*products, *equations])
        shares_a_sheet = is_few and height <= _MOST_FOR_TABLES

        count = 3 + len(units) if is_few else 3
        grid = FigureGrid.for_frame(
            self.plate.given.extent, count, height=HEIGHT - height if shares_a_sheet else HEIGHT
        )
        lengths = self._rulers.length(grid.room, _MOST_FULL)
        released, of_loads, superposed = self._leading_figures(lengths)
        figures = [released, of_loads, *(self._unit_figures(units, lengths) if is_few else ()), superposed]
        rows = [*grid.rows(figures), *(table_rows if shares_a_sheet else ())]
        results = [self._tables.solution(), *filter(None, [self._tables.superposed()])]
        key: list[KeyEntry] = [("centroid of an area, and the ordinate under it", ORDINATE)] if self._areas else []

        plates = [Plate(named("Redundants"), rows, [*equations, *results] if is_few else results[1:], key)]
        if not is_few:
            plates.append(self._small_multiples(named("Unit diagrams")))
        if not shares_a_sheet:
            plates.append(
                Plate(
                    named("Products" if is_few else "Products and equations"), table_rows, () if is_few else results[:1]
                )
            )
        first, *others = plates
        return [Draft(first, [f"working.{self.plate.found.case.name}"]), *(Draft(each, []) for each in others)]

    def _small_multiples(self, subject: str) -> Plate:
        units = self.construction.units
        shown = units[:MOST_UNIT_DIAGRAMS]
        grid = FigureGrid.for_frame(self.plate.given.extent, len(shown), margins=_SMALL_MARGINS)
        figures = self._unit_figures(shown, self._rulers.length(grid.room, _MOST_FULL))
        notes = [f"Each is the released frame's moment diagram for a unit of one redundant, on the {self._side} side."]
        if len(units) > len(shown):
            notes.append(f"The other {len(units) - len(shown)} were drawn in the same way, and are left out.")
        return Plate(subject, grid.rows(figures), [Table("unit-diagrams", "Unit diagrams", notes=notes, given=True)])

    @property
    def _positive_up(self) -> bool:
        return self.plate.problem.sheet.moments == "positive-up"

    @property
    def _side(self) -> str:
        return "compression" if self._positive_up else "tension"

    def _diagram(self, state: FrameState, moment_scale: float) -> StateDiagram:
        return StateDiagram(self._marks, state, moment_scale, self._positive_up)

    def _figure(
        self,
        name: str,
        title: str,
        shown: StateDiagram,
        draw: Callable[[Pen], None],
        rulers: tuple[Ruler, Ruler],
        notes: Sequence[str],
    ) -> Figure:
        figure = shown.diagram.figure(name, title, *rulers, notes=notes)
        # It is a term of the superposition, and is checked by that.
        superposed = [end for ends in self.superposition.moments.values() for end in ends]
        return replace(figure, draw=draw, shows=shown.shows, plots=[superposed])

    def _leading_figures(self, lengths: Ruler) -> tuple[Figure, Figure, Figure]:
        """The released frame, its diagram under the loads, and the true frame's."""
        units = self.plate.problem.units
        count = len(self.construction.units)
        note = (
            "It is just rigid without its redundant."
            if count == 1
            else f"It is just rigid without its {count} redundants."
        )
        released = Figure(
            "released", "Released frame", self._draw_released, self.plate.given.extent, lengths, notes=[note]
        )

        primary = self._diagram(self.superposition.primary, self.plate.found.moment_scale)
        final = self.plate.diagram("M")
        ordinates = final.ordinate_ruler(self._rulers, units.moment, lengths)
        if not primary.diagram.greatest:
            note = "The loads do not bend the released frame."
        else:
            note = f"In {units.moment}, on the {self._side} side."
            note += " The dots are the centroids of its areas." if self._areas else ""
        of_loads = self._figure(
            "released-moment",
            "`M₀`, under the loads",
            primary,
            partial(self._draw_primary, primary),
            (lengths, ordinates),
            [note],
        )

        terms = [f"X{lowered(k)}m{lowered(k)}" for k in range(1, count + 1)] if count <= WRITTEN_OUT else ["ΣXm"]
        shows = latest(
            primary.shows,
            *self.superposition.redundants.values(),
            *(end for ends in self.superposition.moments.values() for end in ends),
        )
        if final.peak < 0.3 * primary.diagram.peak:
            ordinates = replace(ordinates)
        superposed = final.figure(
            "superposed", "Superposed", lengths, ordinates, notes=[" + ".join(["M = M₀", *terms])], shows=shows
        )
        return released, of_loads, superposed

    def _draw_released(self, pen: Pen) -> None:
        marks = self._marks
        loads = self.plate.given.loads
        links = self.construction.released.redundants
        shows = {unit.link: self._diagram(unit.state, 1.0).shows for unit in self.construction.units}
        with pen.showing(GIVEN):
            loads.draw(pen)
            marks.outline.draw_members(pen)
            marks.draw_supports(pen)
            marks.outline.draw_hinges(pen)
            marks.draw_cuts(pen)
            names = {link: redundant_symbol(k) for k, link in enumerate(links)}
            marks.name_all(pen, names, shows, with_arrows=len(links) <= _WITH_ARROWS)
            marks.outline.name_joints(pen, also_taken=loads.ways_at_joints, optional=len(links) > _WITH_ARROWS)

    def _draw_primary(self, shown: StateDiagram, pen: Pen) -> None:
        shown.draw(pen)
        shown.draw_areas(pen, self._areas)
        shown.letter_bars(pen, self.plate.found.force_scale)

    def _unit_figures(self, units: Sequence[UnitDiagram], lengths: Ruler) -> list[Figure]:
        """Those of the unit forces share one scale of ordinates, and those of the unit couples another."""
        rulers: dict[float, Ruler] = {}
        figures = []
        for unit in units:
            number = self._tables.number_of(unit)
            scale = self._tables.unit_scale(unit)
            shown = self._diagram(unit.state, scale)
            ordinates = rulers.setdefault(
                scale, shown.diagram.ordinate_ruler(self._rulers, self.plate.problem.units.moment, lengths)
            )
            title = f"`m{lowered(number)}`, for `{redundant_symbol(number - 1)} = 1`"
            notes = [] if shown.diagram.greatest else ["Nothing bends."]
            figures.append(
                self._figure(
                    f"unit-{number}", title, shown, partial(self._draw_unit, shown, unit), (lengths, ordinates), notes
                )
            )
        return figures

    def _draw_unit(self, shown: StateDiagram, unit: UnitDiagram, pen: Pen) -> None:
        shown.draw(pen)
        words = f"{redundant_symbol(self._tables.number_of(unit) - 1)} = 1"
        self._marks.draw_action(pen, unit.link, words, size=1.0 if shown.is_roomy(pen) else 0.7)
        if unit in self.superposition.closings[0].equations.units:
            shown.draw_ordinates(pen, unit, self._areas)
        shown.letter_bars(pen, self._tables.unit_scale(unit) / self.plate.frame.size)
