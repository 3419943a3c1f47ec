"""The sheet of a combination on a truss: the envelope of its forces, with its reversals, and the chief sums."""

from graphstat.analysis.traffic import SIGNS
from graphstat.claims import added, result, term
from graphstat.model.problem import Problem
from graphstat.notation import tidy
from graphstat.plates import traffic
from graphstat.plates.check_table import method
from graphstat.plates.combinations import combination_table
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Plate, Row
from graphstat.sheet.tables import Table
from graphstat.structures.truss.analysis.combinations import ADDING, CombinedEnvelope
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.envelopes import ENVELOPE_KEY, EnvelopeFigures

_MOST_TERMS = 6  # of a sum that is written out
_DRAW_CASES = "Draw the force diagram of each case."
_SET_MOVING = "Set each moving load on the influence line of every bar, for its greatest and its least force."
_REVERSALS = "Where the two have opposite signs the force reverses, and the bar must be both a tie and a strut."


def combination_draft(problem: Problem, truss: Truss, combined: CombinedEnvelope) -> Draft:
    combination = combined.combination
    rulers = Rulers(problem.units)
    figures = EnvelopeFigures(truss, combined.envelope, problem.units)
    envelope = figures.on_truss(rulers.length((230, 85), named=problem.sheet.scale))
    rows: list[Row] = [[[envelope]]]
    other_ways = []
    if figures.greatest:
        ranges = figures.ranges(rulers.force((170, 100), 1.3))
        rows.append([[ranges]])
        other_ways.append([[[[envelope], [ranges]]]])

    steps = [_DRAW_CASES]
    if any(moving.name in combination.factors for moving in problem.moving):
        steps.append(_SET_MOVING)
    tables = [
        combination_table(combination, problem.units),
        *figures.tables(),
        _sum_table(combined, figures, problem.units.force),
        method([*steps, ADDING, _REVERSALS]),
    ]
    title = combination.title or f"Combination: {combination.name}"
    return Draft(Plate(title, rows, tables, ENVELOPE_KEY, other_ways=other_ways), [f"combinations.{combination.name}"])


def _sum_table(combined: CombinedEnvelope, figures: EnvelopeFigures, unit: str) -> Table:
    """For the chief tie, the chief strut and the first bar that reverses: each factor times its force."""
    envelope = combined.envelope
    worked = [(envelope.chief_bar(key), key) for key in SIGNS]
    if reversals := [bar for bar in figures.bars if figures.reverses(bar)]:
        worked += [(reversals[0], key) for key in SIGNS]
    notes = []
    for bar, key in dict.fromkeys(worked):
        extreme = traffic.WORDS[key].capitalize()
        notes.append(f"{extreme} in {envelope.effects[bar].words} = {_sum(combined, bar, key, unit)}")
    return Table("sums", "The chief sums", notes=notes, optional=True)


def _sum(combined: CombinedEnvelope, bar: int, key: str, unit: str) -> str:
    total = combined.envelope.drawn[key][bar]
    products = []
    for name, part in combined.parts.items():
        factor = combined.factors[key][name][bar]
        force = part.drawn[key][bar].value
        if factor and tidy(force, part.scale):
            products.append(term(force) if factor == 1 else term(factor) * term(force))
    if not 0 < len(products) <= _MOST_TERMS:
        return result(total, unit, beside=combined.envelope.scale)
    return added(products).equals(total, unit)
