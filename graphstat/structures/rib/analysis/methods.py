"""The construction that each way of holding a rib calls for, drawn once and only if it is needed."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.constructions.elastic.weights import DividedAxis
from graphstat.geometry import Construction
from graphstat.model.divisions import Divisions
from graphstat.model.supports import Supports
from graphstat.structures.rib.construction.influence import InfluenceLines
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.divisions import at_hinge

Method = TwoHinged | ElasticCentre


@dataclass
class Methods:
    board: Construction
    rib: Rib
    divisions: Divisions

    def __post_init__(self) -> None:
        self.drawn: dict[Supports, Method] = {}
        self.steps: dict[Supports, list[str]] = {}

    @cached_property
    def divided(self) -> DividedAxis:
        return DividedAxis(self.board, self.divisions, self.rib.axis.end)

    @cached_property
    def unshortened(self) -> "Methods":
        """The same for a rib that only bends."""
        divisions = replace(self.divisions, axial_weights=np.zeros(len(self.divisions)))
        return Methods(self.board, replace(self.rib, rib_shortening=False), divisions)

    def of(self, supports: Supports) -> Method:
        """For supports that leave something redundant."""
        if supports not in self.drawn:
            rib, earlier = self.rib, len(self.board.captions)
            if supports.pinned:
                self.drawn[supports] = TwoHinged(self.divided, rib.tie_compliance, rib.pole_distance)
            else:
                hinge = (
                    (self.board.point(*rib.axis.point(rib.hinge), role="hinge"), rib.hinge)
                    if supports.inner_hinge
                    else None
                )
                self.drawn[supports] = ElasticCentre(self.divided, hinge, rib.pole_distance)
            self.steps[supports] = self.board.captions[earlier:]
        return self.drawn[supports]

    def influence_lines(self) -> InfluenceLines:
        rib = self.rib
        method = (
            TwoHinged(DividedAxis(self.board, at_hinge(rib), rib.axis.end))
            if rib.supports.determinate
            else self.of(rib.supports)
        )
        return InfluenceLines(method.redundants, pinned=rib.supports.pinned)
