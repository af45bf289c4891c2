"""Read a ruleset in format 1, reporting every fault at once."""

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from sigview.formats.limits import MAX_EXTENDS
from sigview.formats.schema.meanings import read_speed
from sigview.formats.schema.rules import RuleReader
from sigview.formats.schema.tree import Fields, Node, Report
from sigview.model.errors import NotFoundError, SigviewError, did_you_mean, quoted
from sigview.model.look import BLADES
from sigview.model.ruleset import BLADE_PAINTS, HeadStyle, Rule, Ruleset, Source, Status

FORMAT = 1
MAX_ID_LENGTH = 64
LONG_CHAIN = f"the chain of 'extends' is longer than the limit of {MAX_EXTENDS} rulesets"

# Gives the ruleset that a file extends, or raises SigviewError.
FindBase = Callable[[str], Ruleset]
# The files that `include` can name, each with a function that reads it.
SharedFiles = Mapping[str, Callable[[], Ruleset]]

_FIELDS = (
    *("format", "id", "name", "short_name", "edition", "territory", "note", "wording", "heads"),
    *("railroad", "other_names", "year", "region", "status", "trust", "blades"),
    *("extends", "include", "sources", "speeds", "rules", "order"),
)
_ID = re.compile(r"[a-z0-9][a-z0-9_-]*")
_STATUSES = tuple(filter(None, Status))
_NOTHING = Ruleset("", "", ())


def no_base(ruleset_id: str) -> Ruleset:
    raise NotFoundError(f"there is no ruleset {quoted(ruleset_id)}")


def ruleset_from_tree(
    root: Node,
    report: Report,
    find_base: FindBase = no_base,
    bundled: bool = False,
    shared_files: SharedFiles | None = None,
) -> Ruleset:
    """Build a ruleset, or raise FaultyFileError with all that `report` has collected."""
    _check_format(root, report)
    book = Fields(root, "the ruleset", _FIELDS, report)
    ruleset_id = _id(book)
    base = _base(book, find_base)
    bases = (base.id, *base.bases) if base.id else ()
    if ruleset_id in bases and not base.bundled:
        book.fault("extends", cycle_message([ruleset_id, *bases[: bases.index(ruleset_id) + 1]]))
    if len(bases) > MAX_EXTENDS:
        book.fault("extends", LONG_CHAIN)
    sources = dict(base.sources)
    included = _included(book, sources, shared_files or {})
    sources.update((node.key, _source(node, report)) for node in book.entries("sources"))
    table = [read_speed(node, sources, report) for node in book.entries("speeds")]
    speeds = {**base.speeds, **{speed.name: speed for speed in table}}
    rules = RuleReader(book, speeds, sources).read(base.rules, included)
    if not (name := book.line_of_text("name")):
        book.fault("name", "the ruleset has no 'name'; add one")
    if not rules and not book.items("rules") and not bundled:
        book.fault("rules", "the ruleset has no 'rules'; add at least one")
    elif base.rules and not rules and not report.faults:
        book.fault("rules", "every inherited rule is removed; keep or add at least one")
    ruleset = Ruleset(
        id=ruleset_id,
        name=name,
        rules=rules,
        short_name=book.line_of_text("short_name"),
        edition=book.line_of_text("edition", base.edition),
        territory=book.text("territory", base.territory),
        note=book.text("note", base.note),
        head_style=HeadStyle(book.choice("heads", tuple(HeadStyle), base.head_style)),
        speeds=speeds,
        sources=sources,
        bases=bases,
        path=Path(report.file),
        bundled=bundled,
        # A file that extends another is not that railroad's book, so it inherits no name.
        railroad=book.line_of_text("railroad"),
        other_names=tuple(" ".join(text.split()) for text, _ in book.texts("other_names")),
        year=_year(book) if "year" in book else base.year,
        region=book.line_of_text("region", base.region),
        status=Status(book.choice("status", _STATUSES, base.status)),
        trust=book.line_of_text("trust", base.trust),
        blade_paint=_blade_paint(book) if "blades" in book else base.blade_paint,
        withheld=tuple(dict.fromkeys(report.withheld)),
    )
    report.raise_faults()
    return ruleset


def read_entries(
    root: Node, ruleset: Ruleset, base: Ruleset | None, shared_files: SharedFiles
) -> tuple[list[str], list[Rule]]:
    """For the sound file of `ruleset`: the rule id of each entry, and the rules it includes."""
    book = Fields(root, "the ruleset", _FIELDS, Report("", lenient=True))
    included = _included(book, {}, shared_files)
    reader = RuleReader(book, ruleset.speeds, ruleset.sources)
    reader.read(base.rules if base else (), included)
    return reader.entry_ids, included


