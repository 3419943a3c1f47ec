"""A sheet as SVG: true scale in mm, real text, no scripts and nothing from outside."""

from collections.abc import Sequence
from functools import lru_cache

import svgwrite

from graphstat.sheet import fonts
from graphstat.sheet.direction import runs_from_right
from graphstat.sheet.marks import Anchor, Disc, Group, Mark, Sheet, Text
from graphstat.sheet.style import WHITE, Font, Style

# Viewers that ignore embedded fonts fall back on faces of the same widths.
_FAMILIES = "'graphstat Sans','graphstat More','DejaVu Sans',Verdana,sans-serif"
_OTHER_END: dict[Anchor, Anchor] = {"start": "end", "middle": "middle", "end": "start"}
_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_QUOTED = _TEXT | str.maketrans({'"': "&quot;", "\r": "&#13;", "\n": "&#10;", "\t": "&#09;"})


def svg(sheet: Sheet) -> bytes:
    """svgwrite makes the document. The marks are filled into forms, as an object for each takes four times as long."""
    width, height = _mm(sheet.width), _mm(sheet.height)
    drawing = svgwrite.Drawing(size=(f"{width}mm", f"{height}mm"), viewBox=f"0 0 {width} {height}", debug=False)
    drawing.update({"font-family": _FAMILIES, "stroke-linejoin": "round", "fill": "none"})
    if sheet.decimal != "point":
        drawing["data-decimal"] = sheet.decimal
    drawing.set_desc(title=sheet.title)
    drawing.defs.add(drawing.style(_font_rules(sheet)))
    drawing.add(drawing.rect((0, 0), (width, height), fill=WHITE, **{"data-role": "paper"}))
    for group in sheet.groups:
        drawing.add(drawing.g(**_group_data(group)))
    head, *openings = drawing.tostring().removesuffix("</svg>").split("<g ")
    # One group to a line keeps a changed sheet's diff readable.
    lines = ['<?xml version="1.0" encoding="utf-8"?>', head]
    for opening, group in zip(openings, sheet.groups, strict=True):
        lines.append(_filled(f"<g {opening.removesuffix(' />')}", _elements(group.marks), "</g>"))
    return ("\n".join(lines) + "</svg>\n").encode()


def _mm(value: float) -> str:
    # The nudge keeps values that fall on a rounding boundary from differing between machines.
    return f"{value + 1e-7:.3f}".rstrip("0").rstrip(".")


def _group_data(group: Group) -> dict[str, str]:
    if group.scale is None:
        return {"data-part": group.name}
    data = {"data-figure": group.name, "data-scale": f"{group.scale:.12g}"}
    if group.ordinate_scale is not None:
        data["data-ordinate-scale"] = f"{group.ordinate_scale:.12g}"
    return data


def _filled(opening: str, content: str, closing: str) -> str:
    return f"{opening}>{content}{closing}" if content else f"{opening} />"


def _elements(marks: Sequence[Mark]) -> str:
    elements: list[str] = []
    for mark in marks:
        if isinstance(mark, Text) and mark.joined:
            elements[-1] = f"{elements[-1].removesuffix('</text>')}{_span(mark)}</text>"
        else:
            elements.append(_element(mark))
    return "".join(elements)


def _span(text: Text) -> str:
    opening = f'<tspan font-size="{_mm(text.font.size)}" x="{_mm(text.at[0])}" y="{_mm(text.at[1])}"'
    return _filled(opening, text.text.translate(_TEXT), "</tspan>")


def _element(mark: Mark) -> str:
    """Attributes stand in alphabetical order, as svgwrite has them."""
    if isinstance(mark, Text):
        x, y = _mm(mark.at[0]), _mm(mark.at[1])
        turn = f' transform="rotate(-90 {x} {y})"' if mark.vertical else ""
        lettering = _lettering(mark.role, mark.font, mark.anchor, runs_from_right(mark.text))
        opening = f'<text{lettering}{turn} x="{x}" y="{y}"'
        return _filled(opening, mark.text.translate(_TEXT), "</text>")
    fill, stroke = _paint(mark.role, mark.style)
    if isinstance(mark, Disc):
        return f'<circle cx="{_mm(mark.at[0])}" cy="{_mm(mark.at[1])}"{fill} r="{_mm(mark.radius)}"{stroke} />'
    pair = _attributes({"data-pair": mark.pair}) if mark.pair else ""
    if len(mark.points) == 2:
        (x1, y1), (x2, y2) = mark.points
        return f'<line{pair}{fill}{stroke} x1="{_mm(x1)}" x2="{_mm(x2)}" y1="{_mm(y1)}" y2="{_mm(y2)}" />'
    points = " ".join([f"{_mm(across)},{_mm(down)}" for across, down in mark.points])
    tag = "polygon" if mark.closed else "polyline"
    return f'<{tag}{pair}{fill} points="{points}"{stroke} />'


def _attributes(values: dict[str, str | None]) -> str:
    """Those that have a value."""
    return "".join(f' {name}="{value.translate(_QUOTED)}"' for name, value in values.items() if value)


@lru_cache(maxsize=1024)
def _paint(role: str, style: Style) -> tuple[str, str]:
    """The attributes before a shape's own, and those after."""
    pen = {
        "stroke": style.stroke,
        "stroke-dasharray": " ".join(map(_mm, style.dash)),
        "stroke-linecap": None if style.dash else "round",
        "stroke-width": _mm(style.width),
    }
    return _attributes({"data-role": role, "fill": style.fill}), _attributes(pen) if style.stroke else ""


@lru_cache(maxsize=1024)
def _lettering(role: str, font: Font, anchor: Anchor, from_right: bool) -> str:
    """Text that runs from the right starts there. Its letters are not spaced, as Arabic joins them."""
    if from_right:
        anchor = _OTHER_END[anchor]
    return _attributes(
        {
            "data-role": role,
            "direction": "rtl" if from_right else None,
            "fill": font.colour,
            "font-size": _mm(font.size),
            "font-weight": "bold" if font.bold else None,
            "letter-spacing": _mm(font.spacing) if font.spacing and not from_right else None,
            "text-anchor": None if anchor == "start" else anchor,
            "unicode-bidi": "embed" if from_right else None,
        }
    )


def _font_rules(sheet: Sheet) -> str:
    texts = [mark for group in sheet.groups for mark in group.marks if isinstance(mark, Text)]
    rules = ["text{font-kerning:none;font-variant-ligatures:none;text-rendering:geometricPrecision}"]
    for bold in (False, True):
        characters = set("".join(text.text for text in texts if text.font.bold == bold))
        rules += fonts.face_rules(characters, bold)
    return "\n".join(rules)
