"""Cut the words about heads into clauses, each of which speaks of one head or of several alike."""

from dataclasses import dataclass, field

from sigview.families.family import SINGLE_LAMPS
from sigview.model.errors import UnclearLookError
from sigview.notation.token import Token, role_at
from sigview.notation.vocabulary import HIDDEN

ORDERED = ("over", "under")
_SEPARATORS = ("comma", "and", "with", "plus")
_DIRECTIONS = {"over": "over", "above": "over", "below": "under"}
_REVERSED = {"over": "under", "under": "over"}
_CONTENT = ("colour", "colours", "hidden", "angle", "blade")


@dataclass
class Clause:
    """`link` joins it to the clause before: "over" and "under" say how that one stands to this.

    The other links are "and", "comma", "dash", "space" and "between". `stands` is "over" or
    "under" for a clause that ends in such a word, as "with red above" does. `flash` is "yes",
    "no", "maybe", or "shared" where the word could belong to this clause or the one before.
    """

    link: str = ""
    colours: list[str] = field(default_factory=list)
    angles: list[int] = field(default_factory=list)
    blade: str = ""
    nouns: set[str] = field(default_factory=set)
    flash: str = ""
    place: str = ""
    place_trails: bool = False
    stands: str = ""
    count: int = 0
    counts_heads: bool = False
    every: str = ""
    plural: bool = False
    definite: bool = False
    out: bool = False
    # A head hidden in words may be several. One written as ? is one.
    vague: bool = False

    @property
    def shows(self) -> bool:
        """Whether it says what a head shows, and not only which head or that it flashes."""
        single = self.nouns & SINGLE_LAMPS
        return bool(self.colours or self.angles or self.blade or single)

    @property
    def empty(self) -> bool:
        said = self.flash or self.place or self.stands or self.count or self.every
        return not (self.shows or said or self.out)


def clauses_of(found: list[Token]) -> list[Clause]:
    return _Cutter(found).clauses()


