"""The loads of a frame on dials: forces and couples, which stay on their joint or slide along their member."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Point
from graphstat.lessons.drawing import FORCE, FORCE_FONT, DraggedLoad
from graphstat.lessons.scene import Dial, Handle, Panel, Part, Spot
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.notation import round_step
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP
from graphstat.sheet.style import DOTTED, GREEN, LIGHTS, THIN, Style
from graphstat.structures.frame.analysis.results import CaseResults
from graphstat.structures.frame.board.bands import BandDials
from graphstat.structures.frame.board.marks import draw_couple, live_board
from graphstat.structures.frame.board.sliding import Slider, sliders
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.loading import (
    AppliedLoad,
    FrameLoading,
    GivenLoad,
    LoadOnMember,
    MemberLoading,
)
from graphstat.structures.frame.model.loads import JointLoad, MemberLoad
from graphstat.structures.frame.plates.surroundings import Surroundings, clearest, opposite

_ALL_NAMED = 6
# In mm.
_CLEAR = 2.2  # of a joint's handle
_COUPLE = 4.0  # its radius
_KNOB = 10.0  # from a couple's point to its handle, when it has no size
_KNOB_PER_COUPLE = 3.0

_STALK = Style(LIGHTS[GREEN], THIN, DOTTED)


@dataclass(frozen=True)
class _PointAction:
    """A force or a couple or both. `way` leads from its point to its arrow, which pushes or `hangs`."""

    given: JointLoad | MemberLoad
    name: str
    point: Point
    pulled: DraggedLoad | None
    couple: Dial | None
    way: XY
    hangs: bool


class FrameLoadDials:
    """The `loading` of one case, made of dials. A case with no force or couple gets a force P of nothing.

    names: what each load is called on the board.
    ways_at: by joint, the directions in which loads are drawn.
    """

    def __init__(self, form: FrameForm, outline: Surroundings, found: CaseResults, units: Units) -> None:
        case = found.case
        self._form = form
        self._board = live_board(form)
        self._outline = outline
        self._units = units
        singles: list[JointLoad | MemberLoad] = [*case.on_joints, *case.on_members]
        singles = singles or [_spare_load(form)]
        self._typical = max(math.hypot(load.fx, load.fy) for load in singles) or found.force_scale / 3
        on_members = [load for load in singles if isinstance(load, MemberLoad)]
        self._sliders = sliders(form, on_members, case.along_members)
        self._bands = BandDials(form, outline, case.along_members, units)
        self.ways_at: dict[int, list[XY]] = defaultdict(list)
        names = _names(singles)
        self._actions = [self._on_dials(load, name) for load, name in zip(singles, names, strict=True)]
        self.names: dict[GivenLoad, str] = dict(zip(singles, names, strict=True))
        self.names.update(self._bands.names.items())

        on_joints = defaultdict(list)
        placed = defaultdict(list)
        for action in self._actions:
            load = action.given
            if isinstance(load, JointLoad):
                on_joints[load.joint].append(AppliedLoad(self._force(action), load))
            else:
                placed[load.member].append(LoadOnMember(self._slider(load).fraction, self._force(action), load))
        laid = self._bands.laid
        loaded = {k: MemberLoading(form, k, placed[k], laid.get(k, ())) for k in sorted({*placed, *laid})}
        self.loading = FrameLoading(dict(on_joints), loaded, case.strains, case.movements)

    def draw(self, panel: Panel) -> None:
        self._bands.draw(panel)
        many = len(self._actions) > _ALL_NAMED
        gripped = set()
        for action in self._actions:
            grip = self._draw_action(panel, action, many=many)
            if isinstance(action.given, MemberLoad) and (slider := self._slider(action.given)) not in gripped:
                gripped.add(slider)
                slider.handle(panel, f"Place of {action.name}", grip)

    def _slider(self, load: MemberLoad) -> Slider:
        return self._sliders[load.member, load.at]

    def _on_dials(self, load: JointLoad | MemberLoad, name: str) -> _PointAction:
        board = self._board
        size = math.hypot(load.fx, load.fy)
        along = (load.fx / size, load.fy / size) if size else (0.0, -1.0)
        if isinstance(load, JointLoad):
            point = self._form.joints[load.joint]
            taken = [*self._outline.taken_at(load.joint), *self.ways_at[load.joint]]
        else:
            point = self._slider(load).point
            direction = self._form.frame.direction(load.member)
            taken = [direction, opposite(direction), *self._bands.sides(load.member)]
        is_only_a_couple = bool(load.m) and not size
        way = clearest([UP, DOWN, LEFT, RIGHT] if is_only_a_couple else [opposite(along), along], taken)
        if isinstance(load, JointLoad):
            self.ways_at[load.joint].append(way)
        force = PointLoad(point.x, point.y, load.fx, load.fy)
        pulled = None if is_only_a_couple else DraggedLoad.at(board, point, force, name, self._typical)
        couple = self._couple_dial(load.m) if load.m else None
        return _PointAction(load, name, point, pulled, couple, way, hangs=way == along)

    def _couple_dial(self, moment: float) -> Dial:
        """It can be trebled, or reversed."""
        least, most = sorted((-1.5 * moment, 3 * moment))
        return Dial(self._board.dial(moment), round_step(abs(moment) / 5), least, most)

    def _force(self, action: _PointAction) -> Force:
        couple = action.couple.number if action.couple else None
        if action.pulled:
            return Force(action.pulled.force.line_of_action, action.pulled.force.size, couple)
        return Force(self._board.parallel(self._form.down, action.point), self._form.nil, couple)

    def _draw_action(self, panel: Panel, action: _PointAction, *, many: bool) -> Spot:
        """Returns the place for a handle that moves it."""
        if action.couple:
            self._draw_couple(panel, action, action.couple, many=many)
        if action.pulled is None:
            return Spot(action.point)
        if action.hangs:
            return action.pulled.hang(panel, action.point, self._units.force, many=many)
        clear = _CLEAR if isinstance(action.given, JointLoad) else 0.8
        action.pulled.draw(panel, self._units.force, clear, many=many)
        return action.pulled.grip(clear)

    def _draw_couple(self, panel: Panel, action: _PointAction, dial: Dial, *, many: bool) -> None:
        """Its handle is on a stalk: pulled outwards it grows, and pushed in it turns the other way."""
        board = self._board
        moment = dial.number
        draw_couple(panel, action.point, moment, FORCE, "load", _COUPLE)
        x, y = action.way if action.pulled is None else (action.way[1], -action.way[0])
        sense = math.copysign(1.0, moment.value)
        # A polar handle stands behind its point if its size is positive there, and else ahead of it.
        line = board.line(action.point, -sense * x, -sense * y)
        reach = sense * _KNOB, _KNOB_PER_COUPLE / abs(moment.value)
        behind = -(moment * reach[1] + reach[0])
        knob = Spot(action.point, behind, 0.0, line)
        panel.line([Spot(action.point, _COUPLE * x, _COUPLE * y), knob], _STALK, "stalk")
        says: list[Part] = [moment, f" {self._units.moment}"]
        beyond = knob._replace(along=behind - 2.0 * sense)
        panel.label([board.size(moment), f" {self._units.moment}"], beyond, FORCE_FONT, optional=many)
        panel.handle(Handle("polar", f"Couple {action.name}", knob, (None, dial), says, reach=reach))


def _spare_load(form: FrameForm) -> JointLoad | MemberLoad:
    """On the member with the longest span, and of those the middlemost; or on the highest joint of a frame of bars."""
    frame = form.frame
    bending = [k for k, member in enumerate(frame.members) if not member.is_bar]
    if not bending:
        return JointLoad(max(range(len(frame.joints)), key=lambda k: frame.joints[k].y), name="P")
    middle = sum(joint.x for joint in frame.joints) / len(frame.joints)

    def merit(k: int) -> tuple[float, float]:
        span = abs(frame.direction(k)[0]) * frame.lengths[k]
        x, _ = frame.point_on(k, frame.lengths[k] / 2)
        return round(span / frame.size, 6), -round(abs(x - middle) / frame.size, 6)

    member = max(reversed(bending), key=merit)
    return MemberLoad(member, frame.lengths[member] / 3, name="P")


def _names(loads: Sequence[JointLoad | MemberLoad]) -> list[str]:
    """Their own, or else P1, M2 and so on. Those that are alike are numbered, since they name handles."""
    names = [load.name or f"{_letter(load)}{count}" for count, load in enumerate(loads, start=1)]
    return [name if names.count(name) == 1 else f"{name} ({count})" for count, name in enumerate(names, start=1)]


def _letter(load: JointLoad | MemberLoad) -> str:
    return "M" if load.m and not (load.fx or load.fy) else "P"
