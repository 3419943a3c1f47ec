"""Every structure calls a reaction by the same name."""

import pytest
from helpers import built_in, check

from graphstat.model.reactions import reaction_label


@pytest.mark.parametrize("name", ["reactions", "cable", "simple-beam", "pratt", "three-hinged"])
def test_the_vertical_reaction_at_a_is_ay(name):
    assert check(built_in(name), "cases.dead.reactions.A.fy").quantity.label == "Reaction Ay"


@pytest.mark.parametrize("support", ["1", "pier"])
def test_a_support_that_is_not_a_letter_has_its_reactions_named_in_words(support):
    assert reaction_label(support, "fx") == f"Horizontal reaction at {support}"
    assert reaction_label(support, "fy") == f"Vertical reaction at {support}"
