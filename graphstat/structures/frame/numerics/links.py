"""A frame as a set of links, each of which is one way to deform with one force that resists it.

A member has up to three: it stretches under N, shears under V and bends under M. Its M is taken at its elastic centre,
which is its hinge if it has one and else its middle, and so the three are independent. Each restraint is a link too.

Every joint has three movements: dx, dy and a turn. Turns are multiplied by the `arm`, and couples divided by it,
so that all the terms are near 1 in any units. A piece that runs through a pin is numbered as one more joint,
of which only the turn is used.
"""

from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from graphstat.model.quadrature import Array
from graphstat.structures.frame.model import RIGID, Frame

Indices = NDArray[np.intp]
# A deformation is a small difference of large movements, so it gets more figures, where the processor has them.
FineArray = NDArray[np.longdouble]

STRETCH, SHEAR, BEND = 0, 1, 2  # link 3k + STRETCH belongs to member k, and the restraints follow the members
TURN = 2  # movement 3j + TURN belongs to joint j


class Grade(IntEnum):
    """Each grade of link is infinitely stiffer than the one before."""

    ABSENT = -1  # a hinge has taken it away
    ELASTIC = 0
    UNBENDING = 1
    UNSTRETCHING = 2
    UNYIELDING = 3


class Links:
    """How each link deforms as the joints move.

    columns, terms: for each link, six movements and the deformation that a unit of each gives.
    stiffnesses: true ones for the elastic links. Those of a stiffer grade are only relative to one another.
    end_movements: [member, side], the three movements of that end.
    centres: for each member, the distance of its elastic centre from its start.
    """

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.freedoms = 3 * len(frame.joints_of_nodes)
        self.first_restraint = 3 * len(frame.members)
        self.count = self.first_restraint + len(frame.restraints)
        self.places = np.array([(joint.x, joint.y) for joint in frame.joints], dtype=float)
        self.joints = np.array([member.joints for member in frame.members], dtype=np.intp)
        self.end_movements = 3 * self.joints[:, :, None] + np.arange(3)
        if frame.pieces:
            self.end_movements[:, :, TURN] = 3 * np.array(frame.nodes) + TURN
        self.columns = np.zeros((self.count, 6), dtype=np.intp)
        self.fine_terms = np.zeros((self.count, 6), dtype=np.longdouble)
        self.stiffnesses = np.ones(self.count)
        self.grades = np.full(self.count, Grade.ELASTIC)

        hinged = np.array([member.hinged for member in frame.members])
        starts, ends = self.places.astype(np.longdouble)[self.joints.T]
        lengths = np.hypot(*(ends - starts).T)
        directions = (ends - starts) / lengths[:, None]
        centres = np.where(hinged[:, 0], 0, np.where(hinged[:, 1], lengths, lengths / 2))
        self.lengths: Array = lengths.astype(float)
        self.directions: Array = directions.astype(float)
        self.centres: Array = centres.astype(float)
        self.arm = float(self.lengths.mean())

        self._set_out_members(directions, before=centres, after=lengths - centres)
        self._stiffen_members(hinges=hinged.sum(axis=1))
        self._add_restraints()
        self.terms: Array = self.fine_terms.astype(float)

    def of_members(self, way: int) -> slice:
        """The links in which the members `STRETCH`, `SHEAR` or `BEND`."""
        return slice(way, self.first_restraint, 3)

    def deformations(self, movements: Array) -> Array:
        deformations: Array = np.einsum("ij,ij->i", self.terms, movements[self.columns])
        return deformations

    def fine_deformations(self, movements: FineArray) -> FineArray:
        deformations: FineArray = np.einsum("ij,ij->i", self.fine_terms, movements[self.columns])
        return deformations

    def loads_held_by(self, forces: Array) -> Array:
        """The loads on the joints that these forces in the links would balance."""
        shares = self.terms * forces[:, None]
        return np.bincount(self.columns.ravel(), shares.ravel(), self.freedoms).astype(float, copy=False)

    def _set_out_members(self, directions: FineArray, *, before: FineArray, after: FineArray) -> None:
        """`before` and `after` are the lengths on each side of the elastic centre."""
        self.columns[: self.first_restraint] = np.repeat(self.end_movements.reshape(-1, 6), 3, axis=0)
        normals = directions[:, ::-1] * (-1, 1)
        stretch, shear, bend = (self.fine_terms[self.of_members(way)] for way in (STRETCH, SHEAR, BEND))
        stretch[:, 0:2] = -directions
        stretch[:, 3:5] = directions
        shear[:, 0:2] = normals
        shear[:, 3:5] = -normals
        shear[:, 2] = before / self.arm
        shear[:, 5] = after / self.arm
        bend[:, 2] = -1
        bend[:, 5] = 1

    def _stiffen_members(self, hinges: Indices) -> None:
        EA, EI = np.array([(member.axial, member.bending) for member in self.frame.members], dtype=float).T
        unstretching = EA == RIGID
        unbending = EI == RIGID
        EA[unstretching] = 1.0
        EI[unbending] = 1.0
        stretch, shear, bend = map(self.of_members, (STRETCH, SHEAR, BEND))
        self.stiffnesses[stretch] = EA / self.lengths
        self.stiffnesses[shear] = np.where(hinges, 3, 12) * EI / self.lengths**3
        self.stiffnesses[bend] = EI / self.lengths / self.arm**2

        self.grades[stretch][unstretching] = Grade.UNSTRETCHING
        self.grades[shear][unbending] = Grade.UNBENDING
        self.grades[bend][unbending] = Grade.UNBENDING
        self.grades[shear][hinges == 2] = Grade.ABSENT
        self.grades[bend][hinges > 0] = Grade.ABSENT

    def _add_restraints(self) -> None:
        """A restraint pushes along its direction when its joint moves against it."""
        for link, restraint in enumerate(self.frame.restraints, self.first_restraint):
            first = 3 * restraint.joint
            self.columns[link] = (first, first + 1, first + TURN) * 2
            if restraint.direction is None:
                self.fine_terms[link, TURN] = -1
                stiffness = restraint.stiffness / self.arm**2
            else:
                dx, dy = restraint.direction
                self.fine_terms[link, :2] = -dx, -dy
                stiffness = restraint.stiffness
            if stiffness == RIGID:
                self.grades[link] = Grade.UNYIELDING
            else:
                self.stiffnesses[link] = stiffness
