"""Frames that stand by the way they are built, in sizes that are left to chance. They have no loads yet."""

import math
from itertools import accumulate, pairwise
from string import ascii_uppercase


class Sketch:
    """A frame as it is drawn, line by line. Joints are named as they are first met, and known by their places."""

    def __init__(self):
        self.joints = {}
        self.members = []
        self.bars = []
        self.hinges = []
        self.supports = {}
        self.rigid = []
        self.is_locked = False  # whether members that did not stretch would hold one another fast

    def joint(self, point):
        place = [round(float(value), 3) for value in point]
        for name, known in self.joints.items():
            if known == place:
                return name
        name = ascii_uppercase[len(self.joints)]
        self.joints[name] = place
        return name

    def line(self, *points):
        names = [self.joint(point) for point in points]
        self.members += [f"{start}-{end}" for start, end in pairwise(names)]

    def bar(self, start, end):
        self.bars.append(f"{self.joint(start)}-{self.joint(end)}")

    def hinge(self, point, towards=None):
        """The whole joint, or only the member that runs `towards` another point."""
        name = self.joint(point)
        if towards is None:
            self.hinges.append(name)
            return
        ends = {name, self.joint(towards)}
        [member] = [member for member in self.members if set(member.split("-")) == ends]
        self.hinges.append(f"{member} at {name}")

    def hold(self, point, support):
        self.supports[self.joint(point)] = support

    def step(self, member):
        (x0, y0), (x1, y1) = (self.joints[name] for name in member.split("-"))
        return x1 - x0, y1 - y0

    def length(self, member):
        return math.hypot(*self.step(member))


def _span(chance):
    return chance.choice([4, 5, 6, 7.5, 8])


def _height(chance):
    return chance.choice([3, 3.5, 4, 5])


def _prop(chance):
    """A support that holds one direction, within 30° of the vertical."""
    angle = chance.choice([60, 75, 105, 120])
    stiffness = chance.choice([500, 2000, 8000])
    inclined = {"type": "roller", "angle": angle}
    spring = {"type": "spring", "stiffness": stiffness}
    return chance.choice(["roller", "roller", "roller", inclined, inclined, spring, spring | {"angle": angle}])


def _foot(chance):
    """A support that holds both ways and rotation."""
    return chance.choice(["fixed", "fixed", {"type": "pin", "rotational_stiffness": chance.choice([4000, 20_000])}])


def _portal(chance, sketch):
    """Two posts, and a beam or two rafters. It returns the five joints from foot to foot."""
    span = _span(chance) + 2
    height = _height(chance)
    rise = chance.choice([0, 0, 1.5, 2])
    splay = chance.choice([0, 0, 0, 1])
    step = chance.choice([0, 0, 1])
    points = [(-splay, 0), (0, height), (span / 2, height + rise), (span, height), (span, step)]
    sketch.line(*points)
    if chance.random() < 0.4:
        sketch.line((-chance.choice([1.5, 2]), height), points[1])
    return points


# Determinate


def post_with_arms(chance, sketch):
    height = _height(chance)
    top = (chance.choice([0, 0, 1]), height + 2)
    sketch.line((0, 0), (0, height), top, (top[0] + 3, top[1] + chance.choice([0, 1])))
    sketch.line((0, height), (-2, height), *[(-2, height - 1)] * chance.randint(0, 1))
    sketch.hold((0, 0), _foot(chance))


def simply_held(chance, sketch):
    left, knee, _, _, right = _portal(chance, sketch)
    way = chance.choice(["pin", "pin", "guided", "rollers"])
    sketch.hold(right, _prop(chance))
    if way == "rollers":
        sketch.hold(left, "roller")
        sketch.hold(right, "roller")
        sketch.hold(knee, {"type": "roller", "angle": 0})
    else:
        sketch.hold(left, way)


def three_hinged(chance, sketch):
    left, _, crown, knee, right = _portal(chance, sketch)
    sketch.hinge(chance.choice([crown, crown, knee]))
    sketch.hold(left, "pin")
    sketch.hold(right, "pin")
    return knee


