"""Make the packaged fonts from DejaVu Sans."""

import json
import shutil
from pathlib import Path

from graphstat.sheet.fonts import FACES, dejavu

_CODES = [*range(0x20, 0x7F), *range(0xA0, 0x100), 0x202F]  # the last is the thin space between groups of digits
_GREEK = "ΔΣαβγδεηθλμνξπρστφψω"
_SIGNS = "′″‴−–—‘’“”…≈≤≥√✓✗∥†‡∗⌀℄"
_SMALL_FIGURES = "⁻⁰⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉⅛⅜⅝⅞⅓⅔"
CHARACTERS = "".join(map(chr, _CODES)) + _GREEK + _SIGNS + _SMALL_FIGURES

if __name__ == "__main__":
    here = Path(__file__).parent
    shutil.copy(dejavu.folder() / "LICENSE_DEJAVU", here)
    for bold, face in FACES.items():
        (here / f"{face}.woff").write_bytes(dejavu.subset(CHARACTERS, bold))
        advances = {character: dejavu.advances(bold)[character] for character in CHARACTERS}
        (here / f"{face}.json").write_text(json.dumps(advances, ensure_ascii=False) + "\n", encoding="utf-8")
