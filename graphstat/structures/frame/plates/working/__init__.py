"""The working of one case of a frame: its redundants, any substitutes, its free bodies and its lines of pressure."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Room, Rulers
from graphstat.sheet.figures import Plate, Row
from graphstat.sheet.tables import Table
from graphstat.structures.frame.construction import DrawnCase, FrameConstruction
from graphstat.structures.frame.plates.case import CasePlate, FirstSheetWorking
from graphstat.structures.frame.plates.layouts import BodyFigures
from graphstat.structures.frame.plates.working.forces import ForceNames
from graphstat.structures.frame.plates.working.free_bodies import FreeBodies
from graphstat.structures.frame.plates.working.pressure import FramePressure
from graphstat.structures.frame.plates.working.redundants import RedundantPlates
from graphstat.structures.frame.plates.working.substitutes import SubstitutePlate
from graphstat.structures.frame.plates.working.views import BodyView

MOST_FREE_BODIES = 18
_SIMPLE = 7  # forces: a body with no more may share a row with another
_MOST_FULL = 1.3

# The room for a body and for its polygon, by the number of them in a row and of the rows on a sheet.
_ROOMS: dict[tuple[int, int], tuple[Room, Room]] = {
    (1, 1): ((150, 170), (85, 170)),
    (1, 2): ((140, 78), (85, 85)),
    (2, 1): ((48, 130), (42, 130)),
    (2, 2): ((48, 68), (42, 76)),
    (2, 3): ((48, 32), (42, 44)),
}


@dataclass(frozen=True)
class CaseWorking:
    plate: CasePlate
    construction: FrameConstruction
    drawn: DrawnCase

    @cached_property
    def _names(self) -> ForceNames:
        found = self.plate.found
        redundants = self.construction.released.redundants
        return ForceNames(self.drawn.state.equilibrium, redundants, found.force_scale, found.moment_scale)

    @cached_property
    def _bodies(self) -> FreeBodies:
        return FreeBodies(self.plate.given, self.drawn, self._names)

    @cached_property
    def _pressure(self) -> FramePressure:
        return FramePressure(self.plate.given, self.drawn.state, self._names)

    @cached_property
    def _bodies_come_first(self) -> bool:
        """Whether they share the first sheet. They cannot if other working must be done before them."""
        views = self._bodies.views
        if self.drawn.superposition or self.drawn.substitution:
            return False
        return self.plate.has_room_for(len(views)) and all(
            view.count <= _SIMPLE + 3 * (len(views) == 1) for view in views
        )

    @property
    def title_of_first_body(self) -> str:
        """Empty if no body carries anything."""
        return next((view.title for view in self._bodies.views), "")

    @property
    def on_first_sheet(self) -> FirstSheetWorking:
        if not self._bodies_come_first:
            return FirstSheetWorking()
        views = self._bodies.views
        table = replace(self._bodies.table(views), optional=True)
        return FirstSheetWorking(
            len(views), partial(self._bodies.figures, views), [table], self._bodies.key(views)[-1:]
        )

    def drafts(self, named: Callable[[str], str]) -> Iterator[Draft]:
        """Those that follow the first sheet. Their subjects are `named` after the case."""
        if superposition := self.drawn.superposition:
            yield from RedundantPlates(self.plate, self.construction, superposition).drafts(named)
        if self.drawn.substitution and self._bodies.views:
            substitutes = SubstitutePlate(self.plate, self.construction, self.drawn.substitution)
            yield Draft(substitutes.drawn(named("Substitute bar")), [])
        for plate in self._plates_of_bodies(named):
            yield Draft(plate, [])

    def _plates_of_bodies(self, named: Callable[[str], str]) -> Iterator[Plate]:
        """The lines of pressure follow the last free body, on its sheet if that has room."""
        views = [] if self._bodies_come_first else self._bodies.views
        sheets = _shared_out(views[:MOST_FREE_BODIES])
        shares_a_sheet = (
            self._pressure.exist and bool(sheets) and len(sheets[-1]) == 1 and len(self.plate.frame.members) <= 12
        )
        for rows_of_views in sheets:
            is_last = rows_of_views is sheets[-1]
            own = [view for row in rows_of_views for view in row]
            with_pressure = is_last and shares_a_sheet
            rows = self._rows(rows_of_views, depth=len(rows_of_views) + with_pressure)
            tables = [self._bodies.table(own)]
            key = self._bodies.key(own)
            if is_last and len(views) > MOST_FREE_BODIES:
                note = f"The other {len(views) - MOST_FREE_BODIES} free bodies are left out."
                tables.insert(0, Table("left-out", "Free bodies", notes=[note], given=True))
            if with_pressure:
                yield Plate(
                    named("Free bodies and lines of pressure"),
                    [*rows, self._pressure_row(depth=2)],
                    tables,
                    [*key, *self._pressure.key],
                )
            else:
                yield Plate(named("Free bodies"), rows, tables, key)
        if self._pressure.exist and not shares_a_sheet:
            yield Plate(
                named("Lines of pressure"), [self._pressure_row(depth=1)], self._pressure.tables(), self._pressure.key
            )

    def _rows(self, rows_of_views: Sequence[Sequence[BodyView]], *, depth: int) -> list[Row]:
        """Rows of the same length share their scales."""
        figures: dict[int, BodyFigures] = {}
        for abreast in {len(row) for row in rows_of_views}:
            views = [view for row in rows_of_views if len(row) == abreast for view in row]
            rooms = _ROOMS.get((abreast, depth), _ROOMS[2, 3])
            figures |= dict(zip((view.number for view in views), self._bodies.figures(views, *rooms), strict=True))
        return [[[figure] for view in row for figure in figures[view.number]] for row in rows_of_views]

    def _pressure_row(self, *, depth: int) -> Row:
        rulers = Rulers(self.plate.problem.units)
        lengths = rulers.length((185, 200 if depth == 1 else 90), _MOST_FULL)
        forces = rulers.force((55, 110 if depth == 1 else 70), _MOST_FULL)
        return [[figure] for figure in self._pressure.figures(lengths, forces)]


def _shared_out(views: Sequence[BodyView]) -> list[list[list[BodyView]]]:
    """The views of each row of each sheet. Simple ones stand two abreast, unless they are very few."""
    rows: list[list[BodyView]] = []
    for view in views:
        if len(views) > 2 and rows and len(rows[-1]) == 1 and max(view.count, rows[-1][0].count) <= _SIMPLE:
            rows[-1].append(view)
        else:
            rows.append([view])
    sheets: list[list[list[BodyView]]] = []
    for row in rows:
        together = [*sheets[-1], row] if sheets else []
        is_light = len(together) == 3 and all(view.count <= _SIMPLE - 2 for each in together for view in each)
        if len(together) == 2 or is_light:
            sheets[-1].append(row)
        else:
            sheets.append([row])
    return sheets