def cycle_message(chain: list[str]) -> str:
    return f"'extends' runs in a cycle ({' -> '.join(chain)}); remove one link"


def id_fault(ruleset_id: str) -> str:
    """Why this cannot be a ruleset's id, or nothing. An id is also a file's name."""
    if _ID.fullmatch(ruleset_id) and len(ruleset_id) <= MAX_ID_LENGTH:
        return ""
    return (
        f"{quoted(ruleset_id)} cannot be an id; use up to {MAX_ID_LENGTH} letters, figures and "
        "hyphens, as in 'pine-valley'"
    )


def id_from_name(name: str) -> str:
    """A valid id made from any text, such as a file's name."""
    from unicodedata import normalize

    plain = re.sub(r"[\u0300-\u036f]", "", normalize("NFKD", name.casefold()))
    return "-".join(re.findall(r"[a-z0-9]+", plain))[:MAX_ID_LENGTH] or "imported"


def _check_format(root: Node, report: Report) -> None:
    if not isinstance(root.value, dict):
        raise report.fatal(root.line, "not a ruleset; one has 'format', 'id', 'name' and 'rules'")
    if "format" not in root.value:
        report.fault(root.line, f"no 'format'; start the file with 'format: {FORMAT}'")
        return
    node = root.value["format"]
    typed = report.text(node, "'format'")
    number = re.fullmatch(r"([0-9]{1,9})(\.0)?", typed)
    if number and int(number[1]) > FORMAT:
        # Its other fields may be right in that format, so they are not judged.
        message = f"format {typed} is newer than this sigview reads ({FORMAT}); upgrade sigview"
        raise report.fatal(node.line, message)
    if not number or int(number[1]) != FORMAT:
        report.fault(node.line, f"unknown format {quoted(typed)}; use 'format: {FORMAT}'")


def _id(book: Fields) -> str:
    ruleset_id = book.text("id").casefold()
    if not ruleset_id:
        book.fault("id", "the ruleset has no 'id'; add one, as in 'id: pine-valley'")
    elif fault := id_fault(ruleset_id):
        book.fault("id", fault)
    return ruleset_id


def _base(book: Fields, find_base: FindBase) -> Ruleset:
    if "extends" not in book:
        return _NOTHING
    wanted = book.text("extends").casefold()
    try:
        return find_base(wanted)
    except SigviewError as error:
        # Without its base, every amendment in the file would be reported as well.
        cause = str(error).splitlines()[0]
        if wanted == book.text("id").casefold():
            cause = cycle_message([wanted, wanted])
        message = f"'extends: {wanted[:MAX_ID_LENGTH]}' cannot be followed: {cause}"
        raise book.report.fatal(book["extends"].line, message) from error


def _source(node: Node, report: Report) -> Source:
    if not isinstance(node.value, dict):
        return Source(node.key, report.text(node, "a source"))
    fields = Fields(node, "a source", ("title", "where", "origin", "evidence"), report)
    title, where = fields.text("title", node.key), fields.text("where")
    return Source(node.key, title, where, fields.text("origin"), fields.flag("evidence", True))


def _year(book: Fields) -> int | None:
    typed = book.text("year")
    if re.fullmatch(r"[12][0-9]{3}([.,]0+)?", typed):
        return int(typed[:4])
    book.fault("year", f"{quoted(typed)} is not a year; give four figures, as in 'year: 1967'")
    return None


def _blade_paint(book: Fields) -> tuple[tuple[str, str], ...]:
    fields = Fields(book["blades"], "'blades'", BLADES, book.report)
    painted = (shape for shape in BLADES if shape in fields)
    return tuple((shape, fields.choice(shape, BLADE_PAINTS, BLADE_PAINTS[0])) for shape in painted)


def _included(book: Fields, sources: dict[str, Source], files: SharedFiles) -> list[Rule]:
    """The entries that `include` names, each as `FILE` or `FILE/ID`. Their sources come too."""
    rules: list[Rule] = []
    for typed, line in dict(book.texts("include")).items():
        name, _, entry = (part.strip() for part in typed.casefold().partition("/"))
        if name not in files:
            hint = did_you_mean(name, files)
            book.report.fault(line, f"no shared file is called {quoted(typed)}{hint}")
            continue
        shared = files[name]()
        sources.update(shared.sources)
        if not entry:
            rules += shared.rules
        elif entry in shared.by_id:
            rules.append(shared.by_id[entry])
        else:
            hint = did_you_mean(entry, shared.by_id)
            book.report.fault(line, f"'{name}' has no entry {quoted(entry)}{hint}")
    return rules
