"""A draughtsman who slips in one kind of move, to see that a check catches him."""

import graphstat
from graphstat.geometry import Construction, Measure


def slip(monkeypatch, move, role, *, figure=""):
    """Put out every point or measure with this role that a move makes; or only the points of figures so named."""
    true_move = getattr(Construction, move)

    def slipped(board, *inputs, **keys):
        made = true_move(board, *inputs, **keys)
        if made.role != role:
            return made
        if isinstance(made, Measure):
            made.value *= 1.001
        elif figure in made.figure:
            made.x += 0.001 * made.y + 1e-5
            made.y += 0.002 * made.y + 3e-5
        return made

    monkeypatch.setattr(Construction, move, slipped)


def failed_checks(**keys):
    return {check.name for check in graphstat.solve(graphstat.build(**keys)).checks if check.status == "failed"}
