"""The lettering: a part of DejaVu Sans that travels with the package, so that most sheets need no font tools.

Other characters come from the whole DejaVu Sans that matplotlib ships. To make the packaged part again,
run `python -m graphstat.sheet.fonts`.
"""

import base64
import json
from functools import cache, lru_cache
from importlib.resources import files

FACES = {False: "regular", True: "bold"}


@cache
def _packaged_advances(bold: bool) -> dict[str, float]:
    advances: dict[str, float] = json.loads((files(__name__) / f"{FACES[bold]}.json").read_text(encoding="utf-8"))
    return advances


@lru_cache(maxsize=8192)
def advance(text: str, bold: bool) -> float:
    """The width of `text` in ems, without kerning."""
    packaged = _packaged_advances(bold)
    try:
        return sum(map(packaged.__getitem__, text))
    except KeyError:
        from graphstat.sheet.fonts import dejavu

        # What DejaVu lacks falls to the viewer's own fonts, which are seldom wider than this.
        return sum(dejavu.advances(bold).get(character, 1.1) for character in text)


def has(character: str) -> bool:
    """Whether DejaVu Sans has this character in both weights."""
    if character in _packaged_advances(False):
        return True
    from graphstat.sheet.fonts import dejavu

    return all(character in dejavu.advances(bold) for bold in FACES)


def face_rules(characters: set[str], bold: bool) -> list[str]:
    """The CSS that embeds the packaged font, and a second one if `characters` needs more."""
    packaged = (files(__name__) / f"{FACES[bold]}.woff").read_bytes()
    rules = [_face_rule("graphstat Sans", packaged, bold)]
    if missing := characters - _packaged_advances(bold).keys():
        from graphstat.sheet.fonts import dejavu

        more = dejavu.subset("".join(sorted(missing)), bold)
        rules.append(_face_rule("graphstat More", more, bold))
    return rules


def _face_rule(family: str, woff: bytes, bold: bool) -> str:
    weight = 700 if bold else 400
    source = f"url(data:font/woff;base64,{base64.b64encode(woff).decode()})"
    return f"@font-face{{font-family:'{family}';font-weight:{weight};src:{source}}}"
