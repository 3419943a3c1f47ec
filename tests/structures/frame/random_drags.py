"""A frame's board with its handles dragged at random, beside the same frame as the stiffness method solves it."""

import math
import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from boards import DraggedBoard

import graphstat
from graphstat.structures.frame.analysis.scales import scale_of_movements, scales_of
from graphstat.structures.frame.model.loads import JointLoad, MemberLoad
from graphstat.structures.frame.numerics import FrameEquations


def with_named_loads(problem):
    """Its first case alone. Each load has a name, and so handles of its own."""
    case = problem.cases[0]
    named = {
        kind: tuple(load._replace(name=f"{kind}{k}") for k, load in enumerate(getattr(case, kind)))
        for kind in ("on_joints", "on_members", "along_members")
    }
    return replace(problem, cases=(replace(case, **named),))


class RandomDrags:
    """`frame` and `case` are the problem as it has been dragged so far."""

    def __init__(self, problem, seed):
        problem = with_named_loads(problem)
        self.board = DraggedBoard(graphstat.solve(problem))
        self._chance = random.Random(seed)
        self._handles = {handle.name for handle, _, _ in self.board.scene.handles}
        self._start = self.frame = problem.structure
        self._given = self.case = problem.cases[0]

    def move_joints(self, reach=0.3):
        """Each by up to `reach` of the shortest member."""
        most = reach * min(self._start.lengths)
        for k, joint in enumerate(self._start.joints):
            self.move_joint(k, *(part + self._chance.uniform(-most, most) for part in (joint.x, joint.y)))

    def move_joint(self, k, x, y):
        joints = list(self.frame.joints)
        joints[k] = joints[k]._replace(x=x, y=y)
        self.board.turn(f"Joint {joints[k].name}", x, y)
        self.frame = replace(self.frame, joints=tuple(joints))

    def move_loads(self):
        """After the joints, since a load keeps its share of its member."""
        given = self._given
        self.case = replace(
            given,
            on_joints=tuple(map(self._pulled, given.on_joints)),
            on_members=tuple(map(self._pulled, self._slid(given.on_members))),
            along_members=tuple(map(self._spread, given.along_members)),
        )

    def _any_setting(self, dial):
        return self._chance.choice([0.0, *(self._chance.uniform(dial.least, dial.most) for _ in range(7))])

    def _pulled(self, load: JointLoad | MemberLoad):
        if (name := f"Size and direction of {load.name}") in self._handles:
            angle = 15.0 * self._chance.randrange(-12, 12)
            size = self._any_setting(self.board.handle(name).dials[1])
            self.board.turn(name, angle, size)
            load = load._replace(fx=size * math.cos(math.radians(angle)), fy=size * math.sin(math.radians(angle)))
        if (name := f"Couple {load.name}") in self._handles:
            load = load._replace(m=self._any_setting(self.board.handle(name).dials[1]))
            self.board.turn(name, second=load.m)
        return load

    def _slid(self, loads):
        """Loads at one place have one handle."""
        handles = {(load.member, load.at): name for load in loads if (name := f"Place of {load.name}") in self._handles}
        for name in handles.values():
            dials = self.board.handle(name).dials
            stop = self._chance.randint(0, int((dials[0] or dials[1]).most))
            self.board.turn(name, *(stop if dial else None for dial in dials))
        for load in loads:
            name = handles.get((load.member, load.at))
            at = self.board.value(self.board.handle(name).says[0]) if name else load.at * self._stretch(load.member)
            yield load._replace(at=at)

    def _stretch(self, member):
        return self.frame.lengths[member] / self._start.lengths[member]

    def _spread(self, load):
        ends = [""] if load.first == load.last else [" at its start", " at its end"]
        intensities = []
        for end in ends:
            name = f"Intensity of {load.name}{end}"
            setting = self._any_setting(self.board.handle(name).dials[1])
            self.board.turn(name, second=setting)
            intensities.append(-setting if load.first + load.last < 0 else setting)
        dx, dy = self.frame.direction(load.member)
        return load._replace(
            start=load.start * self._stretch(load.member),
            end=min(load.end * self._stretch(load.member), self.frame.lengths[load.member]),
            first=intensities[0],
            last=intensities[-1],
            direction=(dy, -dx) if load.is_normal else load.direction,
            share={"length": 1.0, "span": abs(dx), "height": abs(dy)}[load.per],
        )

    def assert_agrees(self, tolerance=1e-8):
        """The readings, and every point of the diagrams and the deflected shape."""
        assert not self.board.trouble
        numbers = FrameEquations(self.frame).solve(self.case)
        scales = scales_of(self.frame, self.case, numbers)
        moves = scale_of_movements(self.frame, self.case, scales, np.abs(numbers.movements).max())
        expected = dict(self._expected(numbers, scales, moves))
        readings = {name.split(".", 2)[2]: value for name, value in self.board.readings.items()}
        for name in (name for name in readings if not name.startswith("redundants")):
            value, scale = expected[name]
            assert readings[name] == pytest.approx(value, abs=tolerance * scale), name
        for column, (panel, scale) in enumerate(
            [("Normal force", scales.force), ("Shear", scales.force), ("Moment", scales.moment)]
        ):
            self._assert_diagram(panel, column, numbers, tolerance * scale)
        if self.frame.has_stiffness:
            self._assert_deflected(numbers, tolerance * moves)

    def _expected(self, numbers, scales, moves):
        frame = self.frame
        for joint, (fx, fy, m) in numbers.reactions.items():
            name = frame.joints[joint].name
            yield f"reactions.{name}.fx", (fx, scales.force)
            yield f"reactions.{name}.fy", (fy, scales.force)
            yield f"reactions.{name}.m", (m, scales.moment)
        for k, member in enumerate(frame.members):
            if member.is_bar:
                yield f"bars.{member.name}", (numbers.ends[k, 0, 0], scales.force)
                continue
            for key, extreme in zip(("max", "min"), numbers.extremes(k), strict=True):
                yield f"members.{member.name}.extremes.{key}.M", (extreme.M, scales.moment)
        for joint, (dx, dy) in zip(frame.joints, numbers.movements, strict=True):
            yield f"deflections.{joint.name}.dx", (dx, moves)
            yield f"deflections.{joint.name}.dy", (dy, moves)

    def _by_member(self, panel, role):
        """The points of some marks between one joint and the next."""
        joints = {self.board.handle(f"Joint {joint.name}").at: k for k, joint in enumerate(self.frame.joints)}
        members = {member.joints: k for k, member in enumerate(self.frame.members)}
        for spots in self.board.spots(panel, role):
            cuts = [k for k, spot in enumerate(spots) if spot in joints]
            for start, end in pairwise(cuts):
                member = members[joints[spots[start]], joints[spots[end]]]
                yield member, np.array([self.board.value(spot) for spot in spots[start + 1 : end]])

    def _assert_diagram(self, panel, column, numbers, tolerance):
        """All its ordinates are the true ones, to one scale. Those of M are on the tension side."""
        drawn, true = [], []
        for k, tips in self._by_member(panel, "diagram"):
            dx, dy = self.frame.direction(k)
            along, right = ((tips - self.frame.point_on(k, 0.0)) @ [[dx, dy], [dy, -dx]]).T
            # Each place is taken a hair towards its own length, on its own side of any load there.
            hair = 1e-10 * self.frame.lengths[k]
            beyond = np.append(np.diff(along) > hair, False)
            values = numbers.effects(k, along + np.where(beyond, hair, -hair), beyond)[:, column]
            drawn += list(right if panel == "Moment" else np.abs(right))
            true += list(values if panel == "Moment" else np.abs(values))
        if true and np.abs(true).max() > 100 * tolerance:
            to_scale = np.array(drawn) * np.abs(true).max() / np.abs(drawn).max()
            assert to_scale == pytest.approx(true, abs=10 * tolerance), panel

    def _assert_deflected(self, numbers, tolerance):
        """It is enlarged as its caption says. Each member is matched with the points between its moved ends."""
        _, times, _ = self.board.scene.steps[-1]
        times = self.board.value(times)
        moved = np.array([(joint.x, joint.y) for joint in self.frame.joints]) + times * numbers.movements
        lines = [np.array(line) for line in self.board.drawn("Deflected", "deflected")]
        for k, member in enumerate(self.frame.members):
            start, end = moved[list(member.joints)]
            points = min((each for line in lines for each in _between(line, start, end, times * tolerance)), key=len)
            if len(points):
                way = np.array(self.frame.direction(k))
                left = np.array([-way[1], way[0]])
                distances = (points - start) @ way / ((end - start) @ way) * self.frame.lengths[k]
                sideways = (points - self.frame.point_on(k, 0.0)) @ left / times
                assert sideways == pytest.approx(numbers.sideways(k, distances), abs=10 * tolerance), member.name


def _between(line, start, end, tolerance):
    """The points of a line from where it passes one place to where it next passes another."""
    starts, ends = (np.flatnonzero(np.hypot(*(line - place).T) < tolerance + 1e-12) for place in (start, end))
    return [line[first + 1 : last] for first in starts for last in ends if first < last]