class _Cutter:
    def __init__(self, found: list[Token]) -> None:
        self._found, self._at = found, 0
        self._done: list[Clause] = []
        self._clause = Clause()
        self._unsure = False
        # "One of the heads is green" leaves room for others.
        self._among_others = False
        # "Under the red is a green": the direction comes before both heads.
        self._opening = ""

    def clauses(self) -> list[Clause]:
        for at, token in enumerate(self._found):
            self._at = at
            self._read(token)
        self._start("")
        if len(self._done) == 1 and (self._among_others or self._done[0].every == "rest"):
            self._done[0].vague, self._done[0].every = True, ""
        return self._done

    def _near(self, offset: int) -> str:
        return role_at(self._found, self._at + offset)

    def _start(self, link: str) -> None:
        if self._clause.empty:
            ordered = self._clause.link in (*_REVERSED, "between")
            if ordered and link in ("", *_REVERSED):
                self._clause.colours = [HIDDEN]  # As in `R//Y`, or "red over" and no more.
            else:
                # "And" says less about the order than a comma does, so it wins.
                kept = self._clause.link if link == "comma" or ordered else link
                self._clause = Clause(kept if self._done else "", stands=self._clause.stands)
                return
        self._done.append(self._clause)
        if self._opening and link:
            link, self._opening = _REVERSED[self._opening], ""
        self._clause = Clause(link)

    def _read(self, token: Token) -> None:
        role, clause = token.role, self._clause
        one_of = role in ("is", "the", "it") and clause.count == 1 and not clause.shows
        self._among_others |= one_of or (role == "it" and self._near(-1) == "on")
        if role in _SEPARATORS:
            self._start("comma" if role == "comma" else "and")
        elif role in _DIRECTIONS:
            self._direction(token)
        elif role == "between":
            if not (clause.shows or self._done):
                raise UnclearLookError("say what is between them, as in 'green between two reds'")
            self._start("between")
        elif role in _CONTENT:
            self._content(token)
        elif role == "flash":
            self._flash(token.value)
        elif role == "place":
            self._place(token.value)
        elif role in ("count", "times", "every"):
            self._quantity(token)
        elif role == "noun":
            self._noun(token.value)
        elif role == "unsure":
            self._doubt(token)
        elif role == "out":
            clause.out = True
        elif role == "the":
            if self._opening and clause.shows:
                self._start("space")
            self._clause.definite |= not self._clause.shows and self._near(-1) != "on"
        elif role == "or":
            if self._near(-1) not in ("colour", "angle") or self._near(1) != self._near(-1):
                raise UnclearLookError("'or' goes between two colours or angles of one head")
        elif role == "is":
            # "Red over green, green was flashing" speaks of the same green.
            clause.definite |= clause.shows and self._near(1) == "flash"
        elif role not in ("on", "it"):
            raise UnclearLookError(f"it is not clear what '{token.text}' says of this signal")

    def _direction(self, token: Token) -> None:
        direction, clause = _DIRECTIONS[token.role], self._clause
        ahead = self._found[self._at + 1 :]
        pronoun = self._near(1) == "it"
        leads = next((t.role for t in ahead if t.role not in ("it", "is", "the", "noun")), "")
        ends = leads in ("", *_SEPARATORS)
        if ends and token.role == "over" and not pronoun:
            self._start(direction)
        elif clause.empty and not self._done and not ends:
            if token.role == "over":
                clause.colours = [HIDDEN]
                self._start(direction)
            else:
                self._opening = direction
        elif ends or pronoun:
            if clause.shows and not ends and not self._done:
                self._start("and")  # "Green above it red".
            self._clause.stands = direction
        elif not clause.empty or token.role == "over" or clause.link in _REVERSED:
            self._start(direction)
        else:
            # "Green, and below red" can be taken either way.
            clause.link = "and"

    def _content(self, token: Token) -> None:
        clause, alternative = self._clause, self._near(-1) == "or"
        if self._announces_total(clause):
            self._done.append(Clause(count=clause.count))
            clause.count, clause.counts_heads = 0, False
        taken: object = {"angle": clause.angles, "blade": clause.blade}.get(
            token.role, clause.colours
        )
        taken = taken or (token.role == "angle" and clause.nouns & SINGLE_LAMPS)
        if (taken and not alternative) or (clause.stands and clause.shows and self._done):
            self._start_unseparated()
            clause = self._clause
        if self._unsure and self._flash_follows():
            clause.colours.append(token.value)
            return  # "Not sure if the green was flashing" doubts only the flash.
        if token.role == "angle":
            clause.angles += map(int, token.value.split())
        elif token.role == "blade":
            clause.blade = token.value
        elif token.role == "hidden" or (self._unsure and self._done):
            clause.colours, clause.vague = [HIDDEN], token.role == "hidden"
        else:
            clause.colours.append(token.value)
            clause.plural |= token.role == "colours"
        self._unsure = False

    def _flash_follows(self) -> bool:
        ahead = [t.role for t in self._found[self._at :] if t.role not in ("is", "noun", "unsure")]
        colour = self._found[self._at].value
        repeated = self._clause.link not in ORDERED and any(colour in c.colours for c in self._done)
        return ahead[:2] == ["colour", "flash"] and (self._clause.definite or repeated)

    def _announces_total(self, clause: Clause) -> bool:
        """ "Two heads, showing red" counts all the heads, and "top two heads red" does not."""
        counted = clause.count and not clause.shows and clause.nouns & {"head", "arm"}
        if not counted or self._done or self._among_others:
            return False
        if clause.place and self._near(-1) == "noun":
            return False
        later = self._found[self._at + 1 :]
        return not clause.every or any(token.role in _CONTENT for token in later)

    def _start_unseparated(self) -> None:
        """Begin a head that no word or mark parts from the one before."""
        earlier, at = self._clause, self._at
        flash = self._found[at - 1] if self._near(-1) == "flash" else None
        first = flash if flash and flash.value == "before" else self._found[at]
        self._start("dash" if first.joined else "space")
        if flash and flash.value == "yes" and self._near(-2) in (*_CONTENT, "noun", "place"):
            earlier.flash, self._clause.flash = "", "shared"
        bare_place = self._near(-1) == "place" and self._near(-2) not in ("on", "the")
        if earlier.place_trails and bare_place and not self._places_ahead():
            raise UnclearLookError(
                f"put a comma before or after '{self._found[at - 1].text}', to say which lamp it is"
            )

    def _places_ahead(self) -> bool:
        return any(t.role in ("place", "above", "below") for t in self._found[self._at :])

    def _flash(self, value: str) -> None:
        clause = self._clause
        if value == "doubted":
            clause.flash = "maybe"
            return
        state = "maybe" if self._unsure else {"before": "yes", "after": "yes"}.get(value, value)
        self._unsure = False
        leads = self._near(1) in (*_CONTENT, "place", "count", "times")
        if clause.shows and (value == "before" or (leads and clause.flash not in ("", "shared"))):
            self._start("dash" if self._found[self._at].joined else "space")
        elif clause.shows and leads and clause.flash == "shared":
            self._start("space")
        elif clause.flash == "shared":
            self._done[-1].flash = "yes"  # This head has its own word, so the first was not its.
        elif clause.flash not in ("", state):
            raise UnclearLookError("a lamp cannot be both steady and flashing")
        self._clause.flash = state

    def _place(self, place: str) -> None:
        if self._clause.place:
            self._start_unseparated()
        self._clause.place, self._clause.place_trails = place, self._clause.shows

    def _quantity(self, token: Token) -> None:
        clause = self._clause
        counts = self._near(2 if self._near(1) == "flash" and token.text == "1" else 1) in _CONTENT
        if token.value == "1" and (clause.place or clause.shows) and not counts:
            return  # "The top one", "the red one".
        if clause.shows or (clause.count and clause.counts_heads):
            self._start_unseparated()
            clause = self._clause
        if token.role == "every":
            clause.every = token.value if clause.every != "rest" else "rest"
        else:
            clause.count, clause.counts_heads = int(token.value), token.role == "times"
            clause.every = "all" if token.text.lower() == "both" else clause.every

    def _noun(self, noun: str) -> None:
        clause = self._clause
        single = noun in SINGLE_LAMPS
        if single and clause.angles:
            self._start_unseparated()
            clause = self._clause
        clause.nouns.add(noun)
        if clause.count and noun in ("head", "arm"):
            clause.counts_heads = True
        elif clause.count and noun == "row" and "lamp" not in clause.nouns:
            clause.counts_heads = self._near(-1) != "on" and not clause.plural
        if noun == "arm" and clause.colours and not clause.angles:
            clause.nouns.add("painted")

    def _doubt(self, token: Token) -> None:
        clause = self._clause
        if token.value == "after" and clause.shows:
            clause.colours, clause.angles = [HIDDEN], []
        else:
            self._unsure = True
