"""The graphical route for a truss, from the reactions to the movements of the joints."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.geometry import Measure
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import amount, listed, tidy
from graphstat.structures.truss.analysis.captions import Captions, link_name, link_names
from graphstat.structures.truss.analysis.stability import check_work
from graphstat.structures.truss.construction.bow import Notation, bow_notation
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.frame import Frame, Loads
from graphstat.structures.truss.construction.joints import Joints, Narrator
from graphstat.structures.truss.construction.order import solving_order
from graphstat.structures.truss.construction.spaces import NoReciprocal, Spaces, find_spaces
from graphstat.structures.truss.construction.substitution import Substitutes, Substitution
from graphstat.structures.truss.construction.superposition import Superposed, UnitDiagrams
from graphstat.structures.truss.construction.williot import Williot, trial_swings, williot, williot_route
from graphstat.structures.truss.model import joint_loads


@dataclass(frozen=True)
class DrawnCase:
    """`diagram` is a `Cremona` unless there is a `reason` against it, or the user wants the joints apart."""

    case: Case
    diagram: Joints
    reason: str
    substitution: Substitution | None
    superposed: Superposed | None
    stretches: Sequence[Measure]
    williot: Williot | None


class TrussDrawing:
    """What serves every case is drawn at once; `draw` adds a case."""

    def __init__(self, frame: Frame, redundants: Sequence[int], units: Units) -> None:
        self.frame, self.redundants, self._units = frame, redundants, units
        self.board, self.truss = board, truss = frame.board, frame.truss
        self.cases: list[DrawnCase] = []
        self.order = solving_order(truss, set(redundants))
        self.spaces: Spaces | None = None
        self._reason = ""
        try:
            self.spaces = None if truss.by_joints else find_spaces(truss)
        except NoReciprocal as reason:
            self._reason = str(reason)
        self.flexibilities: list[Measure] = []
        if truss.stiffnesses or redundants:
            stiffnesses = truss.stiffnesses or [1.0] * len(truss.bars)
            given = {value: board.number(value, role="stiffness") for value in dict.fromkeys(stiffnesses)}
            self.flexibilities = [length / given[ea] for length, ea in zip(frame.lengths, stiffnesses, strict=True)]
        self._route = williot_route(truss, set(redundants)) if truss.stiffnesses else None
        check_work(truss, len(self._route.swings) if self._route else 0, "trial diagrams for its deflections")
        self._substitutes = self._substitute_bars() if self.order.removed else None
        self.units = self._unit_diagrams() if redundants else None

    def _substitute_bars(self) -> Substitutes:
        check_work(self.truss, len(self.order.removed), "substitute bars")
        self.board.step(
            f"Joints and sections do not suffice. Remove {link_names(self.truss, self.order.removed)}, put a unit force"
            " in the place of each in turn, and find what a substitute bar would need to close the polygons."
        )
        return Substitutes(self.frame, self.order, self.redundants)

    def _unit_diagrams(self) -> UnitDiagrams:
        board, diagrams, notation = self.board, [], self._notation({})[0]
        for k in self.redundants:
            board.step(f"Cut every redundant, put a unit force in the place of {link_name(self.truss, k)}, and solve.")
            given = {each: board.number(float(each == k)) for each in self.redundants}
            diagrams.append(self._diagram(f"unit diagram of {self.truss.links[k].name}", {}, given, notation))
        board.step("Sum n n′ L/EA over the bars, for each pair of unit diagrams: how far one moves the other's cut.")
        return UnitDiagrams(self.frame, diagrams, self.flexibilities)

    def _notation(self, loads: Loads) -> tuple[Notation | None, str]:
        if self.spaces is None:
            return None, self._reason
        ways = {joint: (load.line_of_action.dx, load.line_of_action.dy) for joint, load in loads.items()}
        try:
            return bow_notation(self.truss, self.spaces, ways), ""
        except NoReciprocal as reason:
            return None, str(reason)

    def _method(
        self, name: str, loads: Loads, given: Mapping[int, Measure], notation: Notation | None, *, final: bool
    ) -> Joints:
        if notation is None:
            return Joints(self.frame, name, loads, given, final=final)
        return Cremona(self.frame, name, loads, given, notation, final=final)

    def _diagram(self, name: str, loads: Loads, given: Mapping[int, Measure], notation: Notation | None) -> Joints:
        """A diagram on the way to the final one, drawn within the current step."""
        if self._substitutes:
            given = {**given, **self._substitutes.settle(name, loads, given).forces}
        diagram = self._method(name, loads, given, notation, final=False)
        diagram.run(self.order)
        return diagram

    def draw(self, case: Case) -> DrawnCase:
        self.board.step(f"Put the {case.words} on the joints.")
        sizes = ((joint, fx, fy, math.hypot(fx, fy)) for joint, (fx, fy) in joint_loads(case).items())
        loads = {joint: self.frame.load(joint, fx / size, fy / size, size) for joint, fx, fy, size in sizes}
        return self.replay(case, loads, None)

    def replay(self, case: Case, loads: Loads, narrator: Narrator | None) -> DrawnCase:
        """With a `narrator` the givens may move, so reactions come from moments, which no position upsets."""
        board, name = self.board, f"forces of {case.name}"
        scale = sum(abs(load.size.value) for load in loads.values())
        notation, reason = self._notation(loads)
        given: dict[int, Measure] = {}
        superposed = substitution = None
        if self.units:
            superposed = self._superpose(self.units, name, loads, notation)
            given = dict(zip(self.redundants, superposed.redundants, strict=True))
            self._conclude(given, scale)
        if self._substitutes:
            board.step("Solve for the loads with the substitute bars, and add unit forces until those bars have none.")
            substitution = self._substitutes.settle(name, loads, given)
            given |= substitution.forces
            self._conclude(substitution.forces, scale)
        diagram = self._method(name, loads, given, notation, final=narrator is None)
        diagram.run(self.order, narrator or Captions(self._units, scale))
        self.cases.append(DrawnCase(case, diagram, reason, substitution, superposed, *self._deflect(case, diagram)))
        return self.cases[-1]

    def _superpose(self, units: UnitDiagrams, name: str, loads: Loads, notation: Notation | None) -> Superposed:
        def redraw(forces: Sequence[Measure]) -> Joints:
            return self._diagram(f"{name}, first sum", loads, dict(zip(self.redundants, forces, strict=True)), None)

        self.board.step(f"Cut {link_names(self.truss, self.redundants)}, and solve what is left for the loads.")
        primary = self._diagram(f"{name}, cut", loads, dict.fromkeys(self.redundants, self.board.number(0.0)), notation)
        self.board.step("Sum N₀ n L/EA, the gap at each cut, and add so many unit diagrams that every gap closes.")
        return units.superpose(primary, redraw)

    def _conclude(self, forces: Mapping[int, Measure], scale: float) -> None:
        values = {k: amount(tidy(force.value, scale), self._units.force) for k, force in forces.items()}
        self.board.conclude(f"So {listed([f'{link_name(self.truss, k)} is {text}' for k, text in values.items()])}.")

    def _deflect(self, case: Case, diagram: Joints) -> tuple[list[Measure], Williot | None]:
        if (route := self._route) is None:
            return [], None
        board, name = self.board, f"movements of {case.name}"
        board.step("Find the stretch of each bar: its force times L/EA.")
        stretches = [diagram.forces[k] * flexibility for k, flexibility in enumerate(self.flexibilities)]
        swings = {}
        if route.swings:
            names = listed([self.truss.joints[joint].name for joint in route.swings])
            board.step(f"No two bars fix {names}. Find by trial diagrams the swing at which every bar fits.")
            swings = trial_swings(self.frame, route, name, stretches)
        start = "the supports" if route.reference is None else f"{self.truss.bars[route.reference].name}, held still"
        board.step(
            f"Williot's diagram, beginning from {start}. For each new joint, lay off the stretches of two bars from"
            " the points of their far ends, and draw perpendiculars to meet."
        )
        return stretches, williot(self.frame, route, name, stretches, swings)
