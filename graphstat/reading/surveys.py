"""A line surveyed at many close points, whose scatter would otherwise be read as its shape."""

import math
from dataclasses import dataclass

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.notation import number

_FEWEST_POINTS = 100  # among fewer, scatter cannot be told from shape
_FEWEST_MEANS = 24
_REACH = 8  # points to each side, over which the direction of the line is taken
_ROUGH = 0.02  # a scatter of this part of the spacing turns the sides by some degrees
_STEADY = 0.005  # radians: what scatter may be left in the direction of a side


@dataclass(frozen=True, eq=False)
class SmoothedSurvey:
    """A line through the two ends of a survey, and the mean of every `run` points between.

    `scatter` is the standard deviation of the surveyed points across the line.
    """

    points: Array
    scatter: float
    run: int

    def warning(self, name: str, unit: str) -> str:
        """`name` is what a sentence calls the line, such as "intrados"."""
        scatter = number(self.scatter, figures=2)
        return (
            f"The points of the {name} scatter by about {scatter} {unit}, "
            f"so it is drawn through the mean of every {self.run}."
        )


def smooth_survey(points: Array) -> SmoothedSurvey | None:
    """None if the points, which are in order along the line, are few or already smooth."""
    if len(points) < _FEWEST_POINTS:
        return None
    chords = points[2 * _REACH :] - points[: -2 * _REACH]
    spacing = float(np.hypot(*chords.T).mean()) / (2 * _REACH)
    scatter = _scatter(points, chords)
    if not 0 < _ROUGH * spacing < scatter:
        return None

    # The means of n points lie n spacings apart, and scatter √n times less.
    steady_run = (math.sqrt(2) * scatter / (_STEADY * spacing)) ** (2 / 3)
    run = min(math.ceil(steady_run), len(points) // _FEWEST_MEANS)
    between_ends = points[run // 2 : -(run // 2)]
    means = [each.mean(axis=0) for each in np.array_split(between_ends, len(between_ends) // run)]
    return SmoothedSurvey(np.array([points[0], *means, points[-1]]), scatter, run)


def _scatter(points: Array, chords: Array) -> float:
    """From third differences across the line, in which an even curve cancels out.

    Their median is taken, so that a true corner or two does not count.
    """
    third_differences = np.diff(points, n=3, axis=0)[_REACH - 1 :][: len(chords)]
    lengths = np.maximum(np.hypot(*chords.T), np.finfo(float).tiny)
    across = (chords[:, 0] * third_differences[:, 1] - chords[:, 1] * third_differences[:, 0]) / lengths
    deviation = float(np.median(np.abs(across))) / 0.6745  # as for a normal distribution
    return deviation / math.sqrt(1 + 9 + 9 + 1)
