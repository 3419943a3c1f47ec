"""Lettering as outlines, for pictures and for scripts that need shaping or another font."""

import warnings
from functools import cache, lru_cache

import matplotlib
import numpy as np
from matplotlib.font_manager import FontProperties, findSystemFonts
from matplotlib.ft2font import FT2Font
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D

from graphstat.render import LetteringWarning
from graphstat.render.scripts import from_the_right, lead, plain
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
    return _path(character, FontProperties(fname=dejavu.file(bold)))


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
    _warn_of_faults(text)
    x, runs = 0.0, []
    for file, letters in _runs(text, font.bold):
        face = FontProperties(fname=file, size=_EM)
        with warnings.catch_warnings():
            # matplotlib would tell of each missing letter again.
            warnings.simplefilter("ignore", UserWarning)
            runs.append(_path(letters, face).transformed(Affine2D().translate(x, 0.0)))
            x += text_to_path.get_text_width_height_descent(letters, face, ismath=False)[0] / _EM
    length = min(x * font.size, lettering.width(text, font))
    return Path.make_compound_path(*runs).transformed(Affine2D().scale(length / (x or 1.0), font.size)), length


def _runs(text: str, bold: bool) -> list[tuple[str, str]]:
    """The text in runs of one font file."""
    runs: list[tuple[str, str]] = []
    for character in text:
        file = (None if fonts.has(character) else _file_with(character)) or str(dejavu.file(bold))
        if runs and (file == runs[-1][0] or character == " "):
            runs[-1] = runs[-1][0], runs[-1][1] + character
        else:
            runs.append((file, character))
    return runs


def _warn_of_faults(text: str) -> None:
    if lacking := "".join(dict.fromkeys(c for c in text if not fonts.has(c) and not _file_with(c))):
        message = f"No installed font has “{lacking}”, so boxes are drawn instead; install one that has."
        warnings.warn(message, LetteringWarning, stacklevel=1)
    if matplotlib.__version_info__ < (3, 11) and any(map(from_the_right, text)):
        message = "Writing that runs from the right is drawn backwards; install matplotlib 3.11 or later."
        warnings.warn(message, LetteringWarning, stacklevel=1)


@cache
def _installed() -> list[str]:
    """Plain faces without serifs first. Looked for afresh, as matplotlib's own list misses fonts installed later."""
    return sorted(findSystemFonts(), key=lambda file: ("Sans" not in file, "Regular" not in file, len(file), file))


@cache
def _letters_in(file: str) -> frozenset[int]:
    try:
        face = FT2Font(file)
    except (OSError, RuntimeError):
        return frozenset()
    return frozenset(face.get_charmap() if face.scalable and "Last" not in face.family_name else ())


@cache
def _file_with(character: str) -> str | None:
    return next((file for file in _installed() if ord(character) in _letters_in(file)), None)
