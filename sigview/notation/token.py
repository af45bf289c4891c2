"""One word, phrase or mark of a description, under its role in the vocabulary."""

from typing import NamedTuple


class Token(NamedTuple):
    """`joined`: a dash, a colon or nothing stands before it. `code`: it is notation, as G is."""

    role: str
    value: str = ""
    text: str = ""
    joined: bool = False
    code: bool = False


def role_at(found: list[Token], at: int) -> str:
    return found[at].role if 0 <= at < len(found) else ""
