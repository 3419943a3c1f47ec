"""The cable."""


class Cable:
    pass
