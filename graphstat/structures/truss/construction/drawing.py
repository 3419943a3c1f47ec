"""The graphical route for a truss, from the reactions to the movements of the joints."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import listed
from graphstat.structures.truss.construction.bow import BowNotation, bow_notation
from graphstat.structures.truss.construction.captions import StageCaptions, link_name, link_names
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.crossings import NoReciprocal
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.construction.joints import MethodOfJoints, Narrator
from graphstat.structures.truss.construction.limits import check_work
from graphstat.structures.truss.construction.order import solving_order
from graphstat.structures.truss.construction.spaces import Spaces, find_spaces
from graphstat.structures.truss.construction.substitution import Substitutes, Substitution
from graphstat.structures.truss.construction.superposition import Superposed, UnitDiagrams
from graphstat.structures.truss.construction.williot import WilliotDiagram, williot
from graphstat.structures.truss.construction.williot_route import williot_route

Forces = Mapping[int, Measure]  # by link


@dataclass(frozen=True)
class DrawnTrussCase:
    """One load case, as drawn.

    `diagram` is a `Cremona` unless there is a `reason` against it, or the user wants the joints apart.
    """

    case: Case
    diagram: MethodOfJoints
    reason: str
    substitution: Substitution | None
    superposed: Superposed | None
    stretches: Sequence[Measure]
    williot: WilliotDiagram | None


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
        self._route = williot_route(truss, set(redundants)) if truss.stiffnesses else None
        if self._route:
            check_work(truss, len(self._route.swings), "trial diagrams for its deflections")

        self._flexibilities = self._measure_flexibilities() if truss.stiffnesses or redundants else []
        self._substitutes = self._try_substitutes() if self.order.removed else None
        self.unit_diagrams = self._draw_unit_diagrams() if redundants else None

    def draw(self, case: Case) -> DrawnTrussCase:
        self.board.step(f"Put the {case.words} on the joints.")
        return self.draw_under(case, self.form.loads(case))

    def draw_under(self, case: Case, loads: Loads, narrator: Narrator | None = None) -> DrawnTrussCase:
        """Draw a case whose loads are on the board. A live board gives its own `narrator`, to mark each stage."""
        name = f"forces of {case.name}"
        scale = sum(abs(load.size.value) for load in loads.values())
        notation, reason = self.notation(loads)

        # Redundants and removed links come first. With them known, statics gives the rest.
        given: dict[int, Measure] = {}
        superposed = None
        if self.unit_diagrams:
            superposed = self._superpose(self.unit_diagrams, name, loads, notation)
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

        stretches = []
        movements = None
        if self._route:
            self.board.step("Find the stretch of each bar: its force times L/EA.")
            stretches = [diagram.forces[k] * flexibility for k, flexibility in enumerate(self._flexibilities)]
            movements = williot(self.form, self._route, f"movements of {case.name}", stretches)
        drawn = DrawnTrussCase(case, diagram, reason, substitution, superposed, stretches, movements)
        self.cases.append(drawn)
        return drawn

    def notation(self, loads: Loads) -> tuple[BowNotation | None, str]:
        """Bow's notation for the truss under these loads, or else the reason why there is none."""
        if self._spaces is None:
            return None, self._reason
        ways = {joint: (load.line_of_action.dx, load.line_of_action.dy) for joint, load in loads.items()}
        try:
            return bow_notation(self.truss, self._spaces, ways), ""
        except NoReciprocal as reason:
            return None, str(reason)

    def _measure_flexibilities(self) -> list[Measure]:
        """L/EA for each bar, with EA = 1 where none is given."""
        stiffnesses = self.truss.stiffnesses or [1.0] * len(self.truss.bars)
        numbers = {value: self.board.number(value, role="stiffness") for value in dict.fromkeys(stiffnesses)}
        return [length / numbers[value] for length, value in zip(self.form.lengths, stiffnesses, strict=True)]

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
        board.step(
            "For each pair of unit diagrams, with forces n and n′, sum n n′ L/EA over the bars."
            " By virtual work, that is how far the one unit force moves the cut of the other."
        )
        return UnitDiagrams(board, diagrams, self._flexibilities)

    def _superpose(self, units: UnitDiagrams, name: str, loads: Loads, notation: BowNotation | None) -> Superposed:
        board = self.board
        board.step(f"Cut {link_names(self.truss, self.redundants)}, and solve what is left for the loads.")
        no_forces = dict.fromkeys(self.redundants, board.number(0.0))
        primary = self._trial(f"{name}, cut", loads, no_forces, notation)
        board.conclude("This gives the forces N₀.")

        def redraw(forces: Sequence[Measure]) -> MethodOfJoints:
            given = dict(zip(self.redundants, forces, strict=True))
            return self._trial(f"{name}, first sum", loads, given, notation=None)

        board.step(
            "The forces N₀ of the cut truss open a gap of Σ N₀ n L/EA at each cut, where n are the forces of its"
            " unit diagram. Add the unit diagrams in the proportions that close every gap."
        )
        return units.superpose(primary, redraw)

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
