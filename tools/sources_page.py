"""Write the tables in `docs/sources.md`, and a page for each ruleset in `docs/sources/`.

A test keeps them current.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from sigview.formats.bundled import RULESETS
from sigview.library.catalogue import Library
from sigview.model.rule_text import ruleset_facts
from sigview.model.ruleset import STATUS_HEADINGS, Appearance, Basis, Rule, Ruleset, Source

PAGE = Path(__file__).resolve().parent.parent / "docs" / "sources.md"
FOLDER = PAGE.with_suffix("")
MARK = "<!-- tools/sources_page.py writes everything below. -->"


def current_pages() -> dict[Path, str]:
    # A home that does not exist keeps the user's own rulesets out.
    rulesets = Library(RULESETS / "no-home").all()
    opening = PAGE.read_text(encoding="utf-8").partition(MARK)[0]
    return {
        PAGE: "\n".join((opening + MARK, *_overview(rulesets), "")),
        **{FOLDER / f"{each.id}.md": "\n".join((*_page(each), "")) for each in rulesets},
    }


def _overview(rulesets: Sequence[Ruleset]) -> Iterator[str]:
    headings = ("Ruleset", "Year", "Aspects", "Documented", "Two sources", "Inferred", "Trust")
    for status, heading in STATUS_HEADINGS.items():
        rows = [
            (
                f"[{ruleset.title}]({FOLDER.name}/{ruleset.id}.md)",
                ruleset.year or "undated",
                len(ruleset.aspects),
                *_tally(ruleset, ruleset.aspects),
                ruleset.trust,
            )
            for ruleset in rulesets
            if ruleset.status is status
        ]
        if rows:
            yield f"\n## {heading}\n"
            yield from _table(headings, rows)


def _page(ruleset: Ruleset) -> Iterator[str]:
    yield f"# {ruleset.full_title}\n\n{MARK}\n"
    facts = {"Id": f"`{ruleset.id}`", **ruleset_facts(ruleset)}
    yield from (f"- **{heading}:** {fact}" for heading, fact in facts.items() if heading != "File")
    if ruleset.note:
        yield f"\n{ruleset.note}"
    others = [rule for rule in ruleset.rules if rule not in ruleset.aspects]
    yield f"\n## Looks\n\n[Sources](../{PAGE.name}) explains the terms.\n"
    yield from _table(
        ("Entries", "Number", "Documented", "Two sources", "Inferred"),
        (
            (heading, len(rules), *_tally(ruleset, rules))
            for heading, rules in (("Aspects", ruleset.aspects), ("Others", others))
        ),
    )
    cited = {key for each in _looks(ruleset.rules) for key in each.sources}
    cited.update(key for speed in ruleset.speeds.values() for key in speed.sources)
    shown = {key for each in _looks(ruleset.rules) if not each.inferred for key in each.sources}
    showing = [s for key, s in ruleset.sources.items() if key in shown and s.evidence]
    yield "\n## Works cited\n"
    yield from _table(
        ("Key", "Work", "Where", "Counts as a source of looks"),
        (
            (f"`{key}`", source.title, source.where, _independence(source, showing))
            for key, source in ruleset.sources.items()
            if key in cited
        ),
    )


def _independence(source: Source, showing: Sequence[Source]) -> str:
    if source not in showing:
        return "no"
    related = [
        f"`{other.id}`"
        for other in showing
        if other is not source and (other.origin or other.id) == (source.origin or source.id)
    ]
    return f"as one with {', '.join(related)}" if related else "yes"


def _looks(rules: Iterable[Rule]) -> list[Appearance]:
    return [appearance for rule in rules for appearance in rule.appearances]


def _tally(ruleset: Ruleset, rules: Iterable[Rule]) -> tuple[int, int, int]:
    """The looks that are documented, those with two or more sources, and those inferred."""
    looks = _looks(rules)
    bases = Counter(each.basis for each in looks)
    confirmed = sum(ruleset.independent_sources(each) >= 2 for each in looks)
    return bases[Basis.DOCUMENTED], confirmed, bases[Basis.INFERRED]


def _table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> Iterator[str]:
    for row in (headings, ["---"] * len(headings), *rows):
        cells = (" ".join(str(cell).split()).replace("|", "\\|") for cell in row)
        yield f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    pages = current_pages()
    FOLDER.mkdir(exist_ok=True)
    for stale in set(FOLDER.glob("*.md")) - set(pages):
        stale.unlink()
    for path, text in pages.items():
        path.write_text(text, encoding="utf-8")
