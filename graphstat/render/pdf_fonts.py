"""DejaVu Sans embedded in a PDF, with the table that lets its text be searched and copied."""

import hashlib
import io

from fontTools.ttLib import TTFont

from graphstat.render.pdf_objects import Objects
from graphstat.sheet import fonts

_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""
_MOST_IN_A_BLOCK = 100


class Face(dict[str, str]):
    """Gives each character a code at its first use. One that the font lacks still has a code, and so can be found."""

    def __init__(self, bold: bool) -> None:
        self.bold, self.name = bold, "/Bold" if bold else "/Regular"

    def __missing__(self, character: str) -> str:
        self[character] = code = f"{len(self) + 1:04x}"
        return code

    def encoded(self, text: str) -> str:
        return f"<{''.join(map(self.__getitem__, text))}>"

    def embed(self, objects: Objects) -> str:
        with TTFont(io.BytesIO(self._woff()), recalcTimestamp=False, recalcBBoxes=False) as font:
            font.flavor = None
            font.save(program := io.BytesIO())
            names, head = font.getBestCmap() or {}, font["head"]
            glyphs = [0, *(font.getGlyphID(names[ord(c)]) if ord(c) in names else 0 for c in self)]
            box = " ".join(str(1000 * edge // head.unitsPerEm) for edge in (head.xMin, head.yMin, head.xMax, head.yMax))
        data = program.getvalue()
        # A part of a font is named by six capitals that tell it from other parts.
        tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(data).digest()[:6])
        name = f"/{tag}+DejaVuSans{'-Bold' * self.bold}"
        descriptor = objects.add(
            f"/Type/FontDescriptor /FontName{name} /Flags 4 /FontBBox[{box}] /ItalicAngle 0 /Ascent 760 /Descent -240"
            f" /CapHeight 729 /StemV {165 if self.bold else 90}"
            f" /FontFile2 {objects.stream(data, f'/Length1 {len(data)}')}"
        )
        widths = " ".join(f"{1000 * fonts.advance(character, self.bold):.1f}" for character in self)
        shapes = objects.add(
            f"/Type/Font /Subtype/CIDFontType2 /BaseFont{name} /FontDescriptor {descriptor} /W[1[{widths}]]"
            " /CIDSystemInfo<</Registry(Adobe) /Ordering(Identity) /Supplement 0>>"
            f" /CIDToGIDMap {objects.stream(b''.join(glyph.to_bytes(2) for glyph in glyphs))}"
        )
        return objects.add(
            f"/Type/Font /Subtype/Type0 /BaseFont{name} /Encoding/Identity-H /DescendantFonts[{shapes}]"
            f" /ToUnicode {objects.stream(self._meanings())}"
        )

    def _woff(self) -> bytes:
        packaged, more = fonts.woffs(set(self), self.bold)
        if more is None:
            return packaged
        from graphstat.sheet.fonts import dejavu

        return dejavu.subset("".join(sorted(self)), self.bold)

    def _meanings(self) -> bytes:
        pairs = [f"<{code}> <{character.encode('utf-16-be').hex()}>" for character, code in self.items()]
        blocks = [pairs[k : k + _MOST_IN_A_BLOCK] for k in range(0, len(pairs), _MOST_IN_A_BLOCK)]
        lines = [line for block in blocks for line in (f"{len(block)} beginbfchar", *block, "endbfchar")]
        return _CMAP.format("\n".join(lines)).encode("ascii")
