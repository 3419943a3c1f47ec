"""Reading a frame's figures back from its sheets, in the frame's own coordinates."""

from helpers import solved

import graphstat
from graphstat.sheet.marks import Disc, Stroke, Text


def first_sheet(frame, *loads, **keys):
    """Its figures and tables, by name."""
    [sheet] = graphstat.draw(solved(frame=frame, load=list(loads), **keys), sheets=1)
    return groups(sheet)


def groups(*sheets):
    return {group.name: group for sheet in reversed(sheets) for group in sheet.groups}


def true_place(figure, point):
    left, top = figure.placing.origin
    return (point[0] - left) * figure.scale, (top - point[1]) * figure.scale


def lines(figure, role):
    """The corners of each line or shape that has this role."""
    strokes = [mark for mark in figure.marks if isinstance(mark, Stroke) and mark.role == role]
    return [[true_place(figure, point) for point in stroke.points] for stroke in strokes]


def corners(figure, role):
    return [corner for line in lines(figure, role) for corner in line]


def rings(figure, role):
    discs = [mark for mark in figure.marks if isinstance(mark, Disc) and mark.role == role]
    return [true_place(figure, disc.box.middle) for disc in discs]


def texts(group, role=None):
    return [mark.text for mark in group.marks if isinstance(mark, Text) and role in (None, mark.role)]


def prose(group):
    return " ".join(texts(group))
