"""The graphical route for a truss, from the reactions to the movements of the joints."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.claims import result
from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Measure
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import listed
from graphstat.structures.truss.construction.bow import BowNotation, bow_notation
from graphstat.structures.truss.construction.captions import StageCaptions, link_name, link_names
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.crossings import NoReciprocal
from graphstat.structures.truss.construction.deck import DeckShares, carry_to_joints
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.construction.joints import MethodOfJoints, Narrator
from graphstat.structures.truss.construction.limits import check_work
from graphstat.structures.truss.construction.order import solving_order
from graphstat.structures.truss.construction.spaces import Spaces, find_spaces
from graphstat.structures.truss.construction.stretches import free_stretches, measure_flexibilities, whole_stretches
from graphstat.structures.truss.construction.substitution import Substitutes, Substitution
from graphstat.structures.truss.construction.superposition import Superposed, UnitDiagrams
from graphstat.structures.truss.construction.williot import Stretches, WilliotDiagram, williot
from graphstat.structures.truss.construction.williot_route import WilliotRoute, williot_route
from graphstat.structures.truss.model.cases import deck_loads_in, imposed_in

Forces = Mapping[int, Measure]  # by link

_CLOSING = (
    "The forces N₀ of the cut truss open a gap of Σ N₀ n L/EA at each cut, where n are the forces of its"
    " unit diagram. Add the unit diagrams in the proportions that close every gap."
)
_CLOSING_WITH_FREE_STRETCHES = (
    "The forces N₀ open a gap of Σ N₀ n L/EA at each cut, where n are the forces of its unit diagram, and the free"
    " stretches e add Σ n e. Add the unit diagrams in the proportions that close every gap."
)


@dataclass(frozen=True)
class DrawnTrussCase:
    """One load case, as drawn.

    `diagram` is a `Cremona` unless there is a `reason` against it, or the user wants the joints apart.
    `free` has the stretches that are imposed, and `stretches` the whole ones. Beside `least_scale`, the forces that
    they cause are told from rounding error. `deck` shows how any distributed loads came to the joints.
    """

    case: Case
    diagram: MethodOfJoints
    reason: str
    substitution: Substitution | None
    superposed: Superposed | None
    free: Stretches
    stretches: Stretches
    williot: WilliotDiagram | None
    least_scale: float
    deck: DeckShares | None


class TrussDrawing:
    """All the constructions for one truss. What serves every case is drawn at once, and `draw` adds a case."""

    def __init__(self, form: FormDiagram, redundants: Sequence[int], units: Units) -> None:
        self.form = form
        self.board = form.board
        self.truss = truss = form.truss
        self.redundants = redundants
        self.cases: list[DrawnTrussCase] = []
        self._units = units

        self.order = solving_order(truss, set(redundants))
        self._spaces: Spaces | None = None
        self._reason = ""
        try:
            self._spaces = None if truss.by_joints else find_spaces(truss)
        except NoReciprocal as reason:
            self._reason = str(reason)

        self._flexibilities = measure_flexibilities(form) if truss.stiffnesses or redundants else {}
        self._substitutes = self._try_substitutes() if self.order.removed else None
        self.unit_diagrams = self._draw_unit_diagrams() if redundants else None

    def draw(self, case: Case) -> DrawnTrussCase:
        self.board.step(f"Put the {case.words} on the joints.")
        loads = self.form.loads(case)
        deck = None
        if distributed := deck_loads_in(case):
            deck = carry_to_joints(self.form, distributed, loads, f"deck loads of {case.name}")
            loads = deck.loads
        return self.draw_under(case, loads, deck=deck)

    def draw_under(
        self, case: Case, loads: Loads, narrator: Narrator | None = None, *, deck: DeckShares | None = None
    ) -> DrawnTrussCase:
        """Draw a case whose loads are on the board. A live board gives its own `narrator`, to mark each stage."""
        name = f"forces of {case.name}"
        notation, reason = self.notation(loads)
        free = free_stretches(self.form, imposed_in(case))
        least_scale = self.unit_diagrams.least_scale(free) if self.unit_diagrams else 0.0
        scale = sum(abs(load.size.value) for load in loads.values()) or least_scale

        # Redundants and removed links come first. With them known, statics gives the rest.
        given: dict[int, Measure] = {}
        superposed = None
        if self.unit_diagrams:
            superposed = self._superpose(name, loads, notation, free, told=True)
            given |= zip(self.redundants, superposed.redundants, strict=True)
            self._conclude(given, scale)
        substitution = None
        if self._substitutes:
            self.board.step(
                "Solve the truss for the loads, with the substitute bars in it. Those bars are not really there,"
                " so add each unit trial in the proportion that leaves them with no force."
            )
            substitution = self._substitutes.settle(name, loads, given)
            given |= substitution.forces
            self._conclude(substitution.forces, scale)

        diagram = self._method(name, loads, given, notation, final=True)
        diagram.run(self.order, narrator or StageCaptions(self._units, scale))

        stretches: Stretches = {}
        movements = None
        # With no EA, the movements are still known if nothing has a force.
        if self.truss.stiffnesses or (free and not loads):
            stretches = whole_stretches(self.form, diagram.forces, self._flexibilities, free)
            movements = williot(self.form, self._route, f"movements of {case.name}", stretches)
        drawn = DrawnTrussCase(
            case, diagram, reason, substitution, superposed, free, stretches, movements, least_scale, deck
        )
        self.cases.append(drawn)
        return drawn

    def under_unit_load(self, joint: int) -> MethodOfJoints:
        """The diagram for a downward load of 1 at a joint, drawn within the current step."""
        board = self.board
        name = f"unit load at {self.truss.joints[joint].name}"
        downwards = board.line(self.form.joints[joint], 0.0, -1.0, role="line-of-action")
        loads = {joint: Force(downwards, board.number(1.0, role="load"))}
        notation, _ = self.notation(loads)
        given = {}
        if self.redundants:
            superposed = self._superpose(name, loads, notation=None, free={}, told=False)
            given = dict(zip(self.redundants, superposed.redundants, strict=True))
        return self._trial(name, loads, given, notation)

    def notation(self, loads: Loads) -> tuple[BowNotation | None, str]:
        """Bow's notation for the truss under these loads, or else the reason why there is none."""
        if self._spaces is None:
            return None, self._reason
        ways = {joint: (load.line_of_action.dx, load.line_of_action.dy) for joint, load in loads.items()}
        try:
            return bow_notation(self.truss, self._spaces, ways), ""
        except NoReciprocal as reason:
            return None, str(reason)

    @cached_property
    def _route(self) -> WilliotRoute:
        route = williot_route(self.truss, set(self.redundants))
        check_work(self.truss, len(route.swings), "trial diagrams for its deflections")
        return route

    def _try_substitutes(self) -> Substitutes:
        check_work(self.truss, len(self.order.removed), "substitute bars")
        removed = link_names(self.truss, self.order.removed)
        self.board.step(
            f"Joints and sections do not suffice. Remove {removed}, and hold the truss by substitute bars instead."
            " Put a unit force in the place of each that is removed, and find the forces in the substitutes."
        )
        return Substitutes(self.form, self.order, self.redundants)

    def _draw_unit_diagrams(self) -> UnitDiagrams:
        board = self.board
        notation, _ = self.notation({})
        diagrams = []
        for link in self.redundants:
            name = link_name(self.truss, link)
            board.step(f"Cut every redundant, put a unit force in the place of {name}, and solve.")
            given = {k: board.number(1.0 if k == link else 0.0) for k in self.redundants}
            diagrams.append(self._trial(f"unit diagram of {self.truss.links[link].name}", {}, given, notation))
        springs = ", and n n′/k over the springs" if self.truss.springs else ""
        board.step(
            f"For each pair of unit diagrams, with forces n and n′, sum n n′ L/EA over the bars{springs}."
            " By virtual work, that is how far the one unit force moves the cut of the other."
        )
        return UnitDiagrams(board, diagrams, self._flexibilities)

    def _superpose(
        self, name: str, loads: Loads, notation: BowNotation | None, free: Stretches, *, told: bool
    ) -> Superposed:
        """The forces in the redundants. Unless it is `told`, all this is drawn within the current step."""
        assert self.unit_diagrams is not None
        board = self.board
        if told:
            board.step(f"Cut {link_names(self.truss, self.redundants)}, and solve what is left for the loads.")
        no_forces = dict.fromkeys(self.redundants, board.number(0.0))
        primary = self._trial(f"{name}, cut", loads, no_forces, notation)
        if told:
            board.conclude("This gives the forces N₀." if loads else "There are none, so every force N₀ is 0.")
            board.step(_CLOSING_WITH_FREE_STRETCHES if free else _CLOSING)

        def redraw(forces: Sequence[Measure]) -> MethodOfJoints:
            given = dict(zip(self.redundants, forces, strict=True))
            return self._trial(f"{name}, first sum", loads, given, notation=None)

        return self.unit_diagrams.superpose(primary, free, redraw)

    def _trial(self, name: str, loads: Loads, given: Forces, notation: BowNotation | None) -> MethodOfJoints:
        """A diagram on the way to the final one, drawn within the current step."""
        if self._substitutes:
            given = {**given, **self._substitutes.settle(name, loads, given).forces}
        diagram = self._method(name, loads, given, notation, final=False)
        diagram.run(self.order)
        return diagram

    def _method(
        self, name: str, loads: Loads, given: Forces, notation: BowNotation | None, *, final: bool
    ) -> MethodOfJoints:
        if notation is None:
            return MethodOfJoints(self.form, name, loads, given, final=final)
        return Cremona(self.form, name, loads, given, notation, final=final)

    def _conclude(self, forces: Forces, scale: float) -> None:
        findings = []
        for link, force in forces.items():
            size = result(force, self._units.force, beside=scale)
            findings.append(f"{link_name(self.truss, link)} is {size}")
        self.board.conclude(f"So {listed(findings)}.")
