"""Write a look as one line of notation, or as words. `parsing` reads both back."""

from sigview.families import FAMILIES, USUAL_FAMILY, family_of
from sigview.families.family import join
from sigview.model.look import COLOURS, NAMED_PLAQUES, Head, Look, Marker, Mount, Sign, Signal


def notation(look: Look) -> str:
    """For example `dwarf Y/FG +L`."""
    if isinstance(look, Sign):
        return " ".join([look.family, look.icon, *_lettering(look)])
    family = "" if look.family == USUAL_FAMILY.key else look.family
    return join(*_qualifiers(look), family, lamp_codes(look), *(f"+{p}" for p in look.plaques))


def lamp_codes(signal: Signal) -> str:
    """The part of the notation that says what is lit."""
    family = family_of(signal)
    codes = [_flash_code(head.flashing) + family.code(head) for head in signal.heads]
    heads = "/".join(_with_gaps(codes, signal, "_"))
    if marker := signal.marker:
        heads += f"+{marker.place}:{_flash_code(marker.flashing)}{marker.colour}"
    return heads


def words(look: Look) -> str:
    """For example "dwarf yellow over flashing green with L plaque"."""
    if isinstance(look, Sign):
        reading = f"reading {' over '.join(_lettering(look))}" if look.lettering else ""
        return join(look.icon.replace("-", " "), look.family, reading)
    family = family_of(look)
    heads = " over ".join(_with_gaps(list(map(family.words, look.heads)), look, "a gap"))
    extras = [plaque_words(name) for name in look.plaques]
    if look.marker:
        extras.insert(0, marker_words(look.marker))
    fitted = f"with {' and '.join(extras)}" if extras else ""
    named = "" if family is USUAL_FAMILY else f"{family.names[0]}:"
    return join(*_qualifiers(look), named, heads, fitted)


def caption(look: Look) -> str:
    """The words, with a capital to stand under a picture."""
    text = words(look)
    return text[0].upper() + text[1:]


def head_words(head: Head, family_key: str) -> str:
    return FAMILIES[family_key].words(head)


def marker_words(marker: Marker) -> str:
    flashing = "flashing" if marker.flashing else ""
    return join(flashing, COLOURS[marker.colour], "marker", marker.place.replace("-", " "))


def plaque_words(name: str) -> str:
    return NAMED_PLAQUES.get(name, f"{name} plaque")


def _with_gaps(heads: list[str], signal: Signal, gap: str) -> list[str]:
    for below in sorted(signal.gaps, reverse=True):
        heads.insert(below, gap)
    return heads


def _flash_code(flashing: bool) -> str:
    return "F" if flashing else ""


def _qualifiers(signal: Signal) -> tuple[str, str]:
    mount = "" if signal.mount is Mount.HIGH else signal.mount
    return mount, "staggered" if signal.staggered else ""


def _lettering(sign: Sign) -> list[str]:
    return [f'"{line}"' for line in sign.lettering]
