"""The masonry."""


class MasonryArch:
    pass
