"""When a dragged frame has no construction, and what is said instead. No wrong number may be shown.

The order of solving and the releases are chosen for the starting position. They may fail where the frame itself stands.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Measure
from graphstat.lessons.scene import Scene
from graphstat.numerics.sparse import MOST_LEVERAGE
from graphstat.structures.frame.analysis.results import CaseResults
from graphstat.structures.frame.analysis.scales import imposed_movement
from graphstat.structures.frame.construction import FrameConstruction
from graphstat.structures.frame.construction.equilibrium import Equilibrium
from graphstat.structures.frame.construction.hinges import best_hinge
from graphstat.structures.frame.construction.loading import AppliedLoad, FrameLoading
from graphstat.structures.frame.construction.names import links_words
from graphstat.structures.frame.construction.order import BodyStage, Stage
from graphstat.structures.frame.construction.redundants import Compatibility, UnitDiagram
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.construction.strains import Flexibilities, strains_of
from graphstat.structures.frame.model.loads import JointLoad

_SHORTEST = 1e-3  # of the frame's size
_CLOSED = 1e-8  # of the forces
_LOST = 1e-9  # of a pivot as it starts

_NO_LENGTH = "The {kind} {name} has no length. Move its joints apart."
_MECHANISM = "Here the frame is a mechanism, or very nearly one: it could move without straining. Move a joint back."
_RELEASED_MECHANISM = (
    "Here the frame that is left by the releases or the substitute bars is a mechanism,"
    " though the whole frame may stand. Move a joint back."
)
_PARALLEL = "The lines of {links} are parallel here, and this construction needs them to meet. Move a joint back."
_INTO_LINE = (
    "Here members or reactions that cannot stretch have come into line, and bending no longer fixes their forces."
    " Move a joint back, or give EA in the file."
)
_OUT_OF_LINE = (
    "Here members that cannot stretch have left their line, so the frame needs other equations."
    " Move the joint back, or give EA in the file."
)
_MISFIT = "Here members that cannot stretch would need an infinite force to take the strain. Move a joint back."
_OPEN = "Here the construction does not close, since lines that must meet are all but parallel. Move something back."


class FrameGuards:
    """Gives a scene its needs, the plainest cause first."""

    def __init__(self, scene: Scene, construction: FrameConstruction, found: CaseResults) -> None:
        self._scene = scene
        self._board = scene.board
        self._construction = construction
        self._form = construction.form
        self._size = construction.form.frame.size
        self._found = found

    def guard(self, state: FrameState) -> None:
        self._members_have_length()
        self._stands()
        for equations in self._construction.equations:
            self._pivots_remain(equations)
        for equations in self._construction.equations:
            if equations.level:
                self._strains_only_its_own_level(equations, state.equilibrium.loading)
        self._closes(state)

    def _members_have_length(self) -> None:
        for member, length in zip(self._form.frame.members, self._form.lengths, strict=True):
            words = _NO_LENGTH.format(kind="bar" if member.is_bar else "member", name=member.name)
            self._scene.need(length - min(_SHORTEST * self._size, length.value / 2), words)

    def _stands(self) -> None:
        """The true loads might spare a mechanism. So it is tried with a force on every joint, each a different way."""
        form = self._form
        released = self._construction.released
        loads = {}
        for joint, point in enumerate(form.joints):
            angle = 0.7 + joint * joint
            force = Force(self._board.line(point, math.cos(angle), math.sin(angle)), form.one)
            loads[joint] = [AppliedLoad(force, JointLoad(joint))]
        loading = FrameLoading(loads)
        substitution = released.substitution("trial", loading, {})
        trial = released.equilibrium("trial", loading, substitution.forces if substitution else {})
        for stage in form.order.stages:
            self._hinges_remain(stage, trial)
        words = _RELEASED_MECHANISM if released.redundants or released.removed else _MECHANISM
        self._scene.need(-self._all_forces(trial) + MOST_LEVERAGE * len(loads), words)

    def _hinges_remain(self, stage: Stage, trial: Equilibrium) -> None:
        """Two links that start from different joints are taken as a hinge where their lines meet."""
        for pair in self._hinge_pairs(stage, trial):
            first, second = (self._form.lines[link] for link in pair)
            if first and second and first.meets(second, math.inf):
                self._scene.need(self._board.meet(first, second), _PARALLEL.format(links=links_words(self._form, pair)))

    def _hinge_pairs(self, stage: Stage, trial: Equilibrium) -> list[tuple[int, ...]]:
        """The displacement diagram may take another pair than the forces do."""
        if not isinstance(stage, BodyStage):
            return [*stage.outer, stage.inner]
        if stage.is_pin:
            return []
        orders = [each.balance.order for each in trial.balanced if each.stage is stage]
        if self._form.frame.has_stiffness:
            orders.append(best_hinge(self._form, [self._form.lines[link] for link in stage.links])[1])
        return sorted({(stage.links[first], stage.links[second]) for first, second, _ in orders})

    def _pivots_remain(self, equations: Compatibility) -> None:
        for k, pivot in enumerate(equations.pivots):
            rounding = equations.terms[k][k] * 1e-12
            self._scene.need(pivot - rounding - _LOST * pivot.value, _INTO_LINE)

    def _strains_only_its_own_level(self, equations: Compatibility, loading: FrameLoading) -> None:
        """Its unit diagrams strained nothing that is more flexible, and did no work on what is imposed."""
        imposed = imposed_movement(self._form.frame, self._found.case)
        for unit in equations.units:
            whole = self._all_forces(unit.state.equilibrium)
            more_flexible = self._construction.levels[: equations.level]
            straining = [force for level in more_flexible for force in self._straining(unit, level)]
            self._scene.need(whole * _CLOSED - self._sum_of_sizes(straining), _OUT_OF_LINE)
            if imposed:
                gap = unit.gap(strains_of(unit.state, Flexibilities(), loading))
                self._scene.need(whole * (_CLOSED * imposed) - self._board.size(gap), _MISFIT)

    def _straining(self, unit: UnitDiagram, flexibilities: Flexibilities) -> Iterator[Measure]:
        """Its forces in whatever is flexible."""
        for member, line in unit.state.lines.items():
            if member in flexibilities.axial:
                yield line.ends[0].N
            if member in flexibilities.bending:
                yield from (end.M / self._size for end in line.ends)
        yield from self._as_forces(unit.state.equilibrium, flexibilities.links)

    def _closes(self, state: FrameState) -> None:
        """Each part was worked in from its free ends, so all that reaches its root must balance."""
        board = self._board
        left: list[Measure] = []
        for thrusts in state.at_roots.values():
            end = board.origin
            for thrust in thrusts:
                end = board.lay_off(end, thrust.segment, thrust.times)
            couple = board.total([thrust.couple for thrust in thrusts if thrust.couple is not None])
            left += board.measure(board.origin, end), couple / self._size
        whole = self._all_forces(state.equilibrium) + self._found.force_scale
        self._scene.need(whole * _CLOSED - self._sum_of_sizes(left), _OPEN)

    def _all_forces(self, equilibrium: Equilibrium) -> Measure:
        return self._sum_of_sizes(self._as_forces(equilibrium, equilibrium.sizes))

    def _as_forces(self, equilibrium: Equilibrium, links: Iterable[int]) -> list[Measure]:
        """A couple counts as a force with an arm of the frame's size."""
        sizes = equilibrium.sizes
        return [sizes[k] if self._form.lines[k] else sizes[k] / self._size for k in links if k in sizes]

    def _sum_of_sizes(self, values: Sequence[Measure]) -> Measure:
        return self._board.total([self._board.size(value) for value in values])
