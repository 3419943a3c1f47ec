"""A frame by the stiffness method. It draws nothing, and shares no statics with the construction."""

import numpy as np

from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.loads import FrameCase
from graphstat.structures.frame.numerics.dissection import dissect
from graphstat.structures.frame.numerics.links import TURN, Links
from graphstat.structures.frame.numerics.loading import CaseOnLinks
from graphstat.structures.frame.numerics.mechanisms import refuse_mechanism
from graphstat.structures.frame.numerics.results import ComputedMoment, FrameNumbers
from graphstat.structures.frame.numerics.stiffness import StiffnessEquations

__all__ = ["ComputedMoment", "FrameEquations", "FrameNumbers"]


class FrameEquations:
    """The equations of a frame, eliminated once so that each further case costs little. A mechanism is refused."""

    def __init__(self, frame: Frame) -> None:
        refuse_mechanism(frame)
        self._links = links = Links(frame)
        moving = np.ones(links.freedoms, dtype=bool)
        moving[[3 * joint + TURN for joint in frame.full_hinges]] = False  # each end there turns by itself
        moving.reshape(-1, 3)[len(frame.joints) :, :TURN] = False  # a piece goes where its pin goes
        groups = dissect(links.places, links.joints)[list(frame.joints_of_nodes)]
        self._stiffness = StiffnessEquations(links, groups, moving)
        self._stiffness.constraints.refuse_toggle()

    def solve(self, case: FrameCase) -> FrameNumbers:
        loading = CaseOnLinks(self._links, case)
        self._stiffness.constraints.refuse_misfit(loading.imposed, case.name)
        found = self._stiffness.solve(loading.on_joints, loading.imposed)
        return FrameNumbers(self._links, case, loading, found)
