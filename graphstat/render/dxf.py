"""A sheet as DXF: the structure at full size in model space, and the sheet at true scale in a layout."""

import io
import re
from dataclasses import replace
from typing import Any

from ezdxf.colors import rgb2int
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from graphstat.render.measures import lead, rgb
from graphstat.sheet import lettering
from graphstat.sheet.marks import XY, Disc, Placing, Sheet, Stroke, Text
from graphstat.sheet.style import INK, WHITE

_UNITS = {"in": 1, "ft": 2, "mm": 4, "cm": 5, "m": 6, "km": 7, "yd": 10}  # the codes of $INSUNITS
_CAPITALS = 0.729  # the height of DejaVu's capitals in ems, by which DXF sizes text
_FOREGROUND = 7  # black on a light screen and on paper, white on a dark screen
_STYLES = {False: "DejaVuSans", True: "DejaVuSans-Bold"}
_ALIGNMENTS = {
    "start": TextEntityAlignment.LEFT,
    "middle": TextEntityAlignment.CENTER,
    "end": TextEntityAlignment.RIGHT,
}
# LibreCAD's fonts lack these, and would show a diamond for the sign of a force.
_PLAIN_SIGNS = str.maketrans({"−": "-", "–": "-", "…": "...", "′": "'", "″": '"', "∥": "//", "\u202f": " "})
# Programs differ on how %%d, \P and \U+0041 are escaped, but none reads a code that spans two entities.
_INSIDE_A_CODE = re.compile(r"(?<=%)(?=[%<])|(?<=\\)(?=.)")
# By the lines that lead up to a value. No text can pass for them, since a text holds no line break.
_FIXED = {
    r"\n\$TDU?(?:CREATE|UPDATE)\n 40\n": "2451545.0",
    r"\n\$(?:VERSION|FINGERPRINT)GUID\n  2\n": "{00000000-0000-0000-0000-000000000000}",
    r"\nDictionaryVariables\n280\n0\n  1\n(?=.* @ )": "0.0 @ 2000-01-01T00:00:00.000000+00:00",
}


def dxf(sheet: Sheet) -> bytes:
    writer = _DxfWriter(sheet)
    for mark in (mark for group in sheet.groups for mark in group.marks):
        if isinstance(mark, Text):
            writer.text(mark)
        else:
            writer.shape(mark)
    writer.lay_out(sheet)
    return writer.written()


def _undated(text: str) -> str:
    """With no dates or random identifiers, the same sheet gives the same bytes.

    ezdxf has an option for this, but it would hold for the user's own drawings too.
    """
    for before_value, fixed_value in _FIXED.items():
        text = re.sub(f"({before_value}).*", rf"\g<1>{fixed_value}", text)
    return text


def _full_size(sheet: Sheet) -> Placing:
    """That of the first figure drawn to a scale of length, best one that is so both ways; or else the paper's own."""
    lengths = [group.placing for group in sheet.groups if group.placing and group.placing.unit in _UNITS]
    paper = Placing((0.0, sheet.height), 1.0, 1.0, "mm")
    return min(lengths, key=lambda placing: placing.across != placing.up, default=paper)


