"""The sheet of a moving load on a truss: the envelope of its forces, and its worst places on some influence lines."""

from collections.abc import Mapping
from functools import partial

from graphstat.analysis.traffic import PLACING
from graphstat.constructions.traffic import LoadedLine
from graphstat.plates import traffic
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.pen import Pen
from graphstat.structures.truss.analysis.envelopes import MovingEnvelope
from graphstat.structures.truss.model.effects import TrussEffect
from graphstat.structures.truss.plates.envelopes import ENVELOPE_KEY, EnvelopeFigures
from graphstat.structures.truss.plates.influence import TrussInfluencePlate

_STEPS = (
    "Draw the influence line of every bar, from a force diagram for a unit load at each joint of the deck.",
    PLACING,
    "A line that crosses its base line gives extremes of opposite signs: under this load alone, that force reverses.",
)


def moving_load_draft(influence: TrussInfluencePlate, crossed: MovingEnvelope) -> Draft:
    moving = crossed.load
    figures = EnvelopeFigures(influence.truss, crossed.envelope, influence.units)

    notes = [traffic.described(influence.units, moving)]
    envelope = figures.on_truss(influence.lengths, partial(influence.lead_to_lines, crossed.worked), notes)
    ordinates = influence.ordinate_rulers(crossed.worked, height=20)
    lines = [_loaded_line(influence, effect, loaded, ordinates[effect]) for effect, loaded in crossed.worked.items()]
    rows: list[Row] = [[[figure]] for figure in (envelope, *lines)]
    key = [*ENVELOPE_KEY, ("load", LOAD), *traffic.KEY]
    title = moving.title or f"Moving load: {moving.name}"
    return Draft(Plate(title, rows, [*figures.tables(), method(_STEPS)], key), [f"envelopes.{moving.name}"])


def _loaded_line(
    influence: TrussInfluencePlate, effect: TrussEffect, loaded: Mapping[str, LoadedLine], ordinates: Ruler
) -> Figure:
    """An influence line, lettered only where the load stands on it."""
    drawn = influence.drawn

    def draw(pen: Pen) -> None:
        with pen.showing(loaded["min"].effect):
            traffic.draw_placements(pen, drawn.x, drawn.heights(effect), loaded)

    symbol = "force" if effect.is_of_a_bar else "reaction"
    sums = [f"{traffic.arithmetic(key, line, influence.units.force, symbol=symbol)}." for key, line in loaded.items()]
    return influence.line_figure(effect, draw, ordinates, sums)
