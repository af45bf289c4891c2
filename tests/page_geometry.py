"""Read text and figures, and where they stand, out of a laid-out page."""

from sigview.cards.page import Figure, Inset, Text
from sigview.drawing.shapes import Lamp, Rect

SLACK = 0.05


def placed(block, x=0.0, y=0.0):
    for item in block.items:
        if isinstance(item, Inset):
            yield from placed(item.block, x + item.x, y + item.y)
        elif isinstance(item, Text | Figure):
            box = item.rect if isinstance(item, Text) else item.place.of(item.drawing.bounds)
            yield item, Rect(box.left + x, box.top + y, box.width, box.height)


def text_of(*blocks):
    return " ".join(
        item.text for block in blocks for item, _ in placed(block) if isinstance(item, Text)
    )


def figures(*blocks):
    return [item for block in blocks for item, _ in placed(block) if isinstance(item, Figure)]


def check_legible(block, margin, smallest_lamp, smallest_text=7):
    items = sorted(placed(block), key=lambda pair: pair[1].top)
    for at, (item, box) in enumerate(items):
        assert (
            min(box.left, box.top, block.width - box.right, block.height - box.bottom) >= margin
        ), item
        for other, later in items[at + 1 :]:
            if later.top >= box.bottom - SLACK:
                break
            assert later.left >= box.right - SLACK or box.left >= later.right - SLACK, (item, other)
        if isinstance(item, Text):
            assert item.size >= smallest_text
        else:
            radii = [shape.radius for shape in item.drawing.lights if isinstance(shape, Lamp)]
            assert all(2 * radius * item.place.scale >= smallest_lamp for radius in radii)


def texts(*blocks):
    return [item for block in blocks for item, _ in placed(block) if isinstance(item, Text)]
