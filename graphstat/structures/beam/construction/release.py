"""The movements of supports that give, by holding them and letting them go.

Fixed points need supports that stand still. So the beam is first held wherever it could give, and drawn under its
loads. It is then drawn unloaded, with each hold in turn moved by 1. The true beam is the sum of these drawings in
which no hold has any force left to carry.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from graphstat.constructions.simultaneous import Simultaneous
from graphstat.geometry import Measure
from graphstat.notation import listed, round_step
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.construction.funiculars import BeamFunicular, SpanFuniculars
from graphstat.structures.beam.construction.given import SeatMovement, StiffnessAndSettlement
from graphstat.structures.beam.construction.lengthwise import LoadsAlong
from graphstat.structures.beam.construction.load_line import LoadLine
from graphstat.structures.beam.construction.moments import ClosedBeam
from graphstat.structures.beam.construction.seats import resting_movements
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.supports import BeamSupport, SupportMovement

_SYMBOLS = {"rise": "v", "turn": "θ", "shift": "u"}
_DONE = {"rise": "raised", "turn": "turned", "shift": "shifted"}
_FEW = 6  # freedoms that a caption can list

HOLDING = (
    "Fixed points need supports that stand still, so hold the beam wherever it could give."
    " Close the funicular, and measure the force in each hold."
)
BALANCING = (
    "The holds are not really there. So add as much of each unit movement as leaves no force in any of them,"
    " beyond what its spring carries."
)
_IN_BRIEF = (
    "Find how far the supports give, by holding them and letting them go, as the sheet of their movements shows."
)


@dataclass(frozen=True)
class Freedom:
    """One way in which a beam can give: by a `part` of the movement at the `support` of this name.

    With no `support`, the whole beam shifts. `movements` are those for a unit of it, by each support's name.
    """

    part: Literal["rise", "turn", "shift"]
    support: str
    movements: Mapping[str, SupportMovement]

    @property
    def symbol(self) -> str:
        return f"{_SYMBOLS[self.part]}{self.support}"

    @property
    def done(self) -> str:
        return _DONE[self.part]

    @property
    def words(self) -> str:
        return f"{self.support or 'the beam'} {self.done} by 1"


def freedoms_of(beam: Beam) -> list[Freedom]:
    """Those that are found by equations. Slopes at supports that are free to turn are left to the fixed points."""
    found = []
    for k, support in enumerate(beam.supports):
        name = support.name
        if support.stiffness or not support.takes_fy:
            found.append(Freedom("rise", name, {name: SupportMovement(rise=1.0)}))
        if support.rotational_stiffness:
            found.append(Freedom("turn", name, {name: SupportMovement(turn=1.0)}))
        if beam.axial_stiffness and support.takes_fx and not support.is_anchor and k != beam.datum:
            found.append(Freedom("shift", name, {name: _unit_shift(support)}))
    if beam.slides:
        found.append(Freedom("shift", "", {each.name: _unit_shift(each) for each in beam.supports if each.takes_fx}))
    return found


def _unit_shift(support: BeamSupport) -> SupportMovement:
    """A rigid support that is inclined makes the beam follow its slope."""
    dx, dy = support.direction
    follows_slope = support.is_inclined and not support.stiffness
    return SupportMovement(shift=1.0, rise=-dx / dy if follows_slope else 0.0)


class UnitMovement(NamedTuple):
    """The unloaded beam, `closed` for a unit of one freedom, and the force that this puts in each hold."""

    freedom: Freedom
    closed: ClosedBeam
    forces: list[Measure]


class UnitMovements:
    """The drawings for each of a beam's `freedoms`. They serve every case, and are made when the first needs them."""

    def __init__(self, beam: Beam) -> None:
        self.beam = beam
        self.freedoms = freedoms_of(beam) if beam.is_released else []
        self.drawn: list[UnitMovement] = []
        self._equations: Simultaneous | None = None

    @property
    def caption(self) -> str:
        """What is done for all of them, in one sentence."""
        which = listed([each.words for each in self.freedoms])
        if len(self.freedoms) > _FEW:
            which = "each hold moved by 1"
        if len(self.freedoms) > 1:
            which += ", one at a time"
        return f"Draw the unloaded beam by the same fixed points, with {which}. Measure the forces in the holds."

    def equations(self, base: BaseLine) -> Simultaneous:
        if self._equations is None:
            self.drawn = [self._draw(base, freedom) for freedom in self.freedoms]
            self._equations = Simultaneous(base.board, [each.forces for each in self.drawn])
        return self._equations

    def _draw(self, base: BaseLine, freedom: Freedom) -> UnitMovement:
        held = self.beam.held
        base.board.step(
            f"Draw the beam unloaded, with {freedom.words}. Its funicular is one straight string, so the closing"
            " lines are themselves the diagram of M, and their rays give the forces in the holds."
        )
        given = StiffnessAndSettlement(base.board, held, freedom.movements)
        inner_supports = [base.points[x] for x in held.seats[1:-1]]
        no_loads = LoadLine(base, [], freedom.words)
        levels = [0.0] * len(held.spans)
        funicular = SpanFuniculars(no_loads, _pole_distance(held, freedom), levels, inner_supports)
        closed = ClosedBeam(funicular, given, LoadsAlong(), captioned=False)
        return UnitMovement(freedom, closed, self.forces_in_holds(closed, from_ground=given.movements))

    def forces_in_holds(self, closed: ClosedBeam, *, from_ground: Sequence[SeatMovement]) -> list[Measure]:
        """For each freedom, the reactions that its hold must give, and what it takes to keep its springs bent."""
        forces = []
        for freedom in self.freedoms:
            terms: list[Measure | float] = []
            for name, unit in freedom.movements.items():
                k = self.beam.names.index(name)
                reaction = closed.reactions[k]
                terms += [reaction.fx, unit.shift, reaction.fy, unit.rise, reaction.m, unit.turn]
                terms += _spring_terms(self.beam.supports[k], from_ground[k], unit)
            forces.append(closed.board.weigh(*terms))
        return forces


