"""The construction that each way of holding a rib calls for, drawn once and only if needed."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.constructions.elastic.divided_axis import AxisPoint, DividedAxis
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.geometry import Construction
from graphstat.model.divisions import Divisions
from graphstat.model.supports import Supports
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.divisions import at_hinge

ElasticMethod = TwoHinged | ElasticCentre


class ElasticMethods:
    """The elastic weights of one rib, for each kind of supports that its load cases ask for.

    `drawn` holds those that have been asked for, and `steps` the captions of each.
    """

    def __init__(self, board: Construction, rib: Rib, divisions: Divisions) -> None:
        self.board = board
        self.rib = rib
        self.divisions = divisions
        self.drawn: dict[Supports, ElasticMethod] = {}
        self.steps: dict[Supports, list[str]] = {}

    @cached_property
    def divided(self) -> DividedAxis:
        return self._divided_into(self.divisions)

    @cached_property
    def unshortened(self) -> "ElasticMethods":
        """The same for a rib that only bends."""
        divisions = replace(self.divisions, axial_weights=np.zeros(len(self.divisions)))
        return ElasticMethods(self.board, replace(self.rib, rib_shortening=False), divisions)

    def of(self, supports: Supports) -> ElasticMethod:
        """The method for supports that leave something redundant."""
        if supports not in self.drawn:
            earlier = len(self.board.captions)
            self.drawn[supports] = self._draw(supports)
            self.steps[supports] = self.board.captions[earlier:]
        return self.drawn[supports]

    def for_influence_lines(self) -> ElasticMethod:
        """The rib's own method. With three hinges there is one elastic weight, at the inner hinge."""
        if self.rib.supports.determinate:
            return TwoHinged(self._divided_into(at_hinge(self.rib)))
        return self.of(self.rib.supports)

    def hinge(self) -> AxisPoint:
        """Mark the inner hinge."""
        position = self.rib.hinge
        return AxisPoint(self.board.point(*self.rib.axis.point(position), role="hinge"), position)

    def _draw(self, supports: Supports) -> ElasticMethod:
        rib = self.rib
        if supports.pinned:
            return TwoHinged(self.divided, tie_compliance=rib.tie_compliance, pole_distance=rib.pole_distance)
        hinge = self.hinge() if supports.inner_hinge else None
        return ElasticCentre(self.divided, hinge=hinge, pole_distance=rib.pole_distance)

    def _divided_into(self, divisions: Divisions) -> DividedAxis:
        axis = self.rib.axis
        crown = axis.point(axis.crown)
        return DividedAxis(self.board, divisions, end=axis.end, crown=crown, crown_position=axis.crown)
