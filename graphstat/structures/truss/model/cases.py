"""What may act on a truss beside forces at its joints: loads along its deck, and strains that are imposed."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from graphstat.model.loads import Case

XY = tuple[float, float]

SETTLING = "dead"  # the case in which the supports move


@dataclass(frozen=True)
class DeckLoad:
    """A load on the deck from x = `start` to `end`, whose intensity runs evenly from `first` to `last`.

    way: its direction, as a unit vector; or None if it presses square to each panel.
    per_length: whether it is given per length of sloping deck, and not of span.
    """

    start: float
    end: float
    first: float
    last: float
    way: XY | None = (0.0, -1.0)
    per_length: bool = False
    name: str = ""

    def intensity(self, x: float) -> float:
        return self.first + (self.last - self.first) * (x - self.start) / (self.end - self.start)


@dataclass(frozen=True)
class ImposedStrains:
    """Changes of length and of place that need no force.

    temperatures: by bar, how many degrees it is warmed.
    lacks_of_fit: by bar, how much too long it is.
    movements: by supported joint, how far the ground there moves, to the right and up.
    """

    temperatures: Mapping[int, float] = field(default_factory=dict)
    lacks_of_fit: Mapping[int, float] = field(default_factory=dict)
    movements: Mapping[int, XY] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.temperatures or self.lacks_of_fit or self.movements)

    @property
    def bars(self) -> list[int]:
        """Those that are warmed or do not fit."""
        return sorted({*self.temperatures, *self.lacks_of_fit})


@dataclass(frozen=True, eq=False)
class TrussCase(Case):
    """Whatever acts on a truss together. Its `loads` are those at the joints."""

    on_deck: tuple[DeckLoad, ...] = ()
    imposed: ImposedStrains = field(default_factory=ImposedStrains)

    @property
    def loaded(self) -> bool:
        return bool(self.loads or self.on_deck or self.imposed)


def deck_loads_in(case: Case) -> tuple[DeckLoad, ...]:
    """A truss that is part of another structure has a plain case, with none."""
    return case.on_deck if isinstance(case, TrussCase) else ()


def imposed_in(case: Case) -> ImposedStrains:
    return case.imposed if isinstance(case, TrussCase) else ImposedStrains()
