"""What a mast's name and description say is on it. JMRI has no fields for that."""

import re

from sigview.formats.jmri.system import Mast
from sigview.model.look import NUMBER_PLATE

_DWARF = re.compile(r"\b(dwarf|dwf|pot|pedestal|ground|lo|low(?! speed))\b")
_HIGH = re.compile(r"\b(hi|high(?! speed))\b")
_PLATE = r"(?:plates?|plaques?|placards?|boards?|markers?|signs?|dis[ck]s?)"
_PLAQUES = {
    rf"\b(?:number|mile ?post) ?{_PLATE}|\bnumbered\b": NUMBER_PLATE,
    rf"\bgrade(?: {_PLATE})?": "G",
    rf"\btriang\w+(?: {_PLATE})?": "triangle",
}
# Quoted letters, or capitals, so that "with a plate" names no A plate.
_LETTERED = re.compile(
    rf"""(?:["'\u2018\u201c]([A-Za-z]{{1,3}})["'\u2019\u201d]?|\b(?<![Ww]ITH )([A-Z]{{1,3}}))"""
    rf"[ -](?i:{_PLATE})\b"
)
_PHRASE_END = re.compile(r"[.,;:()]| - ")
# A denial runs to the end of its phrase, or to a word that starts to say what is there.
_DENIED_WORDS = (
    r"(?: (?!(?:with|but|and|has|having|for|on|at|in|dwarf|high|low|signal|mast|head)\b)\w+)*"
)
_NOT_THERE = re.compile(
    # What may be left off, as in "with a plate or without one".
    rf"\bwith{_DENIED_WORDS}? or (?:without|no)\b{_DENIED_WORDS}"
    r"|\bnot (?:an? )?(?:dwarf|high|low)\b"
    rf"|\b(?:without|w o|no|not(?: in| on| for)?|never|lacks|lacking|optional\w*|may have|unlike"
    rf"|instead of|in place of|rather than|replac\w+|similar to|like)\b{_DENIED_WORDS}"
    r"|\bnon \w+"
    # A choice between the two: the plate is the one that can be drawn.
    r"|\bmarker(?: light| lamp)? or(?= (?:a )?number)|(?<=number plate )or (?:a )?marker(?: l\w+)?"
)


def words_of(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.casefold()))


def stated(prose: str) -> str:
    """A text's words, less what it denies, offers as a choice, or only compares the mast with."""
    prose = re.sub(r"(?i),\s*(?=or\b)", " ", prose)
    phrases = (_NOT_THERE.sub("", words_of(phrase)) for phrase in _PHRASE_END.split(prose))
    return " ".join(" ".join(phrases).split())


def named_plaques(prose: str) -> tuple[list[str], str]:
    """The plaques that a text says are there, and the rest of what it states."""
    # A stand-in word carries each letter through the loss of case and quotes.
    words = stated(_LETTERED.sub(lambda found: f" lettered{found[1] or found[2]} plate ", prose))
    plaques = [letters.upper() for letters in re.findall(r"lettered([a-z]{1,3}) plate", words)]
    words = re.sub(r"lettered[a-z]{1,3} plate", "", words)
    for pattern, name in _PLAQUES.items():
        words, found = re.subn(pattern, "", words)
        if found:
            plaques.append(name)
    return plaques, words


def texts_of(mast: Mast) -> tuple[str, str, str]:
    """The name comes first: descriptions are often copied from another mast."""
    return stated(mast.name), words_of(mast.file), stated(mast.description)


def all_words(mast: Mast) -> str:
    """All that is stated of a mast, apart from its plaques."""
    return f"{named_plaques(mast.prose)[1]} {words_of(mast.file)}"


def is_dwarf(mast: Mast) -> bool:
    for text in texts_of(mast):
        if _DWARF.search(text) or _HIGH.search(text):
            return not _HIGH.search(text)
    return False


def is_permissive(mast: Mast) -> bool:
    absolute = re.search(r"\b(absolute|abs)\b", words_of(f"{mast.name} {mast.file}"))
    return not absolute and bool(re.search(r"\b(permissive|pbs)\b", all_words(mast)))


def has_marker(mast: Mast) -> bool:
    return bool(re.search(r"\b(markers?|fixed|constant|permanent\w*)\b", all_words(mast)))


def states_number_plate(mast: Mast) -> bool:
    return NUMBER_PLATE in named_plaques(mast.prose)[0]


def is_colour_light(mast: Mast) -> bool:
    """It is called one, or is named for its lamps, as in "Red/Yellow/Green"."""
    colours = set(re.findall(r"\b(?:red|yellow|green)\b", stated(mast.name)))
    shown = {show for showing in mast.showings for show in showing.shows} - {"dark"}
    by_its_lamps = len(colours) > 1 and colours == shown
    return by_its_lamps or bool(re.search(r"colou?r ?light|\bcls?\b", all_words(mast)))


def named_count(mast: Mast) -> int:
    """How many heads or arms the name gives the mast, or 0."""
    counts = {"single": 1, "one": 1, "double": 2, "two": 2, "triple": 3, "three": 3}
    unit = "head|searchlight|arm|blade|position light"
    found = re.search(rf"\b({'|'.join(counts)}) (?:{unit})", stated(mast.name))
    return counts[found[1]] if found else 0
