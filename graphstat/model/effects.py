"""What an influence line is for."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Effect:
    """The thrust, a reaction, or N, V or M at `cut`: a position on a rib, or x on a beam."""

    path: tuple[str, ...]
    label: str
    cut: float | None = None

    @property
    def name(self) -> str:
        return ".".join(self.path)

    @property
    def is_moment(self) -> bool:
        return self.path[-1][0] in "mM"

    @property
    def right(self) -> bool:
        """Whether the cut is just right of its place. Otherwise it is just left."""
        return self.cut == 0 or self.path[-1].endswith("_right")
