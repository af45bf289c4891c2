import pytest

from sigview.formats.bundled import RULESETS
from sigview.formats.yaml.reading import read_yaml
from sigview.library import parsed_copies

FILE = RULESETS / "atsf.yaml"


@pytest.fixture
def readings(tmp_path, monkeypatch):
    """The files that were parsed afresh."""
    parsed = []
    monkeypatch.setattr(parsed_copies, "FOLDER", tmp_path / "copies")
    monkeypatch.setattr(
        "sigview.formats.yaml.reading.read_yaml",
        lambda path, **options: parsed.append(path) or read_yaml(path, **options),
    )
    return lambda: parsed.count(FILE)


def test_a_copy_equals_its_file_and_saves_parsing_it(readings):
    fresh, kept = (parsed_copies.bundled_ruleset(FILE) for _ in range(2))
    assert (vars(kept), readings()) == (vars(fresh), 1)


def test_a_stale_or_damaged_copy_is_passed_over(readings, monkeypatch):
    parsed_copies.bundled_ruleset(FILE)
    monkeypatch.setattr(parsed_copies, "_ingredients", lambda: ["edited"])
    parsed_copies.bundled_ruleset(FILE)
    copy = parsed_copies.FOLDER / "atsf.pickle"
    copy.write_bytes(copy.read_bytes()[:900])
    assert (parsed_copies.bundled_ruleset(FILE).id, readings()) == ("atsf", 3)


def test_a_folder_that_cannot_be_written_only_costs_time(readings):
    parsed_copies.FOLDER.write_text("in the way")
    assert len(parsed_copies.bundled_ruleset(FILE).aspects) == 13
