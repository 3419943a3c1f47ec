"""The released frame under one set of forces, from its reactions to its lines of pressure."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.constructions.simultaneous import Simultaneous
from graphstat.errors import ProblemError
from graphstat.geometry import Measure
from graphstat.structures.frame.construction.dragged import Repivoted, equations_on
from graphstat.structures.frame.construction.equilibrium import Equilibrium, StageNarrator
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.loading import FrameLoading, MemberLoading
from graphstat.structures.frame.construction.pivots import independent_rows
from graphstat.structures.frame.construction.pressure import LineOfPressure, Thrust
from graphstat.structures.frame.model import END

_LOOSE = 1e-9  # a unit force that gives a substitute less than this cannot take its place
_MECHANISM = (
    "frame.redundants: with these released, the frame is a mechanism, since it needs at least one of them to stand;"
    " release fewer or others, or leave the key out"
)


@dataclass(frozen=True)
class FrameSubstitution:
    """Henneberg's method. The `forces` in the removed links leave the substitutes with none.

    under_loads: the force in each substitute while the removed links have none.
    under_units: the same for a unit force in each removed link.
    """

    forces: Mapping[int, Measure]
    under_loads: Sequence[Measure]
    under_units: Sequence[Sequence[Measure]]


class ReleasedFrame:
    """The frame without its `redundants`, which are links. It can be solved for any loading.

    removed: the links in whose place the order has substitutes.
    """

    def __init__(self, form: FrameForm) -> None:
        self.form = form
        order = form.order
        self.removed: list[int] = []
        self._under_units: list[list[Measure]] = []
        if order.substitutes:
            self._choose_removed()
        left_over = [link for link in order.spare if link not in self.removed]
        self.redundants = [*order.released, *left_over]
        self._unloaded = [MemberLoading(form, k) for k in range(len(form.frame.members))]

    def equilibrium(
        self,
        name: str,
        loading: FrameLoading,
        given: Mapping[int, Measure],
        narrator: StageNarrator | None = None,
    ) -> Equilibrium:
        """`given` are the forces in the redundants, with those of any substitution."""
        return Equilibrium(self.form, name, loading, given, narrator)

    def state(self, name: str, loading: FrameLoading, redundants: Mapping[int, Measure]) -> "FrameState":
        """The whole construction, as part of the step in hand."""
        substitution = self.substitution(name, loading, redundants)
        given = {**redundants, **(substitution.forces if substitution else {})}
        return self.with_lines_of_pressure(self.equilibrium(name, loading, given))

    def substitution(
        self, name: str, loading: FrameLoading, redundants: Mapping[int, Measure]
    ) -> FrameSubstitution | None:
        if not self.removed:
            return None
        under_loads = self._in_substitutes(f"{name}, trial", loading, redundants)
        forces = dict(zip(self.removed, self._equations.cancel(under_loads), strict=True))
        if len(self.removed) > 1:
            # Several substitutes magnify one another's rounding; a second trial takes it out.
            left = self._in_substitutes(f"{name}, second trial", loading, {**redundants, **forces})
            for link, more in zip(self.removed, self._equations.cancel(left), strict=True):
                forces[link] += more
        return FrameSubstitution(forces, under_loads, self._under_units)

    def with_lines_of_pressure(self, equilibrium: Equilibrium) -> "FrameState":
        """Carry the forces of each part in from its free ends to its root."""
        arriving = self._at_nodes(equilibrium)
        lines = {}
        for part in self.form.parts.parts:
            for member, near_side, near, far in reversed(part.branches):
                loading = equilibrium.loading.on_members.get(member)
                if loading or far in arriving:
                    loading = loading or self._unloaded[member]
                    forward = near_side == END
                    line = LineOfPressure(self.form, member, loading, arriving[far], forward=forward)
                    lines[member] = line
                    arriving[near].append(line.leaving)
        roots = [part.nodes[0] for part in self.form.parts.parts]
        return FrameState(equilibrium, lines, {root: arriving[root] for root in roots})

    def _at_nodes(self, equilibrium: Equilibrium) -> dict[int, list[Thrust]]:
        form = self.form
        arriving: dict[int, list[Thrust]] = defaultdict(list)
        for joint, loads in equilibrium.loading.on_joints.items():
            arriving[joint] += [Thrust.of(load.force) for load in loads]
        for k, size in equilibrium.acting.items():
            if k in form.order.substitutes:
                continue
            link, line = form.links[k], form.lines[k]
            for node, signed in ((link.on, size), (link.by, -size)):
                if line is None:
                    arriving[node].append(Thrust(form.down, times=0.0, couple=signed))
                else:
                    arriving[node].append(Thrust(line, times=signed, couple=None))
        return arriving

    @cached_property
    def _equations(self) -> Simultaneous | Repivoted:
        return equations_on(self.form.board, self._under_units)

    def _in_substitutes(self, name: str, loading: FrameLoading, given: Mapping[int, Measure]) -> list[Measure]:
        sizes = self.equilibrium(name, loading, given).sizes
        return [sizes.get(link, self.form.nil) for link in self.form.order.substitutes]

    def _choose_removed(self) -> None:
        """Of the spare links, those that do the substitutes' work best."""
        form = self.form
        order = form.order
        unloaded = FrameLoading()
        trials = [self._in_substitutes(f"unit trial {k}", unloaded, {k: form.one}) for k in order.spare]
        sizes = [[size.value for size in trial] for trial in trials]
        effects = np.array(sizes).reshape(len(trials), len(order.substitutes))
        levers = np.array([form.lever(link) for link in range(len(form.links))])
        effects *= levers[list(order.spare), None] / levers[list(order.substitutes)]
        rows = sorted(independent_rows(effects, least=_LOOSE))
        if len(rows) < len(order.substitutes):
            raise ProblemError(_MECHANISM)
        self.removed = [order.spare[row] for row in rows]
        self._under_units = [trials[row] for row in rows]


@dataclass(frozen=True)
class FrameState:
    """The frame in equilibrium under one set of forces, with its lines of pressure.

    lines: by member. One that carries nothing has none, nor has a bar.
    at_roots: all that arrives at the root of each part, by node. It must balance.
    """

    equilibrium: Equilibrium
    lines: Mapping[int, LineOfPressure]
    at_roots: Mapping[int, Sequence[Thrust]]
