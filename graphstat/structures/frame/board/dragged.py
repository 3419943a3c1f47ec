"""The board on which every joint and load of a frame can be dragged, step by step."""

from collections.abc import Iterator

from graphstat.lessons.drawing import FreePoint
from graphstat.lessons.scene import Part, Scene
from graphstat.model.problem import Problem
from graphstat.notation import listed
from graphstat.structures.frame.analysis.results import CaseResults
from graphstat.structures.frame.board.deflected import DeflectedMarks
from graphstat.structures.frame.board.diagrams import DiagramMarks
from graphstat.structures.frame.board.guards import FrameGuards
from graphstat.structures.frame.board.loads import FrameLoadDials
from graphstat.structures.frame.board.marks import FrameMarks
from graphstat.structures.frame.board.panels import frame_panels, tallest_ordinate
from graphstat.structures.frame.board.polygons import ClosedPolygon, PolygonGrid, PolygonSides
from graphstat.structures.frame.board.pressure import PressureMarks
from graphstat.structures.frame.board.readings import FrameReadings
from graphstat.structures.frame.board.stages import StageMarks
from graphstat.structures.frame.construction import FrameConstruction, FrameSuperposition
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.names import link_words, links_words, redundant_symbol
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.plates.outline import FrameOutline

_MOST_STAGES = 4  # constructions that are shown one by one
_FEW_REDUNDANTS = 3  # so many are named in a caption
_MOST_POLYGONS = 5

_PRESSURE = (
    "The line of pressure is that of the whole force across each section."
    " It is shown where it keeps near its member: blue for a push, and red for a pull."
)


