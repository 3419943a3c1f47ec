"""What is given of a frame and one of its cases, for a plate or a question sheet."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.model.problem import Units
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.structures.frame.model import Frame, PinnedPiece
from graphstat.structures.frame.model.loads import FrameCase
from graphstat.structures.frame.plates.dimensions import FrameDimensions
from graphstat.structures.frame.plates.loads import FrameLoads
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.stiffnesses import FrameStiffnesses
from graphstat.structures.frame.plates.wording import LoadWords


@dataclass(frozen=True)
class GivenFrame:
    """A frame and its loads. It knows no force in a member or a support, so it can give none away.

    One that is `for_a_question` names every joint, and keeps every typed digit.
    """

    frame: Frame
    case: FrameCase
    units: Units
    for_a_question: bool = False

    @cached_property
    def words(self) -> LoadWords:
        return LoadWords(self.units, in_full=self.for_a_question)

    @cached_property
    def outline(self) -> FrameOutline:
        return FrameOutline(self.frame, turned={load.joint for load in self.case.on_joints if load.m})

    @cached_property
    def loads(self) -> FrameLoads:
        return FrameLoads(self.outline, self.case, self.words)

    @cached_property
    def dimensions(self) -> FrameDimensions:
        return FrameDimensions(self.frame, self.case, self.words)

    @cached_property
    def stiffnesses(self) -> FrameStiffnesses:
        return FrameStiffnesses(self.outline, self.words)

    @property
    def extent(self) -> Box:
        return self.outline.extent

    def notes(self) -> list[str]:
        """What the figure leaves to its caption."""
        notes = [f"Lengths in {self.units.length}, forces in {self.units.force}.", *self.stiffnesses.notes()]
        notes += map(self._unbroken, self.frame.pieces)
        heated = [strain for strain in self.loads.strained if strain.temperature or strain.gradient]
        if heated:
            notes.append(f"α = {self.words.amount(heated[0].alpha)} per degree.")
        if any(strain.gradient for strain in heated):
            notes.append("The broken line is on the warmer side.")
        return notes

    def _unbroken(self, piece: PinnedPiece) -> str:
        first, second = (self.frame.members[member].name for member, _ in piece.ends)
        return f"{first} and {second} are one piece, pinned at {self.frame.joints[piece.joint].name}."

    def draw(
        self,
        pen: Pen,
        *,
        reactions: Callable[[Pen], Mapping[int, Sequence[XY]]] | None = None,
        dimensioned: bool = True,
    ) -> None:
        """A plate adds the `reactions`, which tell the directions that they take up at each joint.

        A figure that is not `dimensioned` leaves out the stiffnesses too.
        """
        with pen.showing(GIVEN):
            self.loads.draw(pen)
            self.outline.draw(pen)
            self.outline.draw_stations(pen)
            self.outline.carry_joints(pen)
            taken = [self.loads.ways_at_joints, self.loads.bands.ways_at_joints()]
            if reactions:
                taken.append({joint: list(ways) for joint, ways in reactions(pen).items()})
            joints = {joint for each in taken for joint in each}
            also_taken = {joint: [way for each in taken for way in each.get(joint, ())] for joint in joints}
            self.outline.name_joints(pen, also_taken=also_taken, every=self.for_a_question)
            if dimensioned:
                self.stiffnesses.draw(pen)
                self.dimensions.draw(pen)
