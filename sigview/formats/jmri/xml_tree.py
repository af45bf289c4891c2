"""XML to elements that remember their lines. Nothing in a file can make it read another."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from sigview.formats.files import decode, read_bytes
from sigview.formats.limits import MAX_DEPTH, MAX_FIELD_LENGTH, MAX_VALUES
from sigview.model.errors import FaultyFileError

_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}encoding\s*=\s*["']([\w-]{1,20})""")
_CODE_PAGE = re.compile(r"iso-?8859-\d+|(windows-|cp)125\d|latin-?\d|koi8-[ru]", re.I)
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
            children = (child for parent in found for child in parent.content)
            found = [c for c in children if isinstance(c, Element) and c.tag == tag]
        return found

    def texts(self, tag: str) -> list[str]:
        return [" ".join(child._text().split())[:MAX_FIELD_LENGTH] for child in self.all(tag)]

    def text(self, tag: str) -> str:
        return next(filter(None, self.texts(tag)), "")

    def _text(self) -> str:
        return "".join(part if isinstance(part, str) else part._text() for part in self.content)


def read_xml(path: Path) -> Element:
    from defusedxml.ElementTree import DefusedXMLParser, ParseError

    # The text is decoded already, and editors leave the declaration stale or out of place.
    text = _decoded(read_bytes(path), path)
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    builder = _Builder(path)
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


def _decoded(data: bytes, path: Path) -> str:
    declared = _DECLARED.match(data)
    if declared and _CODE_PAGE.fullmatch(code_page := declared[1].decode()):
        try:
            data.decode("utf-8")
        except UnicodeDecodeError:
            with suppress(UnicodeDecodeError, LookupError):
                data = data.decode(code_page).encode()
    return decode(data, path)


class _Builder:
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
