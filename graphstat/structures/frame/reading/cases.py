"""The load cases of a frame."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from graphstat.model.holding import SETTLING
from graphstat.model.origin import Pair
from graphstat.reading.loads import case_options, kind_of, loads_by_case
from graphstat.reading.messages import Key, Mistakes, Refusal
from graphstat.reading.optional_loads import STRAINS
from graphstat.reading.schema import MOST_LOADS, LoadTable
from graphstat.structures.frame.model.loads import FrameCase, FreeStrain, JointLoad, MemberLoad, SpreadLoad
from graphstat.structures.frame.reading.distributed import distributed_loads, self_weights, wind_loads
from graphstat.structures.frame.reading.forces import single_loads
from graphstat.structures.frame.reading.places import FramePlaces
from graphstat.structures.frame.schema import AnyFrameFile

_INSTEAD = {
    "fill": "give its weight as distributed, with the intensity at each end of a member",
    "fluid": 'give its pressure as distributed, with angle = "normal" and the intensity at each end of a member',
    "from_elevation": "give the weights as forces and distributed loads",
    "shortening": "give EA, and each member shortens under its own force",
    "shrinkage": "give the fall of temperature that has the same effect",
    "spread": "give a support a movement = [dx, dy]",
}
_DOWN_A_COLUMN = (
    "load[{number}] acts downward, along a vertical member. For a load across it, such as wind, add angle = 0;"
    ' if it is a weight, add per = "length".'
)


class _Strained(NamedTuple):
    member: int
    strain: FreeStrain


class _Moved(NamedTuple):
    joint: int
    movement: Pair


_Action = JointLoad | MemberLoad | SpreadLoad | _Strained | _Moved


def read_cases(
    file: AnyFrameFile,
    places: FramePlaces,
    movements: Mapping[int, Pair],
    *,
    areas: Mapping[int, float],
    warnings: list[str],
) -> list[FrameCase]:
    """The supports move in the case `SETTLING`, which there also is if nothing at all acts."""
    is_idle = not (file.load or movements or file.frame.deck)
    tables = loads_by_case(file, also=SETTLING if movements or is_idle else None)
    if is_idle:
        warnings.append("There are no loads, so every force is 0. Add a [[load]].")

    mistakes = Mistakes()
    actions: dict[int, list[_Action]] = {}
    room = MOST_LOADS
    for index, load in enumerate(file.load):
        with mistakes:
            actions[index] = list(islice(_actions(load, index, file, places, areas), room + 1))
            if _runs_down_columns(load, actions[index], places):
                warnings.append(_DOWN_A_COLUMN.format(number=index + 1))
            room -= len(actions[index]) * len(set(load.case))
        if room < 0:
            cause = f"counted member by member, there are more loads than the limit of {MOST_LOADS:,}"
            raise Refusal(("load",), f"{cause}; part the cases among several files")
    mistakes.refuse()

    cases = []
    for name, loads in tables.items():
        acting = [action for index, _ in loads for action in actions[index]]
        if name == SETTLING:
            acting += [_Moved(joint, movement) for joint, movement in movements.items()]
        cases.append(_case(name, acting, file))
    return cases


def _actions(
    load: LoadTable, index: int, file: AnyFrameFile, places: FramePlaces, areas: Mapping[int, float]
) -> Iterator[_Action]:
    """What one [[load]] does to the frame."""
    key = ("load", index)
    kind = kind_of(load, index)
    by_points = file.frame.points is not None
    _check_named_once(load, key, places)
    if kind in ("force", "forces", "moment"):
        yield from single_loads(load, index, places)
    elif kind == "distributed":
        yield from distributed_loads(load, index, places)
    elif kind in STRAINS:
        yield from _strains(load, kind, key, places, alpha=file.frame.alpha)
    elif kind == "self_weight":
        yield from self_weights(load, index, places, areas)
    elif kind == "wind":
        yield from wind_loads(load, index, places, by_points=by_points)
    elif kind == "spread" and by_points and places.names.joints["B"] in places.frame.support_at:
        first, *_, last = places.frame.joints
        outward = 1.0 if last.x >= first.x else -1.0
        yield _Moved(places.names.joints["B"], (outward * (load.spread or 0.0), 0.0))
    else:
        raise Refusal((*key, kind), f"a frame of any shape does not take this; {_INSTEAD[kind]}")


def _runs_down_columns(load: LoadTable, actions: list[_Action], places: FramePlaces) -> bool:
    """Other programs take a member's load as square to it, so the angle is easily forgotten."""
    is_plain = load.distributed is not None and load.angle is None and load.direction is None and load.per is None
    members = [action.member for action in actions if isinstance(action, SpreadLoad)]
    return is_plain and bool(members) and all(map(places.is_vertical, members))


