"""The supports of a truss: their restraints, their springs and their movements."""

from dataclasses import dataclass, field

from graphstat.model.holding import Holding
from graphstat.reading.joints.names import JointNames
from graphstat.reading.messages import Refusal
from graphstat.reading.supports import holding_of
from graphstat.structures.truss.model import GROUND, Link, pin_at
from graphstat.structures.truss.model.cases import XY
from graphstat.structures.truss.schema import JointSupportTable

GREATEST_STRAIN = 0.1  # of the truss or the bar; a larger movement or lack of fit has surely lost its unit
_ACROSS = 1e-9  # a cosine


@dataclass
class TrussSupports:
    """The supports, as they are read. Their links are numbered on from `first_link`."""

    first_link: int
    restraints: list[Link] = field(default_factory=list)
    springs: dict[int, float] = field(default_factory=dict)  # by link
    movements: dict[int, XY] = field(default_factory=dict)  # by joint

    def add(self, name: str, support: JointSupportTable, names: JointNames, warnings: list[str]) -> None:
        key = ("truss", "supports", name)
        joint = names.joint(name, key)
        holding = holding_of(support, key)
        if holding.holds_rotation:
            raise Refusal((*key, "rotational_stiffness"), "the joints of a truss turn freely; leave this out")
        if max(map(abs, holding.movement)) > GREATEST_STRAIN * names.size:
            typed = "settlement" if support.movement is None else "movement"
            raise Refusal((*key, typed), 'this is over a tenth of the truss; give its unit, like "20 mm"')

        if holding.has_a_spring:
            self.springs[self.first_link + len(self.restraints)] = holding.stiffness
        if holding.type == "pin":
            self.restraints += pin_at(name, joint)
        else:
            [(ux, uy)] = holding.directions
            self.restraints.append(Link(name, joint, GROUND, ux, uy))

        if _is_carried_along(holding):
            self.movements[joint] = holding.movement
        elif holding.moves:
            warnings.append(
                f"The support {name} is moved only in the direction in which it slides, so nothing changes."
            )


def _is_carried_along(holding: Holding) -> bool:
    """Whether the ground's movement has a part in a direction that the support holds."""
    dx, dy = holding.movement
    return any(abs(dx * ux + dy * uy) > _ACROSS * max(abs(dx), abs(dy)) for ux, uy in holding.directions)
