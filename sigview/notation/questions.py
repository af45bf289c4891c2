"""The questions whose answers would settle a partial sighting."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from sigview.families import FAMILIES
from sigview.notation.fittings import Fittings
from sigview.notation.sighting import Pattern, SeenHead

WHICH_IS_DARK = "Which head is dark? Give every head from the top, as in 'dark over red'."


def questions_about(
    patterns: Sequence[Pattern], fittings: Fittings, hedged: bool
) -> tuple[str, ...]:
    """Empty only where the description leaves nothing open."""
    families = [FAMILIES[key] for key in dict.fromkeys(p.family for p in patterns)]
    kinds = " or a ".join(family.label.lower() for family in families)
    own = [pattern for pattern in patterns if pattern.family == patterns[0].family]
    heads = [head for pattern in own for head in pattern.heads]
    unit = families[0].unit
    sizes = {len(pattern.heads) for pattern in own}
    unflashed = {tuple(map(_steady, pattern.heads)) for pattern in own}
    flash_moves = len({pattern.heads for pattern in own}) > len(unflashed)
    whole = all(heads) and len(sizes) == 1
    same_heads = len({frozenset(Counter(each).items()) for each in unflashed}) == 1
    asked = {
        f"Is it a {kinds}?": len(families) > 1,
        "Is it a high signal or a dwarf?": len({m for p in own for m in p.mounts or [None]}) > 1,
        f"How many {unit}s does it have?": len(sizes) > 1,
        f"What does each other {unit} show?": not all(heads),
        f"Which {unit} is on top?": whole and same_heads and len(unflashed) > 1,
        "Which of these was it?": any(len(h) > 1 for h in heads) or (whole and not same_heads),
        "Which lamp flashes?": flash_moves,
        "Was it flashing?": not hedged and any(w.flashing is None for h in heads for w in h),
        "Can you be sure of each lamp?": hedged,
        "Which marker is lit?": any(p.markers is None or len(p.markers) > 1 for p in own),
        "Which plaque is it?": fittings.plaques.unnamed,
        "Does it have a plaque, and which?": fittings.plaques.doubtful,
        "Are the heads staggered, or widely spaced?": fittings.doubtful_spacing,
    }
    return tuple(question for question, holds in asked.items() if holds)


def _steady(head: SeenHead) -> SeenHead:
    return tuple(replace(words, flashing=False, nouns=frozenset()) for words in head)
