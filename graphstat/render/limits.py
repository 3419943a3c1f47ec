"""What the writers can and cannot do. It imports nothing, so that --help need not wait for them."""

FORMATS = ("svg", "pdf", "png", "dxf")
DPI = 200
LEAST_DPI = 20
MOST_DPI = 1200


class LetteringWarning(UserWarning):
    """Some letters cannot be drawn with the fonts of this computer."""
