"""The graphical route for a truss. Begin at `drawing`, which calls the rest in turn.

Bow's notation, the order of the joints and the route of Williot's diagram are plans: they make no move.
"""
