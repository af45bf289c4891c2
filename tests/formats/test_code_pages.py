"""Text in another code page is read rightly or refused, and never garbled."""

# ruff: noqa: RUF001

from pathlib import Path

import pytest

from formats.samples import aspects_xml, faults_of
from sigview.formats.files import decode, read_text
from sigview.formats.jmri import read_system

PATH = Path("pine.csv")
ELSEWHERE = [
    ("cp1251", "Стой"),
    ("cp1251", "Да"),
    ("koi8-r", "Проход"),
    ("cp1253", "Στάση"),
    ("cp1250", "Stůj"),
    ("cp1250", "Výstraha, očekávej"),
    ("cp1250", "Sygnał"),
    ("cp1250", "Największa prędkość"),
    ("cp1250", "Hívójelzés, következő"),
    ("cp1254", "Yavaş"),
    ("cp932", "停止"),
    ("cp932", "進行"),
    ("gb18030", "停车"),
    ("mac-roman", "Arrêt, café"),
    ("cp850", "Grün"),
]
WESTERN = [
    "Arrêt à vue, où être prêt; cœur",
    "Grün für Züge, Straße, Überholung",
    "Vía libre, señal, ¿precaución? 1º",
    "Atenção, instruções, você",
    "Velocità, più, è così",
    "Kör, stopp på spår",
    "It’s “clear” – 45°, ½ mile, £5, café…",
]


@pytest.mark.parametrize(("code_page", "text"), ELSEWHERE)
def test_another_code_page_is_refused_until_it_is_named(code_page, text):
    data = f"Name\n{text}".encode(code_page)
    (fault,) = faults_of(decode, data, PATH)
    assert (fault.line, fault.message.endswith("name its encoding")) == (2, True)
    assert decode(data, PATH, code_page) == f"Name\n{text}"


@pytest.mark.parametrize("text", WESTERN)
def test_western_european_text_needs_no_help(text):
    assert decode(text.encode("cp1252"), PATH) == text


def test_unicode_wins_over_a_named_code_page():
    assert decode("Стой".encode(), PATH, "cp1251") == "Стой"


def test_a_stored_file_still_opens_as_it_did(tmp_path):
    (tmp_path / "a.yaml").write_bytes("Stöðva, señal".encode("cp1252"))
    assert read_text(tmp_path / "a.yaml") == "Stöðva, señal"


def declaring(folder, declared, name, code_page):
    text = f'<?xml version="1.0" encoding="{declared}"?>' + aspects_xml({"name": name})
    (folder / "aspects.xml").write_bytes(text.encode(code_page))
    return folder


@pytest.mark.parametrize(
    ("declared", "name"), [("Shift_JIS", "進行"), ("EUC-KR", "정지"), ("windows-1251", "Стой")]
)
def test_xml_is_read_in_the_encoding_that_it_declares(tmp_path, declared, name):
    assert read_system(declaring(tmp_path, declared, name, declared)).aspects[0].name == name


@pytest.mark.parametrize(("declared", "cause"), [("utf-8", "name its"), ("x-moon", "unknown enc")])
def test_xml_whose_declaration_is_no_help_is_refused(tmp_path, declared, cause):
    (fault,) = faults_of(read_system, declaring(tmp_path, declared, "Стой", "cp1251"))
    assert cause in fault.message
