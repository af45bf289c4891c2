import csv
import json
import os
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from fsrs import Rating
from PySide6.QtGui import QImage

import sigview
from bundle import ROOT
from pdfs import page_texts
from sigview.cli import main
from sigview.library.catalogue import Library
from sigview.model.ruleset import Entry
from sigview.study.progress import Progress

PINE = """\
format: 1
id: pine
name: Pine <b>Valley</b> & Co
rules:
  - {rule: "1", name: "=Go <i>now</i>", indication: Go., meaning: {here: normal}, appearances: [G]}
  - {rule: "2", name: Vague, appearances: [P]}
"""


@pytest.fixture
def run(capsys, qapp, tmp_path, monkeypatch):
    """Gives the exit status, standard output and standard error."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pine.yaml").write_text(PINE)

    def command(*arguments):
        try:
            status = main(arguments)
        except SystemExit as leaving:
            status = leaving.code
        return status, *capsys.readouterr()

    return command


@pytest.fixture
def ask(run):
    return lambda *arguments: json.loads(run(*arguments, "--json")[1])


def process(*arguments, **settings):
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {key: value for key, value in os.environ.items() if key not in screens} | settings
    command = [sys.executable, *arguments]
    return subprocess.run(
        command, cwd=ROOT, env=environment, capture_output=True, text=True, timeout=120
    )


def test_list_and_show(run, ask):
    assert {r["id"]: r["name"] for r in ask("list")}["cror"] == "Canadian Rail Operating Rules"
    assert "Yellow Flag" in [rule["name"] for rule in ask("list", "caltrain-sf")]
    rule = ask("show", "ATSF", "clear")
    assert (rule["ruleset"], rule["id"], rule["rule"], rule["kind"]) == (
        "atsf",
        "9.50",
        "9.50",
        "aspect",
    )
    assert rule["meaning"] == {"here": "normal"}
    look = rule["appearances"][0]
    assert (look["notation"], look["words"], look["basis"]) == ("G", "green", "documented")
    assert look["sources"]
    assert "Medium Speed: 30 mph" in run("list", "cror")[1]
    assert "Slow at once to: 40 mph" in run("show", "atsf", "9.56")[1]


def test_identify_gives_exact_readings_only(run, ask):
    assert [r["rule"] for r in ask("identify", "red with number plate", "--ruleset", "atsf")] == [
        "9.61"
    ]
    assert {("csx", "1286"), ("csx-chessie", "C-1290")} <= {
        (r["ruleset"], r["rule"]) for r in ask("identify", "R/Y")
    }
    status, out, err = run("identify", "L", "--ruleset", "cror", "--json")
    assert (status, json.loads(out)) == (1, [])
    assert all(part in err for part in ("unlisted", "most restrictive", "Nearest", "Santa Fe 9.60"))


def test_compare(run, ask):
    found = next(r for r in ask("compare", "cror", "411")["same_meaning"] if r["ruleset"] == "atsf")
    assert (found["rule"], found["match"]) == ("9.56", "close")
    assert found["differences"] == ["Santa Fe also demands 40 mph at once."]
    lamps = {r["rule"]: r["verdict"] for r in ask("compare", "csx", "1286")["same_lamps"]}
    assert lamps["C-1290"] == "more-restrictive"
    assert "No equivalent" in run("compare", "cror", "411")[1]
    status, _, err = run("compare", "pine.yaml", "2")
    assert (status, "not compared" in err) == (1, True)


def test_diff_as_text_json_csv_and_pdf(run, ask, tmp_path):
    assert "Moving from CSX to CSX Chessie" in run("diff", "csx", "csx-chessie")[1]
    first = ask("diff", "csx", "csx-chessie")[0]
    assert [cell["rules"][0]["rule"] for cell in first["cells"]] == ["1281", "C-1281"]
    assert "same" not in {row["match"] for row in ask("diff", "csx", "cror", "--differences-only")}
    assert ask("diff", "csx", "cror", "--summary")[0]["to"] == "cror"
    assert (
        run("diff", "pine.yaml", "atsf", "-o", "d.csv")[0]
        == run("diff", "pine.yaml", "atsf", "-o", "d.pdf")[0]
        == 0
    )
    rows = list(csv.reader((tmp_path / "d.csv").read_text("utf-8-sig").splitlines(keepends=True)))
    assert rows[1][:5] == ["Track speed", "same", "1 =Go <i>now</i>", "", "9.50 Clear"]
    assert "1 =Go <i>now</i>" in " ".join(page_texts(tmp_path / "d.pdf"))


def test_render(run, tmp_path):
    assert run("render", "cror", "411", "-o", "a.png", "--height", "300", "--transparent")[0] == 0
    image = QImage(str(tmp_path / "a.png"))
    assert (image.height(), image.pixelColor(0, 0).alpha()) == (300, 0)
    assert run("render", "atsf", "9.55", "-o", "a.svg", "--appearance", "2")[0] == 0
    title = ElementTree.parse(tmp_path / "a.svg").find("{*}title")
    assert title.text == "Yellow over flashing red (look in doubt, inferred look)"


def test_cards(run, ask, tmp_path):
    assert (
        ask(
            "cards",
            "cror",
            "atsf",
            "--rule",
            "411",
            "--rule",
            "9.56",
            "--paper",
            "card",
            "-o",
            "c.pdf",
        )["pages"]
        == 2
    )
    first, second = page_texts(tmp_path / "c.pdf")
    assert first.startswith("411 Clear to Stop")
    assert second.startswith("9.56 Approach")
    assert run("cards", "pine.yaml", "--layout", "chart", "-o", "p.pdf")[0] == 0
    assert "Pine <b>Valley</b> & Co" in page_texts(tmp_path / "p.pdf")[0]


def test_a_ruleset_is_imported_used_and_removed(run, ask):
    assert run("import", "pine.yaml")[0] == 0
    assert "pine" in [rule["ruleset"] for rule in ask("compare", "cror", "405")["same_meaning"]]
    status, _, err = run("import", "pine.yaml")
    assert (status, "--id pine-2" in err) == (1, True)
    assert run("export", "pine", "-o", "copy.csv")[0] == run("import", "copy.csv")[0] == 0
    assert ask("show", "copy", "1")["name"] == "=Go <i>now</i>"
    assert run("new", "atsf", "mine")[0] == run("remove", "pine")[0] == 0
    assert [ruleset["id"] for ruleset in ask("list") if not ruleset["bundled"]] == ["copy", "mine"]


def test_check_reports_every_fault_with_its_line(run, ask, tmp_path):
    assert (run("check", "pine.yaml")[0], ask("check", "pine.yaml")) == (0, [])
    (tmp_path / "bad.yaml").write_text(PINE.replace("normal", "norml").replace("[P]", "[mauve]"))
    assert [(fault["file"], fault["line"]) for fault in ask("check", "bad.yaml")] == [
        ("bad.yaml", 5),
        ("bad.yaml", 6),
    ]
    status, _, err = run("check", "bad.yaml")
    assert (status, "bad.yaml:5: unknown speed 'norml'; did you mean 'normal'?" in err) == (1, True)


def test_a_broken_file_in_the_library_hides_no_other(run, home):
    (home / "rulesets").mkdir(parents=True)
    (home / "rulesets" / "broken.yaml").write_text("rules: [")
    status, out, err = run("list")
    assert (status, "cror" in out, "broken.yaml" in err) == (0, True, True)


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        ("show cor 411", 1, "Nearest: cror"),
        ("show cror 'clear-to-stp'", 1, "411 Clear to Stop"),
        ("open atsf 9.5x", 1, "Nearest"),
        ("identify grene", 1, "'grene'"),
        ("list absent.yaml", 1, "absent.yaml: cannot be read"),
        ("render cror 411 -o absent/a.png", 1, "does not exist"),
        ("render cror 411 -o a.png --appearance 9", 1, "has 4 appearances"),
        ("cards cror --rule 999 -o a.pdf", 1, "no rule '999'"),
        (
            "cards cnw --documented-only --layout flashcards --kind semaphore -o a.pdf",
            1,
            "nothing to print",
        ),
        ("render cror 411 -o a.gif", 2, ".svg or .png"),
        ("cards -o a.pdf", 2, "--all"),
        ("diff cror", 2, "2 to 4"),
        ("dance", 2, "invalid choice"),
    ],
)
def test_failures_go_to_standard_error_with_their_status(run, arguments, status, said):
    found, out, err = run(*arguments.replace("'", "").split())
    assert (found, out) == (status, "")
    assert said in err


def test_an_unforeseen_error_is_logged_and_shows_no_traceback(run, home, monkeypatch):
    monkeypatch.setattr("sigview.cli.lookup.show", lambda _: 1 / 0)
    status, _, err = run("show", "cror", "411")
    assert (status, "Traceback" in err, "sigview.log" in err) == (1, False, True)
    assert "ZeroDivisionError" in (home / "sigview.log").read_text()


def test_version_and_help(run):
    assert run("--version")[:2] == (0, f"sigview {sigview.__version__}\n")
    assert "--layout" in run("cards", "--help")[1]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack a display")
@pytest.mark.parametrize("settings", [{}, {"QT_QPA_PLATFORM": "no-such-platform"}])
def test_without_a_display_it_says_what_works(settings):
    done = process("-m", "sigview", **settings)
    assert (done.returncode, "plugin" in done.stderr) == (1, False)
    assert "display" in done.stderr
    assert "identify" in done.stderr


def test_cards_need_no_display(tmp_path):
    assert (
        process("-m", "sigview", "cards", "caltrain-sf", "-o", str(tmp_path / "a.pdf")).returncode
        == 0
    )
    assert "Caltrain" in page_texts(tmp_path / "a.pdf")[0]


def test_commands_that_draw_nothing_do_not_import_qt(tmp_path):
    commands = [["list"], ["show", "cror", "411"], ["identify", "R"], ["compare", "cror", "411"]]
    commands += [["diff", "csx", "cror"], ["check", "rulesets/cror.yaml"]]
    commands += [
        ["export", "atsf", "-o", str(tmp_path / "a.csv")],
        ["import", str(tmp_path / "a.csv")],
    ]
    script = "import sys; from sigview.cli import main; "
    script += f"sys.exit(any(map(main, {commands})) or 'PySide6' in sys.modules)"
    assert process("-c", script).returncode == 0


@pytest.mark.skipif(sys.platform != "linux", reason="menu entries are for Linux")
def test_one_command_adds_a_menu_entry(run, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    assert run("menu-entry")[0] == 0
    assert (
        f'Exec="{sys.executable}" -m sigview'
        in (tmp_path / "applications" / "sigview.desktop").read_text()
    )


def test_list_groups_by_status_and_region(run):
    run("import", "pine.yaml")
    groups = dict(group.split("\n", 1) for group in run("list")[1].split("\n\n"))
    assert re.search(r"up +2018 +Union Pacific", groups["In use: Western US"])
    assert "atsf-1959" in groups["Historic: Western US"]
    assert ("yours" in groups["Other"], "cnw" in groups["Fictional"]) == (True, True)


def test_a_book_and_a_rule_say_how_sure_they_are(run, tmp_path):
    about = run("list", "Union Pacific")[1]
    assert all(part in about for part in ("Also called: UPRR", "Year: 2018", "How far to trust"))
    assert "In doubt: " in run("show", "CN", "808")[1]
    look = "{look: G, basis: documented, sources: [a, b], doubt: Or lunar.}"
    (tmp_path / "pine.yaml").write_text(PINE.replace("[G]", f"[{look}]") + "sources: {a: A, b: B}")
    shown = run("show", "pine.yaml", "1")[1]
    assert "[documented, 2 independent sources: a, b]\n       This look is in doubt: Or" in shown


def test_show_names_the_other_signs_under_a_number(run):
    status, _, err = run("show", "csx", "43")
    assert (status, "warning-sign" in err) == (0, True)


def test_what_a_stored_ruleset_opens_without_is_told_once(run, home):
    (home / "rulesets").mkdir(parents=True)
    path = home / "rulesets" / "pine.yaml"
    path.write_text(PINE.replace("[G]", "[{look: G, sources: [gone]}]"))
    for arguments in (["list"], ["show", "pine", "1"], ["compare", "pine", "1"]):
        status, _, err = run(*arguments)
        assert (status, err.count("pine.yaml:5: unknown source"), "Left" in err) == (0, 1, False)
    assert run("check", str(path))[0] == run("import", str(path), "--id", "elm")[0] == 1


def test_a_script_can_still_import_under_an_id_that_is_now_bundled(run, tmp_path):
    (tmp_path / "up.yaml").write_text(PINE.replace("id: pine", "id: up"), encoding="utf-8")
    status, out, err = run("import", "up.yaml", "--json")
    assert (status, json.loads(out)["id"]) == (0, "up")
    assert "'up-bundled'" in err
    assert Library().get("up").rules[1].name == "Vague"
    assert Library().get("up-bundled").name == "Union Pacific Railroad"
    assert run("new", "cror", "bnsf")[0] == 0
    assert Library().get("bnsf").find("405").name == "Clear Signal"


def test_a_bundled_id_in_use_is_not_given_away(run, home, tmp_path):
    (tmp_path / "pine.yaml").write_text(PINE, encoding="utf-8")
    up = Library(home).get("up")
    Progress(home).record(Entry(up, up.rules[0]), "name", Rating.Good)
    assert run("new", "bnsf", "mine")[0] == 0
    for taken in ("up", "bnsf", "cror"):
        status, _, err = run("import", "pine.yaml", "--id", taken)
        assert (status != 0, "belongs to a bundled ruleset" in err) == (True, True)
    assert run("new", "norac", "norac")[0] != 0
