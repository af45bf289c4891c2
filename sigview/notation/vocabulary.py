"""The words and marks that describe a signal, each under its role and value."""

from sigview.families import FAMILIES
from sigview.families.family import AMBER

HIDDEN = "?"
GAP = "_"
# People call both slopes of a row by these words. A file means the one that rises to the right.
EITHER_SLOPE = ("diagonal", "diagonally", "inclined", "slanted", "slanting", "angled", "tilted")


def _slope(high: str, low: str) -> str:
    """The ways to say which end of a diagonal is the higher."""
    ways = (
        *(f"{way} {high}" for way in ("rising", "rising to the", "up to the", "leaning")),
        *(f"{way} {low}" for way in ("falling", "falling to the", "down to the")),
        f"leaning to the {high}",
        f"upper {high} to lower {low}",
        f"lower {low} to upper {high}",
    )
    return ", ".join(lead + way for way in ways for lead in ("", "diagonal ", "diagonal from "))


_SYNONYMS = {
    ("colour", "G"): "green, grn, \U0001f7e2",
    ("colour", "Y"): "yellow, yel, ylw, orange, \U0001f7e1",
    ("colour", AMBER): "amber",
    ("colour", "R"): "red, \U0001f534",
    ("colour", "L"): "lunar, lunar white, blue white, bluish white, moon white",
    ("colour", "W"): "white, \u26aa",
    ("colour", "P"): "purple, violet",
    ("colour", "D"): "dark, unlit, blank, black, not lit, nothing, no light, \u26ab",
    ("colours", "G"): "greens",
    ("colours", "Y"): "yellows",
    ("colours", AMBER): "ambers",
    ("colours", "R"): "reds",
    ("colours", "L"): "lunars",
    ("colours", "W"): "whites",
    ("colour", GAP): "gap, space, blank space, empty space, empty place",
    ("hidden", ""): "hidden, obscured, blocked, covered, unknown, unseen, something, anything, "
    "not visible, not seen, out of sight, out of view, missed, could not see, can not see, "
    "did not see, do not know, could not make out, did not catch, ...",
    ("out", ""): "out, off, dead, burnt out, burned out, blown, failed, broken, not working",
    ("flash", "yes"): "flashing, flash, flashes, flashed, flasher, blinking, blink, blinks, "
    "blinked, blinker, blinky, pulsing, twinkling, winking, on and off, going on and off, f",
    ("flash", "no"): "steady, solid, hard, constant, continuous, not flashing, not blinking, "
    "non flashing, no flash, no flashing, without flashing, nothing flashing, none flashing, "
    "nothing blinking, none blinking, neither flashing, never flashed, not flash, not blink",
    ("flash", "maybe"): "flashing or not, blinking or not, flashing or steady, steady or flashing, "
    "flashing or solid, solid or flashing, blinking or steady, steady or blinking, "
    "did not see it flash, did not see it flashing, did not see it blink",
    ("unsure", ""): "maybe, perhaps, possibly, probably, might, may, i think, think, i guess, "
    "not sure, not certain, unsure, idk, dunno, looked like, looks like, "
    " could not tell, can not tell, could not see if, can not see if, "
    "did not see if, did not notice, do not know if, do not know whether, could have, could be",
    ("angle", "0"): "horizontal, horizontally, level, straight out, straight across, across, flat, "
    "at right angles, perpendicular",
    ("angle", "45"): ", ".join((*EITHER_SLOPE, "halfway up", _slope("right", "left"))),
    ("angle", "90"): "vertical, vertically, upright, straight up, up and down, "
    "straight up and down",
    ("angle", "135"): f"reverse diagonal, backslash, {_slope('left', 'right')}",
    ("noun", "head"): "head, heads, headed, unit, units",
    ("noun", "lamp"): "lamp, lamps, light, lights, lens, bulb, eye, eyes, led, leds",
    ("noun", "single lamp"): "single lamp, single light, lone lamp, lone light",
    ("noun", "row"): "row, rows, line, bar",
    ("noun", "marker"): "marker, markers, orbital, orbitals, marker light, marker lights, "
    "marker lamp",
    ("mount", "high"): "high, tall, high mast, bridge, gantry, cantilever, overhead",
    ("mount", "dwarf"): "dwarf, pot, ground, dwarf mast, low signal, low mast, ground level, "
    "on the ground, low to the ground, little signal, small signal, short signal, ground mounted, "
    "knee high, little ground signal, midget, low pole, short mast, short pole",
    ("mount", "pedestal"): "pedestal, tombstone",
    ("mount", "cab"): "cab, in the cab",
    ("mast", ""): "mast, pole",
    ("low", ""): "low, down low, low down",
    ("staggered", "yes"): "staggered, stagger, offset",
    ("staggered", "no"): "in line, inline, not staggered, not offset, unstaggered, no stagger",
    ("spaced", "yes"): "spaced, widely spaced, wide spaced, far apart, wide apart, spaced apart, "
    "wide gap, big gap, with gap, with a gap, with a wide gap, with a big gap, gap between, "
    "with a gap between, with a wide gap between, with a big gap between, "
    "with a space between, with a big space between",
    ("spaced", "no"): "close together, closely spaced, no gap, without a gap",
    ("place", "top"): "top, upper, topmost, uppermost, highest, up top, first, 1st, head 1",
    ("place", "middle"): "middle, centre, center, mid, in between",
    ("place", "bottom"): "bottom, lower, lowest, bottommost, down below, last",
    ("place", "second"): "second, 2nd, head 2",
    ("place", "third"): "third, 3rd, head 3",
    ("order", "down"): "top to bottom, from top to bottom, top down, from the top, "
    "from the top down",
    ("order", "up"): "bottom to top, from bottom to top, bottom up, from the bottom, "
    "from the bottom up",
    ("earlier", ""): "at first, at last, first it, now",
    ("another signal", ""): "signals, first signal, second signal, last signal, next signal, "
    "other signal, previous signal, one signal",
    ("side", "left"): "left",
    ("side", "right"): "right",
    ("count", "1"): "one, single, lone, 1",
    ("count", "2"): "two, 2, pair",
    ("count", "3"): "three, 3",
    ("count", "4"): "four, 4",
    ("times", "2"): "double, both",
    ("times", "3"): "triple",
    ("every", "all"): "all",
    ("every", "rest"): "rest, others, other, other ones",
    ("over", ""): "over, atop, on top of, over top of, then, /, \\, |, >",
    ("above", ""): "above",
    ("below", ""): "under, below, beneath, underneath, topped by, topped with",
    ("between", ""): "between",
    ("it", ""): "it, that, them, this",
    ("and", ""): "and, &, but",
    ("with", ""): "with, plus, has, had, having, carrying, w /",
    ("plus", ""): "+",
    ("or", ""): "or",
    ("comma", ""): ";, .",
    ("on", ""): "on, at, in, to",
    ("the", ""): "the",
    ("is", ""): "is, =, was, are, were, which is, that is, that was",
    ("no", ""): "no, without, not, lacking, anything but, all but",
    ("only seen", ""): "only see, only saw, only seen, only make out, see only, saw only, "
    "only visible, just see, only caught",
    ("plate", ""): "plate, plates, plaque, plaques, placard, sign, board, disc, disk, badge",
    (
        "lettered",
        "",
    ): "letter, letters, lettered, marked, saying, says, that says, that reads, reading, reads",
    ("plaque", "number"): "number, numbers, numbered, numberplate, numberboard, milepost, "
    "mile post, mile marker, mileage, mp, intermediate, #",
    ("plaque", "triangle"): "triangle, yellow triangle, triangular",
    ("plaque", "NAB"): "notched plate, notched board, notched plaque, notched sign, "
    "notched yellow plate, notched yellow board, non automatic block",
    ("plaque", "C-light"): "c light",
    ("plaque", "N-light"): "n light",
    ("plaque", "arrow-left"): "arrow left, left arrow",
    ("plaque", "arrow-right"): "arrow right, right arrow",
    ("plaque", "G"): "grade",
    ("plaque", "D"): "distant",
    ("plaque", "A"): "absolute",
    ("plaque", "S"): "lit s, illuminated s, s lit, s lit up",
    ("plaque", "SF"): "slide fence",
    ("question", ""): "what, whats, mean, means, meaning, identify, which, how about",
    # Words that say nothing of a signal. Any that could, such as "not" or "only see", is above.
    ("filler", ""): "a, an, of, signal, lit, showing, shows, show, showed, shown, displays, "
    "displaying, displayed, aspect, indication, degrees, degree, deg, \u00b0, i, we, am, saw, see, "
    "seen, does, do, there, just, only, plain, either, could, can, have, be, been, if, whether, "
    "please, pls, plz, got, for, directly, "
    "bright, sandwiched, stacked, its, also, ones, colour, color, angle, pointing, standing, "
    "type, style, rule, sticking, sitting, keeps, today, anyone know, home signal",
}

