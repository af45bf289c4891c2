"""Any run of edits, saved and reopened, gives what was shown. Undoing all gives the original."""

from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from editor.samples import FILES, library_with_samples
from sigview.editor import rule_edits as edits
from sigview.editor import speed_edits
from sigview.editor.blocks import comments_in
from sigview.editor.changes import content, reverted
from sigview.editor.document import Document
from sigview.library.catalogue import Library
from sigview.model.errors import SigviewError
from sigview.model.meaning import BUILT_IN_TERMS, PLACES, Limit, Meaning
from sigview.model.ruleset import HeadStyle, Kind, Status, slug
from sigview.window.editor.draft import Draft
from strategies import signals

AWKWARD = [
    *("", "9.50", "0405", "9.70", "1", "Clear", "Stop", "null", "~", "NO", "- a", "a: b", "a #b"),
    *("[a, b]", "*a", "'", '"', "why?", "two\n# lines", "Go on, and on. " * 12, "Ж  é\t!", "none"),
]
texts = st.sampled_from(AWKWARD) | st.text(max_size=12)
figures = st.none() | st.integers(1, 400)


def meaning(draw, book):
    terms = st.sampled_from([*BUILT_IN_TERMS, *book.speeds, "25", "60"])
    limits = terms.map(lambda term: Limit(term, term)) | st.builds(Limit, terms, terms)
    places = draw(st.sets(st.sampled_from(list(PLACES)), max_size=2)) | {"here"}
    return Meaning(
        **{place: draw(limits) for place in sorted(places)},
        diverging=draw(st.booleans()),
        block=draw(st.booleans()),
        purpose=slug(draw(st.sampled_from(["", "", "Slide warning"]))),
        provisos=tuple(filter(None, map(edits.one_line, draw(st.lists(texts, max_size=2))))),
        cap=draw(st.sampled_from([None, None, None, 10])),
    )


def any_edit(draw, draft, new_id):
    book, inherited = draft.ruleset, draft.inherited

    def one_of(values):
        return draw(st.sampled_from(list(values)))

    # Edits are drawn to the first few rules and the last, so that they pile up on each other.
    rule = one_of([*book.rules[:4], book.rules[-1]])
    key, steps = rule.id, one_of([-2, -1, 1, 3])
    details = ["name", "short_name", "railroad", "edition", "region", "trust", "territory", "note"]
    wording = ["number", "number", "name", "indication", "territory", "note", "doubt"]
    ways = [
        lambda: edits.with_rule(book, key, **{one_of(wording): draw(texts)}),
        lambda: edits.with_rule(book, key, **{one_of(wording): draw(texts)}),
        lambda: edits.with_rule(book, key, meaning=meaning(draw, book)),
        lambda: edits.with_rule(book, key, meaning=None),
        lambda: edits.with_rule(book, key, kind=one_of(Kind)),
        lambda: edits.with_rule(book, key, official=not rule.official),
        lambda: edits.rule_added(book, edits.blank_rule(new_id), one_of(["", key])),
        lambda: edits.rule_duplicated(book, key, new_id),
        lambda: edits.rule_removed(book, key),
        lambda: edits.rule_moved(book, key, steps),
        lambda: edits.look_added(book, key, draw(signals())),
        lambda: edits.with_details(book, **{one_of(details): draw(texts)}),
        lambda: edits.with_details(book, year=one_of([None, 1967]), status=one_of(Status)),
        lambda: replace(book, head_style=one_of(HeadStyle), other_names=one_of([(), ("A, B",)])),
        lambda: speed_edits.speed_added(book, draw(texts)),
    ]
    if rule.appearances:
        look = one_of(rule.appearances).look
        ways += [
            lambda: edits.look_replaced(book, key, look, draw(signals())),
            lambda: edits.look_removed(book, key, look),
            lambda: edits.look_moved(book, key, look, steps),
            lambda: edits.look_confirmed(book, key, look),
        ]
    if inherited:
        gone = [each for each in inherited if each not in book.by_id]
        ways.append(lambda: reverted(book, inherited, one_of(gone or list(inherited)[:4])))
    if book.speeds:
        name = one_of(book.speeds)
        ways += [
            lambda: speed_edits.with_speed(
                book, name, draft.base, passenger=draw(figures), freight=draw(figures)
            ),
            lambda: speed_edits.with_speed(
                book, name, draft.base, note=draw(texts), on_sight=draw(st.booleans())
            ),
        ]
        if not draft.base or name not in draft.base.speeds:
            ways += [
                lambda: speed_edits.speed_removed(book, name),
                lambda: speed_edits.speed_renamed(book, name, draw(texts)),
            ]
    return one_of(ways)()


def start(library, sample):
    if sample in FILES:
        return Document.open(library, library.file_of(sample))
    return Document.new(library, "Mine", library.find(sample))


@pytest.mark.parametrize("sample", [*FILES, "atsf", "nothing"])
@settings(max_examples=25, phases=[Phase.generate])
@given(data=st.data())
def test_edits_are_saved_as_shown_and_undone_to_the_letter(qapp, tmp_path_factory, sample, data):
    library = library_with_samples(tmp_path_factory.mktemp("home"))
    document = start(library, sample)
    draft, original = Draft(document), document.opened

    def save_and_reopen():
        assert not draft.save(), "the file's layout was not kept"
        assert content(Library(library.home).get(draft.ruleset.id)) == content(draft.shown)

    for step in range(data.draw(st.integers(1, 14))):
        with suppress(SigviewError):
            draft.edit("Edit", any_edit(data.draw, draft, f"r-{step}"))
        if draft.faults:
            with pytest.raises(SigviewError):
                draft.save()
            draft.undo_stack.undo()
        elif step % 5 == 4:
            save_and_reopen()
    save_and_reopen()
    if set(original.entry_ids) <= set(Document.open(library, document.path).opened.entry_ids):
        assert sorted(comments_in(document.path.read_text("utf-8"))) == sorted(
            comments_in(original.text)
        )

    draft.undo_stack.setIndex(0)
    assert content(draft.ruleset) == content(original.ruleset)
    save_and_reopen()
    assert document.path.read_bytes() == original.text.encode()
    draft.close()
