"""The [truss] table."""

from collections.abc import Sequence
from typing import Any

from graphstat.errors import suggestion
from graphstat.model.units import Converter
from graphstat.reading.joints.names import DASH, JointNames
from graphstat.reading.joints.stiffnesses import read_stiffnesses
from graphstat.reading.messages import Mistakes, Refusal
from graphstat.reading.readers import Context, Parts, SheetOffers
from graphstat.structures.truss.model import Link, Truss, TrussJoint, bar_between
from graphstat.structures.truss.model.cases import TrussCase
from graphstat.structures.truss.reading.cases import read_cases
from graphstat.structures.truss.reading.deck import read_deck
from graphstat.structures.truss.reading.supports import TrussSupports
from graphstat.structures.truss.reading.traffic import check_envelopes, influence_lines_offered, read_moving_loads
from graphstat.structures.truss.schema import TrussFile, TrussTable

_WIDEST_RATIO = 1e6  # of EA, in a redundant truss
_EA = ("truss", "EA")


def read_truss(file: TrussFile, context: Context) -> Parts:
    table = file.truss
    names = JointNames(table.joints, table="truss", noun="bar")
    joints = tuple(TrussJoint(name, *place) for name, place in zip(names.joints, names.places, strict=True))

    mistakes = Mistakes()
    bars: list[Link] = []
    for k, text in enumerate(table.bars):
        with mistakes:
            start, end = names.add_member(text, ("truss", "bars", k), noun="bar")
            bars.append(bar_between(text, joints, start, end))
    supports = TrussSupports(first_link=len(table.bars))
    for name, support in table.supports.items():
        with mistakes:
            supports.add(name, support, names, context.warnings)
    mistakes.refuse()
    names.check_places()

    truss = Truss(
        joints,
        tuple(bars),
        tuple(supports.restraints),
        stiffnesses=_stiffnesses(table.stiffness, names, context.converter),
        redundants=_redundants(table, names, supports.restraints),
        by_joints=table.diagram == "joints",
        origin=names.origin,
        springs=supports.springs,
        expansion=table.alpha or 0.0,
        deck=read_deck(table.deck, names),
    )
    _check_joined(truss)
    _check_stiffnesses(truss)
    _check_springs(truss)
    cases = read_cases(file, truss, names, supports.movements, context)
    moving = read_moving_loads(file, truss)
    _check_yielding(truss, cases, context.warnings)
    check_envelopes(file, truss, cases)
    return Parts(truss, cases, moving, SheetOffers(influence_lines=influence_lines_offered(file, truss)))


def _check_joined(truss: Truss) -> None:
    for joint, links in zip(truss.joints, truss.meeting, strict=True):
        if any(map(truss.is_bar, links)):
            continue
        key = ("truss", "joints", joint.name)
        if len(links) == 2:  # a pin holds it
            raise Refusal(key, "no bar meets this joint; join it or leave it out")
        raise Refusal(key, "no bar meets this joint, so it is a mechanism, free to move; join it or leave it out")


def _check_stiffnesses(truss: Truss) -> None:
    stiffnesses = truss.stiffnesses
    if truss.redundancy > 0 and stiffnesses and max(stiffnesses) > _WIDEST_RATIO * min(stiffnesses):
        raise Refusal(
            _EA, "in a redundant truss no bar may be over a million times as stiff as another; lower the greatest"
        )


def _check_springs(truss: Truss) -> None:
    """Beside the yield of a far softer spring, the stretches that settle the redundants would be lost in rounding."""
    if not (truss.redundancy > 0 and truss.stiffnesses):
        return
    for link, stiffness in truss.springs.items():
        if stiffness * min(truss.flexibilities) * _WIDEST_RATIO < 1:
            key = ("truss", "supports", truss.links[link].name, "stiffness")
            raise Refusal(
                key, "in a redundant truss no bar's EA/L may be over a million times this; lower EA, or raise this"
            )


def _check_yielding(truss: Truss, cases: Sequence[TrussCase], warnings: list[str]) -> None:
    """Springs and imposed strains are weighed against the stiffness of the bars."""
    if truss.stiffnesses:
        return
    if truss.redundancy > 0 and truss.springs:
        raise Refusal(_EA, "a redundant truss on a spring cannot be solved without this key; add it")
    if truss.redundancy > 0 and any(case.imposed for case in cases):
        cause = "a temperature, a lack of fit or a moved support in a redundant truss"
        raise Refusal(_EA, f"the effect of {cause} depends on this key; add it")
    if truss.springs:
        warnings.append("The truss is statically determinate, so a spring changes no force. Give EA for the movements.")


def _stiffnesses(given: Any, names: JointNames, converter: Converter) -> tuple[float, ...] | None:
    """The EA of each bar, from one value or from a table by bars."""
    if given is None:
        return None
    stiffnesses = read_stiffnesses(given, _EA, names, converter)
    found = []
    for bar, name in enumerate(names.typed):
        stiffness = stiffnesses.of(bar)
        if stiffness is None:
            raise Refusal(_EA, f"{name} has no EA; add it, or add a default for all the rest")
        found.append(stiffness)
    return tuple(found)


def _redundants(table: TrussTable, names: JointNames, restraints: Sequence[Link]) -> tuple[int, ...]:
    reactions = {link.name: k for k, link in enumerate(restraints, start=len(table.bars))}
    chosen: dict[int, None] = {}  # a set that keeps its order
    for k, text in enumerate(table.redundants):
        key = ("truss", "redundants", k)
        if text in reactions:
            link = reactions[text]
        elif DASH.search(text):
            link = names.member(text, key)
        else:
            raise Refusal(key, f"this is no bar or reaction; {suggestion(text, [*reactions, *table.bars])}")
        if link in chosen:
            raise Refusal(key, "this is named twice; leave one out")
        chosen[link] = None
    return tuple(chosen)