class DraggedFrame:
    """A scene for one case. It starts as it was `found` for the sheet, which also places its symbols."""

    def __init__(self, scene: Scene, problem: Problem, frame: Frame, found: CaseResults) -> None:
        self._scene = scene
        self._units = problem.units
        self._positive_up = problem.sheet.moments == "positive-up"
        self._found = found
        self._places = [FreePoint.at(scene.board, joint.x, joint.y, frame.size) for joint in frame.joints]
        self._form = FrameForm(scene.board, frame, [place.point for place in self._places])
        self._outline = FrameOutline(frame, {load.joint for load in found.case.on_joints if load.m})
        self._loads = FrameLoadDials(self._form, self._outline, found, problem.units)
        self._construction = FrameConstruction(self._form, problem.units)
        self._drawn = self._construction.draw(found.case.name, self._loads.loading)
        self._panels = frame_panels(scene, self._outline, problem.units, working=self._working_title())
        self._marks = FrameMarks(self._form, self._outline, problem.units, found.force_scale)
        self._sides = PolygonSides(self._panels.forces, self._form, self._loads.names, found.force_scale)
        self._readings = FrameReadings(scene, self._form, found, problem.units)

    def draw(self) -> None:
        state = self._drawn.state
        FrameGuards(self._scene, self._construction, self._found).guard(state)
        self._given()
        if self._drawn.superposition:
            self._redundants(self._drawn.superposition)
        if self._drawn.substitution:
            removed = links_words(self._form, self._construction.released.removed)
            self._scene.step(f"No part can be solved by itself. Trials with a substitute bar give {removed}.")
        pressure = PressureMarks(state, self._found.force_scale)
        if self._shows_stages:
            self._stage_by_stage(pressure)
        else:
            self._all_at_once(pressure)
        self._diagrams(state)
        if self._panels.deflected:
            self._movements(state)

    @property
    def _shows_stages(self) -> bool:
        return not self._drawn.superposition and len(self._drawn.state.equilibrium.balanced) <= _MOST_STAGES

    def _working_title(self) -> str:
        if self._shows_stages:
            return "Construction"
        primary = self._drawn.superposition.primary if self._drawn.superposition else None
        is_worth_showing = primary and primary.lines and len(self._construction.units) <= _FEW_REDUNDANTS
        return "M of the released frame" if is_worth_showing else ""

    def _given(self) -> None:
        case = self._found.case
        frame = self._form.frame
        panel = self._panels.frame
        caption = ["The frame and its loads. Drag any joint, or a load by its orange handles."]
        if case.strains or case.movements:
            caption.append(" Its strains and the movements of its supports stay as given.")
        self._scene.step(*caption)
        self._marks.draw_frame(panel)
        self._loads.draw(panel)
        self._marks.name_joints(panel, self._loads.ways_at)
        for joint, place in zip(frame.joints, self._places, strict=True):
            place.handle(panel, f"Joint {joint.name}", origin=frame.origin)

    def _redundants(self, superposition: FrameSuperposition) -> None:
        links = self._construction.released.redundants
        named = [f"{link_words(self._form, link)} ({redundant_symbol(number)})" for number, link in enumerate(links)]
        released = listed(named) if len(links) <= _FEW_REDUNDANTS else f"its {len(links)} redundants"
        self._scene.step(
            f"Statics alone cannot solve this frame. Release {released}, and draw the moments under the loads alone."
        )
        if panel := self._panels.working:
            self._diagram(superposition.primary).draw(panel, "M")
        self._scene.step(
            "Multiply those moments by each unit diagram, to find the gaps. The redundants close them.",
            *self._findings(superposition),
        )
        self._readings.read_redundants(links, superposition.redundants)

    def _findings(self, superposition: FrameSuperposition) -> Iterator[Part]:
        links = self._construction.released.redundants
        if len(links) > _FEW_REDUNDANTS:
            return
        for number, link in enumerate(links):
            unit, scale = self._readings.unit_and_scale(is_moment=self._form.lines[link] is None)
            force = self._scene.board.tidy(superposition.redundants[link], scale)
            yield from (f" {redundant_symbol(number)}\u00a0=\u00a0", force, f"\u00a0{unit}.")

    def _stage_by_stage(self, pressure: PressureMarks) -> None:
        panel = self._panels.working
        assert panel is not None
        self._marks.draw_ghost(panel)
        self._marks.name_supports(panel)
        balanced = self._drawn.state.equilibrium.balanced
        stages = [StageMarks(self._form, solved, number) for number, solved in enumerate(balanced)]
        grid = PolygonGrid(self._panels.forces, [stage.figure for stage in stages])
        for stage in stages:
            self._scene.step(stage.caption)
            stage.draw(panel, self._sides, grid.enter(stage.figure))
        self._scene.step("That gives the reactions. Drag a joint or a load, and the whole construction follows.")
        self._reactions()
        if self._drawn.state.lines:
            self._scene.step(_PRESSURE)
            pressure.draw_strings(self._panels.frame)

    def _all_at_once(self, pressure: PressureMarks) -> None:
        state = self._drawn.state
        if len(self._drawn.parts) <= _MOST_POLYGONS:
            self._scene.step("Solve the free bodies in turn, as on the sheet. The force polygon of each part closes.")
            closed = [ClosedPolygon(self._form, part.body, part.forces) for part in self._drawn.parts]
        else:
            self._scene.step("Solve the free bodies in turn, as on the sheet. The reactions balance the loads.")
            whole = frozenset(range(len(self._form.parts.joint_of)))
            closed = [ClosedPolygon(self._form, whole, state.equilibrium.forces_on(whole))]
        figures = [each.figure for each in closed]
        grid = PolygonGrid(self._panels.forces, [*figures, pressure.rays] if state.lines else figures)
        for each in closed:
            self._sides.draw_known(each.forces, list(map(grid.enter(each.figure), each.figure.points)))
        self._reactions()
        if state.lines:
            self._scene.step(f"{_PRESSURE} Each string is parallel to a ray, which is that force.")
            pressure.draw_strings(self._panels.frame)
            pressure.draw_rays(self._panels.forces, grid.enter(pressure.rays))

    def _reactions(self) -> None:
        self._marks.draw_reactions(self._panels.frame, self._drawn.state.equilibrium)
        self._readings.read_reactions(self._drawn.state.equilibrium)

    def _diagrams(self, state: FrameState) -> None:
        diagrams = self._diagram(state)
        if panel := self._panels.diagrams.get("M"):
            side = "compression" if self._positive_up else "tension"
            self._scene.step(
                f"M is that force times its distance from the member, and is drawn on the {side} side."
                " It is nothing where the line of pressure crosses the member."
            )
            diagrams.draw(panel, "M")
            self._readings.read_moments(diagrams.moments)
        if "V" in self._panels.diagrams:
            self._scene.step("V is the part of that force which is square to the member.")
            diagrams.draw(self._panels.diagrams["V"], "V")
        if "N" in self._panels.diagrams:
            self._scene.step(
                "N is the part of the force which lies along the member: red is tension, and blue compression."
            )
            diagrams.draw(self._panels.diagrams["N"], "N")
        self._readings.read_bars(state.equilibrium)

    def _diagram(self, state: FrameState) -> DiagramMarks:
        return DiagramMarks(state, self._marks, self._outline, self._found, positive_up=self._positive_up)

    def _movements(self, state: FrameState) -> None:
        panel = self._panels.deflected
        assert panel is not None
        movements = self._construction.movements(self._found.case.name, state)
        tallest = 0.8 * tallest_ordinate(self._outline)
        deflected = DeflectedMarks(self._form, movements, tallest=tallest, scale=self._readings.scale_of_movements)
        self._scene.step(
            "The areas of M over EI are elastic weights. With any stretches, they give the deflected shape."
            " Its movements are drawn ",
            deflected.times,
            " times their true size.",
        )
        self._marks.draw_ghost(panel)
        deflected.draw(panel)
        self._readings.read_movement(movements.diagram)
