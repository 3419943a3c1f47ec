"""The results of a beam that a reader wants first, in plain words."""

from collections.abc import Iterable

from graphstat.notation import lettering_with
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.analysis.combinations import BeamCombination
from graphstat.structures.beam.analysis.envelopes import BeamEnvelope
from graphstat.structures.beam.analysis.places import found_place

_BENDINGS = (("max", 1, "sagging"), ("min", -1, "hogging"))


@lettering_with("point")  # these words go to the terminal, whatever mark the sheet has
def leading_results(
    cases: Iterable[BeamCase], envelopes: Iterable[BeamEnvelope], combinations: Iterable[BeamCombination]
) -> dict[str, str]:
    """The words for each, by its report path and in order of importance."""
    leading: dict[str, str] = {}
    for combined in combinations:
        name = combined.combination.name
        for key, sign, bending in _BENDINGS:
            if sign * combined.anywhere[key].value > 0:
                words = f"Greatest {bending} moment under {name}, at x = {combined.place(combined.anywhere[key])}"
                leading[f"combinations.{name}.extremes.{key}.M"] = words
    leading["combinations.{load}.reactions.{support}.fy.max"] = "Greatest vertical reaction at {support} under {load}"
    for case in cases:
        leading |= _extreme_moments(case)
    leading["cases.{case}.greatest_deflection.dy"] = "Greatest deflection (upward is positive)"
    for envelope in envelopes:
        x = found_place(envelope.beam, envelope.anywhere[envelope.greatest].effect.cut or 0.0)
        words = f"Greatest bending moment under the moving load {envelope.moving.name}, at x = {x}"
        leading[f"envelopes.{envelope.moving.name}.greatest.M"] = words
    leading["cases.{case}.reactions.{support}.m"] = "Fixing moment at {support}"
    leading["cases.{case}.reactions.{support}.fy"] = "Vertical reaction at {support}"
    leading["cases.{case}.reactions.{support}.fx"] = "Horizontal reaction at {support}"
    leading["envelopes.{load}.reactions.{support}.fy.max"] = "Greatest vertical reaction at {support} under {load}"
    return leading


def _extreme_moments(case: BeamCase) -> dict[str, str]:
    """The greatest sagging and hogging. One that lies over a support is given as that support's own."""
    path = f"cases.{case.case.name}"
    supports = {support.x: support for support in case.beam.supports}
    words = {}
    for key, sign, bending in _BENDINGS:
        cut = case.extreme_cut("M", sign)
        if sign * case.values["M"][cut] <= 0:
            continue
        x = float(case.cuts.x[cut])
        if x not in supports:
            words[f"{path}.extremes.{key}.M"] = f"Greatest {bending} moment, at x = {case.place(x)}"
        elif not supports[x].takes_couple:
            name = supports[x].name
            words[f"{path}.stations.{name}.M"] = f"Greatest {bending} moment, over {name}"
    return words
