"""The beam."""


class Beam:
    pass
