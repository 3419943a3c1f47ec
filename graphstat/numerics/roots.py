"""The root of a function of one variable."""

import math
from collections.abc import Callable, Iterator

Function = Callable[[float], float]
Sample = tuple[float, float]  # x, and the function there


def root_between(function: Function, one: Sample, other: Sample, precision: float) -> float:
    """Chandrupatla's method, between two samples of unlike sign. Infinite values are allowed.

    In his letters: a is the newest point, b brackets the root with it, and c is the point last dropped.
    """
    a, fa = one
    b, fb = other
    share = fa / (fa - fb) if fa != fb and math.isfinite(fa - fb) else 0.5
    for _ in range(200):
        least = (precision + 2e-16 * abs(a)) / abs(b - a) if a != b else 1.0
        if least > 0.5 or not fa or not fb:
            break
        x = a + min(max(share, least), 1 - least) * (b - a)
        fx = function(x)
        if math.isnan(fx):
            return math.nan
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc = b, fb
            b, fb = a, fa
        a, fa = x, fx

        # Interpolate where the three points lie near enough to a parabola, and otherwise bisect.
        xi = (a - b) / (c - b)
        phi = (fa - fb) / (fc - fb)
        share = 0.5
        if phi * phi < xi and (1 - phi) ** 2 < 1 - xi:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
    return a if abs(fa) < abs(fb) else b


def root_of_rising(function: Function, guess: float, step: float, precision: float) -> float:
    """The root of a function that rises, sought in ever longer steps from a guess. Not a number if there is none."""
    near = guess
    at_near = function(near)
    for _ in range(30):
        far = near - math.copysign(step, at_near)
        at_far = function(far)
        if math.isnan(at_near) or math.isnan(at_far):
            break
        if not at_near or (at_far > 0) != (at_near > 0):
            return root_between(function, (near, at_near), (far, at_far), precision)
        near, at_near = far, at_far
        step *= 6
    return math.nan


def roots_about_zero(function: Function, first: float, longest: float, reach: float) -> Iterator[float]:
    """Every change of sign within `reach`, nearest first. The steps grow from `first` to `longest`."""
    at_zero = function(0.0)
    searched_to = dict.fromkeys((1, -1), (0.0, at_zero))
    distance = 0.0
    step = first
    while distance < reach:
        distance += step
        step = min(4 * step, longest)
        for side, (near, at_near) in searched_to.items():
            far = side * distance
            at_far = function(far)
            searched_to[side] = far, at_far
            if at_near * at_far <= 0:
                yield root_between(function, (near, at_near), (far, at_far), 1e-15)
