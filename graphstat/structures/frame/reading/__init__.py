"""The [frame] table of a frame of any shape, with its loads."""

from dataclasses import replace

from graphstat.reading.messages import Mistakes
from graphstat.reading.readers import Context, Parts, SheetOffers
from graphstat.structures.frame.model import Frame, FrameJoint
from graphstat.structures.frame.reading.cases import read_cases
from graphstat.structures.frame.reading.hinges import pieces_apart, read_hinges, with_hinges
from graphstat.structures.frame.reading.layout import read_layout
from graphstat.structures.frame.reading.places import FramePlaces
from graphstat.structures.frame.reading.redundants import read_redundants
from graphstat.structures.frame.reading.soundness import check_held, check_joints
from graphstat.structures.frame.reading.stiffnesses import MemberStiffnesses
from graphstat.structures.frame.reading.supports import read_supports
from graphstat.structures.frame.reading.traffic import (
    influence_lines_offered,
    read_deck,
    read_moving_loads,
    read_stations,
)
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
        hinges = read_hinges(table.hinges, layout)
    with mistakes:
        stiffnesses = MemberStiffnesses(table, layout, context)
    mistakes.refuse()
    members = stiffnesses.given_to(with_hinges(hinges, layout))
    frame = replace(frame, members=members, supports=supports, pieces=pieces_apart(hinges.pieces, members, supports))
    check_held(frame)

    places = FramePlaces(frame, names, context.converter)
    with mistakes:
        releases = read_redundants(table.redundants, frame, names)
    with mistakes:
        deck = read_deck(table.deck, places)
    with mistakes:
        stations = read_stations(file.stations, places)
    with mistakes:
        cases = read_cases(file, places, movements, areas=stiffnesses.areas, warnings=context.warnings)
    mistakes.refuse()

    has_stiffness = stiffnesses.are_true_values(frame, cases)
    frame = replace(frame, has_stiffness=has_stiffness, releases=releases, deck=deck, stations=stations)
    lacking = "" if has_stiffness else f"{stiffnesses.wanted} in [frame]"
    lines = influence_lines_offered(file, frame)
    offers = SheetOffers(influence_lines=lines, stiffness_lacking=lacking, deflections_unasked=has_stiffness)
    return Parts(frame, cases, read_moving_loads(file, frame, cases), offers)
