"""Single forces and couples on a frame."""

from collections.abc import Iterator
from typing import Any

from graphstat.model.units import Kind
from graphstat.reading.loads import forces_of
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.quantities import read_amount
from graphstat.reading.schema import LoadTable
from graphstat.structures.frame.model.loads import JointLoad, MemberLoad
from graphstat.structures.frame.reading.places import FramePlaces, FrameSpot, Leg

SingleLoad = JointLoad | MemberLoad


def single_loads(load: LoadTable, index: int, places: FramePlaces) -> Iterator[SingleLoad]:
    """Each force or couple of a table, followed by its mirror image if it has one."""
    key = ("load", index)
    is_numbered = bool(load.forces or load.count or len(load.on or ()) > 1 or places.typed.is_list_of_names(load.at))
    couple = load.moment or 0.0
    count = 0
    for row in _rows(load, key, places):
        for (spot, typed), (fx, fy) in zip(row, forces_of(load, index, count=len(row)), strict=True):
            count += 1
            name = f"{load.name}{count}" if load.name and is_numbered else load.name or ""
            yield _placed(spot, key, places, fx=fx, fy=fy, couple=couple, name=name)
            if load.mirror:
                image = _image(spot, (*key, "mirror"), places, by_x=_is_an_x(typed, places))
                yield _placed(image, key, places, fx=-fx, fy=fy, couple=-couple, name=f"{name}′" if name else "")


def _rows(load: LoadTable, key: Key, places: FramePlaces) -> Iterator[list[tuple[FrameSpot, Any]]]:
    """The table's places, each with what was typed for it. They are repeated on each member that it names."""
    if load.on is None:
        yield list(_spots(load, key, places))
    for name in load.on or ():
        yield list(_spots_on(name, load, key, places))


def _spots(load: LoadTable, key: Key, places: FramePlaces) -> Iterator[tuple[FrameSpot, Any]]:
    if load.places is not None:
        yield from ((places.spot(place, (*key, "places", k)), place) for k, place in enumerate(load.places))
        return
    if places.typed.is_list_of_names(load.at):
        if load.count:
            raise Refusal((*key, "count"), "the joints are listed already; leave out count and spacing")
        yield from ((places.spot(name, (*key, "at", k)), name) for k, name in enumerate(load.at or ()))
        return

    first = places.spot(load.at, (*key, "at"))
    yield first, load.at
    first_x, first_y = places.point_of(first)
    for k in range(1, load.count or 1):
        x = first_x + k * (load.spacing or 0.0)
        # A row that begins at a name or a point keeps to its height.
        yield places.spot_at((x,) if _is_an_x(load.at, places) else (x, first_y), (*key, "count")), load.at


def _is_an_x(typed: Any, places: FramePlaces) -> bool:
    return not isinstance(typed, list | tuple) and not (isinstance(typed, str) and typed in places.names.joints)


def _spots_on(name: str, load: LoadTable, key: Key, places: FramePlaces) -> Iterator[tuple[FrameSpot, Any]]:
    """The places on one named member: distances from its first joint, or points."""
    name_key = (*key, "on")
    run = places.run(name, name_key)
    typed_places: list[tuple[Any, Key]] = [(load.at, (*key, "at"))]
    if load.places is not None:
        typed_places = [(place, (*key, "places", k)) for k, place in enumerate(load.places)]
    for typed, place_key in typed_places:
        if isinstance(typed, list | tuple):
            if load.count:
                raise Refusal((*key, "count"), "a row on a named member begins at a distance along it; give that in at")
            point = places.typed.read(typed, place_key)
            assert not isinstance(point, int)
            yield places.spot_at(point, place_key, among=[leg.member for leg in run]), typed
            continue
        first = _distance(typed, place_key, places)
        for k in range(load.count or 1):
            distance_key = (*key, "count") if k else place_key
            distance = places.within(run, first + k * (load.spacing or 0.0), distance_key, name=name)
            yield _spot_along(run, distance, name_key, places), typed


def _distance(typed: Any, key: Key, places: FramePlaces) -> float:
    if isinstance(typed, str) and typed in places.names.joints:
        raise Refusal(key, "a load at a joint is on no one member; leave out on, or give a distance along it")
    try:
        return read_amount(typed, Kind(length=1), places.converter)
    except ValueError as error:
        raise Refusal(key, str(error)) from None


def _spot_along(run: list[Leg], distance: float, key: Key, places: FramePlaces) -> FrameSpot:
    leg = next(leg for leg in reversed(run) if leg.offset <= distance)
    spot = places.spot_on(leg.member, leg.along_member(distance))
    if not isinstance(spot, int) and places.frame.members[leg.member].is_bar:
        raise places.load_on_a_bar(leg.member, key)
    return spot


def _image(spot: FrameSpot, key: Key, places: FramePlaces, *, by_x: bool) -> FrameSpot:
    x, y = places.point_of(spot)
    image_x = 2 * places.midspan - x
    if abs(image_x - x) <= places.slack:
        raise Refusal(key, "a load at midspan would be counted twice; give it by itself")
    return places.spot_at((image_x,) if by_x else (image_x, y), key)


def _placed(
    spot: FrameSpot, key: Key, places: FramePlaces, *, fx: float, fy: float, couple: float, name: str
) -> SingleLoad:
    if not isinstance(spot, int):
        return MemberLoad(spot.member, spot.distance, fx=fx, fy=fy, m=couple, name=name)
    frame = places.frame
    if couple and spot in frame.full_hinges:
        cause = f"{frame.joints[spot].name} is a full hinge, which cannot take a couple"
        mend = 'put it on a member beside the hinge, or hinge only the other members there, as "B-C at B"'
        raise Refusal((*key, "moment"), f"{cause}; {mend}")
    if couple and spot in frame.pivots:
        cause = f"the pieces that cross at the pin {frame.joints[spot].name} turn apart"
        raise Refusal((*key, "moment"), f"{cause}; put the couple on one of their members, beside the pin")
    return JointLoad(spot, fx=fx, fy=fy, m=couple, name=name)
