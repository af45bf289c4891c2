"""Files as people write them, for the editor to change."""

from sigview.editor.document import Document
from sigview.library.catalogue import Library

HOUSE = """\
# The Pine Valley's house rules.
format: 1
id: pine-valley
Name: Pine Valley   # as on the timetable
wording: official

sources:
  book: Rule book, 1962
speeds:
  # From the timetable.
  Limited Speed: {passenger: 45, freight: 40, sources: [book]}
  medium: 30 mph  # through the crossovers
  restricted: 15

rules:
  # Main line

  # The best one.
  - rule: 9.50
    name: Clear
    indication: Proceed.   # nothing more
    meaning: {here: normal}
    appearances: [green over red, G; dwarf G]

  # Leading zero and all.
  - rule: 0405
    name: 'Approach'
    indication: >-
      Slow to Limited Speed at once,
      and be ready to stop at the next signal.
    meaning:
      reduce: Limited   # at once
      next: stop
    appearances:
      - {look: Y/R, basis: documented, sources: [book]}  # page 4
      # Seen once.
      - look: semaphore 45:pointed
        basis: inferred

  - name: Number Plate
    kind: plaque
    plaque: number
    see: [9.70]

  - {rule: 9.70, name: NO, meaning: {here: stop-then-proceed}, appearances: R +number}  # odd
# The end.
"""

DIVISION = """\
format: 1
id: division
name: My Division
extends: pine-valley
rules:
# Ours is slower.
- rule: 0405
  meaning: {here: medium, next: stop}
  add_appearances: [dwarf yellow]
- name: clear
  note: Rare here.
- rule: 9.70
  remove: true
- rule: L-1
  name: Yard
  appearances: [dwarf FL]
"""

BRACKETS = """\
{"format": 1, "id": "json", "name": "Json", "include": ["csx"],
 "rules": [{"rule": "1.10", "name": "Stop", "appearances": ["R"]}, {"name": "Go"}]}
"""

ALIASES = """\
---
format: 1
id: aliases
name: Aliases
rules:
  -
    rule: 1
    name: Stop  # absolute
    meaning: &halt {here: stop}
  -   rule: 2
      name: Stop too
      meaning: *halt
"""
FILES = {"pine-valley": HOUSE, "division": DIVISION, "json": BRACKETS, "aliases": ALIASES}


def library_with_samples(home):
    (home / "rulesets").mkdir(parents=True, exist_ok=True)
    for key, text in FILES.items():
        (home / "rulesets" / f"{key}.yaml").write_bytes(text.encode())
    return Library(home)


def opened(home, key):
    """A sample's document, and the draft that it starts as."""
    library = library_with_samples(home)
    document = Document.open(library, library.file_of(key))
    return document, document.opened.ruleset
