"""A load case as the stiffness method takes it: loads on the joints, fixed-end forces and imposed deformations."""

from collections import defaultdict

import numpy as np

from graphstat.structures.frame.model.loads import FrameCase, MemberLoad, SpreadLoad
from graphstat.structures.frame.numerics.links import BEND, SHEAR, STRETCH, Links
from graphstat.structures.frame.numerics.spans import Span


class CaseOnLinks:
    """One case on the links of a frame.

    spans: the members that carry loads.
    fixed_ends: [member, side, (N, V, M)], while every joint is held fast.
    on_joints: the loads on the joints, with those that the members then pass to them.
    imposed: the deformation that each link would take if it were free.
    """

    def __init__(self, links: Links, case: FrameCase) -> None:
        self._links = links
        self.spans = _spans(links, case)
        self.fixed_ends = np.zeros((len(links.lengths), 2, 3))
        self.on_joints = np.zeros(links.freedoms)
        self.imposed = np.zeros(links.count)
        for load in case.on_joints:
            self.on_joints[3 * load.joint : 3 * load.joint + 3] += load.fx, load.fy, load.m / links.arm
        if self.spans:
            self._fix_ends()
            self._pass_to_joints()
        self._impose(case)

    def _fix_ends(self) -> None:
        """Add the forces at the start that leave a member unstretched, and each end unturned or else free of moment."""
        members = self._links.frame.members
        ends = []
        for k, span in self.spans.items():
            end = span.end
            V, M = _fixing(span, *members[k].hinged)
            N = -end.area_of_N / span.length
            M_at_end = 0.0 if members[k].hinged[1] else M + V * span.length + end.M
            ends.append(((N, V, M), (N + end.N, V + end.V, M_at_end)))
        self.fixed_ends[list(self.spans)] = ends

    def _pass_to_joints(self) -> None:
        links = self._links
        dx, dy = links.directions.T[:, :, None]
        N, V, M = self.fixed_ends.transpose(2, 0, 1) * (1, -1)  # an end acts on its joint in the opposite sense
        passed = np.stack([N * dx + V * dy, N * dy - V * dx, M / links.arm], axis=-1)
        np.add.at(self.on_joints, links.end_movements, passed)

    def _impose(self, case: FrameCase) -> None:
        links = self._links
        for k, strain in case.strains.items():
            length = links.frame.lengths[k]
            turn = strain.curvature * length
            self.imposed[3 * k + STRETCH] = strain.stretch(length)
            self.imposed[3 * k + SHEAR] = turn * (length / 2 - links.centres[k])
            self.imposed[3 * k + BEND] = turn * links.arm
        if not case.movements:
            return
        for link, restraint in enumerate(links.frame.restraints, links.first_restraint):
            if restraint.direction and restraint.joint in case.movements:
                movement = case.movements[restraint.joint]
                along = float(np.dot(restraint.direction, movement))
                if abs(along) > 1e-14 * float(np.hypot(*movement)):  # and not merely the cosine of a right angle
                    self.imposed[link] = -along


def _spans(links: Links, case: FrameCase) -> dict[int, Span]:
    points: defaultdict[int, list[MemberLoad]] = defaultdict(list)
    spreads: defaultdict[int, list[SpreadLoad]] = defaultdict(list)
    for point in case.on_members:
        points[point.member].append(point)
    for spread in case.along_members:
        spreads[spread.member].append(spread)
    frame = links.frame
    loaded = sorted({*points, *spreads})
    return {k: Span(frame.lengths[k], frame.direction(k), points[k], spreads[k]) for k in loaded}


def _fixing(span: Span, hinged_start: bool, hinged_end: bool) -> tuple[float, float]:
    """V and M at the start of a loaded member whose joints are held fast, by the moment-area theorems."""
    length = span.length
    end = span.end
    if hinged_start and hinged_end:
        return -end.M / length, 0.0
    if hinged_start:
        moment_about_start = end.area_of_M * length - end.moment_of_M
        return -3 * moment_about_start / length**3, 0.0
    if hinged_end:
        V = 3 * end.moment_of_M / length**3 - 1.5 * end.M / length
        return V, -end.M - V * length
    V = 12 * end.moment_of_M / length**3 - 6 * end.area_of_M / length**2
    return V, -end.area_of_M / length - V * length / 2