def with_a_lean_to(chance, sketch):
    """Compound: the lean-to rests on a frame that stands by itself."""
    x, y = three_hinged(chance, sketch)
    eaves = (x + chance.choice([3, 4]), y - chance.choice([0, 1]))
    foot = (eaves[0], 0)
    sketch.line((x, y), eaves, foot)
    if sketch.joint((x, y)) not in sketch.hinges:
        sketch.hinge((x, y), towards=eaves)
    if chance.random() < 0.5:
        sketch.hinge(eaves)
        sketch.hold(foot, "pin")
    else:
        sketch.hold(foot, "roller")


def gerber(chance, sketch):
    span = _span(chance)
    height = _height(chance)
    first_hinge = (span + 1.5, height)
    second_hinge = (2 * span, height)
    post = 2 * span + 1.5
    sketch.line((0, height), (span, height), first_hinge, second_hinge, (post, height), (post + 3, height))
    sketch.line((span, 0), (span, height))
    sketch.line((post, 0), (post, height))
    sketch.hinge(first_hinge)
    sketch.hinge(second_hinge)
    sketch.hold((0, height), "roller")
    if chance.random() < 0.5:
        sketch.hold((span, 0), "pin")
        sketch.hold((post, 0), "roller")
        sketch.hold((post + 3, height), "roller")
    else:
        sketch.hold((span, 0), "roller")
        sketch.hold((post, 0), _foot(chance))


def crane(chance, sketch):
    height = _height(chance)
    reach = chance.choice([2.5, 3, 4])
    root, top, eye = (0, height), (0, height + 2), (reach, height)
    sketch.line((0, 0), root, top)
    sketch.line(root, eye, (reach + 1.5, height))
    sketch.hinge(root, towards=eye)
    sketch.bar(top, eye)
    way = chance.choice(["fixed", "stayed", "collar"])
    sketch.hold((0, 0), _foot(chance) if way == "fixed" else "pin")
    if way == "stayed":
        sketch.bar((-3, 0), top)
        sketch.hold((-3, 0), "pin")
    if way == "collar":
        sketch.hold(top, {"type": "roller", "angle": 0})


def hinged_ring(chance, sketch):
    """A ring with three hinges, or a pair of rafters and a collar, which comes to the same."""
    span = _span(chance)
    height = _height(chance)
    if chance.random() < 0.5:
        crown = (span / 2, height + chance.choice([0, 1]))
        sketch.line((0, 0), (0, height), crown, (span, height), (span, 0), (0, 0))
        for point in ((0, 0), crown, chance.choice([(span, 0), (span, height)])):
            sketch.hinge(point)
    else:
        collar = (span / 4, height / 2), (3 * span / 4, height / 2)
        sketch.line((0, 0), collar[0], (span / 2, height), collar[1], (span, 0))
        sketch.hinge((span / 2, height))
        sketch.bar(*collar)
    sketch.hold((0, 0), "pin")
    sketch.hold((span, 0), _prop(chance))


def complex_form(chance, sketch):
    """No part can be solved by itself, nor any two together."""
    span = _span(chance) + 2
    height = _height(chance)
    if chance.random() < 0.5:
        # A hexagon with its three long diagonals. It would be critical if its corners lay on a conic.
        corners = [(0, 0), (-1, height), (0.4 * span, height + 2), (span + 1, height), (span, 0), (0.55 * span, 1)]
        sketch.line(*corners[:5])
        for corner in corners[1:4]:
            sketch.hinge(corner)
        for start, end in ((4, 5), (5, 0), (0, 3), (1, 4), (2, 5)):
            sketch.bar(corners[start], corners[end])
        sketch.hold(corners[0], "pin")
        sketch.hold(corners[4], "roller")
    else:
        # Three parts in a chain. The lines of the legs meet well away from the line of the prop.
        knees = (2, height), (span + 2, height)
        prop = (2 + span / 4, height)
        sketch.line((0, 0), knees[0], prop, knees[1], (span + 4, 0))
        sketch.hinge(knees[0])
        sketch.hinge(knees[1])
        sketch.hold((0, 0), "pin")
        sketch.hold(prop, "roller")
        sketch.hold((span + 4, 0), "pin")


# Redundant


