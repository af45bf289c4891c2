"""Colour lights and searchlights: each head is one lamp."""

from sigview.families.family import Family
from sigview.model.look import DARK, Mount


class ColourLight(Family):
    key = "light"
    label = "Colour light"
    names = ("colour light", "color light", "searchlight", "search light", "tri light")
    mounts = (Mount.HIGH, Mount.DWARF, Mount.CAB)
    colours = "GYRLWP" + DARK
    has_spacing = True