def _spring_terms(support: BeamSupport, moved: SeatMovement, unit: SupportMovement) -> list[Measure | float]:
    """Pairs of factors for the force that holds a support's springs so `moved`, in the direction of a `unit`."""
    terms: list[Measure | float] = []
    if support.stiffness:
        dx, dy = support.direction
        stiffness = support.stiffness * (dx * unit.shift + dy * unit.rise)
        terms += [moved.shift, stiffness * dx, moved.rise, stiffness * dy]
    if support.rotational_stiffness:
        terms += [moved.turn, support.rotational_stiffness * unit.turn]
    return terms


def _pole_distance(beam: Beam, freedom: Freedom) -> float:
    """Any would do. With this one the closing lines are not steep."""
    stiffest = max(stretch.stiffness for stretch in beam.stretches)
    shortest = min(end - start for start, end in beam.spans)
    slope = 1.0 if freedom.part == "turn" else 1 / shortest
    return round_step(20 * stiffest * slope / shortest**2)


class SupportRelease:
    """One case of a beam that gives.

    held: the case drawn with every hold in place.
    forces: what each hold then carries.
    found: the amount of each freedom.
    given: the beam with those movements made, ready to be closed.
    """

    def __init__(
        self, funicular: BeamFunicular, given: StiffnessAndSettlement, along: LoadsAlong, unit_movements: UnitMovements
    ) -> None:
        board = funicular.board
        beam = given.beam
        self.unit_movements = unit_movements

        board.step(HOLDING)
        resting = resting_movements(funicular.base, given)
        self.held = ClosedBeam(funicular, given.moved(beam.held, resting), along, captioned=False)
        from_ground = [
            SeatMovement(*(own - of_ground for own, of_ground in zip(movement, forced, strict=True)))
            for movement, forced in zip(resting, given.forced, strict=True)
        ]
        self.forces = unit_movements.forces_in_holds(self.held, from_ground=from_ground)
        equations = unit_movements.equations(funicular.base)

        board.step(BALANCING, abridged=_IN_BRIEF)
        self.found = equations.cancel(self.forces)
        movements = [self._added(name, movement) for name, movement in zip(beam.names, resting, strict=True)]
        self.given = given.moved(beam, movements)

    def _added(self, support: str, resting: SeatMovement) -> SeatMovement:
        """The movement at a support, with that of each freedom."""
        shift, rise, turn = resting
        for freedom, amount in zip(self.unit_movements.freedoms, self.found, strict=True):
            if unit := freedom.movements.get(support):
                shift += amount * unit.shift
                rise += amount * unit.rise
                turn += amount * unit.turn
        return SeatMovement(shift, rise, turn)


class SettledBeam(NamedTuple):
    """A beam with all the movements that its closing lines depend on, and the `release` that found any."""

    given: StiffnessAndSettlement
    release: SupportRelease | None = None


def settle(
    funicular: BeamFunicular, given: StiffnessAndSettlement, along: LoadsAlong, unit_movements: UnitMovements
) -> SettledBeam:
    beam = given.beam
    if beam.is_released:
        release = SupportRelease(funicular, given, along, unit_movements)
        return SettledBeam(release.given, release)
    if beam.has_inclined_supports and not beam.closes_by_statics:
        return SettledBeam(given.moved(beam, resting_movements(funicular.base, given)))
    return SettledBeam(given)
