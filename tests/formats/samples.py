"""Small files for the tests of the formats and the library."""

from pathlib import Path
from textwrap import dedent
from xml.sax.saxutils import escape

import pytest

from sigview.formats.schema.ruleset import no_base
from sigview.formats.yaml.reading import ruleset_from_yaml
from sigview.model.errors import FaultyFileError
from sigview.notation.writing import notation

HEAD = "format: 1\nid: pine\nname: Pine Valley\n"
PINE = (
    HEAD
    + """\
speeds:
  medium: 30
  limited: {passenger: 45, freight: 40}
rules:
  - rule: 9.50
    name: Clear
    indication: Go on \u2013 the caf\u00e9 can wait.
    meaning: {here: normal}
    appearances: [G/R, dwarf G]
  - rule: 9.60
    name: Medium Approach
    indication: Medium speed, then be ready to stop.
    meaning: {here: medium, next: stop}
    appearances:
      - {look: R/Y, basis: inferred}
"""
)

# Each way of saving a text file that must read the same as plain UTF-8.
SAVED_AS = {
    "utf-8 with mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "utf-16 without mark": lambda text: text.encode("utf-16-le"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "blank lines around": lambda text: f"\n\n{text}\n\n".encode(),
    "no final line end": lambda text: text.rstrip().encode(),
}

_SHOWS = {"G": "green", "Y": "yellow", "R": "red", "L": "lunar", "D": "dark"}


def read(text, find_base=no_base):
    return ruleset_from_yaml(dedent(text), Path("pine.yaml"), find_base)


def one_rule(fields):
    return read(f"{HEAD}rules:\n  - {{name: Clear, {fields}}}\n").rules[0]


def faults_of(reader, *arguments):
    with pytest.raises(FaultyFileError) as caught:
        reader(*arguments)
    return caught.value.faults


def looks(rule):
    return [notation(appearance.look) for appearance in rule.appearances]


def content(ruleset):
    """All that a ruleset says, apart from where it came from."""
    fields = ("id", "name", "short_name", "edition", "territory", "note", "official_wording")
    fields += ("head_style", "speeds", "sources", "rules", "blade_paint")
    fields += ("railroad", "other_names", "year", "region", "status", "trust")
    return {name: getattr(ruleset, name) for name in fields}


def aspects_xml(*aspects, extra=""):
    """A JMRI table. Each aspect is a mapping of tags to texts, and gets a line from line 3."""
    rows = "".join(f"<aspect>{_tags(aspect)}</aspect>\n" for aspect in aspects)
    return (
        f"<aspecttable><name>Pine Valley</name>\n<aspects>\n{rows}</aspects>{extra}</aspecttable>"
    )


def mast_xml(name, lamps, description=""):
    """A JMRI mast. `lamps` maps aspects to notation, or to notation and further tags."""
    rows = ""
    for aspect, given in lamps.items():
        heads, tags = (given, {}) if isinstance(given, str) else given
        shows = "".join(f"<show>{_show(head)}</show>" for head in heads.split("/") if head)
        rows += f"<appearance>{_tags({'aspectname': aspect, **tags})}{shows}</appearance>\n"
    about = _tags({"name": name, "description": description})
    return f"<appearancetable>{about}\n<appearances>\n{rows}</appearances></appearancetable>"


def write_system(folder, aspects, **masts):
    folder.mkdir(parents=True, exist_ok=True)
    if aspects:
        (folder / "aspects.xml").write_text(aspects, encoding="utf-8")
    for name, text in masts.items():
        (folder / f"appearance-{name}.xml").write_text(text, encoding="utf-8")
    return folder


def _tags(texts):
    return "".join(f"<{tag}>{escape(text)}</{tag}>" for tag, text in texts.items())


def _show(head):
    return "flash" * head.startswith("F") + _SHOWS[head[-1]] if head[-1] in _SHOWS else head
