"""A JMRI signal system as its files state it."""

from dataclasses import dataclass
from pathlib import Path

from sigview.families import USUAL_FAMILY
from sigview.families.family import Family

ASPECTS_FILE = "aspects.xml"


@dataclass(frozen=True, slots=True)
class Aspect:
    """`speed` and `next_speed` drive model trains. They are never taken for the rule's speeds."""

    name: str
    line: int = 0
    rule: str = ""
    indication: str = ""
    description: str = ""
    comment: str = ""
    speed: str = ""
    next_speed: str = ""


@dataclass(frozen=True, slots=True)
class Showing:
    """One aspect on one mast. `shows` are JMRI's outputs, which need not be what is seen."""

    aspect: str
    shows: tuple[str, ...]
    line: int = 0
    reference: str = ""
    picture: str = ""
    comment: str = ""


@dataclass(frozen=True, slots=True)
class Guess:
    """What JMRI has no field for, and the user may correct before importing."""

    dwarf: bool = False
    plaques: tuple[str, ...] = ()
    include: bool = True


@dataclass(frozen=True, slots=True)
class Mast:
    """One appearance file.

    `left_out` says why the mast cannot be drawn at all. `doubt` says why its guess leaves it
    out until the user says otherwise. `unsure` names the aspects whose lamps are not certain.
    `mentions` has the aspects that its mappings name, each with its line.
    """

    file: str
    name: str
    description: str = ""
    showings: tuple[Showing, ...] = ()
    left_out: str = ""
    guess: Guess = Guess()
    doubt: str = ""
    family: Family = USUAL_FAMILY
    staggered: bool = False
    distant: bool = False
    unsure: frozenset[str] = frozenset()
    mentions: tuple[tuple[str, int], ...] = ()

    @property
    def outputs(self) -> int:
        return max((len(showing.shows) for showing in self.showings), default=0)

    @property
    def prose(self) -> str:
        return f"{self.name}. {self.description}"


@dataclass(frozen=True, slots=True)
class System:
    """`path` is the table of aspects. JMRI knows the system by the name of its `folder`."""

    name: str
    folder: str
    path: Path
    aspects: tuple[Aspect, ...]
    masts: tuple[Mast, ...]
    date: str = ""
    reference: str = ""
    warnings: tuple[str, ...] = ()
