"""Doll arms, brackets and signal bridges, with the tracks, to show which track a signal governs."""

from sigview.drawing.parts import background, pipe
from sigview.drawing.shapes import BLUE, Box, Lamp, Line, Polygon, Rect, Sketch
from sigview.drawing.style import BALLAST, CONCRETE, CONCRETE_EDGE, STEEL_EDGE

_TRACK_PITCH = 50.0
_TRACK_DEPTH = 26.0
_BEAM = -78.0
_HEAD = -112.0
_TIE, _RAIL, _POINTER = "#5E4B3C", "#E3E7EB", "#1463D8"


def add_mounting(sketch: Sketch, icon: str) -> None:
    dolls = {"doll-arm": 1, "two-doll-arms": 2}.get(icon, 0)
    tracks = [-40 - _TRACK_PITCH * n for n in range(max(dolls + 1, 2))][::-1]
    for x in tracks:
        _track(sketch, x)
    if icon == "overhead":
        _bridge(sketch, tracks[0] - 34, 0)
        heads = tracks
    else:
        # Seen from the train, the posts on the bracket stand in the same order as the tracks.
        posts = [-18.0 + 30 * n for n in range(len(tracks))]
        middle = (posts[0] + posts[-1]) / 2
        _post(sketch, middle)
        sketch.hardware.append(pipe(Rect(posts[0] - 4, _BEAM, posts[-1] - posts[0] + 8, 4)))
        sketch.hardware += [
            Line(((x, _BEAM + 4), (middle, _BEAM + 22)), STEEL_EDGE, 1.6) for x in posts
        ]
        heads = posts[: len(posts) - dolls]
        for x in posts[len(heads) :]:
            sketch.hardware += [
                pipe(Rect(x - 1.6, _BEAM - 18, 3.2, 18)),
                background(x, _BEAM - 20, 6),
            ]
            sketch.lights.append(Lamp(x, _BEAM - 20, 4, BLUE))
    for x, track in zip(heads, tracks, strict=False):
        sketch.hardware += [pipe(Rect(x - 2, _HEAD, 4, _BEAM - _HEAD)), background(x, _HEAD, 13)]
        sketch.lights.append(Lamp(x, _HEAD, 7, "R"))
        _pointer(sketch, x, track)


def _post(sketch: Sketch, x: float) -> None:
    sketch.hardware += [
        pipe(Rect(x - 3, _BEAM, 6, -_BEAM - 2)),
        Box(Rect(x - 8, -5, 16, 5), CONCRETE, 0.8, CONCRETE_EDGE),
    ]


def _bridge(sketch: Sketch, left: float, right: float) -> None:
    bays = 10
    web = ((left + (right - left) * n / bays, _BEAM + 1 + 11 * (n % 2)) for n in range(bays + 1))
    sketch.hardware.append(Line(tuple(web), STEEL_EDGE, 1.2))
    sketch.hardware += [pipe(Rect(left, y, right - left, 2.6)) for y in (_BEAM, _BEAM + 11)]
    for x in (left, right):
        _post(sketch, x)


def _track(sketch: Sketch, x: float) -> None:
    far = -_TRACK_DEPTH
    sketch.hardware.append(
        Polygon(((x - 23, 0), (x - 15, far), (x + 15, far), (x + 23, 0)), BALLAST)
    )
    for y in (-3, -9, -14.5, -19.5, -23.8):
        half = 18 - 6 * y / far
        sketch.hardware.append(Line(((x - half, y), (x + half, y)), _TIE, 2.4))
    sketch.hardware += [Line(((x + 12 * s, 0), (x + 7.5 * s, far)), _RAIL, 1.8) for s in (-1, 1)]


def _pointer(sketch: Sketch, head: float, track: float) -> None:
    """An arrow from a head to the track that it governs."""
    tip = -_TRACK_DEPTH - 2
    if head == track:
        path = [(track, _BEAM + 17)]
    else:
        # The right-hand head's arrow passes under the bracket, clear of the other's.
        y = _HEAD if head < 0 else _BEAM + 28
        start = [(head - 15, y)] if head < 0 else [(head, _BEAM + 7), (head, y)]
        path = [*start, (track, y)]
    sketch.faces += [
        Line((*path, (track, tip - 9)), _POINTER, 2.6),
        Polygon(((track - 6, tip - 11), (track + 6, tip - 11), (track, tip)), _POINTER),
    ]