class _DxfWriter:
    """One document, to which marks are added."""

    def __init__(self, sheet: Sheet) -> None:
        placing = _full_size(sheet)
        self._origin = placing.origin
        self._users_origin = placing.users_origin
        self._scale = placing.across
        self.document = new("R2013", units=_UNITS[placing.unit])
        self.document.header["$LWDISPLAY"] = 1
        # Dashes are given in model units, and shrink with the rest in the layout.
        self.document.header["$PSLTSCALE"] = 0
        for name in _STYLES.values():
            self.document.styles.add(name, font=f"{name}.ttf")
        self._space = self.document.modelspace()
        self._layers: dict[str, str] = {}
        self._dashes: dict[tuple[float, ...], str] = {(): "Continuous"}

    def _at(self, point: XY) -> XY:
        across = (point[0] - self._origin[0]) * self._scale
        up = (self._origin[1] - point[1]) * self._scale
        return self._users_origin[0] + across, self._users_origin[1] + up

    def _inked(self, role: str, colour: str) -> dict[str, Any]:
        """A layer takes the colour of its first mark. Marks of that colour follow the layer."""
        layer = re.sub(r"[^\w-]", "_", role) or "0"
        ink = {"color": _FOREGROUND}
        if colour not in (INK, "#000000"):
            ink["true_color"] = rgb2int(rgb(colour))
        if layer not in self.document.layers:
            self.document.layers.new(layer, ink)
            self._layers[layer] = colour
        if self._layers.get(layer) == colour:
            return {"layer": layer}
        return {"layer": layer, **ink}

    def _line_type(self, dash: tuple[float, ...]) -> str:
        if dash not in self._dashes:
            self._dashes[dash] = name = f"DASHES-{len(self._dashes)}"
            lengths = [length * self._scale * (-1) ** k for k, length in enumerate(dash)]
            self.document.linetypes.add(name, [sum(dash) * self._scale, *lengths])
        return self._dashes[dash]

    def shape(self, mark: Stroke | Disc) -> None:
        style = mark.style
        if isinstance(mark, Stroke) and len(mark.points) < 2:
            return
        pen = self._inked(mark.role, style.stroke) if style.stroke else None
        # CAD programs print white as black, and on a dark screen it would hide the white lettering.
        if style.fill and style.fill != WHITE and (isinstance(mark, Disc) or len(mark.points) > 2):
            self._fill(mark, self._inked(mark.role, style.fill))
        if pen is None:
            return
        pen["linetype"] = self._line_type(style.dash)
        pen["lineweight"] = min(VALID_DXF_LINEWEIGHTS, key=lambda weight: abs(weight - 100 * style.width))
        if isinstance(mark, Disc):
            self._space.add_circle(self._at(mark.at), mark.radius * self._scale, pen)
        elif len(mark.points) == 2:
            self._space.add_line(self._at(mark.points[0]), self._at(mark.points[1]), pen)
        else:
            line = self._space.add_lwpolyline(map(self._at, mark.points), close=mark.closed, dxfattribs=pen)
            # Dashes run on round the corners.
            line.set_flag_state(128, True)

    def _fill(self, mark: Stroke | Disc, ink: dict[str, Any]) -> None:
        hatch = self._space.add_hatch(ink.get("color", 256), ink)
        hatch.dxf.update(ink)
        if isinstance(mark, Disc):
            x, y = self._at(mark.at)
            radius = mark.radius * self._scale
            hatch.paths.add_polyline_path([(x - radius, y, 1), (x + radius, y, 1)])
        else:
            hatch.paths.add_polyline_path([self._at(point) for point in mark.points])

    def text(self, mark: Text) -> None:
        # DXF cannot space letters.
        mark = replace(mark, text=mark.text.translate(_PLAIN_SIGNS), font=replace(mark.font, spacing=0.0))
        pieces = _INSIDE_A_CODE.split(mark.text)
        anchor = mark.anchor
        along = 0.0
        if len(pieces) > 1:
            anchor = "start"
            along = -lead(mark, lettering.width(mark.text, mark.font))
        x, y = mark.at
        for piece in pieces:
            entity = self._space.add_text(
                _with_carets_escaped(piece),
                height=_CAPITALS * mark.font.size * self._scale,
                rotation=90 if mark.vertical else 0,
                dxfattribs=self._inked(mark.role, mark.font.colour) | {"style": _STYLES[mark.font.bold]},
            )
            place = (x, y - along) if mark.vertical else (x + along, y)
            entity.set_placement(self._at(place), align=_ALIGNMENTS[anchor])
            along += lettering.width(piece, mark.font)

    def lay_out(self, sheet: Sheet) -> None:
        """A layout of the sheet's paper, with one window on the whole drawing. Both open on all of it."""
        size = (sheet.width, sheet.height)
        middle = (sheet.width / 2, sheet.height / 2)
        centre = self._at(middle)
        height = sheet.height * self._scale
        self._space.reset_extents((*self._at((0, sheet.height)), 0), (*self._at((sheet.width, 0)), 0))
        self.document.set_modelspace_vport(height, centre)
        self.document.layouts.rename("Layout1", "Sheet")
        layout = self.document.paperspace("Sheet")
        layout.dxf.layout_flags = 0  # the layout's own $PSLTSCALE
        layout.page_setup(size, margins=(0, 0, 0, 0), units="mm")
        layout.add_viewport(middle, size, centre, height, status=2)

    def written(self) -> bytes:
        classes = self.document.classes
        classes.add_required_classes(self.document.dxfversion)
        # ezdxf gathers these in a set, whose order changes from run to run.
        for key in sorted(classes.classes):
            classes.classes[key] = classes.classes.pop(key)
        file = io.StringIO()
        self.document.write(file)
        return _undated(file.getvalue()).encode("utf-8")


def _with_carets_escaped(text: str) -> str:
    """A caret is written with a space after it, and readers drop one space that ends a line."""
    escaped = text.replace("^", "^ ")
    return f"{escaped} " if text.endswith("^") else escaped
