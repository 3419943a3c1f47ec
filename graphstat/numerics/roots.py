"""The root of a function of one variable."""

import math
from collections.abc import Callable, Iterator

Function = Callable[[float], float]
Sample = tuple[float, float]


def root_between(function: Function, one: Sample, other: Sample, precision: float) -> float:
    """Chandrupatla's method, between two samples (x, f) of unlike sign. Infinite values are allowed."""
    (a, fa), (b, fb) = one, other
    share = fa / (fa - fb) if fa != fb and math.isfinite(fa - fb) else 0.5
    for _ in range(200):
        least = (precision + 2e-16 * abs(a)) / abs(b - a) if a != b else 1.0
        if least > 0.5 or not fa or not fb:
            break
        x = a + min(max(share, least), 1 - least) * (b - a)
        if math.isnan(fx := function(x)):
            return math.nan
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if phi * phi < xi and (1 - phi) ** 2 < 1 - xi:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    return a if abs(fa) < abs(fb) else b


def root_of_rising(function: Function, guess: float, step: float, precision: float) -> float:
    """The root of a function that rises, sought in ever longer steps from a guess. Not a number if there is none."""
    near = guess, function(guess)
    for _ in range(30):
        x = near[0] - math.copysign(step, near[1])
        far = x, function(x)
        if math.isnan(near[1]) or math.isnan(far[1]):
            break
        if not near[1] or (far[1] > 0) != (near[1] > 0):
            return root_between(function, near, far, precision)
        near, step = far, 6 * step
    return math.nan


def roots_about_zero(function: Function, first: float, longest: float, reach: float) -> Iterator[float]:
    """Every change of sign within `reach`, nearest first. The steps grow from `first` to `longest`."""
    start = 0.0, function(0.0)
    edges, x, step = {1: start, -1: start}, 0.0, first
    while x < reach:
        x, step = x + step, min(4 * step, longest)
        for side, near in edges.items():
            edges[side] = far = side * x, function(side * x)
            if near[1] * far[1] <= 0:
                yield root_between(function, near, far, 1e-15)
