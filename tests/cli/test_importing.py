"""What `check` and `import` say about a file, and the flags that say how to read it."""

import json
import subprocess
import sys

import pytest

from formats.samples import aspects_xml, mast_xml
from formats.workbooks import xlsx, zipped
from sigview.cli import main

TWINS = "Rule,Name,Looks,Here\n1,Go,G,normal\n2,Run,G,normal\n3,Halt,,\n"


@pytest.fixture
def run(tmp_path, capsys):
    def on_file(command, name, data, *flags):
        (tmp_path / name).write_bytes(data if isinstance(data, bytes) else data.encode())
        return main([command, str(tmp_path / name), *flags]), *capsys.readouterr()

    return on_file


def test_warnings_change_neither_the_status_nor_the_list_of_faults(run):
    status, out, err = run("check", "a.csv", TWINS, "--json")
    assert (status, json.loads(out)) == (0, [])
    assert "warning: 1 Go and 2 Run have the same look: green." in err


def test_an_import_lists_shared_looks_and_what_is_left_to_do(run):
    status, out, _ = run("import", "a.csv", TWINS, "--json")
    assert (status, json.loads(out)["warnings"]) == (
        0,
        [
            "1 Go and 2 Run have the same look: green.",
            "No look yet, so not drawn: 3 Halt",
            "No meaning yet, so not compared: 3 Halt",
        ],
    )


def test_a_refusal_names_the_flag_that_answers_it(run):
    name = "\u0421\u0442\u043e\u0439"
    data = f"1,{name},R\n".encode("cp1251")
    assert "with --encoding" in run("import", "a.csv", data)[2]
    assert "with --columns" in run("import", "a.csv", data, "--encoding", "cp1251")[2]
    status, _, err = run("import", "a.csv", data, "--encoding=cp1251", "--columns=rule,name,looks")
    assert (status, f"1 {name}" in err) == (0, True)


def test_a_workbooks_sheet_is_named(run):
    data = xlsx({"A": [["Name", "Looks"], ["Go", "G"]], "B": [["Name", "Looks"], ["Halt", "R"]]})
    assert "not compared: Halt" in run("import", "a.xlsx", data, "--sheet", "B")[2]
    assert "for spreadsheets" in run("import", "a.yaml", "", "--sheet", "B")[2]


def test_a_zipped_system_shows_each_masts_description(run):
    mast = mast_xml("Dwarf", {"Clear": "G"}, "By the yard.")
    data = zipped({"aspects.xml": aspects_xml({"name": "Clear"}), "appearance-a.xml": mast})
    status, out, _ = run("import", "elm.zip", data, "--json")
    (guess,) = json.loads(out)["guesses"]
    assert (status, guess.endswith('"Dwarf. By the yard."')) == (0, True)
    assert run("check", "elm.zip", data)[0] == 0


def test_calamine_is_loaded_only_for_a_workbook(tmp_path):
    (path := tmp_path / "a.csv").write_text(TWINS)
    script = (
        "import sys; from sigview.cli import main; import sigview.window.dialogs.importing; "
        "sys.exit(main(sys.argv[1:]) or 'python_calamine' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script, "check", path]).returncode == 0
