"""A frame's deck, its stations and its moving loads."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from graphstat.model.loads import Case
from graphstat.model.traffic import Moving
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.traffic import read_traffic, refuse_names_in_use
from graphstat.structures.frame.model import END, Frame, FrameCut
from graphstat.structures.frame.model.effects import named_effects
from graphstat.structures.frame.reading.places import FramePlaces
from graphstat.structures.frame.schema import AnyFrameFile

MOST_ORDINATES = 4_000  # members of the deck times members and bars
MOST_ENVELOPES = 6_000  # members and bars times moving loads and combinations
MOST_FACTORS = 20_000  # members and bars times the cases named in all combinations
MOST_TRIALS = 6_000  # members of the deck, times members and bars, times moving loads
MOST_PANEL_POINTS = 500
_AXLES_IN_A_TRAIN = 10
_TAKEN = ("bars", "members", "reactions")  # under which the report has other influence lines
_NO_DECK = '{thing} runs along a deck; add deck = ["B", "C"] to [frame], with each joint along it'


def read_deck(typed: list[str], places: FramePlaces) -> tuple[int, ...]:
    """A chain of members that bend, which runs one way along x."""
    frame, names = places.frame, places.names
    if len(typed) == 1:
        raise Refusal(("frame", "deck"), "a deck runs from one joint to another; list each joint along it")
    joints = [names.joint(name, ("frame", "deck", k)) for k, name in enumerate(typed)]
    xs = [frame.joints[joint].x for joint in joints]
    for k in range(1, len(joints)):
        key = ("frame", "deck", k)
        member = names.between(joints[k - 1], joints[k])
        if member is None:
            raise Refusal(
                key, f"no member joins {typed[k - 1]} to {typed[k]}; list each joint along the deck, in order"
            )
        if frame.members[member].is_bar:
            raise places.load_on_a_bar(member, key)
        if places.is_vertical(member) or (xs[k] > xs[k - 1]) != (xs[1] > xs[0]):
            cause = f"{frame.members[member].name} is vertical, or turns back"
            raise Refusal(key, f"{cause}; a deck runs all to the right, or all to the left")
    most = MOST_ORDINATES // len(frame.members)
    if len(joints) - 1 > most:
        limit = f"in a frame of {len(frame.members):,} members and bars, a deck may have {most} members"
        raise Refusal(("frame", "deck"), f"{limit}; name fewer joints")
    return tuple(joints)


def read_stations(typed: Mapping[str, Any], places: FramePlaces) -> dict[str, FrameCut]:
    return {name: _station(name, place, places) for name, place in typed.items()}


def _station(name: str, typed: Any, places: FramePlaces) -> FrameCut:
    """At a joint of two members it is in the one that ends there."""
    frame = places.frame
    key = ("stations", name)
    if name in _TAKEN:
        raise Refusal(key, "the report has another use for this name; choose another")
    spot = places.spot(typed, key)
    if not isinstance(spot, int):
        return FrameCut(spot.member, spot.distance, beyond=False)
    ends = [(member, side) for member, side in frame.ends_at[spot] if not frame.members[member].is_bar]
    if not 0 < len(ends) <= 2:
        cause = f"{len(ends) or 'no'} members meet at {frame.joints[spot].name}, so it is not one section"
        raise Refusal(key, f"{cause}; give a point on one member. Every end is in the report already")
    return frame.end_cut(*min(ends, key=lambda end: end[1] != END))


def read_moving_loads(file: AnyFrameFile, frame: Frame, cases: Sequence[Case]) -> list[Moving]:
    refuse_names_in_use(file, [case.name for case in cases])
    most = MOST_ENVELOPES // len(frame.members)
    if len(file.moving) + len(file.combination) > most:
        limit = f"a frame of {len(frame.members):,} members may have {most} moving loads and combinations in all"
        raise Refusal(("combination" if file.combination else "moving",), f"{limit}; give fewer")
    most_factors = MOST_FACTORS // len(frame.members)
    if sum(len(combination.factors) for combination in file.combination) > most_factors:
        limit = f"in a frame of {len(frame.members):,} members, all together may name {most_factors} cases"
        raise Refusal(("combination",), f"{limit}; give fewer, or join cases that act together")
    if file.moving and not frame.deck:
        raise Refusal(("moving", 0), _NO_DECK.format(thing="a moving load"))
    joints = sorted(frame.joints[joint].x for joint in frame.deck)
    moving = read_traffic(file, partial(_on_the_deck, frame, joints), hangers=joints)
    _refuse_too_much_traffic(frame, moving, joints)
    return moving


def _refuse_too_much_traffic(frame: Frame, moving: Sequence[Moving], joints: Sequence[float]) -> None:
    """Every load is tried at every vertex of the line of every section."""
    trains = sum(max(1, math.ceil(len(load.axles) / _AXLES_IN_A_TRAIN)) for load in moving)
    most = MOST_TRIALS // (len(frame.members) * max(1, len(joints) - 1))
    if trains > most:
        cause = (
            f"this frame and its deck may have {most} moving loads, where each {_AXLES_IN_A_TRAIN} axles count as one"
        )
        raise Refusal(("moving",), f"{cause}; give fewer, or a shorter deck")
    if len({x for load in moving for x in load.points} - set(joints)) > MOST_PANEL_POINTS:
        cause = f"all the panel loads together may stand at {MOST_PANEL_POINTS} places between the joints"
        raise Refusal(("moving",), f"{cause}; give fewer")


def _on_the_deck(frame: Frame, joints: Sequence[float], typed: float, key: Key) -> float:
    """A place that misses a joint only by rounding is at it, since a line may jump there."""
    x = frame.origin.local_x(typed)
    nearest = min(joints, key=lambda joint: abs(joint - x))
    if abs(nearest - x) <= 1e-8 * frame.size:
        return nearest
    if not joints[0] < x < joints[-1]:
        first, last = (frame.origin.in_full(end) for end in (joints[0], joints[-1]))
        raise Refusal(key, f"this is off the deck, which runs from x = {first} to {last}")
    return x


def influence_lines_offered(file: AnyFrameFile, frame: Frame) -> list[str]:
    """The names that [sheet] may ask for."""
    if file.sheet.influence is None:
        return []
    if not frame.deck:
        raise Refusal(("sheet", "influence"), _NO_DECK.format(thing="the unit load"))
    if not (file.sheet.influence or file.load or file.moving):
        raise Refusal(("sheet", "influence"), "this leaves nothing to draw; name a line, or add a [[load]]")
    return [effect.name for effect in named_effects(frame)]
