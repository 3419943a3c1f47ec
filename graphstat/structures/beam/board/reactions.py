"""The reactions of a dragged beam: beside its load line, at its supports, and among the readings."""

from dataclasses import dataclass

from graphstat.geometry import Measure
from graphstat.lessons import drawing
from graphstat.lessons.scene import Panel, Part, Scene, Spot
from graphstat.model.problem import Units
from graphstat.model.reactions import reaction_label, reaction_symbol
from graphstat.sheet import symbols
from graphstat.sheet.style import Font
from graphstat.structures.beam.board.handles import BeamHandles
from graphstat.structures.beam.plates.supports import extra_depth_of, ground_of


@dataclass(frozen=True)
class CaseReadings:
    """Puts values among a scene's readings, under the `path` of their case in the report."""

    scene: Scene
    path: str
    units: Units
    force_scale: float
    moment_scale: float

    def force(self, path: str, label: str, value: Measure) -> None:
        self.scene.read(f"{self.path}.{path}", label, value, self.units.force, self.force_scale)

    def moment(self, path: str, label: str, value: Measure) -> None:
        self.scene.read(f"{self.path}.{path}", label, value, self.units.moment, self.moment_scale)


class BoardReactions:
    """Draws the step that finds the reactions, in the panels of the beam's `space` and of its `forces`."""

    def __init__(self, readings: CaseReadings, handles: BeamHandles, *, space: Panel, forces: Panel) -> None:
        self._readings = readings
        self._handles = handles
        self._space = space
        self._forces = forces
        self._beam = handles.beam
        self._board = handles.board
        self._closed = handles.closed

    def draw(self) -> None:
        supports = self._beam.supports
        sizes = [self._board.tidy(reaction.fy, self._readings.force_scale) for reaction in self._closed.reactions]
        bearing = [k for k, support in enumerate(supports) if support.takes_fy]
        listed: list[Part] = []
        for k in bearing:
            if listed:
                listed.append(", ")
            listed += [f"{reaction_symbol(supports[k].name)} = ", sizes[k]]
        self._readings.scene.step(
            "The closing rays split the load line into the reactions: ",
            *listed,
            f" {self._readings.units.force}. Move the pole: they stay.",
        )
        for k in bearing:
            self._draw_beside_load_line(k)
            self._draw_at_support(k, sizes[k])
        for k in range(len(supports)):
            self._read(k)

    def _draw_beside_load_line(self, index: int) -> None:
        tip = self._closed.closings[index].division
        tail = self._closed.closings[index + 1].division
        # Neighbours stand in two files, so that their arrows can be told apart.
        aside = -10.0 if index % 2 else -8.5
        pair = f"reaction-{index}"
        self._forces.arrow(Spot(tail, aside), Spot(tip, aside), drawing.SUPPORTING, "reaction", pair=pair)
        middle = self._board.divide(tail, tip, 0.5)
        symbol = reaction_symbol(self._beam.names[index])
        self._forces.label(symbol, Spot(middle, -11.0), Font(2.6, bold=True))

    def _draw_at_support(self, index: int, fy: Measure) -> None:
        """Under the support, or along the line of one that is inclined."""
        support = self._beam.supports[index]
        seat = self._handles.at(support.x)
        dx, dy = 0.0, -1.0
        clear = 7.0 + extra_depth_of(self._beam, support)
        size = fy
        if support.is_inclined:
            dx, dy = ground_of(support)
            clear = symbols.DEPTH[support.kind] + 0.7
            size = fy / -dy
        near, far, beyond = (Spot(seat, dx * mm, dy * mm) for mm in (clear, clear + 6.5, clear + 7.0))
        pair = f"reaction-{index}"
        self._space.arrow(far, near, drawing.SUPPORTING, "reaction", pair=pair, when=size)
        self._space.arrow(near, far, drawing.SUPPORTING, "reaction", pair=pair, when=-size)
        self._space.label([self._board.size(size)], beyond, Font(2.5))

    def _read(self, index: int) -> None:
        support = self._beam.supports[index]
        reaction = self._closed.reactions[index]
        name = support.name
        if support.takes_fx:
            self._readings.force(f"reactions.{name}.fx", reaction_label(name, "fx"), reaction.fx)
        if support.takes_fy:
            self._readings.force(f"reactions.{name}.fy", reaction_label(name, "fy"), reaction.fy)
        if support.takes_couple:
            self._readings.moment(f"reactions.{name}.m", reaction_label(name, "m"), reaction.m)
