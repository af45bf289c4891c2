"""Read a rule's appearances from a tree."""

from collections.abc import Collection, Mapping

from sigview.formats.bundled import icon_files
from sigview.formats.limits import MAX_APPEARANCES
from sigview.formats.read_meaning import cited
from sigview.formats.tree import Fields, Node, Report
from sigview.model.errors import NotationError, did_you_mean, quoted
from sigview.model.look import DISPLAYS, MOUNTINGS, Look, Sign, SignFamily
from sigview.model.parsing import parse_look
from sigview.model.ruleset import Appearance, Basis, Kind, Source

_FIELDS = ("look", "basis", "sources", "note", "shared")
_BASES = tuple(Basis)


def read_appearances(
    rule: Fields, name: str, kind: Kind, sources: Mapping[str, Source]
) -> list[Appearance]:
    """The appearances in the field `name`, each either a look or a mapping that holds one."""
    nodes, report = rule.items(name), rule.report
    if len(nodes) > MAX_APPEARANCES:
        rule.fault(name, f"more than the limit of {MAX_APPEARANCES} appearances in one rule")
        return []
    found = (_appearance(node, kind, sources, report) for node in nodes)
    return [appearance for appearance in found if appearance]


def icon_names(family: SignFamily) -> Collection[str]:
    drawn = {SignFamily.DISPLAY: DISPLAYS, SignFamily.MOUNTING: MOUNTINGS}
    return drawn.get(family) or icon_files(family)


def _appearance(
    node: Node, kind: Kind, sources: Mapping[str, Source], report: Report
) -> Appearance | None:
    if not isinstance(node.value, dict):
        look = _look(node, kind, report)
        return Appearance(look) if look else None
    fields = Fields(node, "an appearance", _FIELDS, report)
    basis = Basis(fields.choice("basis", _BASES, Basis.STATED))
    citations = cited(fields, sources)
    if basis is Basis.DOCUMENTED and not fields.items("sources"):
        fields.fault("basis", "a documented look needs 'sources'; add one, or leave 'basis' out")
    if "look" not in fields:
        fields.fault("look", "this appearance has no 'look', such as 'look: Y/R'")
        return None
    look = _look(fields["look"], kind, report)
    note, shared = fields.text("note"), fields.text("shared")
    return Appearance(look, basis, citations, note, shared) if look else None


def _look(node: Node, kind: Kind, report: Report) -> Look | None:
    text = report.text(node, "an appearance")
    if not text:
        return None
    try:
        look = _parse(text, kind)
    except NotationError as error:
        report.fault(node.line, f"appearance {quoted(text)}: {error}")
        return None
    if isinstance(look, Sign) and look.icon not in (known := icon_names(look.family)):
        hint = did_you_mean(look.icon, known)
        report.fault(node.line, f"unknown {look.family} {quoted(look.icon)}{hint}")
        return None
    return look


def _parse(text: str, kind: Kind) -> Look:
    # A sign's words can also be a signal's ("yellow triangle plaque"), so the kind decides.
    look = parse_look(text, kind is not Kind.ASPECT)
    if isinstance(look, Sign) and " with " in text.casefold() and not look.lettering:
        return parse_look(text)
    return look
