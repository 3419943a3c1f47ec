"""Whether a frame stands, and what moves if it does not. This is a matter of its shape alone, and not of stiffness.

Members that are rigidly joined make one body, which can only slide and turn. So a frame with few hinges has few
equations, however many members it has.
"""

import math
from collections import defaultdict
from typing import NamedTuple

from graphstat.errors import ProblemError
from graphstat.model.origin import Pair
from graphstat.notation import place
from graphstat.numerics.sparse import Elimination
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.numerics.refusals import some

_NIL = 1e-9  # the terms are direction cosines and ratios of lengths, so this holds in any units
_STILL = 1e-4  # of the largest movement
_AXES = ((1.0, 0.0), (0.0, 1.0))


class _FreeBody(NamedTuple):
    """A rigid part, or the pin of a full hinge, which has no `reach` and cannot turn.

    Its equations begin at `row`: the forces along x and y, and the moments about `pivot` divided by the reach.
    """

    row: int
    pivot: Pair
    reach: float | None


def refuse_mechanism(frame: Frame) -> None:
    bodies, count = _bodies_of_nodes(frame)
    connections = _connections(frame, bodies)
    equations: list[dict[int, float]] = [{} for _ in range(count)]
    for column, terms in enumerate(connections):
        for row, term in terms.items():
            equations[row][column] = term
    statics = Elimination(equations, len(connections), _NIL)
    # By virtual work, factors on the equations that leave no force in them are movements that nothing resists.
    freedoms = len(statics.dependent)
    movement = statics.dependence(statics.dependent[0]) if freedoms else statics.near_dependence()
    if movement is None:
        return
    moves = [_move_of(bodies[joint], frame.place(joint), movement) for joint in range(len(frame.joints))]
    verdict = "a mechanism" if freedoms else "a mechanism, or too nearly one to be solved"
    raise ProblemError(f"frame: the frame is {verdict}: {_what_moves(frame, moves)}; {_remedy(frame, freedoms, moves)}")


def _bodies_of_nodes(frame: Frame) -> tuple[list[_FreeBody], int]:
    """The body to which each node belongs, and the number of equations that they have in all."""
    bodies: dict[int, _FreeBody] = {}
    row = 0
    for first, first_joint in enumerate(frame.joints_of_nodes):
        if first in bodies:
            continue
        pivot = frame.place(first_joint)
        if first in frame.full_hinges:
            bodies[first] = _FreeBody(row, pivot, reach=None)
            row += 2
            continue
        nodes, reached = _rigidly_joined(frame, first)
        reach = max(math.dist(pivot, frame.place(joint)) for joint in reached) or frame.size
        bodies |= dict.fromkeys(nodes, _FreeBody(row, pivot, reach))
        row += 3
    return [bodies[node] for node in range(len(bodies))], row


def _rigidly_joined(frame: Frame, first: int) -> tuple[set[int], set[int]]:
    """The nodes that turn with this one, and all the joints that their members reach, hinged ends included."""
    nodes = {first}
    reached = {frame.joints_of_nodes[first]}
    waiting = [first]
    while waiting:
        near = waiting.pop()
        for k, side in frame.ends_at[frame.joints_of_nodes[near]]:
            member = frame.members[k]
            if member.hinged[side] or frame.nodes[k][side] != near:
                continue
            reached.add(member.joints[1 - side])
            far = frame.nodes[k][1 - side]
            if far not in nodes and not member.hinged[1 - side]:
                nodes.add(far)
                waiting.append(far)
    return nodes, reached


def _connections(frame: Frame, bodies: list[_FreeBody]) -> list[dict[int, float]]:
    """For each force that a hinge, a bar or a support can give, its terms in the equations of the bodies."""
    connections = []
    for k, member in enumerate(frame.members):
        start, end = (bodies[node] for node in frame.nodes[k])
        if start is end:
            continue
        hinge = frame.place(member.start if member.hinged[0] else member.end)
        directions = [frame.direction(k)] if all(member.hinged) else _AXES
        for dx, dy in directions:
            connections.append(_terms(start, hinge, (dx, dy)) | _terms(end, hinge, (-dx, -dy)))
    for piece, body in zip(frame.pieces, bodies[len(frame.joints) :], strict=True):
        rest, pin = bodies[piece.joint], frame.place(piece.joint)
        if body is not rest:
            connections += [_terms(body, pin, (dx, dy)) | _terms(rest, pin, (-dx, -dy)) for dx, dy in _AXES]
    for joint, direction, _ in frame.restraints:
        body = bodies[joint]
        connections.append(_terms(body, frame.place(joint), direction) if direction else {body.row + 2: 1.0})
    return connections


def _terms(body: _FreeBody, at: Pair, force: Pair) -> dict[int, float]:
    fx, fy = force
    terms = {body.row: fx, body.row + 1: fy}
    if body.reach:
        x, y = at[0] - body.pivot[0], at[1] - body.pivot[1]
        terms[body.row + 2] = (x * fy - y * fx) / body.reach
    return terms


def _move_of(body: _FreeBody, point: Pair, movement: list[float]) -> complex:
    """From here on, places and moves are complex numbers."""
    dx, dy = (sum(term * movement[row] for row, term in _terms(body, point, axis).items()) for axis in _AXES)
    return complex(dx, dy)


