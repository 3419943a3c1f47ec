"""Short ways to state a calculation and to read its lines."""

from helpers import refusal, solved

FEET = {"length": "ft", "force": "lb"}


def file_of(lines, **keys):
    return {"calculation": [{"title": "Sums", "lines": lines}], **keys}


def worked(lines, **keys):
    return solved(**file_of(lines, **keys))


def reported(lines, **keys):
    return worked(lines, **keys).report()["calculation"]


def refused(lines, **keys):
    return refusal(**file_of(lines, **keys))


def set_out(lines, **keys):
    """The last line, as it is lettered."""
    *_, last = worked(lines, **keys).working.lines.values()
    return " = ".join(last.set_out.stages).replace("\u00a0", " ")
