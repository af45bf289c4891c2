"""XML to elements that remember their lines. Nothing in a file can make it read another."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from sigview.formats.files import decode
from sigview.formats.limits import MAX_DEPTH, MAX_FIELD_LENGTH, MAX_VALUES
from sigview.model.errors import FaultyFileError

_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}encoding\s*=\s*["']([\w-]{1,20})""")
# Files that declare these are written by Windows, whose code pages have more characters.
_AS_WINDOWS_WRITES = {
    r"shift.?jis|sjis|windows-31j|ms932": "cp932",
    r"iso-?8859-1|latin-?1": "cp1252",
    r"gb2312|gbk": "gb18030",
    r"euc-kr": "cp949",
    # Bytes that are not Unicode belie these, so they say nothing.
    r"utf-?\d+\w*|(us-)?ascii": "",
}
_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*>")
_HINTS = {
    "invalid token": "; write & as &amp; and < as &lt;",
    "undefined entity": "; type the character itself",
    "mismatched tag": "; close each tag in the order that it was opened",
    "no element found": "; the file is empty or cut short",
}


@dataclass(slots=True)
class Element:
    """Tags are in lower case. `content` holds text and child elements in their order."""

    tag: str
    line: int
    href: str = ""
    content: "list[str | Element]" = field(default_factory=list)

    def all(self, *tags: str) -> "list[Element]":
        """The elements at the end of a path of tags."""
        found = [self]
        for tag in tags:
            found = [child for parent in found for child in parent.children if child.tag == tag]
        return found

    @property
    def children(self) -> "list[Element]":
        return [child for child in self.content if isinstance(child, Element)]

    @property
    def own_text(self) -> str:
        return " ".join(self._text().split())[:MAX_FIELD_LENGTH]

    def texts(self, tag: str) -> list[str]:
        return [child.own_text for child in self.all(tag)]

    def text(self, tag: str) -> str:
        return next(filter(None, self.texts(tag)), "")

    def _text(self) -> str:
        return "".join(part if isinstance(part, str) else part._text() for part in self.content)


def parse_xml(data: bytes, path: Path, code_page: str = "") -> Element:
    from defusedxml.ElementTree import DefusedXMLParser, ParseError

    # The text is decoded already, and editors leave the declaration stale or out of place.
    text = decode(data, path, code_page or _declared_code_page(data))
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    builder = _ElementBuilder(path)
    parser = DefusedXMLParser(target=builder)
    builder.expat = expat = parser.parser
    expat.StartDoctypeDeclHandler = builder.check_doctype
    try:
        parser.feed(text)
        parser.close()
    except ParseError as error:
        problem = str(error).partition(": line")[0]
        hint = next((fix for sign, fix in _HINTS.items() if sign in problem), "")
        message = f"not valid XML: {problem}{hint}"
        raise FaultyFileError.at(path, error.position[0], message) from error
    return builder.root


def _declared_code_page(data: bytes) -> str:
    declared = _DECLARED.match(data)
    name = declared[1].decode().casefold() if declared else ""
    wider = (page for names, page in _AS_WINDOWS_WRITES.items() if re.fullmatch(names, name))
    return next(wider, name)


class _ElementBuilder:
    def __init__(self, path: Path) -> None:
        self._path, self._count = path, 0
        self._open: list[Element] = []
        self.root = Element("", 0)
        self.expat: object = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._count += 1
        if len(self._open) > MAX_DEPTH:
            raise self._fault(f"nested deeper than the limit of {MAX_DEPTH} levels")
        if self._count > MAX_VALUES:
            raise self._fault(f"over the limit of {MAX_VALUES:,} elements")
        # The credits have a `date` of their own, so their namespace stays on their tags.
        name = tag if "docbook" in tag else tag.rpartition("}")[2]
        element = Element(name.casefold(), self._line, attributes.get("href", ""))
        if self._open:
            self._open[-1].content.append(element)
        else:
            self.root = element
        self._open.append(element)

    def end(self, tag: str) -> None:
        self._open.pop()

    def data(self, text: str) -> None:
        self._open[-1].content.append(text)

    def close(self) -> None:
        pass

    def check_doctype(self, name: str, url: object, public: object, has_declarations: bool) -> None:
        if has_declarations:
            raise self._fault("XML entities are not allowed; remove the DOCTYPE that declares them")

    @property
    def _line(self) -> int:
        return int(getattr(self.expat, "CurrentLineNumber", 0))

    def _fault(self, message: str) -> FaultyFileError:
        return FaultyFileError.at(self._path, self._line, message)