def _what_moves(frame: Frame, moves: list[complex]) -> str:
    if not frame.supports:
        return "nothing holds it"
    farthest = max(moves, key=abs)
    moves = [move / abs(farthest) for move in moves]
    moving = [joint for joint, move in enumerate(moves) if abs(move) > _STILL]
    members = [k for k, member in enumerate(frame.members) if max(abs(moves[end]) for end in member.joints) > _STILL]
    parts = _turning_parts(frame, moves, members)
    joints = some([frame.joints[joint].name for joint in moving])
    way = _way(farthest)

    if len(parts) == 1 and len(parts[0]) == len(members):
        names = some([frame.members[k].name for k in members])
        subject = "the whole of it" if len(members) == len(frame.members) > 1 else f"the part {names}"
        return f"{subject} turns about {_centre(frame, moves, members[0])}"
    if len(moving) == 1:
        fault = f"joint {joints} moves {way}"
    elif any(abs(moves[joint] - moves[moving[0]]) > _STILL for joint in moving):
        fault = f"joints {joints} move"
    elif len(moving) == len(frame.joints):
        fault = f"the whole of it slides {way}"
    elif parts and way == "sideways":
        fault = f"joints {joints} sway sideways"
    else:
        fault = f"joints {joints} move {way}"
    if not 0 < len(parts) <= 3:
        return fault
    turnings = [_turning(frame, moves, part) for part in parts]
    return f"{fault}, as {some(turnings)}"


def _turning_parts(frame: Frame, moves: list[complex], members: list[int]) -> list[list[int]]:
    """The members that turn, in groups that turn alike about one point."""
    parts = defaultdict(list)
    for k in members:
        turn = _turn(frame, moves, k)
        if abs(turn) * frame.size > _STILL:
            start = frame.members[k].start
            at_first_joint = moves[start] + 1j * turn * (complex(*frame.place(0)) - complex(*frame.place(start)))
            # The odd unit keeps round numbers away from the places where rounding could go either way.
            motion = (turn * frame.size, at_first_joint.real, at_first_joint.imag)
            parts[tuple(round(value / (math.pi * _STILL)) for value in motion)].append(k)
    return list(parts.values())


def _turning(frame: Frame, moves: list[complex], part: list[int]) -> str:
    names = some([frame.members[k].name for k in part])
    subject = names if len(part) == 1 else f"the part {names}"
    return f"{subject} turns about {_centre(frame, moves, part[0])}"


def _turn(frame: Frame, moves: list[complex], member: int) -> float:
    start, end = frame.members[member].joints
    return ((moves[end] - moves[start]) / (complex(*frame.place(end)) - complex(*frame.place(start)))).imag


def _centre(frame: Frame, moves: list[complex], member: int) -> str:
    """The point about which a member turns."""
    start = frame.members[member].start
    centre = complex(*frame.place(start)) + 1j * moves[start] / _turn(frame, moves, member)
    for joint in frame.joints:
        if abs(complex(joint.x, joint.y) - centre) < _STILL * frame.size:
            return joint.name
    x, y = (place(value, extent=frame.size) for value in frame.origin.placed(centre.real, centre.imag))
    return f"the point [{x}, {y}]"


def _way(move: complex) -> str:
    angle = round(math.degrees(math.atan2(move.imag, move.real))) % 180
    return {0: "sideways", 90: "up and down"}.get(angle, f"along a line at {angle}°")


def _remedy(frame: Frame, freedoms: int, moves: list[complex]) -> str:
    if not frame.supports:
        return "add supports"
    remedy = _usual_remedy(frame, freedoms)
    if freedoms != 1 or not _members_only_slide(frame, moves):
        return remedy
    return f"{remedy}. If no load pushes it sideways, {_steadying(frame)}; that adds no force"


def _members_only_slide(frame: Frame, moves: list[complex]) -> bool:
    """Textbooks leave a beam that hangs from wires, or stands on springs, free to move sideways."""
    farthest = max(moves, key=abs)
    joints = _joints_of_members(frame)
    is_sideways = abs(farthest.imag) < _STILL * abs(farthest)
    return bool(joints) and is_sideways and all(abs(moves[joint] / farthest - 1) < _STILL for joint in joints)


def _joints_of_members(frame: Frame) -> list[int]:
    return sorted({joint for member in frame.members if not member.is_bar for joint in member.joints})


def _steadying(frame: Frame) -> str:
    roller = '{ type = "roller", angle = 0 }'
    for support in frame.supports:
        if support.type == "roller" and support.joint in _joints_of_members(frame):
            return f"make {frame.joints[support.joint].name} a pin"
    for joint in _joints_of_members(frame):
        if joint not in frame.support_at:
            return f"add the support {frame.joints[joint].name} = {roller}"
    return f"part a member at a new joint, and give that the support {roller}"


def _usual_remedy(frame: Frame, freedoms: int) -> str:
    if frame.redundancy >= 0:
        return (
            "it has members and supports enough by count, but in a critical form or the wrong places; "
            "move a joint or a hinge, turn a roller, or add a bar or a support"
        )
    if freedoms > 1:
        return f"it can move in {freedoms:,} ways, so add supports or bars, or take out hinges"
    return "add a support or a bar, or take out a hinge"
