"""What the drawing of a kind of signal must give. The defaults suit a head that is one lamp."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from sigview.drawing.parts import PAD_HEIGHT, mast, pad, pipe
from sigview.drawing.rays import fans
from sigview.drawing.shapes import Lamp, Rect, Sketch
from sigview.drawing.style import Style
from sigview.families.family import Family
from sigview.model.look import Mount, Signal


@dataclass(frozen=True)
class FamilyDrawing(ABC):
    """Adds the parts of one signal to a sketch. `at` is a head's index, and `y` its middle.

    While arms are moving, `angles` has one item for each head: where it is now.
    """

    family: ClassVar[type[Family]]

    sketch: Sketch
    signal: Signal
    style: Style
    angles: tuple[float, ...] = ()

    @abstractmethod
    def head_height(self, at: int) -> float:
        """How much of the mast a head takes."""

    @abstractmethod
    def add_head(self, at: int, y: float) -> Rect:
        """Draw a head, and give the area in which a click works it."""

    def head_spacing(self) -> float:
        """The space between two heads that are close together."""
        return 0

    def pad_half_width(self) -> float:
        return 16

    def add_support(self, top: float) -> None:
        """The mast, pedestal or pad under heads that reach up to `top`."""
        if self.signal.mount is Mount.HIGH:
            mast_top = top + (3 if self.style.compact else -1)
            mast(self.sketch, mast_top, self.style.compact, top + self.head_height(0) / 2)
            return
        if self.signal.mount is Mount.PEDESTAL:
            self.sketch.hardware.append(pipe(Rect(-5, -PAD_HEIGHT - 20, 10, 20)))
        pad(self.sketch, self.pad_half_width())

    def add_rays(self, at: int, area: Rect) -> None:
        """Mark a flashing head. `area` is what `add_head` gave, or the width of a cab display."""
        self.sketch.lights += fans(area.centre, area.width / 2, self.lamp_colour(at))

    def lamp_colour(self, at: int) -> str:
        return self.family().colour_of(self.signal.heads[at])

    def add_cab_lamps(self, at: int, y: float) -> None:
        """Light one round window of a cab display."""
        head = self.signal.heads[at]
        self.sketch.lights.append(Lamp(0, y, 9, head.colour, head.flashing))
