"""How each kind of signal is drawn. The modules are named as in `sigview.families`."""

from sigview.drawing.families.colour_light import ColourLightDrawing
from sigview.drawing.families.colour_position import ColourPositionDrawing
from sigview.drawing.families.family import FamilyDrawing
from sigview.drawing.families.position_light import PositionLightDrawing
from sigview.drawing.families.semaphore import SemaphoreDrawing

_ALL = (ColourLightDrawing, SemaphoreDrawing, PositionLightDrawing, ColourPositionDrawing)

DRAWINGS: dict[str, type[FamilyDrawing]] = {drawing.family.key: drawing for drawing in _ALL}
