import json
import sqlite3
import zipfile
from contextlib import closing
from dataclasses import replace

from bundle import LIBRARY
from sigview.export.rulesets import export_run


def notes_of(ruleset, path):
    list(export_run(ruleset, path))
    with zipfile.ZipFile(path) as deck, closing(sqlite3.connect(":memory:")) as collection:
        collection.deserialize(deck.read("collection.anki2"))
        notes = dict(collection.execute("SELECT guid, flds FROM notes"))
        media = {name: deck.read(key) for key, name in json.loads(deck.read("media")).items()}
    return notes, media


def test_each_appearance_is_a_note_whose_id_outlasts_edits(qapp, tmp_path):
    ruleset = LIBRARY.get("caltrain-sf")
    notes, media = notes_of(ruleset, tmp_path / "a.apkg")
    assert len(notes) == sum(len(rule.appearances) for rule in ruleset.rules)
    for fields in notes.values():
        assert media[fields.split('src="')[1].split('"')[0]].startswith(b"\x89PNG")
    rules = tuple(replace(rule, indication="<b>x</b>") for rule in reversed(ruleset.rules))
    edited, _ = notes_of(replace(ruleset, rules=rules), tmp_path / "b.apkg")
    assert edited.keys() == notes.keys()
    assert all("&lt;b&gt;x&lt;/b&gt;" in fields for fields in edited.values())
