"""The working of one case of a frame: its redundants, any substitutes, its free bodies and its lines of pressure."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.structures.frame.construction import DrawnCase, FrameConstruction
from graphstat.structures.frame.construction.names import redundant_symbol, removed_symbols
from graphstat.structures.frame.plates.case import CasePlate, FirstSheetWorking
from graphstat.structures.frame.plates.working.forces import ForceNames
from graphstat.structures.frame.plates.working.free_bodies import FreeBodies
from graphstat.structures.frame.plates.working.pressure import FramePressure
from graphstat.structures.frame.plates.working.redundants import RedundantPlates
from graphstat.structures.frame.plates.working.sheets import BodySheets
from graphstat.structures.frame.plates.working.substitutes import SubstitutePlate

_MOST_ON_FIRST_SHEET = {1: 10, 2: 7, 3: 6}  # forces on a body, by the number of bodies
_MOST_WITH_A_FUNICULAR = 2  # bodies; with more, its strings would be too short to follow


@dataclass(frozen=True)
class CaseWorking:
    plate: CasePlate
    construction: FrameConstruction
    drawn: DrawnCase

    @cached_property
    def _names(self) -> ForceNames:
        found = self.plate.found
        released = self.construction.released
        symbols = {link: redundant_symbol(k) for k, link in enumerate(released.redundants)}
        symbols |= removed_symbols(released.removed)
        return ForceNames(self.drawn.state.equilibrium, symbols, found.force_scale, found.moment_scale)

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
        has_a_funicular = any(each.balance.closing for each in self.drawn.state.equilibrium.balanced)
        if has_a_funicular and len(views) > _MOST_WITH_A_FUNICULAR:
            return False
        most = _MOST_ON_FIRST_SHEET.get(len(views), 0)
        return self.plate.has_room_for(len(views)) and all(view.count <= most for view in views)

    @property
    def title_of_first_body(self) -> str:
        """Empty if no body carries anything."""
        return next((view.title for view in self._bodies.views), "")

    @property
    def on_first_sheet(self) -> FirstSheetWorking:
        if not self._bodies_come_first:
            return FirstSheetWorking()
        views = self._bodies.views
        tables = [method(self._bodies.steps(views)), replace(self._bodies.table(views), optional=True)]
        return FirstSheetWorking(len(views), partial(self._bodies.figures, views), tables, self._bodies.key(views)[-1:])

    def drafts(self, named: Callable[[str], str]) -> Iterator[Draft]:
        """Those that follow the first sheet. Their subjects are `named` after the case."""
        if superposition := self.drawn.superposition:
            yield from RedundantPlates(self.plate, self.construction, superposition).drafts(named)
        if self.drawn.substitution and self._bodies.views:
            substitutes = SubstitutePlate(self.plate, self.construction, self.drawn.substitution)
            yield Draft(substitutes.drawn(named("Substitute bar")), [])
        views = [] if self._bodies_come_first else self._bodies.views
        for plate in BodySheets(self._bodies, views, self._pressure).plates(named):
            yield Draft(plate, [])
