"""A look is documented only where a source for that very book shows it."""

import pytest

from bundle import IDS, RULESETS, appearances
from sigview.model.ruleset import Basis
from sigview.notation.writing import notation


@pytest.mark.parametrize("ruleset", RULESETS, ids=IDS)
def test_every_documented_look_has_an_independent_source(ruleset):
    unsupported = [
        (rule.label, notation(appearance.look))
        for rule, appearance in appearances(ruleset)
        if appearance.basis is Basis.DOCUMENTED and not ruleset.independent_sources(appearance)
    ]
    assert unsupported == []