_MISSPELLINGS = {
    "green": "grean greeen",
    "yellow": "yelow yello yellw yeller",
    "lunar": "luner",
    "flashing": "flashin flasing flashng",
    "over": "ovr",
    "dwarf": "dwarve dwaf",
}
MISSPELT = {slip: word for word, slips in _MISSPELLINGS.items() for slip in slips.split()}

# These name a plaque only when a word such as "plaque" follows.
PLAQUE_ADJECTIVES = {"limited": "L", "diverging": "DV", "restricting": "R", "permissive": "P"}
# These may only say where a signal stands, or what it is for, unless a plate is spoken of too.
IMPLIED_PLAQUES = ("mile", "mp", "grade", "distant", "intermediate")
# Short words that describe a plate, and are not written on it.
PLATE_WORDS = ("some", "any", "big", "tiny", "odd", "old", "new", "name", "oval", "blue", "grey")
BARE_PLAQUES = ("dv", "app", "sf", "ds", "sp")

_FAMILY_NAMES = {("family", key): ", ".join((key, *f.names)) for key, f in FAMILIES.items()}
_FAMILY_WORDS = {term: text for f in FAMILIES.values() for term, text in f.vocabulary.items()}

# A family's key may be an everyday word, which then keeps its everyday sense.
PHRASES: dict[tuple[str, ...], tuple[str, str]] = {
    tuple(phrase.split()): term
    for table in (_FAMILY_NAMES, _FAMILY_WORDS, _SYNONYMS)
    for term, phrases in table.items()
    for phrase in phrases.split(", ")
} | {(",",): ("comma", "")}
LONGEST_PHRASE = max(map(len, PHRASES))
