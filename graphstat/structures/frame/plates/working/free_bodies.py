"""Which free bodies a case has, and the scales and the table that they share."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import groupby

from graphstat.plates.rulers import Room, Rulers
from graphstat.sheet.figures import Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.style import BLUE, DASHED, GREEN, GREY, INK, RED, THIN, Style
from graphstat.sheet.tables import Row, Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.frame.construction import DrawnCase
from graphstat.structures.frame.construction.order import ThreeHingedStage
from graphstat.structures.frame.plates.given import GivenFrame
from graphstat.structures.frame.plates.layouts import BodyFigures
from graphstat.structures.frame.plates.working.forces import ForceNames, NamedAction, NamedForce
from graphstat.structures.frame.plates.working.solved_body import PRIMES, SolvedBody
from graphstat.structures.frame.plates.working.three_hinged import AddedHalves
from graphstat.structures.frame.plates.working.views import BodyView, ClosingPart

_SHARED = 0.4  # a figure that fills less of its room than this, beside the largest, has a scale of its own
_MOST_FULL = 1.3
_KEY = {GREEN: "load", INK: "other force", RED: "bar in tension", BLUE: "bar in compression"}


@dataclass(frozen=True)
class FreeBodies:
    given: GivenFrame
    drawn: DrawnCase
    names: ForceNames

    @cached_property
    def views(self) -> list[BodyView]:
        """Those of the stages, and then the parts that no stage took alone. One that carries nothing is left out."""
        found: list[BodyView] = []
        for view in self._every_view(lambda: len(found) + 1):
            if view.count:
                found.append(view)
        return found

    def _every_view(self, number: Callable[[], int]) -> Iterator[BodyView]:
        shown = set()
        for stage, own in groupby(self.drawn.state.equilibrium.balanced, key=lambda each: each.stage):
            solved = list(own)
            shown |= {each.body for each in solved}
            if len(solved) == 1:
                yield SolvedBody(self.given, self.names, number(), solved[0])
                continue
            assert isinstance(stage, ThreeHingedStage)
            halves = []
            for half, prime in zip(solved, PRIMES, strict=True):
                halves.append(SolvedBody(self.given, self.names, number(), half, prime))
                yield halves[-1]
            yield AddedHalves(self.given, self.names, number(), stage, halves)
        for part in self.drawn.parts:
            if part.body not in shown:
                yield ClosingPart(self.given, self.names, number(), part)

    def figures(
        self, views: Sequence[BodyView], body_room: Room, polygon_room: Room, *, apart: bool = False
    ) -> list[BodyFigures]:
        """Figures of much the same size share a scale, so that a force looks the same on both its bodies.

        Bodies that share one stand in their true places across the sheet. Those that are to stand `apart` do not share.
        """
        rulers = Rulers(self.given.units)
        bodies = [view.body_extent for view in views]
        polygons = [view.polygon_extent for view in views]
        new_ruler = partial(rulers.length, body_room, _MOST_FULL)
        lengths = [new_ruler() for _ in views] if apart else _shared(bodies, body_room, new_ruler)
        forces = _shared(polygons, polygon_room, lambda: rulers.force(polygon_room, _MOST_FULL))
        return [view.figures(length, force) for view, length, force in zip(views, lengths, forces, strict=True)]

    def table(self, views: Sequence[BodyView]) -> Table:
        """What each name on some bodies stands for."""
        units = self.given.units
        named = {each.name: each for each in _actions(views) if not each.name.endswith(PRIMES)}
        rows = [
            Row([f"{name}: {each.meaning}", each.size, units.force if isinstance(each, NamedForce) else units.moment])
            for name, each in sorted(named.items(), key=lambda item: item[1].colour != GREEN)
        ]
        notes = ["Arrows give the senses. A name on two bodies is a pair of forces, equal and opposite."]
        return Table("free-body-forces", "Forces on the free bodies", ["", "size", ""], rows, notes)

    def steps(self, views: Sequence[BodyView]) -> list[str]:
        """How some bodies were solved."""
        return list(dict.fromkeys(view.instruction for view in views))

    def key(self, views: Sequence[BodyView]) -> list[KeyEntry]:
        colours = {each.colour for each in _actions(views)}
        key: list[KeyEntry] = [(words, Style(colour, 0.45)) for colour, words in _KEY.items() if colour in colours]
        return [*key, ("construction line", Style(GREY, THIN, DASHED))]


def _actions(views: Sequence[BodyView]) -> list[NamedAction]:
    return [each for view in views for pair in view.actions for each in pair if each]


def _shared(extents: Sequence[Box], room: Room, new_ruler: Callable[[], Ruler]) -> list[Ruler]:
    """A ruler for each extent. A mere point takes any."""
    fills = [max(extent.width / room[0], extent.height / room[1]) for extent in extents]
    ruler, largest = new_ruler(), max(fills)
    rulers = {0.0: ruler}
    for fill in sorted(filter(None, fills), reverse=True):
        if fill < _SHARED * largest:
            ruler, largest = new_ruler(), fill
        rulers[fill] = ruler
    return [rulers[fill] for fill in fills]
