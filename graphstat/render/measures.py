"""What more than one writer needs to work out about a mark."""

from graphstat.sheet.marks import Text


def rgb(colour: str) -> tuple[int, int, int]:
    red, green, blue = bytes.fromhex(colour.removeprefix("#"))
    return red, green, blue


def lead(mark: Text, length: float) -> float:
    """How far before its anchor a line of this length begins."""
    return length * {"start": 0.0, "middle": 0.5, "end": 1.0}[mark.anchor]
