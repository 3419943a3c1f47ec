"""The friction circle of a pin, with the thrust that touches it."""

from graphstat.claims import given, term
from graphstat.plates.dimensioning import fine_length
from graphstat.plates.inks import RESULTANT, RESULTANT_FONT
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.sheet import drafting
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BLUE, CONSTRUCTION, FINE, MEDIUM, SMALL, TINTS, Style
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.details.analysis.pin import PinAnalysis
from graphstat.structures.details.construction.pin import FrictionCircle
from graphstat.structures.details.plates.views import STEEL

_CIRCLE = Style(BLUE, MEDIUM, fill=TINTS[BLUE])  # a thrust within it does not turn the plate
FRICTION_KEY: list[KeyEntry] = [("friction circle", Style(BLUE, MEDIUM))]


def friction_figure(analysis: PinAnalysis, circle: FrictionCircle, rulers: Rulers) -> Figure:
    pin = analysis.pin
    friction = pin.friction
    assert friction is not None
    units = rulers.units
    radius = pin.radius
    way = (friction.dx, friction.dy)
    back = (-friction.dx, -friction.dy)

    def draw(pen: Pen) -> None:
        with pen.showing(GIVEN):
            pen.dot(circle.centre, "pin", radius / pen.sx, STEEL)
        with pen.showing(circle.radius):
            pen.dot(circle.centre, "friction-circle", circle.radius.value / pen.sx, _CIRCLE)
            pen.line([circle.centre, circle.tangent], FINE, "friction-radius")
            far_side = between(circle.tangent, circle.centre, 2.0)
            outward = (circle.centre.x - circle.tangent.x, circle.centre.y - circle.tangent.y)
            pen.call_out(f"ρ = {fine_length(circle.radius, units)}", far_side, outward, reach=radius / pen.sx)
        with pen.showing(GIVEN):
            drafting.centre_line(pen, (-radius, 0.0), (radius, 0.0))
            drafting.centre_line(pen, (0.0, -radius), (0.0, radius))
        with pen.showing(circle.corner):
            pen.line([circle.contact, circle.centre, circle.corner], CONSTRUCTION, "friction-triangle")
            beyond = between(circle.contact, circle.tangent, 2.0)
            pen.line([circle.contact, beyond], Style(RESULTANT.stroke, MEDIUM), "thrust")
            tail = pen.step(circle.contact, back, 13)
            pen.arrow(tail, circle.contact, RESULTANT, "thrust")
            pen.label(f"P = {given(friction.thrust, units.force)}", tail, back, RESULTANT_FONT)
            pen.label("φ", between(circle.contact, between(circle.centre, circle.tangent), 0.6), way, SMALL, gap=0)
            pen.dot(circle.contact, "contact", 0.6)

    moment = (term(friction.thrust) * term(circle.radius)).equals(circle.moment, units.moment)
    notes = [f"For the {friction.member}, with μ = tan φ = {given(friction.coefficient)}.", f"M = Pρ = {moment}."]
    extent = Box(-radius, -radius, radius, radius)
    return Figure("friction-circle", "Friction circle", draw, extent, rulers.length((48, 48), most=1.0), notes=notes)
