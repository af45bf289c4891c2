"""A small ruleset with every kind of doubt, for the tests of rule text, study and the window."""

from sigview.library.catalogue import Library

DOUBTFUL = """\
format: 1
id: ash
name: Ash Valley
year: 1952
trust: From one worn copy.
sources:
  book: {title: The book}
  copy: {title: A copy of the book, origin: book}
  photo: {title: A photograph}
speeds:
  medium: {passenger: 30, freight: 30, doubt: One source gives 35.}
rules:
  - rule: "1"
    name: Clear
    indication: Proceed.
    meaning: {here: normal}
    appearances:
      - {look: G/R, basis: documented, sources: [book, copy, photo]}
      - {look: G/G, doubt: It may be Medium Clear.}
      - dwarf G
  - rule: "2"
    name: Medium Clear
    indication: Proceed at Medium Speed.
    meaning: {here: medium}
    appearances: [R/G]
  - rule: "3"
    name: Approach
    indication: Be ready to stop.
    doubt: The wording is torn.
    meaning: {here: normal, next: stop}
    appearances: [Y/R]
  - rule: "4"
    name: Restricting
    indication: Proceed on sight.
    meaning: {here: restricted}
    appearances:
      - {look: R/Y, doubt: It may be lunar.}
  - rule: "5"
    name: Stop
    indication: Stop.
    meaning: {here: stop}
    appearances: [R/R]
  - {rule: "6", name: Lamps out, kind: note, indication: Report it.}
"""


def install(home, text=DOUBTFUL, ruleset_id="ash"):
    """Put a ruleset in the user's folder, and read it."""
    (folder := home / "rulesets").mkdir(parents=True, exist_ok=True)
    (path := folder / f"{ruleset_id}.yaml").write_text(text)
    return Library(home).read_file(path)
