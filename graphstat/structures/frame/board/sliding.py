"""The places of the loads on a member. Each slides as far as its neighbours, and keeps its share of the length."""

import math
from collections import defaultdict
from collections.abc import Sequence

from graphstat.lessons.scene import Dial, Handle, Panel, Part, Spot
from graphstat.notation import round_step
from graphstat.structures.frame.board.marks import live_board
from graphstat.structures.frame.construction.form import Fraction, FrameForm
from graphstat.structures.frame.model.loads import MemberLoad, SpreadLoad

_STOPS = 30  # at least so many along a whole member
_SAME = 1e-9  # of its length


class Slider:
    """A place that starts `at` a distance along a member, and can stop at round distances `within` two others."""

    def __init__(self, form: FrameForm, member: int, at: float, within: tuple[float, float]) -> None:
        self._form = form
        self._board = board = live_board(form)
        self._member = member
        length = form.frame.lengths[member]
        step = round_step(length / _STOPS)
        low, high = within
        rounds = (count * step for count in range(math.floor(low / step), math.ceil(high / step) + 1))
        clear = _SAME * length
        stops = [at, *(stop for stop in rounds if low + clear < stop < high - clear and abs(stop - at) > clear)]
        # The arrow keys go to the right, or upwards.
        dx, dy = form.frame.direction(member)
        stops.sort(reverse=(dx if abs(dx) > abs(dy) else dy) < 0)
        self._fractions = [stop / length for stop in stops]
        self._dial = Dial(board.dial(stops.index(at)), step=1, least=0, most=len(stops) - 1)
        self.fraction: Fraction = board.pick(board.numbers(self._fractions), self._dial.number)
        self.point = form.point_on(member, self.fraction)

    def handle(self, panel: Panel, name: str, grip: Spot) -> None:
        if len(self._fractions) == 1:
            return
        form = self._form
        member = form.frame.members[self._member]
        dx, dy = form.frame.direction(self._member)
        dials = (self._dial, None) if abs(dx) > abs(dy) else (None, self._dial)
        distance = form.lengths[self._member] * self.fraction
        says: list[Part] = [distance, f" {panel.unit} from {form.frame.joints[member.start].name}"]
        stops = self._board.row([form.point_on(self._member, fraction) for fraction in self._fractions])
        panel.handle(Handle("track", name, grip, dials, says, stops))


def sliders(
    form: FrameForm, loads: Sequence[MemberLoad], spread: Sequence[SpreadLoad]
) -> dict[tuple[int, float], Slider]:
    """By member and starting distance. Loads at one place slide together; one at the edge of a band stays."""
    places = defaultdict(set)
    for load in loads:
        places[load.member].add(load.at)
    found = {}
    for member, own in places.items():
        length = form.frame.lengths[member]
        edges = [0.0, length, *(edge for each in spread if each.member == member for edge in (each.start, each.end))]
        for at in sorted(own):
            limits = [*edges, *((at + other) / 2 for other in own if other != at)]
            low = max(limit for limit in limits if limit < at + _SAME * length)
            high = min(limit for limit in limits if limit > at - _SAME * length)
            found[member, at] = Slider(form, member, at, within=(low, high))
    return found
