"""The papers that sheets are drawn on: landscape, in mm."""

PAPERS = {
    "A4": (297.0, 210.0),
    "A3": (420.0, 297.0),
    "A2": (594.0, 420.0),
    "A1": (841.0, 594.0),
    "A0": (1189.0, 841.0),
    "Letter": (279.4, 215.9),
    "Tabloid": (431.8, 279.4),
    "ARCH C": (609.6, 457.2),
    "ARCH D": (914.4, 609.6),
}


def paper_name(text: str) -> str | None:
    """The paper that `text` names, in any letter case and with or without its space."""
    letters = "".join(filter(str.isalnum, text.upper()))
    return next((name for name in PAPERS if name.upper().replace(" ", "") == letters), None)
