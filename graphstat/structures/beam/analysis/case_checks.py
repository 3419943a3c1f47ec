"""One case of a beam: its two routes compared, and its part of the report."""

import math

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE, MOMENT, RATIO
from graphstat.analysis.findings import Ledger
from graphstat.analysis.rounding import highest
from graphstat.analysis.traffic import SIGNS
from graphstat.model.reactions import reaction_label, size_label
from graphstat.model.units import Kind
from graphstat.notation import tidy
from graphstat.structures.beam.analysis.cases import BeamCase, values_of
from graphstat.structures.beam.analysis.fixed_points import compare_fixed_points
from graphstat.structures.beam.analysis.movements import record_shifts, record_springs
from graphstat.structures.beam.analysis.places import confirm_zeros, in_user_s_x, missed_peak
from graphstat.structures.beam.construction.moments import measure_slopes
from graphstat.structures.beam.model.loads import loads_along


def record_case(case: BeamCase, ledger: Ledger) -> None:
    """Compare the two routes, and report."""
    _record_reactions(case, ledger.under("reactions"))
    _record_stations(case, ledger.under("stations"))
    _record_extremes(case, ledger.under("extremes"), "M")
    _record_extremes(case, ledger.under("extreme_shears"), "V")
    _record_diagrams(case, ledger.under("diagrams"))
    _record_zeros(case, ledger)
    record_springs(case, ledger.under("springs"))
    if not case.is_share:
        record_shifts(case, ledger.under("deflections"))
    if not case.beam.closes_by_statics:
        _record_slopes(case, ledger.under("slopes"))
        compare_fixed_points(ledger, case.closed, case.exact, moment=case.moment)


def _record_reactions(case: BeamCase, ledger: Ledger) -> None:
    """A part that the support cannot give, or that no load calls for, is reported as 0 with no check."""
    supports = case.beam.supports
    for support, drawn, summed in zip(supports, case.closed.reactions, case.exact.reactions, strict=True):
        name = support.name
        headline = not case.is_share and (case.has_few_supports or support in (supports[0], supports[-1]))
        acts = {"fx": case.is_pushed and support.takes_fx, "fy": support.takes_fy, "m": support.takes_couple}
        for column, part in enumerate(acts):
            if not acts[part]:
                ledger.put((name, part), 0.0)
                continue
            kind, scale = (MOMENT, case.moment) if part == "m" else (FORCE, case.force)
            label = reaction_label(name, part)
            ledger.compare(
                (name, part), label, kind, scale, drawn=drawn[column], summed=summed[column], headline=headline
            )
        size = math.hypot(drawn.fx.value, drawn.fy.value)
        label = size_label(name)
        ledger.compare(
            (name, "size"),
            label,
            FORCE,
            case.force,
            drawn=size,
            summed=math.hypot(*summed[:2]),
            headline=headline and support.is_inclined,
        )


def _compare_at(case: BeamCase, ledger: Ledger, part: str, cut: int, label: str, *, headline: bool = False) -> None:
    """Compare N, V or M at one cut."""
    if part == "N" and not _lies_between_pushes(case, cut):
        ledger.put(part, 0.0)
        return
    drawn = case.measures[part][cut]
    summed = case.computed[part][cut]
    scale = case.scales[part]
    ledger.compare(part, label, EFFECTS[part], scale, drawn=drawn, summed=summed, headline=headline)


def _lies_between_pushes(case: BeamCase, cut: int) -> bool:
    """Whether a load or a reaction acts along the beam on each side of a cut. If not, there is no N."""
    if not case.is_pushed:
        return False
    holders = [support.x for support in case.beam.supports if support.takes_fx]
    places = [*holders, *(load.x for load in case.case.loads if load.fx)]
    places += [x for load in loads_along(case.case) for x in (load.start, load.end)]
    _, after_first = case.cuts.sides(min(places))
    before_last, _ = case.cuts.sides(max(places))
    return min(places) < max(places) and after_first <= cut <= before_last


