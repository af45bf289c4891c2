"""Settings outlive a run, a second window and a damaged file."""

import json

import pytest

from sigview.library.settings import Settings


def test_choices_are_kept(home):
    settings = Settings(home)
    settings.set("paper", "a4")
    settings.set("compared", ["cror", "atsf"])
    settings.save()
    assert Settings(home).get("paper", "letter") == "a4"
    assert Settings(home).names("compared") == ["cror", "atsf"]


def test_nothing_is_written_until_something_changes(home):
    settings = Settings(home)
    assert (settings.get("paper", "letter"), settings.names("compared")) == ("letter", [])
    settings.save()
    assert not home.exists()


def test_two_windows_keep_each_others_changes_and_unknown_keys(home):
    home.mkdir()
    (home / "settings.json").write_text('{"format": 1, "later": {"a": 1}}')
    one, other = Settings(home), Settings(home)
    one.set("paper", "a4")
    other.set("mono", True)
    one.save()
    other.save()
    kept = json.loads((home / "settings.json").read_text())
    assert kept == {"format": 1, "later": {"a": 1}, "paper": "a4", "mono": True}


def test_a_value_of_the_wrong_type_reads_as_the_default(home):
    home.mkdir()
    (home / "settings.json").write_text('{"paper": 4, "compared": ["cror", 7]}')
    assert Settings(home).get("paper", "letter") == "letter"
    assert Settings(home).names("compared") == ["cror"]


@pytest.mark.parametrize("damage", [b'{"paper": ', b"[]", b"\x00\x81\x8d", b"[" * 5000], ids=len)
def test_a_damaged_file_is_set_aside(home, damage):
    home.mkdir()
    (home / "settings.json").write_bytes(damage)
    assert Settings(home).get("paper", "letter") == "letter"
    assert (home / "settings.json.damaged-1").read_bytes() == damage
