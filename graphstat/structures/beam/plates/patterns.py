"""The sheet of a case that goes span by span: a funicular for the load of each bay alone."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from graphstat.claims import result
from graphstat.model.loads import Case
from graphstat.model.problem import Problem, Units
from graphstat.notation import tidy
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import FUNICULAR
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.plates.cases import BeamCasePlate
from graphstat.structures.beam.plates.elevation import BeamElevation
from graphstat.structures.beam.plates.names import short

_MOST_DRAWN = 6
_LOAD_ONE = "Load one span or overhang alone. Lay off its load line, choose poles, and draw the funicular."
_GIVING = "Find how far the supports give under it, by holding them and letting them go."
_KEEP = "Each ordinate times H is the moment from that load alone. A combination adds those that do harm."


def pattern_draft(problem: Problem, case: Case, shares: Mapping[str, BeamCase]) -> Draft:
    """`shares` has the case's load on each bay, by the bay's name."""
    rulers = Rulers(problem.units)
    lengths = rulers.length((205, 110), named=problem.sheet.scale)
    forces = rulers.force((60, 42), 1.25)
    drawn = dict(list(shares.items())[:_MOST_DRAWN])
    rows: list[Row] = []
    key: list[KeyEntry] = []
    for count, (bay, share) in enumerate(drawn.items(), start=1):
        ink = replace(FUNICULAR, tag=f"bay-{count}-string")
        plate = BeamCasePlate(problem, share, of_case="", ink=ink, lengths=lengths)
        funicular = replace(plate.funicular(), name=f"funicular-{count}", title=f"Funicular, with {bay} alone loaded")
        polygon = replace(plate.polygon(forces), name=f"force-polygon-{count}", title=f"Force polygon for {bay}")
        rows.append([[funicular], [polygon]])
        key += [entry for entry in plate.key() if entry not in key]

    first = next(iter(shares.values()))
    steps = [_LOAD_ONE, *first.closed.closing_steps, _KEEP]
    if first.release:
        steps.insert(1, _GIVING)
    tables = [_moment_table(drawn, problem.units), method(steps)]
    if len(shares) > _MOST_DRAWN:
        note = f"The first {_MOST_DRAWN} of {len(shares)} are shown. The others are drawn and checked in the same way."
        tables.insert(0, Table("pattern", "The loaded spans", notes=[note]))
    title = f"Span by span: {case.title or case.words}"
    beam: Row = [[_loaded_beam(problem, case, shares, lengths)]]
    ways = [[[beam, *rows[k : k + size]] for k in range(0, len(rows), size)] for size in (3, 2) if size < len(rows)]
    return Draft(Plate(title, [beam, *rows], tables, key, other_ways=ways), [f"patterns.{case.name}"])


def _loaded_beam(problem: Problem, case: Case, shares: Mapping[str, BeamCase], lengths: Ruler) -> Figure:
    """The whole case, cut into the strips of its shares."""
    beam = next(iter(shares.values())).beam
    elevation = BeamElevation(beam, problem.units)
    strips = [load for share in shares.values() for load in share.funiculars.load_line.loads if load.is_strip]
    draw = partial(elevation.draw_given, case=case, strips=strips)
    return Figure("beam", f"{beam.kind}, {case.words}", draw, elevation.extent, lengths)


def _moment_table(drawn: Mapping[str, BeamCase], units: Units) -> Table:
    """M at each station, with a column for each bay that is drawn."""
    beam = next(iter(drawn.values())).beam
    greatest = max(float(abs(share.values["M"]).max()) for share in drawn.values())
    rows = []
    for effect in beam.effects.values():
        if effect.is_moment and effect.cut is not None:
            moments = [tidy(share.measure(effect).value, share.moment) for share in drawn.values()]
            cells = [result(moment, beside=greatest, zeros=True) for moment in moments]
            if any(moments):
                rows.append(TableRow([effect.label, *cells]))
    heads = ["load on", *map(_column_head, drawn)]
    return Table("shares", "Moments from each span's load", heads, rows, [f"In {units.moment}, before any factor."])


def _column_head(bay: str) -> str:
    """An overhang's name takes two lines."""
    return bay.replace("-", "\n") if bay.endswith("-overhang") and len(bay) < 16 else short(bay, 14.0)
