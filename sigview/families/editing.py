"""The changes that a user can make to a drawn signal. Each gives a signal that can exist."""

from dataclasses import replace

from sigview.model.look import (
    ANGLES,
    ARM_COLOURS,
    BLADES,
    DARK,
    DISC_ANGLES,
    MAX_HEADS,
    MAX_PLAQUES,
    Family,
    Head,
    Marker,
    Mount,
    Signal,
    arm_colour,
    plaque_order,
)

MOUNTS = {
    Family.LIGHT: (Mount.HIGH, Mount.DWARF, Mount.CAB),
    Family.POSITION: (Mount.HIGH, Mount.DWARF, Mount.PEDESTAL, Mount.CAB),
    Family.CPL: (Mount.HIGH, Mount.DWARF),
    Family.SEMAPHORE: (Mount.HIGH, Mount.DWARF),
}
_COLOURS = {
    Family.LIGHT: "GYRLWP",
    Family.POSITION: "GYRLW",
    Family.CPL: "GYRL",
    Family.SEMAPHORE: "GYRL",
}


def colours(signal: Signal) -> str:
    """The colours that a head of this signal can be given, dark included."""
    return _COLOURS[signal.family] + DARK * (signal.family is not Family.SEMAPHORE)


def positions(signal: Signal, at: int) -> list[Head]:
    """What a head shows in turn as it is clicked."""
    head = signal.heads[at]
    if signal.family is Family.SEMAPHORE:
        return [Head("", head.flashing, angle, head.blade) for angle in ARM_COLOURS]
    if signal.family is Family.POSITION:
        lit = [Head("", head.flashing, angle) for angle in (*ANGLES, *[None] * bool(at))]
    else:
        lit = [Head(colour, head.flashing) for colour in "GYRL"]
    return [*lit, Head(DARK)]


def stepped(signal: Signal, at: int) -> Signal:
    """Move a head on to its next colour, row or angle."""
    head, turn = signal.heads[at], positions(signal, at)
    plain = head if head.angle is None else replace(head, colour="")
    return with_head(signal, at, turn[(turn.index(plain) + 1) % len(turn) if plain in turn else 0])


def with_head(signal: Signal, at: int, head: Head) -> Signal:
    return replace(signal, heads=(*signal.heads[:at], head, *signal.heads[at + 1 :]))


def coloured(signal: Signal, at: int, colour: str) -> Signal:
    """A row or an arm goes to the angle that its colour usually has."""
    head = signal.heads[at]
    if colour not in colours(signal):
        return signal
    if colour == DARK:
        return with_head(signal, at, Head(DARK))
    if signal.family is Family.SEMAPHORE:
        angle = next((a for a, usual in ARM_COLOURS.items() if usual == colour), head.angle)
        head = replace(head, angle=angle, colour="" if colour in ARM_COLOURS.values() else colour)
    elif signal.family is Family.POSITION:
        head = replace(head, angle=DISC_ANGLES.get(colour, head.angle), colour=colour)
    else:
        head = replace(head, colour=colour)
    return _sound(with_head(signal, at, head))


def flashed(signal: Signal, at: int) -> Signal:
    head = signal.heads[at]
    flashing = not head.flashing and head.colour != DARK
    return with_head(signal, at, replace(head, flashing=flashing))


def bladed(signal: Signal, at: int, blade: str) -> Signal:
    fits = signal.family is Family.SEMAPHORE and blade in BLADES
    return with_head(signal, at, replace(signal.heads[at], blade=blade)) if fits else signal


def with_marker(signal: Signal, place: str) -> Signal:
    """Light the marker there, or put it out. Only the right-hand markers are yellow."""
    if signal.marker and signal.marker.place == place:
        return replace(signal, marker=None)
    return replace(signal, marker=Marker(place, "Y" if place.endswith("right") else "W"))


def marker_flashed(signal: Signal) -> Signal:
    marker = signal.marker
    return replace(signal, marker=marker and replace(marker, flashing=not marker.flashing))


def head_added(signal: Signal) -> Signal:
    if signal.family is Family.CPL or len(signal.heads) == MAX_HEADS:
        return signal
    last = signal.heads[-1]
    head = Head("R") if signal.family is Family.LIGHT else Head(angle=0, blade=last.blade)
    return replace(signal, heads=(*signal.heads, head))


def head_removed(signal: Signal, at: int) -> Signal:
    heads = (*signal.heads[:at], *signal.heads[at + 1 :])
    return _sound(replace(signal, heads=heads)) if heads else signal


def plaque_toggled(signal: Signal, name: str) -> Signal:
    plaques = plaque_order(set(signal.plaques) ^ {name})
    return replace(signal, plaques=plaques) if len(plaques) <= MAX_PLAQUES else signal


def mounted(signal: Signal, mount: Mount) -> Signal:
    return _sound(replace(signal, mount=mount)) if mount in MOUNTS[signal.family] else signal


def stagger_toggled(signal: Signal) -> Signal:
    return _sound(replace(signal, staggered=not signal.staggered))


def rebuilt(signal: Signal, family: Family) -> Signal:
    """The same colours, as nearly as another kind of hardware can show them."""
    if family is signal.family:
        return signal
    heads = [_converted(head, signal.family, family) for head in signal.heads]
    mount = signal.mount if signal.mount in MOUNTS[family] else Mount.HIGH
    kept = heads[:1] if family is Family.CPL else heads
    return _sound(Signal(tuple(kept), family, mount, plaques=signal.plaques))


def _converted(head: Head, old: Family, new: Family) -> Head:
    by_angle = {angle: colour for colour, angle in DISC_ANGLES.items()}
    colour = arm_colour(head) if old is Family.SEMAPHORE else head.colour
    colour = colour or ("W" if head.angle is None else by_angle[head.angle])
    if new is Family.SEMAPHORE:
        return Head(angle=DISC_ANGLES[colour] if colour in "GY" else 0)
    if colour == DARK or new is Family.LIGHT:
        return Head(colour, head.flashing)
    colour = colour if colour in DISC_ANGLES else "L"
    return (
        Head(colour, head.flashing)
        if new is Family.CPL
        else Head("", head.flashing, DISC_ANGLES[colour])
    )


def _sound(signal: Signal) -> Signal:
    """The signal as the notation would give it, so that equal looks compare equal."""
    wayside = signal.family is Family.LIGHT and signal.mount is not Mount.CAB
    heads = signal.heads
    if signal.family is Family.POSITION and signal.mount in (Mount.DWARF, Mount.PEDESTAL):
        heads = tuple(replace(head, colour="") if head.colour == "W" else head for head in heads)
    return replace(signal, heads=heads, staggered=signal.staggered and wayside and len(heads) > 1)
