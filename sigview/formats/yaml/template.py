"""The commented file that `sigview new` writes."""

from dataclasses import replace

from sigview.formats.schema.ruleset import FORMAT
from sigview.formats.schema.writing import rule_data
from sigview.formats.yaml.writing import as_yaml, ruleset_yaml
from sigview.model.ruleset import Ruleset

_OPENING = """\
# Your own ruleset. Save this file, and sigview reloads it at once.
# Lines that start with # are comments: to use an example, delete the "# " before each line.
#
# Looks: heads from top to bottom, joined by /. G Y R L W P are green, yellow, red, lunar,
# white and purple, D is dark, and F before a colour flashes it. Words work too.
#   Y/FG/R     dwarf Y/R +L     R +number +G     semaphore 45:pointed     red over lunar
#
# Meanings: a speed for `here`, `next` and `second`, and one to `reduce` to at once. A speed is
# a figure in mph, a name from `speeds`, or one of normal, prescribed, restricted, stop and
# stop-then-proceed. Add `route: diverging` or `next_route: diverging` where the route leaves.

"""
_EXAMPLES = """
# Every rule of the ruleset that this one extends is here already. List only what differs.

# Say so if you give the railroad's own wording, word for word:
# wording: official

# Add a speed, or change one:
# speeds:
#   yard: {passenger: 15, freight: 10}

rules:
  # To add a rule, give it a new number:
  # - rule: L-1
  #   name: Yard Approach
  #   indication: Go on at no more than 10 mph, ready to stop at the next signal.
  #   meaning: {here: 10, next: stop}
  #   appearances: [dwarf FL]

  # To change a rule, give its id and the fields that differ. `appearances` replaces all its
  # looks, `add_appearances` and `remove_appearances` adjust them, and `remove: true` drops
  # the rule. These are the aspects as they stand:
"""


def template_for(base: Ruleset, name: str, ruleset_id: str, in_library: bool) -> str:
    """A file that extends `base`. One that is not in the library is copied in full."""
    if not in_library:
        copy = replace(base, id=ruleset_id, name=name, short_name="", railroad="", other_names=())
        return _OPENING + ruleset_yaml(copy)
    heading = as_yaml({"format": str(FORMAT), "id": ruleset_id, "name": name, "extends": base.id})
    shown = ("id", "name", "indication")
    listing = as_yaml(
        [{k: v for k, v in rule_data(rule).items() if k in shown} for rule in base.aspects]
    )
    commented = "".join(f"  # {line}\n" for line in listing.splitlines())
    return _OPENING + heading + _EXAMPLES + commented
