"""The errors that users see. Anything else reaching them is a bug."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sigview.model.look import Signal


class SigviewError(Exception):
    """A failure whose message is fit to show as it stands."""


class NotFoundError(SigviewError):
    """No ruleset or rule has the name asked for."""


class NotationError(SigviewError):
    """A description of a signal that cannot be read."""


class UnclearLookError(NotationError):
    """Every word is known, but they do not settle one look that can exist.

    `likely` is the look as it was told, where only its order or a plate is open.
    """

    def __init__(self, message: str, likely: Signal | None = None) -> None:
        super().__init__(message)
        self.likely = likely


class LampOrPlaqueError(UnclearLookError):
    """The `word` may be a lamp, or part of a plaque. `as_lamp` is wording that makes it a lamp."""

    def __init__(self, message: str, word: str, as_lamp: str) -> None:
        super().__init__(message)
        self.word, self.as_lamp = word, as_lamp


class UnsettledLookError(UnclearLookError):
    """The words fit several looks. The message is the question that would settle it."""


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing wrong in a file. `line` counts from 1, and is 0 for the file as a whole."""

    file: str
    line: int
    message: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.message}"


class FaultyFileError(SigviewError):
    """A file that cannot be used, with everything that is wrong in it."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        super().__init__("\n".join(map(str, faults)))
        self.faults = tuple(faults)

    @classmethod
    def at(cls, file: object, line: int, message: str) -> "FaultyFileError":
        return cls([Fault(str(file), line, message)])


def quoted(text: str) -> str:
    """Users' text as it stands in a message, cut short where it would drown the message."""
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def nearest(
    word: str, known: Iterable[str], most: int = 3, cutoff: float = 0.6, within: bool = True
) -> list[str]:
    """The known names most like `word`, best first, and then any that have it `within` them."""
    from difflib import get_close_matches

    spellings = {name.casefold(): name for name in known if name}
    wanted = word.casefold()[:80]
    found = get_close_matches(wanted, spellings, most, cutoff)
    if within and len(wanted) > 2:
        found += [name for name in spellings if wanted in name and name not in found]
    return [spellings[name] for name in found[:most]]


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The likely fix, ready to follow a message: the nearest name, or else a short list."""
    names = list(known)
    if best := nearest(word, names, 1):
        return f"; did you mean '{best[0]}'?"
    return f"; use one of: {', '.join(names)}" if 0 < len(names) <= 20 else ""
