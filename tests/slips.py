"""Ways to break the drawing on purpose, to see that a check or a test catches it."""

import graphstat
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Measure
from graphstat.lessons import drawing


def tamper(monkeypatch, owner, name, broken):
    """Put `broken(sound)` in the place of a sound function."""
    monkeypatch.setattr(owner, name, broken(getattr(owner, name)))


def spoiling(spoil):
    """For `tamper`: the function runs as it should, and its answer is spoilt."""
    return lambda sound: lambda *args, **keys: spoil(sound(*args, **keys))


def spoil_answer(monkeypatch, owner, name, spoil):
    tamper(monkeypatch, owner, name, spoiling(spoil))


def halved(value):
    return value * 0.5


def slip(monkeypatch, move, role, *, figure=""):
    """Put out every point or measure with this role that a move makes; or only the points of figures so named."""

    def slipped(made):
        if made.role != role:
            return made
        if isinstance(made, Measure):
            made.value *= 1.001
        elif figure in made.figure:
            made.x += 0.001 * made.y + 1e-5
            made.y += 0.002 * made.y + 3e-5
        return made

    spoil_answer(monkeypatch, Construction, move, slipped)


def break_the_funicular(monkeypatch):
    """Make the one funicular slip: each string after a force starts a little way along that force's line."""
    beyond = Funicular.beyond

    def slipped(funicular, string, force, tip):
        corner, following = beyond(funicular, string, force, tip)
        if following.line is not None:
            board = funicular.board
            start = board.lay_off(following.line.start, force.line_of_action, 1e-3 * funicular.polygon.extent)
            following.line = board.parallel(following.line, start, role="string")
        return corner, following

    monkeypatch.setattr(Funicular, "beyond", slipped)


def double_the_ordinates(monkeypatch):
    """Make every diagram on a board twice as tall as the values that are lettered on it."""
    diagram = drawing.diagram

    def doubled(panel, feet, ways, values, colour, times, *more, **named):
        diagram(panel, feet, ways, values, colour, 2 * times, *more, **named)

    monkeypatch.setattr(drawing, "diagram", doubled)


def failed_checks(**keys):
    return {check.name for check in graphstat.solve(graphstat.build(**keys)).checks if check.status == "failed"}
