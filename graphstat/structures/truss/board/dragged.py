"""The board on which every joint and load of a truss can be dragged."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace

from graphstat.geometry import Measure
from graphstat.lessons.scene import HEIGHT, WIDTH, Panel, Spot
from graphstat.model.reactions import reaction_label
from graphstat.sheet.marks import Box
from graphstat.structures.truss.board import marks
from graphstat.structures.truss.board.forces import ForceMarks
from graphstat.structures.truss.board.replay import TrussBoard
from graphstat.structures.truss.construction.captions import link_names
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.form import FormDiagram, Loads
from graphstat.structures.truss.construction.joints import MethodOfJoints
from graphstat.structures.truss.construction.williot import WilliotDiagram
from graphstat.structures.truss.model.cases import imposed_in
from graphstat.structures.truss.plates.given import extent
from graphstat.structures.truss.plates.imposed import (
    IMPOSED_FONT,
    SLEEVE,
    beside_support,
    imposed_notes,
    small_length,
    words_by_bar,
)
from graphstat.structures.truss.plates.reciprocal import reciprocal_extent


class DraggedTruss(TrussBoard):
    """A truss with a handle on each joint and each load, beside its force diagram."""

    def draw(self) -> None:
        scene = self.scene
        space, forces = self._panels()
        scene.step(self._opening())
        form = self.free_joints(space)
        loads = self._loads(space, form)
        self._tell_of_strains(space, form)
        if self.solved.notation:
            scene.step(self.solved.notation.instruction)
            marks.letter_spaces(space, form, self.solved.notation)
        self._tell_of_trials()

        force_marks = ForceMarks(space, forces, self.solved)
        live = self.construct(self.live_drawing(form), self.drawn.case, loads, force_marks)
        scene.step(
            "Every force is measured. Point at a bar to light its force; drag a joint, and watch them all change."
        )
        self._read_reactions(live.diagram, force_marks.steps)
        if live.williot:
            self._read_greatest_movement(live.williot)
        self._read_bars(live.diagram, force_marks.steps)

    def _opening(self) -> str:
        if not self.drawn.diagram.loads:
            return "The truss, which has no load. Drag any joint."
        opening = "The truss and its loads. Drag any joint, or a load by the end of its arrow."
        if self.drawn.deck:
            return f"{opening} The deck's load has been carried to the joints, and is not shared afresh as they move."
        return opening

    def _tell_of_strains(self, space: Panel, form: FormDiagram) -> None:
        imposed = imposed_in(self.drawn.case)
        if not imposed:
            return
        if self.drawing.redundants:
            effect = "Each free stretch opens the cuts of the redundants, and their forces close them again."
        else:
            effect = "The truss is statically determinate, so this moves its joints and changes no force."
        sentences = ["What is imposed stays the same as you drag.", *imposed_notes(self.truss, imposed), effect]
        self.scene.step(" ".join(sentences))
        for bar, words in words_by_bar(self.truss, imposed, self.units).items():
            sleeve = self.board.divide(*form.ends(bar), 0.78)
            link = self.truss.bars[bar]
            x, y = self.solved.lettering.side(bar, inward=False)
            to_the_left = link.ux * y - link.uy * x
            space.dot(sleeve, "imposed", 1.3, SLEEVE)
            space.label(words, Spot(sleeve, 0.0, 2.2 * to_the_left, form.lines[bar]), IMPOSED_FONT)
        for joint, movement in imposed.movements.items():
            words = f"moves {small_length(math.hypot(*movement), self.units)}"
            x, y = beside_support(self.solved.given, joint)
            space.label(words, Spot(form.joints[joint], 6.0 * x, 6.0 * y), IMPOSED_FONT)

    def _panels(self) -> tuple[Panel, Panel]:
        """Side by side, unless the truss is long and its diagram is not tall."""
        truss = extent(self.truss)
        diagram = self.drawn.diagram
        figure = reciprocal_extent(diagram) if isinstance(diagram, Cremona) else truss
        if truss.width > 5 * truss.height and figure.width > 1.2 * figure.height:
            truss_box = Box(0, 0, WIDTH, 72)
            force_box = Box(0, 72, WIDTH, HEIGHT)
        else:
            parting = 158 if truss.width > 1.5 * truss.height else 120
            truss_box = Box(0, 0, parting, HEIGHT)
            force_box = Box(parting, 0, WIDTH, HEIGHT)
        given = self.solved.given
        ways = [*given.grounds.values(), *given.arrows.values()]
        beside = 27.0 if any(abs(x) > 0.7 for x, _ in ways) else 9.0
        space = Panel(self.scene, "Truss", truss_box, self.units.length, pad=(beside, 20, beside, 20), give=3)
        return space, Panel(self.scene, self.force_title, force_box, self.units.force, pad=(7, 9, 7, 7))

    def _loads(self, space: Panel, form: FormDiagram) -> Loads:
        given = self.solved.given
        typical = max((load.size for load in given.loads.values()), default=0.0)
        return {joint: marks.pulled_load(space, form, given, joint, typical) for joint in given.arrows}

    def _tell_of_trials(self) -> None:
        """The constructions that are made, but not shown."""
        if self.drawing.redundants:
            names = link_names(self.truss, self.drawing.redundants)
            self.scene.step(f"The truss is redundant. Unit diagrams, drawn afresh for each position, give {names}.")
        if self.drawing.order.removed:
            names = link_names(self.truss, self.drawing.order.removed)
            self.scene.step(f"No joint or section opens this truss. Trials with a substitute bar give {names}.")
        if reason := self.drawn.reason:
            self.scene.step(f"No reciprocal figure exists, because {reason}. Each joint has its own polygon.")

    def _path(self, *parts: str) -> str:
        return ".".join(("cases", self.drawn.case.name, *parts))

    def _read_force(self, path: str, label: str, force: Measure, steps: Iterable[int]) -> None:
        """A force is read from the last of the steps that find it."""
        readings = self.scene.readings
        self.scene.read(path, label, force, self.units.force, self.solved.scale)
        readings[-1] = replace(readings[-1], step=max(steps))

    def _read_reactions(self, diagram: MethodOfJoints, steps: Mapping[int, int]) -> None:
        truss = self.truss
        for joint, own in truss.supports.items():
            fx, fy = diagram.reaction(joint)
            name = truss.joints[joint].name
            path = self._path("reactions", self.reported.joints[joint].name)
            found_in = [steps[k] for k in own]
            if any(truss.links[k].ux for k in own):
                self._read_force(f"{path}.fx", reaction_label(name, "fx"), fx, found_in)
            if any(truss.links[k].uy for k in own):
                self._read_force(f"{path}.fy", reaction_label(name, "fy"), fy, found_in)

    def _read_bars(self, diagram: MethodOfJoints, steps: Mapping[int, int]) -> None:
        for k, bar in enumerate(self.truss.bars):
            path = self._path("bars", self.reported.bars[k].name)
            self._read_force(path, bar.name, diagram.forces[k], [steps[k]])

    def _read_greatest_movement(self, williot: WilliotDiagram) -> None:
        """That of the joint which moves most at the start."""
        sizes = [math.hypot(dx.value, dy.value) for dx, dy in williot.movements]
        scale = max(sizes) or 1.0
        farthest = max(range(len(sizes)), key=lambda k: round(sizes[k] / scale, 9))
        name = self.truss.joints[farthest].name
        for axis, part in zip("xy", williot.movements[farthest], strict=True):
            path = self._path("deflections", self.reported.joints[farthest].name, f"d{axis}")
            self.scene.read(path, f"{name} moves, {axis}", part, self.units.length, scale)
