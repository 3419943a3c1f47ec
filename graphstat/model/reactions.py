"""What the parts of a reaction are called, at a support that the user has named."""


def reaction_symbol(support: str) -> str:
    """Ay for the vertical reaction at A. Any other name than a letter stands for its reaction by itself."""
    return f"{support}y" if is_a_letter(support) else support


def reaction_words(support: str, part: str) -> str:
    """The words for the "fx", the "fy" or the "m" of a reaction."""
    if part == "m":
        return f"reaction M at {support}"
    if is_a_letter(support):
        return f"reaction {support}x" if part == "fx" else f"reaction {support}y"
    return f"horizontal reaction at {support}" if part == "fx" else f"vertical reaction at {support}"


def reaction_label(support: str, part: str) -> str:
    """The same words, to begin a line."""
    words = reaction_words(support, part)
    return words[0].upper() + words[1:]


def size_symbol(support: str) -> str:
    """RA for the size of the whole reaction at A. Any other name than a letter is spelt out."""
    return f"R{support}" if is_a_letter(support) else f"R at {support}"


def size_label(support: str) -> str:
    return f"Reaction {size_symbol(support)}"


def is_a_letter(name: str) -> bool:
    """A small one does not count, since "by" and "my" would be read as words."""
    return len(name) == 1 and name.isalpha() and not name.islower()
