"""A user folder as release 1.0 stored it opens whole. That release wrote `release-1.0/`."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from formats.samples import looks
from sigview.cli import main
from sigview.library.catalogue import Library
from sigview.library.settings import Settings
from sigview.study.progress import Progress

STORED = Path(__file__).with_name("release-1.0")


@pytest.fixture(autouse=True)
def stored(home):
    shutil.copytree(STORED, home)
    with closing(sqlite3.connect(home / "progress.sqlite")) as store:
        store.executescript((STORED / "progress.sql").read_text())


@pytest.mark.parametrize("runs", [1, 2], ids=["parsed", "cached"])
def test_every_ruleset_opens_with_all_its_rules(runs):
    for _ in range(runs):
        library = Library()
        own = {ruleset.id: ruleset for ruleset in library.all() if not ruleset.bundled}
    assert sorted(own) == ["branch", "division", "pine", "up"]
    assert library.faults == library.withheld
    assert [looks(rule) for rule in own["up"].rules] == [["G"], ["Y", "Y/R"], ["R"]]
    assert own["branch"].rules == own["up"].rules
    assert [looks(rule)[0] for rule in own["pine"].rules] == ["dwarf G", "Y/R", "R/G", "R/R"]
    assert set(own["division"].by_id) == {*library.get("atsf").by_id, "l-1"}
    assert "R/Y" not in looks(own["division"].find("9.60"))


def test_no_ruleset_is_called_left_out(capsys):
    assert main(["list"]) == 0
    told = capsys.readouterr().err
    assert "Left out" not in told
    assert "division.yaml:7: the rule has no look 'R/Y'" in told


def test_settings_are_read_and_survive_a_save(home):
    settings = Settings(home)
    assert (settings.get("paper", ""), settings.get("offset_right", 0.0)) == ("a4", 1.5)
    assert (settings.get("night", False), settings.names("side_by_side")) == (True, ["up", "cror"])
    last = Library().get(settings.get("ruleset", "")).by_id[settings.get("rule", "")]
    assert (last.name, settings.get("look", "") in looks(last)) == ("Approach", True)
    settings.set("paper", "letter")
    settings.save()
    before, after = (json.loads((each / "settings.json").read_text()) for each in (STORED, home))
    assert after == {**before, "paper": "letter"}


def test_progress_stays_with_its_ruleset(home):
    library, progress = Library(), Progress(home)
    own = progress.memories(library.get("up"))
    assert (sorted(own), own["9.2.7"].mastery) == (["9.2.1", "9.2.7"], 1)
    assert list(progress.memories(library.get("cror"))) == ["411"]
    assert progress.memories(library.get("up-bundled")) == {}
    (confusion,) = progress.confusions(library.get("up"))
    assert (confusion.one.name, confusion.other.name) == ("Clear", "Approach")
    assert not list(home.glob("*damaged*"))
