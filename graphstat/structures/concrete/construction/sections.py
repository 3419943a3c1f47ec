"""The cracked section in pure bending: its neutral axis by a semicircle, its lever arm and its resisting moment.

The compressed face lies at y = 0 on the board, and the steel beneath it.
"""

from dataclasses import dataclass

from graphstat.constructions.equal_areas import Semicircle
from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.concrete.model import XY, Flange, Member, TensionSteel


@dataclass(frozen=True)
class NeutralAxis:
    """The axis, found by swinging the compressed `face` to a point `on_arc` of the semicircle, and that back."""

    semicircle: Semicircle
    face: Point
    on_arc: Point
    point: Point


@dataclass(frozen=True)
class DrawnSection:
    """A section whose concrete takes no tension.

    centre: where the compression acts.
    design_arm: the lever arm for the steel needed, the shear and the bond.
    stress_ratio: the stress at the compressed face, for a unit of stress in the steel.
    """

    steel: TensionSteel
    axis: NeutralAxis
    centre: Point
    d: Measure
    neutral: Measure
    lever_arm: Measure
    design_arm: Measure
    stress_ratio: Measure
    resisting: Measure

    def steel_stress(self, moment: Measure) -> Measure:
        return moment / (self.lever_arm * self.steel.area)

    def concrete_stress(self, moment: Measure) -> Measure:
        return self.steel_stress(moment) * self.stress_ratio


def draw_section(board: Construction, member: Member, steel: TensionSteel, depth: float) -> DrawnSection:
    face = board.point(0.0, 0.0, figure="section")
    bars = board.point(0.0, steel.inset - depth, figure="section")
    as_concrete = member.ratio * steel.area
    flange = member.compressed_flange(steel.face)

    axis = _neutral_axis(board, face, bars, area=as_concrete, width=flange.width if flange else member.width)
    centre = board.divide(face, axis.point, 1 / 3)
    if flange and -axis.point.y > flange.depth:
        # The wings of the flange are wholly compressed, so they join the steel as one area at their common centroid.
        wings = (flange.width - member.width) * flange.depth
        middle_of_flange = board.point(0.0, -flange.depth / 2, figure="section")
        centroid = board.divide(bars, middle_of_flange, wings / (wings + as_concrete))
        axis = _neutral_axis(board, face, centroid, area=wings + as_concrete, width=member.width)
        centre = _centre_of_a_tee(board, face, axis.point, flange, web=member.width)

    d = board.measure(face, bars)
    neutral = board.measure(face, axis.point, role="neutral-axis")
    lever_arm = board.measure(centre, bars, role="lever-arm")
    design_arm = lever_arm if member.lever_arm is None else d * member.lever_arm
    stress_ratio = neutral / board.measure(axis.point, bars) / member.ratio

    allowable = member.allowable
    by_steel = [arm * (allowable.steel * steel.area) for arm in (lever_arm, design_arm)]
    by_concrete = lever_arm * (allowable.concrete * steel.area) / stress_ratio
    resisting = min(*by_steel, by_concrete, key=lambda moment: moment.value)
    return DrawnSection(steel, axis, centre, d, neutral, lever_arm, design_arm, stress_ratio, resisting)


def _neutral_axis(board: Construction, face: Point, centroid: Point, *, area: float, width: float) -> NeutralAxis:
    """The axis lies where ½ b x² = A (d − x), which is (a + x)² + d² = (a + d)², for a = A ÷ b.

    So a + x and d are the sides of a right triangle, in the semicircle on a + d.
    """
    beyond_the_face = board.lay_off(face, board.up, area / width)
    semicircle = Semicircle(board, beyond_the_face, centroid, side=-1)
    foot = Semicircle(board, centroid, beyond_the_face).foot_of_chord(board.measure(centroid, face))
    on_arc = semicircle.over(foot)
    return NeutralAxis(semicircle, face, on_arc, semicircle.swung_down(on_arc))


def _centre_of_a_tee(board: Construction, face: Point, axis: Point, flange: Flange, *, web: float) -> Point:
    """The wedge of stress on the whole width of the flange, less the wedge that is lacking beside the web."""
    soffit = board.point(0.0, -flange.depth, figure="section")
    deep = board.measure(face, axis)
    shallow = board.measure(soffit, axis)
    whole = deep * deep * flange.width
    lacking = shallow * shallow * (flange.width - web)
    return board.divide(board.divide(face, axis, 1 / 3), board.divide(soffit, axis, 1 / 3), lacking / (lacking - whole))


@dataclass(frozen=True)
class DrawnBalance:
    """A rectangle whose concrete and steel reach their allowable stresses together: M = K b d² and As = p b d."""

    board: Construction
    k: Measure
    j: Measure
    K: Measure
    p: Measure

    def depth_needed(self, moment: Measure, width: float) -> Measure:
        return self.board.mean_proportional(moment / self.K, self.board.number(1 / width))


def draw_balance(board: Construction, member: Member) -> DrawnBalance:
    """On a section of unit depth, the line from one allowable stress to the other crosses at the neutral axis."""
    allowable = member.allowable
    face = board.point(0.0, 0.0, figure="section")
    bars = board.point(0.0, -1.0, figure="section")
    compression = board.lay_off(face, board.across, 1.0)
    tension = board.lay_off(bars, board.across, -allowable.steel / (member.ratio * allowable.concrete))
    axis = board.intersect(board.join(compression, tension), board.join(face, bars))
    k = board.measure(face, axis, role="balanced-axis")
    j = board.measure(board.divide(face, axis, 1 / 3), bars)
    force = k * (allowable.concrete / 2)
    return DrawnBalance(board, k, j, K=force * j, p=force / allowable.steel)


class DrawnSteps:
    """What curtailing asks of a route, on the board. Each section is drawn once."""

    def __init__(self, board: Construction, member: Member) -> None:
        self._board = board
        self._member = member
        self._sections: dict[tuple[TensionSteel, float], DrawnSection] = {}

    def section(self, steel: TensionSteel, depth: float) -> DrawnSection:
        if (steel, depth) not in self._sections:
            self._sections[steel, depth] = draw_section(self._board, self._member, steel, depth)
        return self._sections[steel, depth]

    def resisting(self, steel: TensionSteel, depth: float) -> float:
        return self.section(steel, depth).resisting.value

    def crossing(self, envelope: tuple[XY, XY], step: tuple[XY, XY]) -> Measure:
        board = self._board
        envelope_line, step_line = (
            board.join(board.point(*start, figure="moments"), board.point(*end, figure="moments"))
            for start, end in (envelope, step)
        )
        crossing = board.intersect(envelope_line, step_line, role="cut-off")
        return board.measure(board.origin, crossing, board.across)
