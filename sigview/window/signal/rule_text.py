"""A rule, an unlisted signal or a whole ruleset as rich text. Users' text is always escaped.

Plain tags are used throughout, since Qt takes as long again to parse style attributes.
"""

import re
from collections.abc import Iterable, Sequence

from sigview.identification.likeness import nearest_listed
from sigview.identification.reading import PLAQUE_MAY_COVER, UNLISTED, plaque_rules
from sigview.model.links import related
from sigview.model.look import Signal
from sigview.model.meaning import Speed
from sigview.model.memo import per_ruleset
from sigview.model.phrases import NOT_COMPARED, remarks, speed_figures, speed_rows
from sigview.model.ruleset import Appearance, Basis, Entry, Kind, Rule, Ruleset, Source, disclaimer
from sigview.notation.writing import words
from sigview.window.state.selection import Place, Selection, place_of
from sigview.window.widgets.plain import escape, tooltip
from sigview.window.widgets.theme import tone

_FIGURE_COLUMNS = ("Passenger", "Freight", "Limit")
_BASES = {
    Basis.DOCUMENTED: "Documented look, shown by",
    Basis.INFERRED: "Inferred look: no cited source shows it. Derived from",
    Basis.STATED: "Look as stated in the ruleset's file",
}


class RuleText:
    """`html` is the page. Its links and pictures are numbered, and `places` says what they are."""

    def __init__(self, selection: Selection, dark: bool) -> None:
        self.places: list[Place] = []
        self._selection, self._dark = selection, dark
        self._ruleset, rule, look = selection.place
        if rule:
            parts = self._rule(rule)
        else:
            parts = self._unlisted(look) if isinstance(look, Signal) else self._book()
        notice = disclaimer([rule] if rule else self._ruleset.rules)
        self.html = "".join((*parts, self._line(escape(notice), "quiet", small=True)))

    def _rule(self, rule: Rule) -> Iterable[str]:
        number = self._toned(f"{escape(rule.number)} ", "quiet")
        yield _title(number * bool(rule.number) + escape(rule.name))
        yield self._line(f'<font size="+1">{self._with_speeds(rule.indication)}</font>')
        yield from self._reading(rule)
        if rule.meaning:
            yield self._table(("", "Passenger", "Freight"), speed_rows(rule.meaning, self._ruleset))
            yield self._line(escape(" ".join(remarks(rule.meaning))))
        elif rule.kind is Kind.ASPECT:
            yield self._line(NOT_COMPARED, "quiet")
        yield self._line(escape(rule.territory), "caution")
        yield self._line(escape(rule.note))
        for heading, rules in related(self._ruleset, rule).items():
            links = "; ".join(self._link(other, other.kind is Kind.CAB) for other in rules)
            yield self._line(f"<b>{heading}:</b> {links}")
        if appearance := self._selection.appearance:
            yield self._provenance(appearance)

    def _reading(self, rule: Rule) -> Iterable[str]:
        look = self._selection.place.look
        if reading := self._selection.reading:
            yield self._line(escape(" ".join(reading.remarks)), "caution")
            yield from map(self._read_with, reading.beside)
            others = [r.entry.rule for r in self._selection.readings if r.entry.rule is not rule]
            links = (
                self._anchor(Place(self._ruleset, other, look), other.label) for other in others
            )
            if others:
                yield self._line(f"<b>This signal can also be:</b> {'; '.join(links)}")

    def _read_with(self, rule: Rule) -> str:
        return self._line(
            f"<b>Read with</b> {self._link(rule)}: {self._with_speeds(rule.indication)}"
        )

    def _unlisted(self, signal: Signal) -> Iterable[str]:
        yield _title(f"Not listed on {escape(self._ruleset.title)}")
        plaques = plaque_rules(signal, self._ruleset)
        yield self._line(f"{UNLISTED} {PLAQUE_MAY_COVER * bool(plaques)}", "danger")
        yield from map(self._read_with, plaques)
        for rule, appearance, near in nearest_listed(signal, self._ruleset):
            link = self._anchor(Place(self._ruleset, rule, near), rule.label)
            look = words(near) + " (inferred look)" * appearance.inferred
            yield self._line(f"<b>Nearest:</b> {link}, {escape(look)}")

    def _book(self) -> Iterable[str]:
        ruleset = self._ruleset
        yield _title(escape(ruleset.name))
        origin = "Bundled with sigview" if ruleset.bundled else f"From {ruleset.path}"
        facts = {"Edition": ruleset.edition, "In effect": ruleset.territory, "File": origin}
        yield from (self._line(f"<b>{k}:</b> {escape(v)}") for k, v in facts.items() if v)
        yield self._line(escape(ruleset.note))
        speeds = [(s.title, speed_figures(s), self._speed_note(s)) for s in ruleset.speeds.values()]
        yield self._table(("Speed", "Limit", ""), speeds)
        for rule in ruleset.rules:
            if rule.defines:
                yield self._line(f"{self._link(rule)}: {escape(rule.indication)}")
        yield self._line("<b>Sources</b>" * bool(ruleset.sources))
        for source in ruleset.sources.values():
            yield self._line(
                f"<b>{escape(source.id)}</b> {escape(source_words(source))}", small=True
            )

    def _speed_note(self, speed: Speed) -> str:
        return speed.note + f" ({', '.join(speed.sources)})" * bool(speed.sources)

    def _provenance(self, appearance: Appearance) -> str:
        cited = "; ".join(self._ruleset.sources[key].title for key in appearance.sources)
        lead = _BASES[appearance.basis]
        said = (
            f"{lead}: {cited.rstrip('.')}." if cited else f"{lead.removesuffix('. Derived from')}."
        )
        return self._line(escape(f"{said} {appearance.note}"), "quiet", small=True)

    def _with_speeds(self, indication: str) -> str:
        def explained(mention: re.Match[str]) -> str:
            speed = speeds[mention[0].casefold()]
            defined = next((r for r in self._ruleset.rules if r.defines == speed.name), None)
            more = defined.indication if defined else speed.note
            hover = f"{speed.title}: {speed_figures(speed)}. {more}"
            return f'<u title="{escape(tooltip(hover.strip()))}">{mention[0]}</u>'

        speeds, pattern = _speed_names(self._ruleset)
        return pattern.sub(explained, escape(indication)) if speeds else escape(indication)

    def _table(self, titles: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
        if not rows:
            return ""
        head = [self._toned(title, "quiet") for title in titles]
        forms = ["<b>{}</b>" if title in _FIGURE_COLUMNS else "{}" for title in titles]
        body = (map(str.format, forms, map(escape, row)) for row in rows)
        lines = ("&nbsp;&nbsp;&nbsp;</td><td>".join(cells) for cells in (head, *body))
        return f"<table>{''.join(f'<tr><td>{line}</td></tr>' for line in lines)}</table>"

    def _link(self, rule: Rule, pictured: bool = False) -> str:
        place = place_of(Entry(self._ruleset, rule))
        link = self._anchor(place, rule.name if rule.kind is Kind.CAB else rule.label)
        picture = f'<img src="{len(self.places) - 1}" style="vertical-align:middle">&nbsp;'
        return picture * (pictured and bool(rule.appearances)) + link

    def _anchor(self, place: Place, text: str) -> str:
        self.places.append(place)
        return f'<a href="{len(self.places) - 1}">{self._toned(escape(text), "link")}</a>'

    def _line(self, html: str, tone_name: str = "", small: bool = False) -> str:
        text = self._toned(f"<small>{html}</small>" if small else html, tone_name)
        return f"<div>{text}</div>" if html else ""

    def _toned(self, html: str, tone_name: str) -> str:
        return f'<font color="{tone(tone_name, self._dark)}">{html}</font>' if tone_name else html


def source_words(source: Source) -> str:
    return ". ".join(part.rstrip(".") for part in (source.title, source.where) if part)


def _title(html: str) -> str:
    return f'<div><font size="+2"><b>{html}</b></font></div>'


@per_ruleset
def _speed_names(ruleset: Ruleset) -> tuple[dict[str, Speed], re.Pattern[str]]:
    speeds = {speed.title.casefold(): speed for speed in ruleset.speeds.values()}
    names = "|".join(map(re.escape, sorted(speeds, key=len, reverse=True)))
    return speeds, re.compile(rf"\b(?:{names})\b", re.I | re.A)
