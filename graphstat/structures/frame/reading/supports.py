"""The supports of a frame."""

import math

from graphstat.model.holding import Holding
from graphstat.model.origin import Pair
from graphstat.model.supports import Supports
from graphstat.reading.messages import Mistakes
from graphstat.reading.supports import SupportKeys, holding_of
from graphstat.structures.frame.model import FrameSupport, Restraint
from graphstat.structures.frame.reading.layout import FrameLayout
from graphstat.structures.frame.schema import AnyFrameTable


def read_supports(
    table: AnyFrameTable, layout: FrameLayout, warnings: list[str]
) -> tuple[tuple[FrameSupport, ...], dict[int, Pair]]:
    """The supports; and by joint, the movements of those that move."""
    given = table.supports
    if isinstance(given, Supports):
        given = dict.fromkeys("AB", SupportKeys.model_construct(type="pin" if given.pinned else "fixed"))

    supports = []
    movements = {}
    mistakes = Mistakes()
    for name, keys in given.items():
        key = ("frame", "supports", name)
        with mistakes:
            joint = layout.names.joint(name, key)
            holding = holding_of(keys, key)
            supports.append(FrameSupport(joint, holding.type, _restraints(joint, holding)))
            if holding.moves:
                movements[joint] = holding.movement
            if holding.moves and not _is_felt(holding):
                warnings.append(f"Support {name} moves square to the direction that it holds, which has no effect.")
    mistakes.refuse()
    return tuple(supports), movements


def _restraints(joint: int, holding: Holding) -> tuple[Restraint, ...]:
    restraints = [Restraint(joint, direction, holding.stiffness) for direction in holding.directions]
    if holding.holds_rotation:
        restraints.append(Restraint(joint, None, holding.rotational_stiffness))
    return tuple(restraints)


def _is_felt(holding: Holding) -> bool:
    dx, dy = holding.movement
    return any(abs(dx * x + dy * y) > 1e-12 * math.hypot(dx, dy) for x, y in holding.directions)
