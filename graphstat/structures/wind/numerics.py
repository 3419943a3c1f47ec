"""The numerical route: integrals round the outlines, and sums of moments."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from graphstat.model.outlines import edges
from graphstat.model.quadrature import Array
from graphstat.numerics.polygons import between_levels, moments
from graphstat.structures.wind.model import ExposedArea, WindBracing, WindOnSpan


class SummedArea(NamedTuple):
    """An exposed area, the wind's `force` on it, and where that acts: at `x`, and at a `height` above the base."""

    area: float
    force: float
    x: float
    height: float


class SummedEnd(NamedTuple):
    """What one end of the span takes. `vertical` lifts the leeward rib, and holds down the windward one."""

    shear: float
    moment: float
    vertical: float

    @property
    def height(self) -> float:
        return self.moment / self.shear


@dataclass(frozen=True)
class SummedWind:
    """The whole wind, with its `moment` about the base."""

    areas: dict[str, SummedArea]
    force: float
    moment: float
    x: float
    ends: tuple[SummedEnd, SummedEnd]

    @property
    def height(self) -> float:
        return self.moment / self.force

    @property
    def is_at_one_height(self) -> bool:
        """Whether the shares of both ends act at the height of the whole."""
        return all(math.isclose(end.height, self.height, rel_tol=1e-11) for end in self.ends)


@dataclass(frozen=True, eq=False)
class SummedBracing:
    """At each strut, the loads on the two ribs and the moment; in each panel, the shear; and the two reactions."""

    windward: Array
    leeward: Array
    moments: Array
    shears: Array
    reactions: tuple[float, float]


def sum_area(area: ExposedArea, base: float) -> SummedArea:
    outlined, about_a, about_base, *_ = moments(edges(area.outline), about=(0.0, base))
    size = area.area or outlined
    height = about_base / outlined if area.level is None else area.level - base
    return SummedArea(size, force=size * area.pressure * (1 + area.leeward), x=about_a / outlined, height=height)


def sum_wind(wind: WindOnSpan) -> SummedWind:
    areas = {area.name: sum_area(area, wind.base) for area in wind.areas}
    force = sum(each.force for each in areas.values())
    moment = sum(each.force * each.height for each in areas.values())
    x = sum(each.force * each.x for each in areas.values()) / force

    shear_at_b = force * x / wind.span
    moment_at_b = sum(_moment_times_x(area, areas[area.name], wind.base) for area in wind.areas) / wind.span

    def end(*, shear: float, moment: float) -> SummedEnd:
        return SummedEnd(shear, moment, vertical=moment / wind.spacing)

    at_a = end(shear=force - shear_at_b, moment=moment - moment_at_b)
    at_b = end(shear=shear_at_b, moment=moment_at_b)
    return SummedWind(areas, force, moment, x, ends=(at_a, at_b))


def _moment_times_x(area: ExposedArea, summed: SummedArea, base: float) -> float:
    """The integral of pressure × height × x. All the wind on an area of typed level acts at that level."""
    if area.level is not None:
        return summed.force * summed.height * summed.x
    outlined, *_, product = moments(edges(area.outline), about=(0.0, base))
    return summed.force * product / outlined


def sum_bracing(wind: WindOnSpan, bracing: WindBracing) -> SummedBracing:
    """Each moment is the sum of the loads times the ordinates of its influence line."""
    x = np.array(bracing.struts)
    windward = np.zeros_like(x)
    leeward = np.zeros_like(x)
    for area in bracing.carried:
        loads = sum_area(area, wind.base).area * area.pressure * _shares_of_struts(bracing, area)
        windward += loads
        leeward += loads * bracing.leeward_share(area)

    loads = windward + leeward
    influence = np.minimum.outer(x, x) * (wind.span - np.maximum.outer(x, x)) / wind.span
    bending = influence @ loads
    at_b = float(loads @ x) / wind.span
    at_a = float(loads.sum()) - at_b
    return SummedBracing(windward, leeward, bending, shears=np.diff(bending) / np.diff(x), reactions=(at_a, at_b))


def _shares_of_struts(bracing: WindBracing, area: ExposedArea) -> Array:
    """The part of an area's wind that comes to each strut."""
    if bracing.uniform:
        in_panels = [(end - start, (end**2 - start**2) / 2) for start, end in bracing.panels]
    else:
        # With x and y exchanged, the verticals become levels. That also reverses every sign, which cancels.
        sides = edges(area.outline)[:, [1, 0, 3, 2]].tolist()
        in_panels = [between_levels(sides, low, high)[:2] for low, high in bracing.strips(area)]
    shares = np.zeros(len(bracing.struts))
    for k, ((start, end), (size, about_a)) in enumerate(zip(bracing.panels, in_panels, strict=True)):
        shares[k] += (size * end - about_a) / (end - start)
        shares[k + 1] += (about_a - size * start) / (end - start)
    total: float = shares.sum()
    return shares / total
