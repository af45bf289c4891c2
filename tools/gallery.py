"""Render every appearance and sign as PNG sheets, to look at after a change to the drawing."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from sigview.drawing.assembly import draw
from sigview.drawing.shapes import Rect
from sigview.drawing.style import style_of
from sigview.library.catalogue import Library
from sigview.model.ruleset import Appearance, Entry, Kind
from sigview.notation.writing import notation
from sigview.painting.fonts import ensure_application, font
from sigview.painting.paint_options import Medium, PaintOptions
from sigview.painting.painter import fit, paint

COLUMNS, ROWS = 16, 6
TILE_WIDTH, TILE_HEIGHT, LABEL_HEIGHT = 124, 250, 62
BACKDROPS = {Medium.DAY: "#DCE8F2", Medium.NIGHT: "#05070B"}


def sheet(tiles: Sequence[tuple[Entry, Appearance]], medium: Medium, compact: bool) -> QImage:
    rows = -(-len(tiles) // COLUMNS)
    image = QImage(COLUMNS * TILE_WIDTH, rows * TILE_HEIGHT, QImage.Format.Format_RGB32)
    image.fill(QColor(BACKDROPS.get(medium, "#FFFFFF")))
    flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
    with QPainter(image) as painter:
        painter.setFont(font(12))
        for at, (entry, appearance) in enumerate(tiles):
            x, y = at % COLUMNS * TILE_WIDTH, at // COLUMNS * TILE_HEIGHT
            room = Rect(x + 4, y + 4, TILE_WIDTH - 8, TILE_HEIGHT - LABEL_HEIGHT - 4)
            drawing = draw(appearance.look, style_of(entry.ruleset, compact))
            paint(painter, drawing, fit(drawing, room, 1.7), PaintOptions(medium))
            code = notation(appearance.look) + (" (inferred)" if appearance.inferred else "")
            painter.setPen(QColor("#AAAAAA" if medium is Medium.NIGHT else "#000000"))
            label = QRectF(x, room.bottom, TILE_WIDTH, LABEL_HEIGHT)
            name = painter.fontMetrics().elidedText(
                f"{entry.ruleset.id} {entry.rule.label}",
                Qt.TextElideMode.ElideRight,
                TILE_WIDTH - 6,
            )
            # The space lets a long notation wrap between its heads.
            painter.drawText(label, flags, f"{name}\n{code.replace('/', '/ ')}")
    return image


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("rulesets", nargs="*", help="ids or files; all by default")
    parser.add_argument("--medium", choices=list(Medium), type=Medium, default=Medium.DAY)
    parser.add_argument("--compact", action="store_true", help="as on cards and thumbnails")
    options = parser.parse_args(arguments)
    ensure_application()
    library = Library()
    # A sign that several rulesets share is drawn once.
    tiles = {
        (rule, appearance, "" if rule.kind is Kind.SIGN else ruleset.id): (
            Entry(ruleset, rule),
            appearance,
        )
        for ruleset in [*map(library.open, options.rulesets)] or library.all()
        for rule in ruleset.rules
        for appearance in rule.appearances
    }
    ordered, size = list(tiles.values()), COLUMNS * ROWS
    options.folder.mkdir(parents=True, exist_ok=True)
    for number, start in enumerate(range(0, len(ordered), size), 1):
        path = options.folder / f"gallery-{number:02}.png"
        if not sheet(ordered[start : start + size], options.medium, options.compact).save(
            str(path)
        ):
            parser.exit(1, f"Cannot write {path}.\n")
    print(f"{len(ordered)} looks are in {options.folder}.")


if __name__ == "__main__":
    main()
