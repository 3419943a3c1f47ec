"""The one file of a lesson: page, style, lettering, script and data."""

import base64
import html
import json
import re
import zlib
from importlib.resources import files
from string import Template
from typing import Any

from graphstat.sheet import fonts

_SCRIPTS = (
    "unpacking",
    "moves",
    "words",
    "frames",
    "replay",
    "marks",
    "drawing",
    "camera",
    "handles",
    "readings",
    "main",
)
_CONTROL = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]")


def _web(name: str) -> str:
    return (files("graphstat.lessons") / "web" / name).read_text(encoding="utf-8")


def _script() -> str:
    """The modules end to end, since a page opened from disk may not import."""
    joined = "".join(_web(f"{name}.js") for name in _SCRIPTS)
    return re.sub(r"^(import [^;]*;\n|export )", "", joined, flags=re.MULTILINE)


def _faces(characters: set[str]) -> str:
    return "\n".join([*fonts.face_rules(characters, bold=False), *fonts.face_rules(characters, bold=True)])


def page(title: str, data: dict[str, Any], decimal: str = "point") -> bytes:
    """The data is deflated and in base 64, so nothing that a user wrote is read as markup."""
    text = json.dumps(data, separators=(",", ":"), ensure_ascii=False, allow_nan=False)
    return (
        Template(_web("page.html"))
        .substitute(
            title=html.escape(_CONTROL.sub(" ", title)),
            decimal=decimal,
            style=f"{_faces(set(text))}\n{_web('lesson.css')}",
            data=base64.b64encode(zlib.compress(text.encode(errors="replace"), 9)).decode(),
            script=_script(),
        )
        .encode()
    )
