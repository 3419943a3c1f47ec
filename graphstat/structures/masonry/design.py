"""A masonry arch with what stands under it."""

from dataclasses import dataclass

from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.wall import Wall


@dataclass(frozen=True, eq=False)
class MasonryDesign:
    """A masonry arch with its buttresses, if it has any, which are named A and B.

    The statics of the `arch` does not depend on them.
    """

    arch: MasonryArch
    buttresses: dict[str, Wall]
