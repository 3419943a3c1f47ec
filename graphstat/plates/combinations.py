"""What a sheet says of a combination, on any structure."""

from graphstat.claims import given
from graphstat.model.combinations import Combination
from graphstat.model.problem import Units
from graphstat.sheet.tables import Table


def combination_table(combination: Combination, units: Units) -> Table:
    """Its factors and its rules, in words."""
    rules = []
    for name, factors in combination.factors.items():
        choices = " or ".join(map(given, factors))
        if name not in combination.pattern:
            rules.append(f"{name} × {choices}")
        elif len(factors) == 1:
            rules.append(f"{name} × {choices}, on any choice of spans")
        else:
            rules.append(f"{name} × {choices}, span by span")
    for group in combination.one_of:
        names = ", ".join(group)
        rules.append(f"Only the worst of {names} counts.")
    for name, distance in combination.eccentricity.items():
        rules.append(f"The normal force of {name} is moved {given(distance, units.length)} to the worse side.")
    return Table("combination", "The combination", notes=rules)
