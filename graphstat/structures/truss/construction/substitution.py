"""Henneberg's substitute bar, for a truss that neither joints nor sections can open.

One link is removed, and a substitute bar holds the joint that would then not balance. The truss is solved for its
loads, and for a unit force in the removed link. The true force is the one that leaves the substitute with none.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.geometry import Measure
from graphstat.structures.truss.construction.frame import Frame, Loads
from graphstat.structures.truss.construction.joints import Gap, Joints
from graphstat.structures.truss.construction.order import Order
from graphstat.structures.truss.construction.simultaneous import Simultaneous


@dataclass(frozen=True)
class Substitution:
    """The `forces` of the removed links, and the force in each substitute bar `under_loads` and `under_units`."""

    forces: Mapping[int, Measure]
    under_loads: Sequence[Gap]
    under_units: Sequence[Sequence[Measure]]


class Substitutes:
    """The trials for unit forces, which serve every load. The `redundants` have no force in them."""

    def __init__(self, frame: Frame, order: Order, redundants: Sequence[int]) -> None:
        self._frame, self._order = frame, order
        self._nil, one = frame.board.number(0.0), frame.board.number(1.0)
        none = dict.fromkeys([*redundants, *order.removed], self._nil)
        names = [f"unit trial of {frame.truss.links[k].name}" for k in order.removed]
        trials = [self._gaps(name, {}, none | {k: one}) for name, k in zip(names, order.removed, strict=True)]
        self._units = [[gap.size for gap in gaps] for gaps in trials]
        # A substitute at a support would be mistaken for a reaction.
        held = [k for k, gap in enumerate(trials[0]) if gap.joint in frame.truss.supports]
        self._equations = Simultaneous(frame.board, self._units, held)

    def _gaps(self, name: str, loads: Loads, given: Mapping[int, Measure]) -> list[Gap]:
        trial = Joints(self._frame, name, loads, given)
        trial.run(self._order)
        return trial.gaps

    def settle(self, name: str, loads: Loads, given: Mapping[int, Measure]) -> Substitution:
        removed, rows = self._order.removed, self._equations.rows
        gaps = self._gaps(f"{name}, trial", loads, {**given, **dict.fromkeys(removed, self._nil)})
        forces = dict(zip(removed, self._equations.cancel([gap.size for gap in gaps]), strict=True))
        if len(removed) > 1:
            # Several substitutes magnify one another's rounding; a second trial takes it out.
            left = self._gaps(f"{name}, second trial", loads, {**given, **forces})
            more = self._equations.cancel([gap.size for gap in left])
            forces = {k: forces[k] + each for k, each in zip(removed, more, strict=True)}
        return Substitution(forces, [gaps[row] for row in rows], [[unit[row] for row in rows] for unit in self._units])
