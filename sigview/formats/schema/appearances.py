"""Read a rule's appearances from a tree."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress

from sigview.formats.bundled import icon_files
from sigview.formats.limits import MAX_APPEARANCES
from sigview.formats.schema.meanings import cited
from sigview.formats.schema.tree import Fields, Node, Report
from sigview.model.errors import NotationError, did_you_mean, quoted
from sigview.model.look import DISPLAYS, MOUNTINGS, Look, Mount, Sign, Signal, SignFamily
from sigview.model.ruleset import Appearance, Basis, Kind, Source
from sigview.notation.parsing import MAX_LENGTH, parse_look

_FIELDS = ("look", "basis", "sources", "note", "shared", "doubt")
_BASES = tuple(Basis)
# Text up to the next separator that is outside a sign's quoted lettering.
_QUOTED = r'["\u201c][^"\u201c\u201d]*+["\u201d]'
_LISTED = re.compile(rf"(?:{_QUOTED}|[^;\n])++")
_BETWEEN_COMMAS = re.compile(rf"(?:{_QUOTED}|[^,|])++")
_JOINT = r"(?:/|\b(?:over|under|above|below|then|and|with)\b)"
_GAP = re.compile(rf"^{_JOINT}|/\s*/|{_JOINT}$", re.I)
_PLACED = re.compile(r"\b(top|upper|middle|bottom|lower)\b", re.I)


def read_appearances(
    rule: Fields, name: str, kind: Kind, sources: Mapping[str, Source]
) -> list[Appearance]:
    """The appearances in the field `name`, each either a look or a mapping that holds one."""
    nodes, report = rule.items(name), rule.report
    found: list[Appearance] = []
    for node in nodes[: MAX_APPEARANCES + 1]:
        found += _appearances(node, kind, sources, report)
        if max(len(nodes), len(found)) > MAX_APPEARANCES:
            rule.fault(name, f"more than the limit of {MAX_APPEARANCES} appearances in one rule")
            return []
    return found


def split_looks(text: str) -> list[str]:
    """The looks in a text that lists them with semicolons or line breaks."""
    return list(filter(None, map(str.strip, _LISTED.findall(text))))


def icon_names(family: SignFamily) -> Collection[str]:
    drawn = {SignFamily.DISPLAY: DISPLAYS, SignFamily.MOUNTING: MOUNTINGS}
    return drawn.get(family) or icon_files(family)


def _appearances(
    node: Node, kind: Kind, sources: Mapping[str, Source], report: Report
) -> list[Appearance]:
    if not isinstance(node.value, dict):
        return [Appearance(look) for look in _looks(node, kind, report)]
    fields = Fields(node, "an appearance", _FIELDS, report)
    basis = Basis(fields.choice("basis", _BASES, Basis.STATED))
    citations = cited(fields, sources)
    if basis is Basis.DOCUMENTED and not fields.items("sources"):
        fields.fault("basis", "a documented look needs 'sources'; add one, or leave 'basis' out")
    if "look" not in fields:
        fields.fault("look", "this appearance has no 'look', such as 'look: Y/R'")
        return []
    note, shared, doubt = fields.text("note"), fields.text("shared"), fields.line_of_text("doubt")
    looks = _looks(fields["look"], kind, report)
    return [Appearance(look, basis, citations, note, shared, doubt) for look in looks]


def _looks(node: Node, kind: Kind, report: Report) -> list[Look]:
    looks: list[Look] = []
    for text in split_looks(report.text(node, "an appearance"))[: MAX_APPEARANCES + 1]:
        try:
            looks += _parse_listed(text, kind)
        except NotationError as error:
            report.fault(node.line, f"appearance {quoted(text)}: {error}")
    return [look for look in looks if _has_picture(look, node.line, report)]


def _has_picture(look: Look, line: int, report: Report) -> bool:
    if isinstance(look, Sign) and look.icon not in (known := icon_names(look.family)):
        hint = did_you_mean(look.icon, known)
        report.fault(line, f"unknown {look.family} {quoted(look.icon)}{hint}")
        return False
    return True


def _parse_listed(text: str, kind: Kind) -> list[Look]:
    """A comma can part two looks or two heads. Taking "G/R, G" for three heads would be wrong."""
    parts = [part for part in _BETWEEN_COMMAS.findall(text) if part.strip()]
    if len(parts) < 2 or len(text) > MAX_LENGTH:
        return [_parse(text, kind)]
    looks = []
    for part in parts:
        with suppress(NotationError):
            looks.append(_parse(part, kind))
    lamps = all(map(_is_one_lamp, looks))
    if len(looks) < 2 or (lamps and all(map(_PLACED.search, parts))):
        return [_parse(text, kind)]
    # A word such as "dwarf" starts a look, so after a comma it starts another.
    several = not lamps or all(map(_starts_anew, looks[1:]))
    if several and len(looks) == len(parts):
        return looks
    raise NotationError("this could be one signal or several; put / between heads, ; between looks")


def _starts_anew(look: Look) -> bool:
    return isinstance(look, Sign) or look.mount is not Mount.HIGH


def _is_one_lamp(look: Look) -> bool:
    return isinstance(look, Signal) and len(look.heads) == 1


def _parse(text: str, kind: Kind) -> Look:
    # A sign's words can also be a signal's ("yellow triangle plaque"), so the kind decides.
    look = parse_look(text, kind is not Kind.ASPECT)
    if isinstance(look, Sign) and " with " in text.casefold() and not look.lettering:
        look = parse_look(text)
    # The search box takes "Y/" while it is being typed. In a file, a head has gone missing.
    if isinstance(look, Signal) and _GAP.search(text.strip()):
        raise NotationError("a head seems to be missing; write D for a dark one")
    return look
