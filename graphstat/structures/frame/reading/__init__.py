"""The [frame] table of a frame of any shape, with its loads."""

from dataclasses import replace

from graphstat.reading.messages import Mistakes, Refusal
from graphstat.reading.readers import Context, Parts, SheetOffers
from graphstat.structures.frame.model import Frame, FrameJoint
from graphstat.structures.frame.reading.cases import read_cases
from graphstat.structures.frame.reading.hinges import with_hinges
from graphstat.structures.frame.reading.layout import read_layout
from graphstat.structures.frame.reading.places import FramePlaces
from graphstat.structures.frame.reading.redundants import read_redundants
from graphstat.structures.frame.reading.soundness import check_held, check_joints
from graphstat.structures.frame.reading.stiffnesses import MemberStiffnesses
from graphstat.structures.frame.reading.supports import read_supports
from graphstat.structures.frame.schema import AnyFrameFile


def read_frame(file: AnyFrameFile, context: Context) -> Parts:
    table = file.frame
    layout = read_layout(table, context.warnings)
    names = layout.names
    joints = tuple(FrameJoint(name, *place) for name, place in zip(names.joints, names.places, strict=True))
    frame = Frame(joints, layout.members, supports=(), origin=names.origin)
    check_joints(frame, layout, context.warnings)

    mistakes = Mistakes()
    with mistakes:
        supports, movements = read_supports(table, layout, context.warnings)
    with mistakes:
        members = with_hinges(table.hinges, layout)
    with mistakes:
        stiffnesses = MemberStiffnesses(table, layout, context)
    mistakes.refuse()
    frame = replace(frame, members=stiffnesses.given_to(members), supports=supports)
    check_held(frame)

    places = FramePlaces(frame, names, context.converter)
    with mistakes:
        releases = read_redundants(table.redundants, frame, names)
    with mistakes:
        deck = _deck(table.deck, places)
    with mistakes:
        cases = read_cases(file, places, movements, areas=stiffnesses.areas, warnings=context.warnings)
    mistakes.refuse()

    has_stiffness = stiffnesses.are_true_values(frame, cases)
    frame = replace(frame, has_stiffness=has_stiffness, releases=releases, deck=deck)
    lacking = "" if has_stiffness else f"{stiffnesses.wanted} in [frame]"
    return Parts(frame, cases, offers=SheetOffers(stiffness_lacking=lacking, deflections_unasked=has_stiffness))


def _deck(typed: list[str], places: FramePlaces) -> tuple[int, ...]:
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
    return tuple(joints)
