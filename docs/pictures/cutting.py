"""Named figures cut out of a sheet, as a small sheet of their own."""

from collections.abc import Sequence
from dataclasses import replace

from graphstat.sheet.marks import Box, Group, Sheet, shifted

MARGIN = 3.0  # mm
GAP = 10.0
# A page shrinks a picture that is too wide, but never enlarges one.
ZOOM = 1.4
PROJECTIONS = "projections"


def first_with(sheets: Sequence[Sheet], names: Sequence[str]) -> Sheet:
    """The first sheet that has all these figures or tables."""
    for sheet in sheets:
        if set(names) <= {group.name for group in sheet.groups}:
            return sheet
    known = "; ".join(f"{sheet.name} has {', '.join(group.name for group in sheet.groups)}" for sheet in sheets)
    raise LookupError(f"No sheet has {' and '.join(names)}: {known}.")


def first_showing(slides: Sequence[Sheet], figure: str, role: str) -> Sheet:
    """The first slide on which that figure has a mark of that role."""
    for slide in slides:
        if any(mark.role == role for group in _named(slide, [figure]) for mark in group.marks):
            return slide
    raise LookupError(f"No slide has a mark of the role {role} in the figure {figure}.")


def cut(sheet: Sheet, figures: Sequence[str], beside: Sequence[str] = ()) -> Sheet:
    """The `figures` as they lie, with the lines carried between them. Those `beside` are moved to their right."""
    groups = _named(sheet, figures)
    box = _extent(groups)
    if len(figures) > 1:
        groups = [*_named(sheet, [PROJECTIONS]), *groups]
    if beside:
        others = _named(sheet, beside)
        their_box = _extent(others)
        others = _moved(others, box.right + GAP - their_box.left, box.bottom - their_box.bottom)
        groups += others
        box = Box.around([box, _extent(others)])
    paper = box.grown(MARGIN)
    groups = _moved(groups, -paper.left, -paper.top, ZOOM)
    return replace(sheet, width=paper.width * ZOOM, height=paper.height * ZOOM, groups=groups)


def _named(sheet: Sheet, names: Sequence[str]) -> list[Group]:
    """The first group of each name. Figures come before tables, which may share their names."""
    found: dict[str, Group] = {}
    for group in sheet.groups:
        if group.name in names:
            found.setdefault(group.name, group)
    return list(found.values())


def _extent(groups: Sequence[Group]) -> Box:
    return Box.around(mark.box for group in groups for mark in group.marks)


def _moved(groups: Sequence[Group], dx: float, dy: float, zoom: float = 1.0) -> list[Group]:
    # The groups lose their scales, which are those of the whole sheet.
    return [Group(group.name, shifted(group.marks, dx, dy, zoom)) for group in groups]
