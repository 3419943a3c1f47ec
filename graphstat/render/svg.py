"""A sheet as SVG: true scale in mm, real text, no scripts and nothing from outside."""

import base64
from functools import lru_cache
from typing import Any

import svgwrite

from graphstat.sheet import fonts
from graphstat.sheet.marks import Disc, Group, Mark, Sheet, Text
from graphstat.sheet.style import WHITE, Font, Style

# Viewers that ignore embedded fonts fall back on faces of the same widths.
_FAMILIES = "'graphstat Sans','graphstat More','DejaVu Sans',Verdana,sans-serif"


def svg(sheet: Sheet) -> bytes:
    width, height = _mm(sheet.width), _mm(sheet.height)
    drawing = svgwrite.Drawing(size=(f"{width}mm", f"{height}mm"), viewBox=f"0 0 {width} {height}", debug=False)
    drawing.update({"font-family": _FAMILIES, "stroke-linejoin": "round", "fill": "none"})
    drawing.set_desc(title=sheet.title)
    drawing.defs.add(drawing.style(_font_rules(sheet)))
    drawing.add(drawing.rect((0, 0), (width, height), fill=WHITE, **{"data-role": "paper"}))
    for group in sheet.groups:
        element = drawing.add(drawing.g(**_group_data(group)))
        for mark in group.marks:
            element.add(_element(drawing, mark)).attribs["data-role"] = mark.role
    # One group to a line keeps a changed sheet's diff readable.
    text = drawing.tostring().replace("<g ", "\n<g ")
    return f'<?xml version="1.0" encoding="utf-8"?>\n{text}\n'.encode()


def _mm(value: float) -> str:
    # The nudge keeps values that fall on a rounding boundary from differing between machines.
    return f"{value + 1e-7:.3f}".rstrip("0").rstrip(".")


def _group_data(group: Group) -> dict[str, str]:
    if group.scale is None:
        return {"data-part": group.name}
    data = {"data-figure": group.name, "data-scale": f"{group.scale:.12g}"}
    return data if group.ordinate_scale is None else data | {"data-ordinate-scale": f"{group.ordinate_scale:.12g}"}


def _element(drawing: Any, mark: Mark) -> Any:
    if isinstance(mark, Text):
        x, y = map(_mm, mark.at)
        element = drawing.text(mark.text, insert=(x, y))
        element.attribs.update(_lettering(mark.font))
        if mark.anchor != "start":
            element["text-anchor"] = mark.anchor
        if mark.upright:
            element["transform"] = f"rotate(-90 {x} {y})"
        return element
    if isinstance(mark, Disc):
        element = drawing.circle(tuple(map(_mm, mark.at)), _mm(mark.radius))
    else:
        points = [(_mm(x), _mm(y)) for x, y in mark.points]
        element = (
            drawing.line(*points)
            if len(points) == 2
            else (drawing.polygon if mark.closed else drawing.polyline)(points)
        )
        if mark.pair:
            element.attribs["data-pair"] = mark.pair
    element.attribs.update(_paint(mark.style))
    return element


@lru_cache(maxsize=512)
def _paint(style: Style) -> dict[str, str]:
    paint = {"fill": style.fill} if style.fill else {}
    if style.stroke:
        paint |= {"stroke": style.stroke, "stroke-width": _mm(style.width)}
        paint |= {"stroke-dasharray": " ".join(map(_mm, style.dash))} if style.dash else {"stroke-linecap": "round"}
    return paint


@lru_cache(maxsize=512)
def _lettering(font: Font) -> dict[str, str]:
    spacing = {"letter-spacing": _mm(font.spacing)} if font.spacing else {}
    return {"font-size": _mm(font.size), "fill": font.colour, **spacing} | (
        {"font-weight": "bold"} if font.bold else {}
    )


def _font_rules(sheet: Sheet) -> str:
    texts = [mark for group in sheet.groups for mark in group.marks if isinstance(mark, Text)]
    rules = ["text{font-kerning:none;font-variant-ligatures:none;text-rendering:geometricPrecision}"]
    for bold in (False, True):
        characters = set("".join(text.text for text in texts if text.font.bold == bold))
        for family, woff in zip(("graphstat Sans", "graphstat More"), fonts.woffs(characters, bold), strict=True):
            if woff:
                source = f"url(data:font/woff;base64,{base64.b64encode(woff).decode()})"
                rules.append(f"@font-face{{font-family:'{family}';font-weight:{700 if bold else 400};src:{source}}}")
    return "\n".join(rules)
