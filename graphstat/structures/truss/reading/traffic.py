"""What a truss asks of its [[moving]] and [[combination]] tables, beyond what any structure does."""

from collections.abc import Sequence
from functools import partial

from graphstat.model.loads import Case
from graphstat.model.traffic import Moving
from graphstat.reading.messages import Refusal
from graphstat.reading.schema import ProblemFile
from graphstat.reading.traffic import read_traffic, refuse_names_in_use
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.model.effects import MOST_ORDINATES, effects_of, has_influence_lines
from graphstat.structures.truss.reading.deck import DECK, place_on_deck, without_a_deck

MOST_EXTREMES = 40_000  # bars times moving loads and combinations


def read_moving_loads(file: ProblemFile, truss: Truss) -> list[Moving]:
    if not file.moving:
        return []
    if not truss.deck:
        raise without_a_deck(("moving", 0), "a moving load")
    _check_size(truss)
    return read_traffic(file, partial(place_on_deck, truss), hangers=truss.deck_x)


def influence_lines_offered(file: ProblemFile, truss: Truss) -> list[str]:
    """The names that [sheet] may ask for."""
    if truss.deck and not file.load:
        _check_size(truss)  # since there is nothing else to draw
    if file.sheet.influence is None:
        return []
    if not truss.deck:
        raise without_a_deck(("sheet", "influence"), "the unit load")
    _check_size(truss)
    if not file.sheet.influence and not (file.load or file.moving):
        raise Refusal(("sheet", "influence"), "this leaves nothing to draw; name a line, or add a [[load]]")
    return [effect.name for effect in effects_of(truss)]


def _check_size(truss: Truss) -> None:
    if not has_influence_lines(truss):
        bars = len(truss.bars)
        limit = f"the limit for {bars:,} bars is {MOST_ORDINATES // bars}"
        raise Refusal(DECK, f"influence lines take a force diagram for each of these joints, and {limit}; name fewer")


def check_envelopes(file: ProblemFile, truss: Truss, cases: Sequence[Case]) -> None:
    refuse_names_in_use(file, [case.name for case in cases])
    for index, table in enumerate(file.combination):
        key = ("combination", index)
        if table.eccentricity:
            raise Refusal((*key, "eccentricity"), "the force in a bar acts along its axis; leave this out")
    bars = len(truss.bars)
    most = MOST_EXTREMES // bars
    if len(file.moving) + len(file.combination) > most:
        limit = f"a truss of {bars:,} bars may have {most} moving loads and combinations in all"
        raise Refusal(("combination" if file.combination else "moving",), f"{limit}; give fewer")
