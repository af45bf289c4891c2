"""Import a JMRI signal system: read its folder, let the user check the guesses, then convert."""

from sigview.formats.jmri.conversion import Conversion, convert
from sigview.formats.jmri.installed import installed_systems
from sigview.formats.jmri.reading import read_system
from sigview.formats.jmri.system import Guess, Mast, System
from sigview.formats.jmri.system_files import SeveralSystemsError

__all__ = [
    "Conversion",
    "Guess",
    "Mast",
    "SeveralSystemsError",
    "System",
    "convert",
    "installed_systems",
    "read_system",
]
