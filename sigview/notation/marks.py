"""Give punctuation its sense: a star flashes a lamp, and a question mark asks or hides."""

from sigview.model.errors import NotationError
from sigview.notation.token import Token, role_at
from sigview.notation.vocabulary import HIDDEN


def marks_read(found: list[Token]) -> list[Token]:
    """Give each star, bracket and question mark its sense."""
    asked = any(token.role == "question" for token in found)
    found = [token for token in found if token.role != "question"]
    read: list[Token] = []
    for at, token in enumerate(found):
        before, after = role_at(found, at - 1), role_at(found, at + 1)
        if token.role == "*":
            read.append(_star(found, at))
        elif token.role == HIDDEN:
            read += _question_mark(found, at, asked)
        elif token.role == "(":
            # Some charts put a flashing lamp in brackets, and some an optional one.
            bracketed = after == "colour" and found[at + 1].code and role_at(found, at + 2) == ")"
            read += [Token("flash", "maybe")] if bracketed else []
        elif token.role == ")":
            read += [] if after in ("over", "above", "below") else [Token("comma")]
        elif not (token.role == "comma" and before in ("", "comma", ")")):
            read.append(token)
    # A phrase that breaks off has more to it: "red with a", or "red and".
    unsaid = {"with": Token("plate"), "plus": Token("plate"), "and": Token("hidden")}
    ending = role_at(read, len(read) - 1)
    return [*read, unsaid[ending]] if ending in unsaid else read


def _star(found: list[Token], at: int) -> Token:
    lamps = ("colour", "angle")
    trails = found[at].joined and role_at(found, at - 1) in lamps
    leads = role_at(found, at + 1) in lamps and found[at + 1].joined
    if trails == leads:
        raise NotationError("a * goes right after the lamp that flashes, as in 'Y/G*'")
    return Token("flash", "after" if trails else "before", "*")


def _question_mark(found: list[Token], at: int, asked: bool) -> list[Token]:
    before, last = role_at(found, at - 1), at + 1 == len(found)
    hidden = Token("colour", HIDDEN, HIDDEN, found[at].joined, code=True)
    opens = before in ("mount", "family", "staggered") and not found[at].joined
    if opens or before in ("over", "comma", "and", "is", "") or (before == HIDDEN and not last):
        return [hidden]
    if before == HIDDEN:
        return [hidden] if not found[at].joined else []
    if before == "flash" and not (last and asked):
        return [Token("flash", "doubted")]
    if before in ("colour", "angle", "place") and not found[at].joined and not (last and asked):
        return [hidden] if not last or before == "place" or found[at - 1].code else []
    unlinked = not any(token.role == "with" for token in found)
    if before in ("plate", "plaque") and unlinked and not asked:
        return [Token("unsure", "after", HIDDEN)]  # "Red, number plate?"
    marked = unlinked and any(token[:2] == ("noun", "marker") for token in found)
    if (before in ("mount", "staggered", "spaced") or marked) and not asked:
        return [Token("unsure", text=HIDDEN)]
    if last and (asked or not found[at - 1].code):
        return []
    return [Token("unsure", "after", HIDDEN)]
