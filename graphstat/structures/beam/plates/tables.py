"""The tables of a beam's case: Taleb's equations, and what is measured at the stations."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.notation import as_given, number, tidy
from graphstat.plates.load_table import TOTAL, load_table
from graphstat.plates.loads import ALL_NAMED
from graphstat.sheet.tables import Row, Table
from graphstat.structures.beam.analysis.cases import BeamCase

_SPACE = "\u00a0"  # keeps a term on one line


def _sum(constant: float, factors: Sequence[float], names: Sequence[str]) -> str:
    """−672 − 0.3 θB."""
    terms = [(constant, ""), *((factor, f"{_SPACE}θ{name}") for factor, name in zip(factors, names, strict=True))]
    first, *rest = [term for term in terms if term[0]] or [(0.0, "")]
    written = (f" {'−' if value < 0 else '+'}{_SPACE}{number(abs(value))}{name}" for value, name in rest)
    return number(first[0]) + first[1] + "".join(written)


def equations(case: BeamCase, units: Units) -> Table:
    """The numerical route, written out."""
    beam, exact, unknown = case.beam, case.exact, case.exact.equations.unknown
    names = [beam.names[k] for k in unknown]
    rows: list[Row] = []
    held, moments = tidied(exact.held, case.moment), tidied(exact.moments, case.moment)
    for k, support in enumerate(beam.supports):
        factors = exact.equations.factors[k][:, unknown]
        factors = tidied(factors, float(np.abs(factors).max(initial=0.0)))
        sides = [side for side in (0, 1) if support.x != (0.0, beam.length)[side] and (support.fixed or k in unknown)]
        for side in sides:
            text = (
                f"M {('left', 'right')[side]} of {support.name} = {_sum(held[k, side], factors[side].tolist(), names)}"
            )
            text += f" = {number(moments[k, side])}" * bool(support.fixed and factors[side].any())
            rows.append(Row([text], ruled=bool(rows) and side == sides[0]))
        if k in unknown:
            misfit = tidy(held[k, 1] - held[k, 0], case.moment)
            rows.append(
                Row([f"Equated: {_sum(0.0, (factors[0] - factors[1]).tolist(), names)} = {number(misfit)}"], TOTAL)
            )
    for k in unknown:
        name, slope = beam.names[k], number(tidy(exact.slopes[k], case.turn))
        rows.append(Row([f"θ{name} = {slope}, so M at {name} = {number(moments[k, 0])}"], ruled=k == unknown[0]))
    if not unknown:
        note = "No support is free to turn between two parts, so these are the moments of held ends."
    elif beam.elastic:
        note = "θ is the slope, anticlockwise."
    else:
        note = f"θ is the anticlockwise slope times {beam.rigidity}."
    return Table(
        "equations",
        "Taleb's slope equations",
        [""],
        rows,
        [f"M is in {units.moment}, and positive when sagging. {note}"],
    )


def stations(case: BeamCase, units: Units) -> Table:
    columns = [0] * bool(case.values[:, 0].any()) + [1, 2]
    rows = []
    for name, x in case.beam.stations.items():
        left, right = ([number(value, zeros=True) for value in case.values[k, columns]] for k in case.cuts.sides(x))
        if left == right:
            rows.append(Row([name, as_given(x), *left]))
        else:
            rows += [Row([f"{name}, left", as_given(x), *left]), Row([f"{name}, right", "", *right])]
    heads = [f"N\n{units.force}", f"V\n{units.force}", f"M\n{units.moment}"]
    return Table(
        "stations", "Measured at the stations", ["station", f"x\n{units.length}", *(heads[k] for k in columns)], rows
    )


def load_names(case: BeamCase) -> list[str]:
    pieces = enumerate(case.drawn.garland.pieces, start=1)
    return [
        piece.name or f"{'W' if piece.start < piece.end else 'C' if piece.force.couple else 'P'}{k}"
        for k, piece in pieces
    ]


def loads(case: BeamCase, units: Units) -> Table:
    """As they stand on the load line. The table may give way where the figure letters every load in full."""
    given, lettered, listed = iter(case.case.loads), len(case.case.loads) <= ALL_NAMED, []
    for piece in case.drawn.garland.pieces:
        force, fx = piece.force, next(given).fx if piece.start == piece.end and not lettered else 0.0
        listed.append(PointLoad(force.point.x, 0.0, fx, -force.size.value, force.couple.value if force.couple else 0.0))
    title = "Upright parts of the loads" if lettered and any(load.fx for load in case.case.loads) else "Loads"
    return replace(load_table(title, listed, load_names(case), units), optional=lettered)
