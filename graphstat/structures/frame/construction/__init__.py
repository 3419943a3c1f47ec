"""The graphical route for a frame: release it, solve its free bodies, close its gaps, and draw its movements."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.model.problem import Units
from graphstat.notation import listed
from graphstat.structures.frame.construction.captions import CLOSE_THE_PARTS, FrameNarrator
from graphstat.structures.frame.construction.deflected import Sideways, deflected_line
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.free_bodies import PartInBalance, parts_in_balance
from graphstat.structures.frame.construction.loading import FrameLoading
from graphstat.structures.frame.construction.movements import FrameMovements, frame_movements
from graphstat.structures.frame.construction.names import link_words, links_words, redundant_symbol
from graphstat.structures.frame.construction.redundants import ClosedGaps, Compatibility, UnitDiagram, compatibilities
from graphstat.structures.frame.construction.states import FrameState, FrameSubstitution, ReleasedFrame
from graphstat.structures.frame.construction.strains import levels_of_flexibility, strains_of

_FEW = 4  # redundants that each have a step of their own


@dataclass(frozen=True)
class FrameSuperposition:
    """A redundant frame under one loading.

    primary: the released frame under the loads alone.
    closings: the gaps that were closed, for each set of equations. The first is measured on the
        primary state.
    redundants: their forces, by link.
    moments: at the (start, end) of each member that has any: the primary's, plus so many times each
        unit diagram's.
    """

    primary: FrameState
    closings: Sequence[ClosedGaps]
    redundants: Mapping[int, Measure]
    moments: Mapping[int, tuple[Measure, Measure]]


@dataclass(frozen=True)
class DrawnCase:
    """All that is drawn for one loading.

    state: the frame as it truly stands, which is the released frame under its loads and redundants.
    """

    state: FrameState
    parts: Sequence[PartInBalance]
    substitution: FrameSubstitution | None
    superposition: FrameSuperposition | None


@dataclass(frozen=True)
class DrawnMovements:
    """The displacement diagram, and the deflected line of each member that is no bar."""

    diagram: FrameMovements
    lines: Mapping[int, Sequence[Sideways]]


class FrameConstruction:
    """What serves every loading: the released frame, its unit diagrams, and their equations."""

    def __init__(self, form: FrameForm, units: Units) -> None:
        self.form = form
        self._board = form.board
        self._units = units
        self.levels = list(levels_of_flexibility(form))
        if form.order.substitutes:
            self._board.step(
                "Every part has too many unknowns to be solved by itself. So hold one with a substitute bar to the"
                " ground, and take away a force, Y, elsewhere. Try Y = 1, and find the force S in the substitute."
            )
        self.released = ReleasedFrame(form)
        self.units = self._unit_diagrams()
        self.equations: list[Compatibility] = []
        if self.units:
            self._board.step(
                "Multiply each unit diagram by itself, and by any others: each area of one, over EI, times the ordinate"
                " of the other under its centroid. By virtual work, that is how far the unit opens each release."
            )
            self.equations = compatibilities(self.released, self.units, self.levels)

    def draw(self, name: str, loading: FrameLoading) -> DrawnCase:
        """One loading, in captioned steps."""
        board = self._board
        superposition = self._superpose(name, loading) if self.units else None
        redundants = superposition.redundants if superposition else {}
        if self.released.removed:
            board.step(
                f"Now try the loads without {links_words(self.form, self.released.removed)}, and find S again."
                " The true frame has no substitute, so Y must be just enough to bring S to nothing."
            )
        substitution = self.released.substitution(name, loading, redundants)
        given = {**redundants, **(substitution.forces if substitution else {})}
        preamble = "What the equations gave can now be taken as known forces." if given else ""
        narrator = FrameNarrator(self.form, self._units, preamble)
        equilibrium = self.released.equilibrium(name, loading, given, narrator)
        if len(self.form.parts.parts) > 1:
            board.step(CLOSE_THE_PARTS)
        parts = parts_in_balance(equilibrium)
        board.step(
            "At any section, the forces on one side add up to one force, whose line is the line of pressure."
            " N and V are its parts along the member and square to it. M is the force times its arm."
        )
        state = self.released.with_lines_of_pressure(equilibrium)
        return DrawnCase(state, parts, substitution, superposition)

    def state(self, name: str, loading: FrameLoading) -> FrameState:
        """The same forces, as part of the step in hand."""
        redundants: dict[int, Measure] = {}
        if self.units:
            primary = self.released.state(name, loading, {})
            redundants, _ = self._close_gaps(name, primary)
        return self.released.state(name, loading, redundants)

    def movements(self, name: str, state: FrameState) -> DrawnMovements:
        self._board.step(
            "Each area of the moment diagram, over EI, is an elastic weight: the angle by which the member bends there."
            " The area of the N diagram, over EA, is its stretch."
        )
        strains = strains_of(state, self.levels[0], state.equilibrium.loading)
        diagram = frame_movements(self.released, f"{name}, movements", strains)
        self._board.step(
            "Between the joints, each point stands off the tangent by the moment of the weights before it."
        )
        members = self.form.frame.bending_members
        return DrawnMovements(diagram, {k: deflected_line(state, diagram, k) for k in members})

    def _unit_diagrams(self) -> list[UnitDiagram]:
        links = self.released.redundants
        if len(links) > _FEW:
            self._board.step(
                "Statics alone cannot solve this frame. Release it until it can, at the cuts and supports that are"
                " marked. Then draw the released frame's moment diagram for a unit of each redundant in turn."
            )
        found = []
        for number, link in enumerate(links):
            if len(links) <= _FEW:
                opening = "Statics alone cannot solve this frame. Release" if number == 0 else "Also release"
                symbol = redundant_symbol(number)
                self._board.step(
                    f"{opening} {link_words(self.form, link)}, and call it {symbol}."
                    f" Draw the released frame's diagrams for {symbol} = 1."
                )
            found.append(UnitDiagram(self.released, link, {link: self.form.one}))
        return found

    def _superpose(self, name: str, loading: FrameLoading) -> FrameSuperposition:
        board = self._board
        board.step("Draw the released frame's diagrams under the loads alone. Its releases are free to open.")
        primary = self.released.state(f"{name}, released", loading, {})
        board.step(
            "Multiply each area of the loads' diagram, over EI, by the ordinate of each unit diagram under its"
            " centroid. The sums are how far the releases open."
            " The true frame has no gaps, so the redundants are the forces that close them all at once."
        )
        redundants, closings = self._close_gaps(name, primary)
        if len(redundants) <= _FEW:
            board.conclude(f"{listed(self._lettered(redundants))}.")
        board.step("Superpose: add each unit diagram, times its redundant, to the diagram of the loads.")
        moments = self._superposed_moments(primary, redundants)
        return FrameSuperposition(primary, closings, redundants, moments)

    def _close_gaps(self, name: str, primary: FrameState) -> tuple[dict[int, Measure], list[ClosedGaps]]:
        loading = primary.equilibrium.loading
        redundants: dict[int, Measure] = {}
        closings = []
        for equations in self.equations:
            state = primary
            if redundants:
                state = self.released.state(f"{name}, trial", loading, redundants)
            closings.append(equations.close(state))
            redundants = closings[-1].added_to(redundants)
        if len(self.units) > 1:
            # Large diagrams that nearly cancel lose figures; closing what gaps are left restores them.
            for equations in reversed(self.equations):
                state = self.released.state(f"{name}, trial", loading, redundants)
                redundants = equations.close(state).added_to(redundants)
        return redundants, closings

    def _superposed_moments(
        self, primary: FrameState, redundants: Mapping[int, Measure]
    ) -> dict[int, tuple[Measure, Measure]]:
        states = [(primary, self.form.one)]
        states += [(unit.state, redundants[unit.link]) for unit in self.units]
        at_starts: dict[int, list[Measure]] = defaultdict(list)
        at_ends: dict[int, list[Measure]] = defaultdict(list)
        for state, times in states:
            for member, line in state.lines.items():
                start, end = line.ends
                at_starts[member] += start.M, times
                at_ends[member] += end.M, times
        weigh = self._board.weigh
        return {k: (weigh(*at_starts[k]), weigh(*at_ends[k])) for k in sorted(at_starts)}

    def _lettered(self, redundants: Mapping[int, Measure]) -> list[str]:
        greatest = max(abs(each.value) for each in redundants.values())
        found = []
        for number, link in enumerate(self.released.redundants):
            unit = self._units.force if self.form.lines[link] else self._units.moment
            amount = result(redundants[link], unit, beside=greatest)
            found.append(f"{redundant_symbol(number)} = {amount}")
        return found
