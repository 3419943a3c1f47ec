"""The free bodies shared out among sheets, each beside its force polygon, with the lines of pressure after them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from graphstat.plates.check_table import method
from graphstat.plates.rulers import Room
from graphstat.sheet.figures import Plate, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.tables import Table
from graphstat.structures.frame.plates.layouts import BodyFigures
from graphstat.structures.frame.plates.working.free_bodies import FreeBodies
from graphstat.structures.frame.plates.working.pressure import FramePressure
from graphstat.structures.frame.plates.working.views import BodyView

MOST_FREE_BODIES = 18
_CROWDED = 10  # forces on a body
_FAR_ACROSS = 0.3  # of the width of the bodies together
_FEW_MEMBERS = 16  # the lines of pressure of more have a sheet to themselves

# The height that a row takes, in twelfths of a sheet.
_WHOLE_SHEET = 12
_SMALL_ROW = 3
_USUAL_ROW = 4
_CROWDED_ROW = 6
_FOR_PRESSURE = 5

# The room for a body and for its polygon, in mm.
_SMALL_ROOMS: tuple[Room, Room] = ((34, 30), (45, 38))
_BODY_WIDTH = 150.0
_POLYGON_WIDTH = 85.0
_TALLEST_POLYGON = 120.0
_TWELFTH = 21.5
_LETTERING = 30.0  # of a row's height, for its arrows and its caption

ViewRow = list[BodyView]


@dataclass(frozen=True)
class BodySheets:
    """Of the `bodies`, the `views` are those that the first sheet does not have."""

    bodies: FreeBodies
    views: Sequence[BodyView]
    pressure: FramePressure

    def plates(self, named: Callable[[str], str]) -> Iterator[Plate]:
        sheets = _in_sheets(_in_rows(self.views[:MOST_FREE_BODIES]))
        is_simple = len(self.pressure.state.lines) <= _FEW_MEMBERS
        has_room = bool(sheets) and _height(sheets[-1]) + _FOR_PRESSURE <= _WHOLE_SHEET
        shares_a_sheet = self.pressure.exists and is_simple and has_room
        for rows in sheets:
            is_last = rows is sheets[-1]
            yield self._plate(named, rows, is_last=is_last, with_pressure=is_last and shares_a_sheet)
        if self.pressure.exists and not shares_a_sheet:
            yield self.pressure.plate(named("Lines of pressure"))

    def _plate(self, named: Callable[[str], str], rows: list[ViewRow], *, is_last: bool, with_pressure: bool) -> Plate:
        views = [view for row in rows for view in row]
        steps = [*self.bodies.steps(views), *(self.pressure.steps if with_pressure else ())]
        tables = [self.bodies.table(views), method(steps)]
        key = self.bodies.key(views)
        if is_last and len(self.views) > MOST_FREE_BODIES:
            note = (
                f"Only the first {MOST_FREE_BODIES} of {len(self.views)} free bodies are shown."
                " The rest are solved in the same way."
            )
            tables.insert(0, Table("left-out", "Free bodies", notes=[note], given=True))

        twelfth = _TWELFTH * _WHOLE_SHEET / (_height(rows) + _FOR_PRESSURE * with_pressure)
        figures = self._figures(rows, twelfth)
        beside: list[Row] = [[[figure] for view in row for figure in figures[view.number]] for row in rows]
        if with_pressure:
            height = _FOR_PRESSURE * twelfth - _LETTERING
            beside.append([[figure] for figure in self.pressure.figures((175.0, height), (70.0, height))])
            return Plate(named("Free bodies and lines of pressure"), beside, tables, [*key, *self.pressure.key])
        # Tall bodies do better side by side, with their polygons under them.
        in_columns: list[Row] = [list(figures.values())]
        return Plate(
            named("Free bodies"), beside, tables, key, other_ways=[[in_columns]] if 1 < len(views) <= 3 else []
        )

    def _figures(self, rows: list[ViewRow], twelfth: float) -> dict[int, BodyFigures]:
        """By the number of the view, in order. The small ones have their own scales."""
        views = [view for row in rows for view in row]
        tallest = max(max(_height([row]) for row in rows) * twelfth - _LETTERING, 50.0)
        usual_rooms = (_BODY_WIDTH, tallest), (_POLYGON_WIDTH, min(tallest, _TALLEST_POLYGON))
        figures: dict[int, BodyFigures] = {}
        for are_small, rooms in ((True, _SMALL_ROOMS), (False, usual_rooms)):
            if alike := [view for view in views if view.is_small == are_small]:
                figures |= zip(
                    (view.number for view in alike),
                    self.bodies.figures(alike, *rooms, apart=self._differ_in_place(alike)),
                    strict=True,
                )
        return dict(sorted(figures.items()))

    def _differ_in_place(self, views: Sequence[BodyView]) -> bool:
        """Whether one would stand far from its caption, if they all stood in their true places."""
        extents = [view.body_extent for view in views]
        whole = Box.around(extents)
        return any(extent.left - whole.left > _FAR_ACROSS * whole.width for extent in extents)


def _in_rows(views: Sequence[BodyView]) -> list[ViewRow]:
    """Two small ones share a row."""
    rows: list[ViewRow] = []
    for view in views:
        if view.is_small and rows and len(rows[-1]) == 1 and rows[-1][0].is_small:
            rows[-1].append(view)
        else:
            rows.append([view])
    return rows


def _in_sheets(rows: Sequence[ViewRow]) -> list[list[ViewRow]]:
    sheets: list[list[ViewRow]] = []
    for row in rows:
        if sheets and _height([*sheets[-1], row]) <= _WHOLE_SHEET:
            sheets[-1].append(row)
        else:
            sheets.append([row])
    return sheets


def _height(rows: Sequence[ViewRow]) -> int:
    return sum(_height_of_row(row[0]) for row in rows)


def _height_of_row(view: BodyView) -> int:
    if view.is_small:
        return _SMALL_ROW
    return _CROWDED_ROW if view.count >= _CROWDED else _USUAL_ROW
