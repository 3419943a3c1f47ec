"""Two SVG sheets compared as drawings, since another processor may round their last digits otherwise."""

import math
import re
from xml.etree import ElementTree

TOLERANCE = 0.01  # mm
SCALE_TOLERANCE = 1e-6  # relative: a thousandth of a mm across the widest paper

_IN_MILLIMETRES = {
    *("x", "y", "x1", "y1", "x2", "y2", "cx", "cy", "r", "points", "transform", "width", "height", "viewBox"),
    *("stroke-width", "stroke-dasharray", "font-size", "letter-spacing"),
}
_SCALES = {"data-scale", "data-ordinate-scale"}
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")
_FONT_DATA = re.compile(r"(?<=data:font/woff;base64,)[\w+/=]+")


def svg_differences(one: bytes, other: bytes) -> list[str]:
    """How two sheets differ in their elements, attributes or text. Empty if they are the same drawing."""
    if one == other:
        return []
    ours = list(ElementTree.fromstring(one).iter())
    theirs = list(ElementTree.fromstring(other).iter())
    if len(ours) != len(theirs):
        return [f"{len(ours)} elements against {len(theirs)}"]
    return [
        f"element {index} ({first.get('data-role', 'no role')}): {difference}"
        for index, (first, second) in enumerate(zip(ours, theirs, strict=True))
        for difference in _element_differences(first, second)
    ]


def _element_differences(one, other):
    if _form(one) != _form(other):
        yield f"{_form(one)} against {_form(other)}"
        return
    if _words(one) != _words(other):
        yield f"{_words(one)!r} against {_words(other)!r}"
    for name, value in one.attrib.items():
        spellings = _from_each_corner(value) if name == "points" and one.tag.endswith("polygon") else [value]
        if not any(_same_value(name, spelling, other.get(name)) for spelling in spellings):
            yield f'{name} = "{value[:80]}" against "{other.get(name)[:80]}"'


def _from_each_corner(points):
    """A polygon is the same from whichever corner it begins, and either way round. Versions of GEOS differ in both."""
    corners = points.split()
    for way_round in (corners, corners[::-1]):
        for first in range(len(corners)):
            yield " ".join(way_round[first:] + way_round[:first])


def _form(element):
    return element.tag, sorted(element.attrib), len(element)


def _words(element):
    """Embedded fonts are left out: their bytes depend on the compressor."""
    return _FONT_DATA.sub("", element.text or "") + (element.tail or "").strip()


def _same_value(name, one, other):
    if one == other:
        return True
    if name in _SCALES:
        return math.isclose(float(one), float(other), rel_tol=SCALE_TOLERANCE)
    if name not in _IN_MILLIMETRES or _NUMBER.split(one) != _NUMBER.split(other):
        return False
    pairs = zip(_NUMBER.findall(one), _NUMBER.findall(other), strict=True)
    return all(abs(float(first) - float(second)) <= TOLERANCE for first, second in pairs)
