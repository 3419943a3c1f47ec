"""Henneberg's substitute bar, for a truss that neither joints nor sections can open.

One link is removed, and a substitute bar holds the joint that would then not balance. The truss is solved for its
loads, and for a unit force in the removed link. The true force is the one that leaves the substitute with none.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.constructions.simultaneous import Simultaneous
from graphstat.geometry import Measure
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.construction.joints import ClosingGap, MethodOfJoints
from graphstat.structures.truss.construction.stages import SolvingOrder


@dataclass(frozen=True)
class Substitution:
    """The `forces` of the removed links, and the force in each substitute bar `under_loads` and `under_units`."""

    forces: Mapping[int, Measure]
    under_loads: Sequence[ClosingGap]
    under_units: Sequence[Sequence[Measure]]


class Substitutes:
    """The trials for unit forces, which serve every load. The `redundants` have no force in them."""

    def __init__(self, form: FormDiagram, order: SolvingOrder, redundants: Sequence[int]) -> None:
        self._form = form
        self._order = order
        self._nil = form.board.number(0.0)
        one = form.board.number(1.0)
        no_forces = dict.fromkeys([*redundants, *order.removed], self._nil)
        trials = []
        for link in order.removed:
            name = f"unit trial of {form.truss.links[link].name}"
            trials.append(self._gaps(name, loads={}, given=no_forces | {link: one}))
        self._under_units = [[gap.size for gap in gaps] for gaps in trials]
        # A substitute at a support would be mistaken for a reaction.
        at_supports = [k for k, gap in enumerate(trials[0]) if gap.joint in form.truss.supports]
        self._equations = Simultaneous(form.board, self._under_units, shunned=at_supports)

    def settle(self, name: str, loads: Loads, given: Mapping[int, Measure]) -> Substitution:
        """Solve for the loads with no force in the removed links, and add unit trials until no gap is left."""
        removed = self._order.removed
        no_forces = dict.fromkeys(removed, self._nil)
        gaps = self._gaps(f"{name}, trial", loads, {**given, **no_forces})
        forces = self._closing(gaps)
        if len(removed) > 1:
            # Several substitutes magnify one another's rounding; a second trial takes it out.
            more = self._closing(self._gaps(f"{name}, second trial", loads, {**given, **forces}))
            forces = {link: forces[link] + more[link] for link in removed}
        used = self._equations.rows
        under_units = [[trial[k] for k in used] for trial in self._under_units]
        return Substitution(forces, [gaps[k] for k in used], under_units)

    def _gaps(self, name: str, loads: Loads, given: Mapping[int, Measure]) -> list[ClosingGap]:
        trial = MethodOfJoints(self._form, name, loads, given)
        trial.run(self._order)
        return trial.gaps

    def _closing(self, gaps: Sequence[ClosingGap]) -> dict[int, Measure]:
        """The forces in the removed links that close these gaps."""
        forces = self._equations.cancel([gap.size for gap in gaps])
        return dict(zip(self._order.removed, forces, strict=True))
