"""A curved member cut into parts, each with its elastic weight."""

from dataclasses import dataclass

from graphstat.model.quadrature import Array


@dataclass(frozen=True, eq=False)
class Divisions:
    """The parts of a member. `ends` and `centres` are positions; `points` and `tangents` belong to the centres."""

    ends: Array
    centres: Array
    points: Array
    tangents: Array
    weights: Array
    axial_weights: Array

    def __len__(self) -> int:
        return len(self.centres)
