"""Read a rule's appearances from a tree."""

from collections.abc import Collection, Mapping

from sigview.formats.bundled import icon_files
from sigview.formats.limits import MAX_APPEARANCES
from sigview.formats.schema.meanings import cited
from sigview.formats.schema.tree import Fields, Node, Report
from sigview.model.errors import NotationError, UnclearLookError, did_you_mean, quoted
from sigview.model.look import DISPLAYS, MOUNTINGS, Look, Sign, SignFamily
from sigview.model.ruleset import Appearance, Basis, Kind, Source
from sigview.notation.look_lists import parse_listed, split_looks

_FIELDS = ("look", "basis", "sources", "note", "shared", "doubt")
_BASES = tuple(Basis)
_UNCLEAR = "Its description could be taken in more than one way."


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


def icon_names(family: SignFamily) -> Collection[str]:
    drawn = {SignFamily.DISPLAY: DISPLAYS, SignFamily.MOUNTING: MOUNTINGS}
    return drawn.get(family) or icon_files(family)


def _appearances(
    node: Node, kind: Kind, sources: Mapping[str, Source], report: Report
) -> list[Appearance]:
    if not isinstance(node.value, dict):
        return _looks(node, kind, report)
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
    return [Appearance(a.look, basis, citations, note, shared, doubt or a.doubt) for a in looks]


def _looks(node: Node, kind: Kind, report: Report) -> list[Appearance]:
    found: list[Appearance] = []
    for text in split_looks(report.text(node, "an appearance"))[: MAX_APPEARANCES + 1]:
        try:
            found += map(Appearance, parse_listed(text, kind is not Kind.ASPECT))
        except UnclearLookError as error:
            # A stored file goes on opening, with the look as it was told where there is one.
            report.unclear(node.line, f"appearance {quoted(text)}: {error}")
            found += [Appearance(error.likely, doubt=_UNCLEAR)] if error.likely else []
        except NotationError as error:
            report.fault(node.line, f"appearance {quoted(text)}: {error}")
    return [each for each in found if _has_picture(each.look, node.line, report)]


def _has_picture(look: Look, line: int, report: Report) -> bool:
    if isinstance(look, Sign) and look.icon not in (known := icon_names(look.family)):
        hint = did_you_mean(look.icon, known)
        report.fault(line, f"unknown {look.family} {quoted(look.icon)}{hint}")
        return False
    return True
