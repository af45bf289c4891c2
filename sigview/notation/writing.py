"""Write a look as one line of notation, or as words. `parsing` reads both back."""

from functools import lru_cache

from sigview.model.look import (
    ANGLES,
    COLOURS,
    DARK,
    NAMED_PLAQUES,
    Family,
    Head,
    Look,
    Marker,
    Mount,
    Sign,
    Signal,
)

_FAMILY_WORDS = {
    Family.LIGHT: "",
    Family.POSITION: "position light:",
    Family.CPL: "colour position light:",
    Family.SEMAPHORE: "semaphore:",
}


def notation(look: Look) -> str:
    """For example `dwarf Y/FG +L`."""
    if isinstance(look, Sign):
        return " ".join([look.family, look.icon, *_lettering(look)])
    family = "" if look.family is Family.LIGHT else look.family
    return _join(
        *_qualifiers(look), family, lamp_codes(look), *(f"+{name}" for name in look.plaques)
    )


def lamp_codes(signal: Signal) -> str:
    """The part of the notation that says what is lit."""
    heads = "/".join(_head_code(head, signal.family) for head in signal.heads)
    if marker := signal.marker:
        heads += f"+{marker.place}:{'F' * marker.flashing}{marker.colour}"
    return heads


def words(look: Look) -> str:
    """For example "dwarf yellow over flashing green with L plaque"."""
    if isinstance(look, Sign):
        reading = f"reading {' over '.join(_lettering(look))}" if look.lettering else ""
        return _join(look.icon.replace("-", " "), look.family, reading)
    heads = " over ".join(head_words(head, look.family) for head in look.heads)
    extras = [plaque_words(name) for name in look.plaques]
    if look.marker:
        extras.insert(0, marker_words(look.marker))
    fitted = f"with {' and '.join(extras)}" if extras else ""
    return _join(*_qualifiers(look), _FAMILY_WORDS[look.family], heads, fitted)


@lru_cache(maxsize=1024)
def caption(look: Look) -> str:
    """The words, with a capital to stand under a picture."""
    text = words(look)
    return text[0].upper() + text[1:]


def marked_caption(look: Look, inferred: bool) -> str:
    return caption(look) + " (inferred look)" * inferred


def head_words(head: Head, family: Family) -> str:
    flashing, colour = "flashing" * head.flashing, COLOURS.get(head.colour, "")
    if family is Family.SEMAPHORE:
        return _join(head.blade, "arm", ANGLES[head.angle or 0], flashing, colour)
    if family is Family.POSITION and head.colour != DARK:
        return _join(flashing, colour, "single lamp" if head.angle is None else ANGLES[head.angle])
    return _join(flashing, colour)


def marker_words(marker: Marker) -> str:
    place = marker.place.replace("-", " ")
    return _join("flashing" * marker.flashing, COLOURS[marker.colour], "marker", place)


def plaque_words(name: str) -> str:
    return NAMED_PLAQUES.get(name, f"{name} plaque")


def _head_code(head: Head, family: Family) -> str:
    if head.angle is not None:
        row = str(head.angle)
    else:
        row = "dot" if family is Family.POSITION and head.colour != DARK else ""
    return "F" * head.flashing + ":".join(filter(None, (row, head.blade, head.colour)))


def _qualifiers(signal: Signal) -> tuple[str, str]:
    return "" if signal.mount is Mount.HIGH else signal.mount, "staggered" * signal.staggered


def _lettering(sign: Sign) -> list[str]:
    return [f'"{line}"' for line in sign.lettering]


def _join(*parts: str) -> str:
    return " ".join(filter(None, parts))
