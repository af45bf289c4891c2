"""The ways in which people type a rule's number or name."""

import re
from itertools import pairwise

_OPENING = re.compile(r"^\W*(rule|no|number)(?![^\W\d])", re.I)
_ENDING = re.compile(r"(?<=\w)\W+(signal|aspect)\W*$", re.I)
_SERIES = re.compile(r"^[^\W\d]+\W*(?=\d)")


def printed_names(number: str, name: str) -> list[str]:
    # A sign can be printed under two numbers, as in "5.4.2 / 5.4.4".
    return [number, name, f"{number} {name}".strip(), *map(str.strip, number.split("/"))]


def typed_forms(text: str) -> tuple[str, ...]:
    """What was typed, made looser step by step. Each step is matched with `rule_forms`."""
    bare = _OPENING.sub("", text) if re.search(r"\d", text) else text
    short = _bare(_ENDING.sub("", bare))
    return _bare(text), _bare(bare), short, short


def rule_forms(number: str, name: str) -> tuple[set[str], ...]:
    """A rule's names at each step: unpunctuated, then less "Signal", then less a series' prefix."""
    short = _ENDING.sub("", name)
    numbers = (number, _OPENING.sub("", number))
    whole = {_bare(each) for n in numbers for each in printed_names(n, name)}
    shortened = {_bare(each) for n in numbers for each in printed_names(n, short)}
    return whole, whole, shortened, set(map(_bare, printed_names(_SERIES.sub("", number), short)))


def _bare(text: str) -> str:
    """Letters and figures alone. Figures stay apart, since 9.1.12 is not 9.11.2."""
    parts = re.findall(r"\d+|[^\W\d_]+", text.casefold().replace("&", " and "))
    return "".join(
        f".{part}" if before.isdigit() and part.isdigit() else part
        for before, part in pairwise(["", *parts])
    )
