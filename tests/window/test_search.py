"""The search box: lamps on the canvas as they are typed, and partial sightings."""

import pytest

from window.driver import spoken


def search(app, text):
    app.press("Ctrl+F")
    app.type(text)
    return app.window.search


def sighting(app, text):
    controller = search(app, text)
    app.wait(lambda: controller.sighting_page and controller.sighting_page.isVisible())
    return controller.sighting_page


def first_column(table):
    return [index.data() for index, _ in table.model().tiles() if index.column() == 0]


def test_typed_lamps_are_drawn_at_once_and_escape_restores(app):
    before = app.shown
    search(app, "yellow")
    assert app.shown == ("cror", "411", "Y")
    app.type(" over flashing green")
    assert app.shown == ("cror", "406", "Y/FG")
    app.press("Escape")
    assert app.shown == before
    assert app.rules.isVisible()
    assert app.panel.isVisible()
    assert not app.window.menu_actions.back.isEnabled()


def test_a_whole_search_is_one_step_back(app):
    before = app.shown
    search(app, "yellow over flashing green")
    app.press("Return", "Escape")
    assert app.shown == ("cror", "406", "Y/FG")
    app.click(app.window.header.back)
    assert app.shown == before
    assert not app.window.header.back.isEnabled()


def test_a_word_that_is_not_understood_takes_the_earlier_reading_off_the_canvas(app):
    before = app.shown
    results = search(app, "yellow over flashing gren").results
    assert "'gren'; did you mean 'green'?" in " ".join(spoken(results))
    app.wait(lambda: app.shown == before)


def test_a_railroad_s_name_narrows_the_results_and_the_canvas(app):
    results = search(app, "flashing yellow on the Union Pacific").results
    assert app.shown == ("up", "9.2.4", "FY")
    assert not [row for row in spoken(results) if "CROR" in row or "other railroads" in row]
    app.press("Escape")
    assert app.shown[0] == "cror"


def test_picking_another_ruleset_reads_the_same_lamps_there(app):
    search(app, "red over yellow")
    app.pick(app.window.header.picker, "bnsf")
    assert app.shown == ("bnsf", "9.1.12", "R/Y")


def test_other_railroads_are_grouped_by_meaning_with_dangers_first(launch):
    app = launch("bnsf")
    app.window.state.preferences.set_pinned({"up"})
    results = search(app, "red over yellow").results
    _, home, pinned, *rest = spoken(results)
    assert "BNSF 9.1.12" in home
    assert "UP 9.2.11" in pinned
    assert rest[rest.index("On other railroads") + 1].startswith("Danger")
    app.click_tile(results, "Danger. Restricting")
    app.click_tile(results, "NORAC 290")
    assert app.shown == ("norac", "290", "R/Y")


def test_a_reading_says_what_would_make_it_more_restrictive(launch):
    results = search(launch("norac"), "yellow").results
    assert any(row.startswith("Look again") and "Restricting" in row for row in spoken(results))


def test_a_partial_sighting_is_never_on_the_canvas_as_a_reading(launch):
    app = launch("csx-conrail")
    page = sighting(app, "bottom yellow")
    assert not app.canvas.isVisible()
    assert page.questions.text().endswith("?")
    heading, first, *_ = rows = first_column(page.table)
    assert heading.startswith("CSX Conrail: it could be")
    assert first.startswith("CR-1290 Restricting")
    assert any("CR-1284 Approach Slow" in row for row in rows)
    app.press("Return", "Return")
    assert app.shown[:2] == ("csx-conrail", "CR-1290")
    banner = app.window.search.banner
    assert app.canvas.isVisible()
    assert banner.isVisible()
    assert banner.words.text().startswith("Not a certain reading")
    app.press("Space")
    assert page.isVisible()
    app.press("Escape")
    assert app.canvas.isVisible()
    assert not banner.isVisible()


def test_the_current_and_the_pinned_railroads_lead_a_partial_sighting(app):
    app.window.state.preferences.set_pinned({"norac"})
    table = sighting(app, "?/?/G").table
    books = [tile.spoken.split(":")[0] for _, tile in table.model().tiles() if tile.heading]
    assert books == ["CROR", "NORAC"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("green light out", "imperfectly displayed"),
        ("dwarf yellow with a plaque", "plaque"),
        ("yellow sign", "What shape"),
    ],
)
def test_each_kind_of_partial_sighting_asks_its_question(app, text, words):
    page = sighting(app, text)
    assert words in page.table.accessibleDescription()
    assert any(tile.thumbs for _, tile in page.table.model().tiles())
    assert not app.canvas.isVisible()


def test_saying_more_settles_a_partial_sighting(app):
    sighting(app, "yellow over")
    app.type(" green")
    assert app.canvas.isVisible()
    assert app.shown == ("cror", "407", "Y/G")
    assert not app.window.search.banner.isVisible()


def test_a_search_fits_a_small_screen(app):
    app.window.resize(1024, 640)
    sighting(app, "green light out")
    app.press("Return", "Return")
    app.wait(app.window.search.banner.isVisible)
    assert app.window.minimumSizeHint().expandedTo(app.window.size()).toTuple() == (1024, 640)
