"""Oversized files are refused, and no file can reach beyond itself."""

import pytest

from formats.samples import (
    HEAD,
    PINE,
    aspects_xml,
    faults_of,
    mast_xml,
    one_rule,
    read,
    write_system,
)
from sigview.formats import limits
from sigview.formats.jmri import convert, read_system
from sigview.formats.spreadsheet.reading import read_sheet
from sigview.formats.yaml.reading import read_yaml

ALIASES = "a0: &a0 [x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}, *a{n - 1}]\n" for n in range(1, 40)
)
OVERSIZED_YAML = {
    "limit of 20 levels": "[" * 30 + "]" * 30,
    "aliases expanded": ALIASES,
    "limit of 2,000 rules": HEAD + "rules:\n" + "- {name: A}\n" * 2001,
    "limit of 10,000 characters": PINE + "note: " + "x" * 10_001,
    "limit of 200 appearances": HEAD + "rules: [{name: A, appearances: [" + "G, " * 201 + "]}]",
    "at most 12 heads": HEAD + "rules: [{name: A, appearances: [" + "G/" * 12 + "G]}]",
    "limit of 500 entries": HEAD + "speeds:\n" + "".join(f"  s{n}: 5\n" for n in range(501)),
    "stopped after 200 faults": HEAD + "rules:\n" + "- {nme: A}\n" * 300,
}
OVERSIZED_CSV = {
    "limit of 2,000 rules": "Name,Appearances\n" + "".join(f"A{n},G\n" for n in range(2001)),
    "limit of 200 columns": "Name,Appearances" + ",x" * 200,
    "limit of 100,000 cells": "Name,Appearances\n" + "," * 100_001 + "x",
    "limit of 10,000 characters": "Name,Appearances,Note\nA,G," + "x" * 10_001,
}
OVERSIZED_XML = {
    "limit of 20 levels": "<a>" * 30,
    "limit of 100,000 elements": "<a>" + "<b/>" * 100_001,
    "limit of 2,000 aspects": aspects_xml(*[{"name": "A"}] * 2001),
}


@pytest.mark.parametrize("cause", OVERSIZED_YAML)
def test_yaml_past_a_limit(cause):
    assert cause in faults_of(read, OVERSIZED_YAML[cause])[-1].message


@pytest.mark.parametrize("cause", OVERSIZED_CSV)
def test_a_spreadsheet_past_a_limit(tmp_path, cause):
    (tmp_path / "big.csv").write_text(OVERSIZED_CSV[cause])
    assert cause in faults_of(read_sheet, tmp_path / "big.csv")[-1].message


@pytest.mark.parametrize("cause", OVERSIZED_XML)
def test_xml_past_a_limit(tmp_path, cause):
    assert cause in faults_of(read_system, write_system(tmp_path, OVERSIZED_XML[cause]))[0].message


@pytest.mark.parametrize("reader", [read_yaml, read_sheet, read_system])
def test_a_file_past_the_size_limit(tmp_path, reader):
    (tmp_path / "aspects.xml").write_bytes(b" " * (limits.MAX_FILE_BYTES + 1))
    assert "limit of 2,000,000 bytes" in faults_of(reader, tmp_path / "aspects.xml")[0].message


def test_a_system_with_too_many_masts(tmp_path):
    folder = write_system(tmp_path, "<a/>", **{str(n): "" for n in range(limits.MAX_MASTS + 1)})
    assert "limit of 500 masts" in faults_of(read_system, folder)[0].message


def test_aliases_within_the_limit_work():
    ruleset = read(HEAD + "rules: [{name: A, appearances: &red [R]}, {name: B, appearances: *red}]")
    assert ruleset.rules[0].appearances == ruleset.rules[1].appearances != ()


def test_a_tag_runs_no_code(tmp_path):
    mark = tmp_path / "ran"
    faults = faults_of(read, PINE + f"note: !!python/object/apply:os.mkdir ['{mark}']")
    assert "tag" in faults[0].message
    assert not mark.exists()


@pytest.mark.parametrize("icon", ["../sigview", "/tmp/own.svg", "file:own.svg", "sigview"])
def test_an_icon_is_a_bundled_name_and_never_a_path(icon):
    assert faults_of(one_rule, f"kind: sign, appearances: ['sign {icon}']")


@pytest.mark.parametrize("field", ["include", "extends"])
def test_no_field_names_another_file(tmp_path, library, field):
    (tmp_path / "other.yaml").write_text(PINE.replace("id: pine", "id: other"))
    for name in (tmp_path / "other", tmp_path / "other.yaml", "../atsf"):
        assert faults_of(read, PINE + f"{field}: '{name}'", library.get)


def test_an_xml_entity_reads_no_file(tmp_path):
    secret = tmp_path / "secret.txt"
    secret.write_text("hidden")
    doctype = f'<!DOCTYPE aspecttable [<!ENTITY x SYSTEM "{secret.as_uri()}">]>'
    table = doctype + aspects_xml({"name": "Clear"}).replace("Clear", "&x;")
    (fault,) = faults_of(read_system, write_system(tmp_path / "pine", table))
    assert "entities are not allowed" in fault.message


def test_a_dtd_and_links_are_never_followed(tmp_path):
    (tmp_path / "table.dtd").write_text("not a DTD, so reading it would fail")
    outside = write_system(tmp_path / "other", "", far=mast_xml("High", {"Clear": "G"}))
    link = (
        f'<appearancefiles><appearancefile href="{outside}/appearance-far.xml"/></appearancefiles>'
    )
    doctype = f'<!DOCTYPE aspecttable SYSTEM "{(tmp_path / "table.dtd").as_uri()}">'
    folder = write_system(tmp_path / "pine", doctype + aspects_xml({"name": "Clear"}, extra=link))
    conversion = convert(read_system(folder))
    assert conversion.ruleset.rules[0].appearances == ()
    assert "not in the folder: appearance-far.xml" in conversion.warnings[0]
