import json
import re
import sqlite3
import zipfile
from contextlib import closing
from dataclasses import replace
from html import unescape

from PySide6.QtGui import QImage

import doubtful_book
from bundle import LIBRARY
from sigview.drawing.style import style_of
from sigview.export.rulesets import export_run
from sigview.model.ruleset import Status
from sigview.painting.pictures import Picture, image_of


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


def test_a_note_keeps_its_released_id_and_its_eight_fields(qapp, tmp_path):
    notes, _ = notes_of(LIBRARY.get("caltrain-sf"), tmp_path / "a.apkg")
    fields = notes["2af0b999ffc827f05bdf"].split("\x1f")
    assert (fields[0], len(fields)) == ("caltrain-sf 9.1.40 dwarf G", 8)


def test_a_picture_reads_back_as_it_was_painted(qapp, tmp_path, home):
    ruleset = doubtful_book.install(home)
    notes, media = notes_of(ruleset, tmp_path / "a.apkg")
    file = next(iter(notes.values())).split('src="')[1].split('"')[0]
    painted = image_of(Picture(ruleset.rules[0].look, style_of(ruleset), height=400))
    assert QImage.fromData(media[file]).convertToFormat(painted.format()) == painted


def test_anki_finds_none_of_its_markup_in_a_users_text(qapp, tmp_path, home):
    markup = "[sound:a.mp3] [$]x[/$] [$$]x[/$$] [latex]x[/latex] [anki:tts lang=en_US]x[/anki:tts]"
    markup += r" \(x\) \[x\] \begin{x} $$x$$ {{c1::x}} [[type:Rule]]"
    ruleset = doubtful_book.install(home)
    rule = replace(ruleset.rules[0], name=markup, indication=f"{markup}\x1fend", doubt=markup)
    notes, _ = notes_of(replace(ruleset, name=markup, rules=(rule,)), tmp_path / "a.apkg")
    for note in notes.values():
        fields = note.split("\x1f")
        assert len(fields) == 8
        assert unescape(re.sub("<.*?>", "", fields[5])).startswith(f"{markup} end")
        # MathJax reads each run of decoded text, and joins those that only <br> parts.
        for run in map(unescape, re.split("<.*?>", note.replace("<br>", ""))):
            assert not re.search(r"\[\S|\\\S|\$\$|\{\{", run)


def test_notes_carry_provisos_doubts_and_the_fictional_mark(qapp, tmp_path, home):
    text = doubtful_book.DOUBTFUL.replace("{here: medium}", "{here: medium, provisos: [By day]}")
    ruleset = replace(doubtful_book.install(home, text), status=Status.FICTIONAL)
    notes = list(notes_of(ruleset, tmp_path / "a.apkg")[0].values())
    assert all("Ash Valley (fictional)" in note and "From one worn copy." in note for note in notes)
    (medium,) = [note for note in notes if "2 Medium Clear" in note]
    assert "Proviso: By day." in medium
    assert "One source gives 35." in medium
    assert sum("It may be lunar." in note for note in notes) == 1
