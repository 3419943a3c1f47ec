"""The influence lines of a rib, drawn against computed."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import compare_divides
from graphstat.model.effects import Effect
from graphstat.model.units import Kind
from graphstat.numerics.traffic import sign_changes
from graphstat.structures.rib.analysis.routes import Converged, Summed
from graphstat.structures.rib.construction.influence import RibInfluenceLines
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import load_positions, sides, unit_scale
from graphstat.structures.rib.numerics.influence import RibUnitLoads

_ALL_DRAWN = 4_000  # ordinates; past this, only the lines that a sheet shows are drawn
_REPORTED_PARTS = 100  # of the span, in the lines of the report
_LEAST_THRUST = 0.01  # under a unit load; a smaller one is not held to its converged value


def lines_to_check(drawn: RibInfluenceLines, shown: Sequence[str]) -> list[Effect]:
    """All the lines, or if that is too many, the thrust's and those that are `shown`."""
    effects = list(drawn.effects.values())
    if len(effects) * len(drawn.positions) <= _ALL_DRAWN:
        return effects
    return [effect for effect in effects if effect.name in ("thrust", *shown)]


def record_influence(
    findings: Findings,
    drawn: RibInfluenceLines,
    summed: Summed,
    converged: Converged,
    shown: Sequence[str],
    *,
    lettered: Sequence[str],
) -> None:
    """Report every line finely, and compare those that are drawn.

    shown: the lines on the sheet that has the reaction locus.
    lettered: those on any sheet.
    """
    rib = drawn.rib
    by_sum = RibUnitLoads(summed.flexibility(), drawn.positions)
    exact = RibUnitLoads(converged.flexibility(), drawn.positions)
    even_steps = rib.axis.at_x(np.linspace(0, rib.axis.span, _REPORTED_PARTS + 1))
    fine = RibUnitLoads(converged.flexibility(), load_positions(rib, even_steps))
    checked = {effect.name for effect in lines_to_check(drawn, lettered)}

    for effect in drawn.effects.values():
        topic = "influence.thrust" if effect.name == "thrust" else ""
        ledger = findings.ledger("influence", topic=topic)
        within = ledger.under(*effect.path)
        scale = unit_scale(rib, effect)
        x, y = fine.line(effect)
        y = tidied(y, scale)
        within.put("x", tidied(rib.origin.x + x, rib.axis.size).tolist())
        within.put("y", y.tolist())
        within.put("divides", [rib.origin.x + divide for divide in sign_changes(x, y)])
        if effect.name in checked and (ledger.printed(effect.path) or not _is_nil(rib, effect)):
            drawn_x, drawn_y = drawn.line(effect)
            _, summed_y = by_sum.line(effect)
            label = f"Influence line for {effect.label}"
            ledger.compare_all(effect.path, label, _kind(effect), scale, drawn=drawn_y, summed=summed_y)
            if effect.name in lettered:
                compare_divides(
                    within,
                    effect.label,
                    drawn_x,
                    drawn=tidied(drawn_y, scale),
                    summed=tidied(summed_y, scale),
                    scale=scale,
                    origin=rib.origin,
                )
        if effect.name == "thrust" or findings.printed:
            _at_stations(within.under("at"), drawn, effect, by_sum=by_sum, exact=exact)
    if shown:
        _locus(findings.ledger("influence"), drawn, by_sum)


def _is_nil(rib: Rib, effect: Effect) -> bool:
    """Whether the supports leave no such effect: a couple at a pin, or a horizontal reaction beside a tie."""
    if effect.is_moment:
        return rib.supports.pinned and (effect.cut is None or effect.cut == 0)
    return rib.tie is not None and effect.path[-1] == "fx"


def _kind(effect: Effect) -> Kind:
    """An ordinate is an effect over a force."""
    return LENGTH if effect.is_moment else RATIO


def _at_stations(
    ledger: Ledger,
    drawn: RibInfluenceLines,
    effect: Effect,
    *,
    by_sum: RibUnitLoads,
    exact: RibUnitLoads,
) -> None:
    """Single ordinates: all for the thrust, and for the others those that the file prints."""
    rib = drawn.rib
    is_thrust = effect.name == "thrust"
    for name, position in rib.stations.items():
        if not (is_thrust or ledger.printed(name)):
            continue
        nearest = int(np.abs(drawn.positions - position).argmin())
        if abs(drawn.positions[nearest] - position) >= 1e-7:
            continue  # no load can bear on this station
        # Of the two ordinates at a jump, the second is for the load beyond the cut.
        which, _ = sides(drawn.positions, effect)
        k = int(np.flatnonzero(which == nearest)[-1])
        _, summed = by_sum.line(effect)
        _, converged = exact.line(effect)
        held = is_thrust and name == "crown" and not rib.supports.determinate
        ledger.compare(
            name,
            f"{effect.label}, unit load at {name}",
            _kind(effect),
            unit_scale(rib, effect),
            drawn=drawn.ordinates(effect)[k],
            summed=summed[k],
            converged=converged[k],
            least=_LEAST_THRUST if held else None,
            headline=name == "crown",
            report=is_thrust,
            can_fail=position not in (0, 1),  # a load on a support goes straight into it
        )


def _locus(ledger: Ledger, drawn: RibInfluenceLines, by_sum: RibUnitLoads) -> None:
    """Compared as moments about A, which stay finite where the locus runs away."""
    meetings = {k: lines.at_a.start for k, lines in enumerate(drawn.locus) if lines}
    if not meetings:
        return
    fx, fy, m = by_sum.at_a[list(meetings)].T
    x, y = np.array([(point.x, point.y) for point in meetings.values()]).T
    scale = unit_scale(drawn.rib, drawn.effects["A.M"])
    # Rounding in a slight thrust is multiplied by the great height at which its line meets the load.
    remoteness = np.maximum(1.0, np.abs(y) / drawn.rib.axis.size)
    moments = x * fy - y * fx
    ledger.compare_all("locus", "Reaction locus", LENGTH, scale, drawn=moments / remoteness, summed=m / remoteness)