def _check_named_once(load: LoadTable, key: Key, places: FramePlaces) -> None:
    named = set()
    for text in load.on or ():
        ends = frozenset(places.names.ends(text, (*key, "on")))
        if ends in named:
            raise Refusal((*key, "on"), f"{text} is named twice; leave one out")
        named.add(ends)


def _strains(load: LoadTable, kind: str, key: Key, places: FramePlaces, *, alpha: float | None) -> Iterator[_Strained]:
    """With no `on`, a temperature acts on everything, and a gradient on every member that is not a bar."""
    members = places.frame.members
    if load.lack_of_fit is not None:
        yield from _misfits(load, load.lack_of_fit, key, places)
        return
    if alpha is None:
        raise Refusal(("frame", "alpha"), f"the effect of {kind} depends on this key; add it")

    if load.on is None:
        named = [(k, False) for k, member in enumerate(members) if kind == "temperature" or not member.is_bar]
    else:
        named = [(leg.member, leg.is_reversed) for text in load.on for leg in places.run(text, (*key, "on"))]
    if not named:
        raise Refusal((*key, kind), "bars do not bend, and this frame has nothing else; leave this out")
    gradient = load.gradient or 0.0
    for member, is_reversed in named:
        if kind == "gradient" and members[member].is_bar:
            raise Refusal((*key, "on"), f"{members[member].name} is a bar, which does not bend; leave it out")
        strain = FreeStrain(alpha, temperature=load.temperature or 0.0, gradient=-gradient if is_reversed else gradient)
        yield _Strained(member, strain)


def _misfits(load: LoadTable, lack_of_fit: float, key: Key, places: FramePlaces) -> Iterator[_Strained]:
    if load.on is None:
        raise Refusal((*key, "on"), 'say which member or bar does not fit, as on = "A-C"')
    for text in load.on:
        member = places.names.member(text, (*key, "on"))
        if abs(lack_of_fit) >= places.frame.lengths[member]:
            raise Refusal((*key, "lack_of_fit"), f'this is as long as {text} itself; give its unit, as "5 mm"')
        yield _Strained(member, FreeStrain(lack_of_fit=lack_of_fit))


def _case(name: str, actions: list[_Action], file: AnyFrameFile) -> FrameCase:
    strains: dict[int, FreeStrain] = {}
    movements: dict[int, Pair] = {}
    for action in actions:
        if isinstance(action, _Strained):
            strains[action.member] = _together(strains.get(action.member, FreeStrain()), action.strain)
        elif isinstance(action, _Moved):
            earlier_x, earlier_y = movements.get(action.joint, (0.0, 0.0))
            dx, dy = action.movement
            movements[action.joint] = earlier_x + dx, earlier_y + dy
    options = case_options(file, name)
    return FrameCase(
        name,
        title=options.title,
        drawn=options.draw,
        on_joints=tuple(action for action in actions if isinstance(action, JointLoad)),
        on_members=tuple(action for action in actions if isinstance(action, MemberLoad)),
        along_members=tuple(action for action in actions if isinstance(action, SpreadLoad)),
        strains=strains,
        movements=movements,
    )


def _together(one: FreeStrain, other: FreeStrain) -> FreeStrain:
    return FreeStrain(
        alpha=one.alpha or other.alpha,
        temperature=one.temperature + other.temperature,
        gradient=one.gradient + other.gradient,
        lack_of_fit=one.lack_of_fit + other.lack_of_fit,
    )
