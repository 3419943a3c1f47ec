"""Lettering as outlines, for pictures and for scripts that need shaping or another font."""

import warnings
from functools import cache, lru_cache

import numpy as np
from matplotlib import font_manager
from matplotlib.font_manager import FontProperties
from matplotlib.ft2font import FT2Font
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D

from graphstat.render import LetteringWarning
from graphstat.render.scripts import lead, plain
from graphstat.sheet import fonts, lettering
from graphstat.sheet.fonts import dejavu
from graphstat.sheet.marks import XY, Text
from graphstat.sheet.style import Font

_EM = text_to_path.FONT_SCALE


def outline(mark: Text) -> Path:
    """The line in mm about its anchor, lying level, with y up."""
    path, length = _line(mark.text, mark.font) if plain(mark.text) else _shaped(mark.text, mark.font)
    return Path(np.asarray(path.vertices) - (lead(mark, length), 0.0), path.codes)


def contours(mark: Text) -> list[list[XY]]:
    """The outline as polygons."""
    fine = 200.0  # matplotlib cuts curves to about one unit
    polygons = outline(mark).to_polygons(Affine2D().scale(fine))
    return [[(x / fine, y / fine) for x, y in np.asarray(polygon)] for polygon in polygons]


def _path(text: str, face: FontProperties) -> Path:
    vertices, codes = text_to_path.get_text_path(face, text, ismath=False)
    return Path(np.reshape(vertices, (-1, 2)) / _EM, np.asarray(codes, Path.code_type))


@cache
def _letter(character: str, bold: bool) -> Path:
    return _path(character, FontProperties(fname=dejavu.folder() / f"DejaVuSans{'-Bold' * bold}.ttf"))


@lru_cache(maxsize=4096)
def _line(text: str, font: Font) -> tuple[Path, float]:
    """Letter by letter, at the widths that the layout used."""
    x, letters = 0.0, []
    for character in text:
        if not character.isspace():
            letter = _letter(character, font.bold)
            letters.append(Path(np.asarray(letter.vertices) * font.size + (x, 0.0), letter.codes))
        x += fonts.advance(character, font.bold) * font.size + font.spacing
    return Path.make_compound_path(*letters), x


def _shaped(text: str, font: Font) -> tuple[Path, float]:
    """Set by matplotlib, with installed fonts for what DejaVu Sans lacks, and no wider than the layout allowed."""
    families = {c: _family_with(c) for c in text if not fonts.has(c)}
    if lacking := "".join(character for character, family in families.items() if family is None):
        message = f"No installed font has the letters “{lacking}”, so they are drawn as boxes. Install one that has."
        warnings.warn(message, LetteringWarning, stacklevel=2)
    names = list(dict.fromkeys(["DejaVu Sans", *filter(None, families.values())]))
    face = FontProperties(family=names, weight="bold" if font.bold else "normal", size=_EM)
    with warnings.catch_warnings():
        # matplotlib would tell of each missing letter again.
        warnings.simplefilter("ignore", UserWarning)
        path = _path(text, face)
    natural = float(np.asarray(path.vertices)[:, 0].max(initial=0.0)) * font.size
    length = min(natural, lettering.width(text, font))
    return path.transformed(Affine2D().scale(font.size * length / (natural or 1.0), font.size)), length


@cache
def _installed() -> list[tuple[str, FT2Font]]:
    """One upright face of each family, those without serifs first. Fonts that have no outlines are passed over."""
    entries = [e for e in font_manager.fontManager.ttflist if e.style == "normal" and "Last Resort" not in e.name]
    faces: dict[str, FT2Font] = {}
    for entry in sorted(entries, key=lambda e: ("Sans" not in e.name, e.name, e.fname)):
        if entry.name not in faces:
            try:
                faces[entry.name] = FT2Font(entry.fname)
            except (OSError, RuntimeError):
                continue
    return [(name, face) for name, face in faces.items() if face.scalable]


@cache
def _family_with(character: str) -> str | None:
    return next((name for name, face in _installed() if face.get_char_index(ord(character))), None)
