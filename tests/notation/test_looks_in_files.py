"""In a file, a look that needs a guess is a fault. A file stored earlier still opens."""

import pytest

from sigview.library.catalogue import Library
from sigview.model.errors import FaultyFileError
from sigview.notation.writing import notation

GUESSES = [
    "G G/R",
    "G R",
    "bottom yellow",
    "red and green",
    "red with plate",
    "semaphore -45",
    "Y/",
]
BOOK = """format: 1
id: pine
name: Pine
rules:
  - {{rule: 1, name: Clear, appearances: ["{}", dwarf G]}}
"""


@pytest.mark.parametrize("look", GUESSES)
def test_a_look_that_needs_a_guess_is_a_fault(look, tmp_path):
    (tmp_path / "pine.yaml").write_text(BOOK.format(look))
    (tmp_path / "pine.csv").write_text(f"Rule,Name,Appearances\n1,Clear,{look}\n")
    for name, line in (("pine.yaml", 5), ("pine.csv", 2)):
        with pytest.raises(FaultyFileError, match=f"{name}:{line}: appearance"):
            Library().open(tmp_path / name)


@pytest.mark.parametrize(
    ("look", "kept"),
    [("red and green", ["R/G"]), ("red with plate", ["R +number"]), ("bottom yellow", [])],
)
def test_a_stored_file_opens_with_such_a_look_in_doubt_or_withheld(look, kept, home):
    (home / "rulesets").mkdir(parents=True)
    (home / "rulesets" / "pine.yaml").write_text(BOOK.format(look))
    library = Library()
    *unclear, dwarf = library.get("pine").rules[0].appearances
    assert [notation(each.look) for each in unclear if each.doubt] == kept
    assert (len(unclear), notation(dwarf.look), dwarf.doubt) == (len(kept), "dwarf G", "")
    assert look in library.faults[0].message
