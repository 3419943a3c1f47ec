"""Undoes what a word processor, a web page or a habit of Python does to TOML."""

import re

_TOKEN = re.compile(
    r"""(?P<kept>\#.*|\"\"\"(?s:\\.|[^\\])*?\"{3,5}|'''(?s:.)*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*')"""
    # A curly quote closes its text only where TOML could go on, since it may also stand for feet or inches.
    r"""|[“”„″«"](?P<double>.{0,2000}?)(?<!\\)[“”″»"](?=[^\S\n]*(?:[,\]}\#=.]|$))"""
    r"""|[‘’‚'](?P<single>.{0,2000}?)[‘’'](?=[^\S\n]*(?:[,\]}\#=.]|$))"""
    r"""|(?P<flag>=[^\S\n]*(?i:true|false)(?=[^\S\n]*(?:[,}\#]|$)))"""
    r"""|(?P<minus>[−–‑])|(?P<space>[^\S\n\t ])|[\u200b\u2060\ufeff]""",
    re.M,
)


def straightened(text: str) -> str:
    """Mend curly quotes round text, and odd spaces, minus signs and True outside it. Lines keep their numbers."""
    return _TOKEN.sub(_straight, text)


def _straight(token: re.Match[str]) -> str:
    match token.lastgroup:
        case "kept":
            return token[0]
        case "flag":
            return "= " + token["flag"][1:].strip().lower()
        case "double":
            return '"' + re.sub(r'\\?"|\\[“”″]', r'\\"', token["double"]) + '"'
        case "single":
            return '"' + re.sub(r'(["\\])', r"\\\1", token["single"]) + '"'
    return {"minus": "-", "space": " "}.get(token.lastgroup or "", "")
