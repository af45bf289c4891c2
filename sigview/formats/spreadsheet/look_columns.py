"""A row's looks, from whichever columns tell of them. Columns that disagree are a fault."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from sigview.families import FAMILIES
from sigview.formats.spreadsheet.cells import INFERRED_MARK
from sigview.model.errors import NotationError, nearest, quoted
from sigview.model.look import NUMBER_PLATE, Mount, Signal
from sigview.notation.look_lists import parse_listed, split_looks
from sigview.notation.tokens import plaque_name

HEADS = ("top", "middle", "bottom")
LOOK_FIELDS = ("appearances", "high_looks", "dwarf_looks", *HEADS)
# These qualify the looks of their row.
FITTING_FIELDS = ("high_or_dwarf", "is_dwarf", "plate", "number_plate")

YES, NO = ("yes", "y", "x", "true", "1", "\u2713", "\u2714"), ("no", "n", "false", "0")
_NOTHING = re.compile(r"[\s\u2013\u2014-]*|none|n/?a", re.I)
_NO_PLATE = ("none", "no", "false")
_MOUNTS = {
    Mount.HIGH: r"high|hi|tall|mast",
    Mount.DWARF: r"dwarfs?|dwf|low|lo|pot|ground",
    Mount.PEDESTAL: r"pedestal",
    Mount.CAB: r"cab",
}
_MOUNT_WORD = re.compile(rf"\b({'|'.join(_MOUNTS.values())}|both|either)\b(?![ -]speed)", re.I)
_FILLER = re.compile(r"\b(signals?|only|or|and)\b|\W", re.I)
_FAMILY_KEYS = {name: key for key, family in FAMILIES.items() for name in (key, *family.names)}
_FAMILY_WORD = re.compile(rf"\b({'|'.join(sorted(_FAMILY_KEYS, key=len)[::-1])})\b", re.I)


class _DisagreementError(Exception):
    pass


def is_look(cell: str) -> bool:
    texts = [INFERRED_MARK.sub("", text) for text in split_looks(cell)]
    return bool(texts) and all(map(_signals, texts))


def is_blank(cell: str) -> bool:
    return bool(_NOTHING.fullmatch(cell))


def names_hardware(cell: str) -> bool:
    return bool(_MOUNT_WORD.search(cell) or _FAMILY_WORD.search(cell))


def says_more(cell: str) -> bool:
    """Whether a high-or-dwarf cell holds words that do not shape the look."""
    return bool(_FILLER.sub("", _FAMILY_WORD.sub("", _MOUNT_WORD.sub("", cell))))


def looks_of(cells: dict[str, str], fault: Callable[[str], None]) -> list[str]:
    """Each look as text. One that cannot be read is left as typed, for the schema to report."""
    filled = {name: cell for name, cell in cells.items() if not is_blank(cell)}
    try:
        looks = _looks(filled)
        if cells.get("plate", "").casefold() in _NO_PLATE and "number_plate" not in filled:
            _check_bare(looks)
        return looks
    except (_DisagreementError, NotationError) as error:
        fault(str(error))
        return []


def _looks(cells: dict[str, str]) -> list[str]:
    mounts, plates = _mounts(cells), _plates(cells)
    named = _FAMILY_WORD.search(cells.get("high_or_dwarf", "").replace("-", " "))
    family = _FAMILY_KEYS[named[1].casefold()] if named else ""
    typed = split_looks(cells.get("appearances", ""))
    if len(mounts) > 1 and any(map(_MOUNT_WORD.search, typed)):
        mounts = []  # The looks say which of them is which.

    def fitted(texts: list[str], mounts: list[Mount]) -> list[str]:
        each: Sequence[Mount | None] = mounts if mounts else (None,)
        return [_fitted(text, mount, family, plates) for text in texts for mount in each]

    looks = fitted(typed, mounts)
    for name, mount in (("high_looks", Mount.HIGH), ("dwarf_looks", Mount.DWARF)):
        if name in cells and mounts and mount not in mounts:
            raise _DisagreementError(
                f"the row says {mounts[0]}, but has a look for a {mount} signal"
            )
        looks += fitted(split_looks(cells.get(name, "")), [mount])
    if heads := _heads(cells):
        by_head = fitted([" / ".join(heads)], mounts)
        _check_heads(heads, by_head, looks)
        return looks or by_head
    return looks


def _check_bare(looks: list[str]) -> None:
    for text in looks:
        if any(signal.plaques for signal in _signals(text)):
            raise _DisagreementError(f"the row says no plate, unlike {quoted(text)}; correct one")


def _heads(cells: dict[str, str]) -> list[str]:
    heads = [cells[name] for name in HEADS if name in cells]
    if heads and "top" not in cells:
        raise _DisagreementError(
            "the top head is empty; write 'dark' there, or start a shorter signal at the top"
        )
    return heads


def _check_heads(heads: list[str], by_head: list[str], others: list[str]) -> None:
    listed = [signal for text in others for signal in _signals(text)]
    for text in by_head:
        signals = _signals(text)
        if not signals and others:
            raise _DisagreementError(f"the heads {quoted(' / '.join(heads))} cannot be read")
        if signals and [len(signal.heads) for signal in signals] != [len(heads)]:
            raise _DisagreementError(f"{quoted(' / '.join(heads))} is not one head to a column")
        # A look that is written out may add what the heads cannot tell, such as a plaque.
        if listed and not any(signal.heads == signals[0].heads for signal in listed):
            raise _DisagreementError(
                f"the heads say {quoted(' / '.join(heads))}, but the row's look is "
                f"{quoted(others[0])}; correct one of them"
            )


def _fitted(text: str, mount: Mount | None, family: str, plates: list[str]) -> str:
    bare = INFERRED_MARK.sub("", text).strip()
    full = " ".join(filter(None, (mount, family, bare, *(f"+{plate}" for plate in plates))))
    if full == bare:
        return text
    signals = _signals(full)
    agree = all(
        mount in (None, each.mount) and set(plates) <= set(each.plaques) for each in signals
    )
    if (signals and not agree) or (not signals and _signals(bare)):
        said = " ".join(filter(None, (mount, family, *(f"+{plate}" for plate in plates))))
        fix = "put ; between looks" if signals else "correct one of them"
        raise _DisagreementError(f"the row says {quoted(said)}, unlike {quoted(bare)}; {fix}")
    return full + text[len(bare) :]


def _signals(text: str) -> list[Signal]:
    with suppress(NotationError):
        looks = parse_listed(INFERRED_MARK.sub("", text), kind_of_sign=False)
        return [look for look in looks if isinstance(look, Signal)]
    return []


def _mounts(cells: dict[str, str]) -> list[Mount]:
    cell = cells.get("high_or_dwarf", "")
    words = " ".join(_MOUNT_WORD.findall(cell)).casefold()
    mounts = [mount for mount, names in _MOUNTS.items() if re.search(rf"\b({names})\b", words)]
    if words and not mounts:
        mounts = [Mount.HIGH, Mount.DWARF]
    if cell and not names_hardware(cell) and (like := _misspelt_mount(cell)):
        raise _DisagreementError(f"{quoted(cell)} is not a kind of signal; did you mean '{like}'?")
    if "is_dwarf" in cells:
        ticked = Mount.DWARF if _is_yes(cells["is_dwarf"], "dwarf") else Mount.HIGH
        if mounts and ticked not in mounts:
            raise _DisagreementError(f"the row says both {mounts[0]} and {ticked}; correct one")
        return mounts or [ticked]
    return mounts


def _misspelt_mount(cell: str) -> str:
    initials = {mount.value[0]: mount.value for mount in Mount}
    return initials.get(cell.casefold()) or "".join(nearest(cell, Mount, 1, 0.7, within=False))


def _plates(cells: dict[str, str]) -> list[str]:
    numbered = "number_plate" in cells and _is_yes(cells["number_plate"], "number plate")
    plates = [NUMBER_PLATE] if numbered else []
    cell = cells.get("plate", "")
    if cell.casefold() in _NO_PLATE:
        return plates
    if cell.casefold() in YES + NO:
        raise _DisagreementError(
            f"{quoted(cell)} does not say which plate; write 'number', 'none' or, say, 'G plate'"
        )
    names = re.split(r"[;,+\n]| and ", cell)
    return plates + [plaque_name(name.strip()) for name in names if name.strip()]


def _is_yes(cell: str, what: str) -> bool:
    if cell.casefold() not in (*YES, *NO, what):
        raise _DisagreementError(f"write yes or no for '{what}', not {quoted(cell)}")
    return cell.casefold() not in NO
