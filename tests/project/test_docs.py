"""The docs' examples run, and what they point at exists."""

import doctest
import re
import shlex

import pytest

import sigview
import sources_page
from bundle import ROOT
from sigview.cli import main
from sigview.model.ruleset import slug

PAGES = {
    path: path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
}
COMMANDS = sorted(
    line
    for text in PAGES.values()
    for block in re.findall(r"```sh\n(.*?)```", text, re.S)
    for line in block.splitlines()
)


@pytest.fixture(autouse=True)
def elsewhere(qapp, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_in_the_docs_works(command, capsys, tmp_path):
    arguments = shlex.split(command)[1:]
    assert main(arguments) == 0
    assert (
        (tmp_path / arguments[-1]).stat().st_size if "-o" in arguments else capsys.readouterr().out
    )


def test_the_api_example_gives_what_it_shows(tmp_path):
    failed, tried = doctest.testfile(
        str(ROOT / "docs" / "api.md"), module_relative=False, encoding="utf-8"
    )
    assert (failed, tried > 0) == (0, True)
    assert "<svg" in (tmp_path / "signal.svg").read_text()


def test_the_public_names_are_those_documented():
    assert set(re.findall(r"(?m)^\| `(\w+)", PAGES[ROOT / "docs" / "api.md"])) == set(
        sigview.__all__
    )


def test_the_sources_pages_are_current():
    written = {path: PAGES[path] for path in (sources_page.PAGE, *sources_page.FOLDER.iterdir())}
    assert written == sources_page.current_pages(), "run tools/sources_page.py"


def test_every_link_leads_somewhere():
    for page, text in PAGES.items():
        for file, _, anchor in (
            link.partition("#") for link in re.findall(r"\]\((?!http)(.*?)\)", text)
        ):
            target = (page.parent / file).resolve() if file else page
            assert target.is_file(), f"{page.name}: {file}"
            if anchor:
                assert anchor in map(slug, re.findall(r"(?m)^#+ (.*)", PAGES[target])), anchor