def held_portal(chance, sketch):
    left, first_knee, crown, knee, right = _portal(chance, sketch)
    sketch.hold(left, _foot(chance))
    sketch.hold(right, chance.choice([_foot(chance), "pin", _prop(chance), {"type": "guided", "angle": 90}]))
    if sketch.supports[sketch.joint(right)] in ("pin", "fixed") and chance.random() < 0.5:
        sketch.hinge(crown)
    if crown[1] > knee[1] and chance.random() < 0.5:
        sketch.bar(first_knee, knee)


def bays_and_storeys(chance, sketch):
    bays, storeys = chance.choice([(2, 1), (2, 1), (3, 1), (1, 2), (2, 2), (1, 3)])
    xs = [0, *accumulate(_span(chance) for _ in range(bays))]
    ys = [0, *accumulate(_height(chance) for _ in range(storeys))]
    for x in xs:
        sketch.line(*[(x, y) for y in ys])
        sketch.hold((x, 0), chance.choice([_foot(chance), "pin"]) if x else "fixed")
    for y in ys[1:]:
        sketch.line(*[(x, y) for x in xs])
        if chance.random() < 0.3:
            sketch.hinge((xs[-1], y), towards=(xs[-2], y))
    if chance.random() < 0.3:
        sketch.line((xs[-1], ys[1]), (xs[-1] + 2, ys[1]))
    if chance.random() < 0.4:
        sketch.bar((0, 0), (xs[1], ys[1]))
        if chance.random() < 0.5:
            sketch.bar((xs[1], 0), (0, ys[1]))
            sketch.is_locked = True


def vierendeel(chance, sketch):
    """With one panel, it is a closed ring."""
    panels = chance.randint(1, 4)
    width = chance.choice([3, 4])
    camber = chance.choice([0, 0, 0.25])
    lower = [(k * width, 0) for k in range(panels + 1)]
    upper = [(k * width, 2.5 + camber * k * (panels - k)) for k in range(panels + 1)]
    sketch.line(*lower)
    sketch.line(*upper)
    for post in zip(lower, upper, strict=True):
        sketch.line(*post)
    sketch.is_locked = chance.random() < 0.25
    sketch.hold(lower[0], "pin")
    sketch.hold(lower[-1], "pin" if sketch.is_locked else _prop(chance))


def trussed_beam(chance, sketch):
    posts = chance.randint(1, 2)
    width = chance.choice([3, 4])
    beam = [(k * width, 0) for k in range(posts + 2)]
    tie = [beam[0], *[(x, -chance.choice([1, 1.5])) for x, _ in beam[1:-1]], beam[-1]]
    sketch.line(*beam)
    for ends in [*pairwise(tie), *zip(beam[1:-1], tie[1:-1], strict=True)]:
        sketch.bar(*ends)
    sketch.hold(beam[0], "pin")
    sketch.hold(beam[-1], _prop(chance))


def hung_beam(chance, sketch):
    """On wires from a wall. It is often rigid."""
    span = _span(chance)
    beam = [(0, 0), (0.4 * span, 0), (0.8 * span, 0), (span, 0)]
    hook = (0, _height(chance))
    sketch.line(*beam)
    sketch.bar(hook, beam[1])
    sketch.bar(hook, beam[2])
    sketch.hold(beam[0], "pin")
    sketch.hold(hook, "pin")
    if chance.random() < 0.5:
        sketch.rigid = list(sketch.members)
        sketch.is_locked = True


def on_legs(chance, sketch):
    """A continuous beam on raking legs, and on a support of any kind at each end."""
    span = _span(chance)
    height = _height(chance)
    beam = [(0, height), (span, height), (2.2 * span, height), (3 * span, height)]
    sketch.line(*beam)
    for head, rake in zip(beam[1:3], (-1.5, 1.5), strict=True):
        foot = (head[0] + rake * chance.randint(0, 1), 0)
        sketch.line(foot, head)
        sketch.hold(foot, chance.choice(["pin", _foot(chance)]))
    sketch.hold(beam[0], chance.choice(["pin", "guided", _prop(chance)]))
    sketch.hold(beam[-1], chance.choice(["fixed", _prop(chance), _prop(chance)]))
    sketch.is_locked = True


DETERMINATE = [simply_held, three_hinged, crane, with_a_lean_to, post_with_arms, gerber, hinged_ring, complex_form]
REDUNDANT = [held_portal, bays_and_storeys, trussed_beam, vierendeel, on_legs, hung_beam, bays_and_storeys]
