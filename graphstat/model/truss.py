"""The truss."""


class Truss:
    pass