def _record_stations(case: BeamCase, ledger: Ledger) -> None:
    origin = case.beam.origin
    free_to_turn = [support.name for support in case.beam.supports if not support.takes_couple]
    for name, x in case.beam.stations.items():
        station = ledger.under(name)
        station.put("x", origin.x + x)
        station.put("y", origin.y)
        left, right = case.cuts.sides(x)
        for part in EFFECTS:
            headline = part == "M" and case.has_few_supports and name in free_to_turn
            _compare_at(case, station, part, left, f"{part} at {name}", headline=headline)
        if x < case.beam.length:
            for part in EFFECTS:
                _compare_at(case, station.under("right"), part, right, f"{part} right of {name}")


def _record_extremes(case: BeamCase, ledger: Ledger, part: str) -> None:
    """Each route takes the extreme of its own diagram."""
    scale = case.scales[part]
    for key, sign in SIGNS.items():
        drawn = case.measures[part][highest(sign * case.values[part], scale)]
        if part == "M" and (more := missed_peak(case.cuts.x, sign * case.drawn["M"], sign * case.values["V"])):
            drawn = drawn + sign * more
        cut = case.extreme_cut(part, sign)
        x = float(case.cuts.x[cut])
        label = f"{key.capitalize()} {part}, at x = {case.place(x)}"
        headline = part == "M" and x not in case.beam.seats
        summed = case.computed[part][cut]
        ledger.compare((key, part), label, EFFECTS[part], scale, drawn=drawn, summed=summed, headline=headline)
        ledger.put((key, "x"), case.beam.origin.x + x)


def _record_diagrams(case: BeamCase, ledger: Ledger) -> None:
    ledger.put("x", in_user_s_x(case.beam, case.cuts.x))
    for part, kind in EFFECTS.items():
        drawn = case.drawn[part]
        summed = case.computed[part]
        if part != "N" or case.is_pushed or ledger.printed(part):
            ledger.compare_all(part, f"Diagram of {part}", kind, case.scales[part], drawn=drawn, summed=summed)
        ledger.put(part, case.tidy_computed(part).tolist())
    if case.funiculars.load_line.loads:
        _record_load_line(case, ledger)


def _record_load_line(case: BeamCase, ledger: Ledger) -> None:
    """How far down it each cut has come, and its whole length. By numbers, the reactions so far less the shear."""
    reactions = np.concatenate([[0.0], np.cumsum(case.exact.reactions[:, 1])])
    so_far = reactions[[case.beam.bay(x, right=right) for x, right in case.cuts]]
    summed = np.append(so_far - case.computed["V"], reactions[-1])
    top, *_, foot = case.funiculars.polygon.vertices
    drawn = np.append(values_of(case.measured.passed), top.y - foot.y)
    ledger.compare_all("load_line", "Load line", FORCE, case.force, drawn=drawn, summed=summed)


def _record_zeros(case: BeamCase, ledger: Ledger) -> None:
    ledger.put("contraflexure", in_user_s_x(case.beam, case.contraflexure))
    for part, zeros in (("V", case.zero_shears), ("M", case.zero_moments)):
        confirm_zeros(
            ledger.under("zeros", part),
            case.beam,
            f"{part} is zero",
            zeros,
            x=case.cuts.x,
            drawn=case.drawn[part],
            scale=case.scales[part],
        )


def _record_slopes(case: BeamCase, ledger: Ledger) -> None:
    """The unknowns of Taleb's equations, against the gaps at the characteristic points."""
    beam = case.beam
    unknown = case.exact.equations.unknown
    case.drawn_slopes = drawn = measure_slopes(case.closed, unknown)
    for k in unknown:
        name = beam.names[k]
        summed = case.exact.slopes[k]
        if k not in drawn:
            ledger.put(name, tidy(summed, case.slope))
        elif beam.elastic:
            ledger.compare(name, f"Slope at {name}", RATIO, case.slope, drawn=drawn[k], summed=summed)
        else:
            label = f"{beam.rigidity} × slope at {name}"
            ledger.compare(name, label, Kind(2, 1), case.slope, drawn=drawn[k], summed=summed)
