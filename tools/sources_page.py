"""Write the part of `docs/sources.md` that comes from the rulesets. A test keeps it current."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from sigview.library.catalogue import Library
from sigview.model.ruleset import Basis, Kind, Ruleset, Source

PAGE = Path(__file__).resolve().parent.parent / "docs" / "sources.md"
MARK = "<!-- tools/sources_page.py writes everything below. -->"


def current_page() -> str:
    rulesets = [ruleset for ruleset in Library().each() if ruleset.bundled]
    opening = PAGE.read_text(encoding="utf-8").partition(MARK)[0]
    return "\n".join((opening + MARK, *_counts(rulesets), *_sources(rulesets), ""))


def _counts(rulesets: Sequence[Ruleset]) -> Iterator[str]:
    yield "\n## Rulesets\n\nLooks are counted as documented / inferred.\n"
    yield "| Id | Ruleset | Edition | Aspects | Their looks | Other entries | Their looks |"
    yield "|---|---|---|---|---|---|---|"
    for ruleset in rulesets:
        cells = [f"`{ruleset.id}`", ruleset.name, ruleset.edition]
        for rules in (ruleset.aspects, [r for r in ruleset.rules if r.kind is not Kind.ASPECT]):
            bases = Counter(each.basis for rule in rules for each in rule.appearances)
            cells += [str(len(rules)), f"{bases[Basis.DOCUMENTED]} / {bases[Basis.INFERRED]}"]
        yield f"| {' | '.join(cells)} |"


def _sources(rulesets: Sequence[Ruleset]) -> Iterator[str]:
    works: dict[Source, None] = {}
    yield "\n## What each ruleset cites\n"
    for ruleset in rulesets:
        cited = {key for speed in ruleset.speeds.values() for key in speed.sources}
        cited |= {key for r in ruleset.rules for each in r.appearances for key in each.sources}
        sources = [source for key, source in ruleset.sources.items() if key in cited]
        works |= dict.fromkeys(sources)
        keys = ", ".join(f"`{source.id}`" for source in sources)
        yield f"- **{ruleset.title}**: {keys}. {ruleset.note}".strip()
    yield "\n## The sources\n\n| Key | Work | Where |\n|---|---|---|"
    for source in works:
        yield f"| `{source.id}` | {source.title} | {source.where} |"


if __name__ == "__main__":
    PAGE.write_text(current_page(), encoding="utf-8")
