"""The whole DejaVu Sans, found inside matplotlib without importing it."""

import io
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from fontTools.ttLib import TTFont

# The entries of a font's table of names that hold its copyright, its licence and the address of that.
# The licence asks that they go with every copy, and an older fontTools drops the last two.
_LICENCE_NAMES = (0, 13, 14)


def folder() -> Path:
    spec = find_spec("matplotlib")
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


def file(bold: bool) -> Path:
    return folder() / ("DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf")


def _open(bold: bool) -> TTFont:
    return TTFont(file(bold), recalcTimestamp=False)


@cache
def advances(bold: bool) -> dict[str, float]:
    with _open(bold) as font:
        em = font["head"].unitsPerEm
        return {chr(code): round(font["hmtx"][glyph][0] / em, 4) for code, glyph in font.getBestCmap().items()}


@cache
def subset(characters: str, bold: bool) -> bytes:
    from fontTools.subset import Options, Subsetter

    options = Options(hinting=False, layout_features=["init", "medi", "fina", "rlig", "mark"])
    options.drop_tables += ["FFTM", "MATH", "kern"]
    options.name_IDs = sorted({*options.name_IDs, *_LICENCE_NAMES})
    subsetter = Subsetter(options)
    subsetter.populate(text=characters)
    with _open(bold) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(buffer := io.BytesIO())
    return buffer.getvalue()
