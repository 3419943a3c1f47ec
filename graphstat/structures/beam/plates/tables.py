"""The tables of a beam's case: Taleb's equations, the loads, and what is measured at the stations."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.claims import DAGGER, computed, given, result, term
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.plates.load_table import TOTAL, load_table
from graphstat.plates.loads import ALL_NAMED
from graphstat.sheet.tables import Row, Table
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.analysis.places import given_place
from graphstat.structures.beam.construction.load_line import VerticalLoad
from graphstat.structures.beam.model.loads import load_places
from graphstat.structures.beam.numerics.slopes import LEFT, RIGHT

_SPACE = "\u00a0"  # keeps a term on one line
_SIDES = {LEFT: "left", RIGHT: "right"}


def linear_sum(constant: float, factors: Array, unknowns: Sequence[str]) -> str:
    """A sum such as −672 − 0.3 θB, without its zero terms."""
    spaced = [f"{_SPACE}{unknown}" for unknown in unknowns]
    terms = [(constant, ""), *zip(factors.tolist(), spaced, strict=True)]
    text = ""
    for value, unknown in terms:
        if value and not text:
            text = f"{term(value).text}{unknown}"
        elif value:
            sign = "−" if value < 0 else "+"
            text += f" {sign}{_SPACE}{term(abs(value)).text}{unknown}"
    return text or term(0.0).text


def _support_equations(case: BeamCase, index: int) -> list[Row]:
    """M on each side of one support and, if its slope is unknown, the two equated."""
    beam = case.beam
    exact = case.exact
    support = beam.supports[index]
    unknown = exact.equations.unknown
    if not support.takes_couple and index not in unknown:
        return []
    names = [f"θ{beam.names[k]}" for k in unknown]
    held = tidied(exact.held[index] + exact.equations.factors[index] @ exact.turns, case.moment)
    factors = exact.equations.factors[index][:, unknown]
    factors = tidied(factors, float(np.abs(factors).max(initial=0.0)))

    rows = []
    for side, end_of_beam in ((LEFT, 0.0), (RIGHT, beam.length)):
        if support.x == end_of_beam:
            continue
        text = f"M {_SIDES[side]} of {support.name} = {linear_sum(held[side], factors[side], names)}"
        # With the slopes put in, the very terms that are lettered must come to the moment that was compared.
        moment = result(held[side] + factors[side] @ exact.slopes[unknown], beside=case.moment)
        if support.takes_couple and factors[side].any():
            text += f" = {moment}"
        elif moment.endswith(DAGGER):
            text += f" {DAGGER}"
        rows.append(Row([text]))
    if index in unknown:
        slopes = linear_sum(0.0, factors[LEFT] - factors[RIGHT], names)
        misfit = term(tidy(held[RIGHT] - held[LEFT], case.moment))
        rows.append(Row([f"Equated: {slopes} = {misfit.text}"], TOTAL))
    return rows


def equation_table(case: BeamCase, units: Units) -> Table:
    """The numerical route, written out."""
    beam = case.beam
    exact = case.exact
    unknown = exact.equations.unknown
    rows: list[Row] = []
    for index in range(len(beam.supports)):
        own = _support_equations(case, index)
        if own and rows:
            own[0] = replace(own[0], ruled=True)
        rows += own
    for k in unknown:
        name = beam.names[k]
        is_compared = beam.elastic or k in case.drawn_slopes
        value = tidy(exact.slopes[k], case.slope)
        slope = result(value, beside=np.abs(exact.slopes).max()) if is_compared else computed(value)
        moment = result(exact.moments[k, LEFT], beside=np.abs(case.values["M"]).max() or case.moment)
        rows.append(Row([f"θ{name} = {slope}, so M at {name} = {moment}"], ruled=k == unknown[0]))

    if not unknown:
        about_slopes = "No support is free to turn between two parts, so these are the moments of held ends."
    elif beam.elastic:
        about_slopes = "θ is the slope, anticlockwise."
    else:
        about_slopes = f"θ is the anticlockwise slope times {beam.rigidity}."
    note = f"M is in {units.moment}, and positive when sagging. {about_slopes}"
    if beam.is_released:
        note += " The constants allow for the movements of the supports."
    return Table("equations", "Taleb's slope equations", [""], rows, [note])


def station_table(case: BeamCase, units: Units) -> Table:
    columns = {"N": units.force, "V": units.force, "M": units.moment}
    if not case.values["N"].any():
        del columns["N"]

    greatest = {part: float(np.abs(case.values[part]).max()) for part in columns}

    def cells(cut: int) -> list[str]:
        return [result(case.values[part][cut], beside=greatest[part], zeros=True) for part in columns]

    fine_unit, size = units.fine
    shifts = {name: tidy(shift.value, case.shift) for name, shift in case.drawn_shifts.items()}
    farthest = max(map(abs, shifts.values()), default=0.0)

    def shift_cells(station: str) -> list[str]:
        if not farthest:
            return []
        if case.shift_is_given(station):
            return [given(shifts[station] / size, beside=farthest / size, zeros=True)]
        return [result(shifts[station], size=size, beside=farthest, zeros=True)]

    rows = []
    for name, x in case.beam.stations.items():
        left, right = ([*cells(cut), *shift_cells(name)] for cut in case.cuts.sides(x))
        if left == right:
            rows.append(Row([name, given_place(case.beam, x), *left]))
        else:
            rows.append(Row([f"{name}, left", given_place(case.beam, x), *left]))
            rows.append(Row([f"{name}, right", "", *right]))
    heads = ["station", f"x\n{units.length}", *(f"{part}\n{unit}" for part, unit in columns.items())]
    if farthest:
        heads.append(f"dx\n{fine_unit}")
    return Table("stations", "Measured at the stations", heads, rows, goes_with="moment")


def _letter(load: VerticalLoad) -> str:
    if load.is_strip:
        return "W"
    return "C" if load.force.couple else "P"


def load_names(case: BeamCase) -> list[str]:
    """In the order of the load line."""
    numbered = enumerate(case.funiculars.load_line.loads, start=1)
    return [load.name or f"{_letter(load)}{k}" for k, load in numbered]


def beam_load_table(case: BeamCase, units: Units) -> Table:
    """The loads as they stand on the load line. It may give way where the figure letters them all in full."""
    all_lettered = len(case.case.loads) <= ALL_NAMED
    origin = case.beam.origin
    typed = iter(case.case.loads)
    listed = []
    for load in case.funiculars.load_line.loads:
        force = load.force
        fx = 0.0 if all_lettered or load.is_strip else next(typed).fx
        couple = force.couple.value if force.couple else 0.0
        listed.append(PointLoad(origin.x + force.point.x, origin.y, fx, -force.size.value, couple))
    inclined = not case.case.is_vertical
    title = "Vertical parts of the loads" if all_lettered and inclined else "Loads"
    table = load_table(title, listed, load_names(case), units, extent=case.beam.length)
    return replace(table, optional=all_lettered and not _is_crowded(case))


def _is_crowded(case: BeamCase) -> bool:
    """Whether the figure may lack the room to dimension the place of every load."""
    beam = case.beam
    places = sorted({0.0, beam.length, *beam.seats, *beam.hinges, *load_places(case.case)})
    return min(end - start for start, end in pairwise(places)) < beam.length / 16
