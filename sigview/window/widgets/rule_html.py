"""A rule, an unlisted signal or a whole ruleset as rich text. Users' text is always escaped."""

import re
from collections.abc import Iterable, Sequence

from sigview.identification.reading import PLAQUE_MAY_COVER, UNLISTED, plaque_rules
from sigview.identification.unlisted import nearest_listed
from sigview.model.look import Signal
from sigview.model.phrases import SpeedRow, speed_figures
from sigview.model.rule_text import (
    rule_text,
    ruleset_facts,
    source_words,
    speed_explanation,
    speed_note,
)
from sigview.model.ruleset import Entry, Kind, Rule, disclaimer
from sigview.notation.writing import words
from sigview.window.state.selection import Place, Selection, place_of
from sigview.window.widgets.plain_text import escape, tooltip
from sigview.window.widgets.rich_text import RichText
from sigview.window.widgets.thumbnails import look_caveats


class RuleHtml(RichText):
    def __init__(self, selection: Selection, dark: bool) -> None:
        super().__init__(dark)
        self._selection = selection
        self._ruleset, rule, look = selection.place
        if rule:
            parts = self._rule(rule)
        elif isinstance(look, Signal):
            parts = self._unlisted(look)
        else:
            parts = self._whole_ruleset()
        self.html = "".join(parts)

    def _rule(self, rule: Rule) -> Iterable[str]:
        text = rule_text(Entry(self._ruleset, rule), self._selection.appearance)
        number = self.toned(f"{escape(rule.number)} ", "quiet") if rule.number else ""
        yield _title(number + escape(rule.name))
        yield self.line(f'<font size="+1">{self._with_speeds(text.indication)}</font>')
        for doubt in (*text.doubts, text.look_doubt):
            yield self.line(escape(doubt), "caution")
        yield from self._reading(rule)
        yield self._speeds(text.speeds)
        yield self.line(escape(" ".join(text.remarks)))
        yield self.line(escape(text.territory), "caution")
        yield self.line(escape(text.note))
        for heading, rules in text.links.items():
            yield self.line(f"<b>{heading}:</b> {'; '.join(map(self._link, rules))}")
        yield self.footnote(text.provenance)
        yield self.footnote(f"{text.reliability} {text.disclaimer}".strip())

    def _speeds(self, rows: Sequence[SpeedRow]) -> str:
        """One column for each place, in the order of the graph below."""
        if not rows:
            return ""
        cells = []
        for place, passenger, freight in rows:
            limits = f"<b>{escape(passenger)}</b>"
            if passenger != freight:
                limits += (
                    f" <small>passenger</small><br><b>{escape(freight)}</b> <small>freight</small>"
                )
            cells.append(f"<td>{self.toned(f'<small>{place}</small>', 'quiet')}<br>{limits}</td>")
        return self.band("".join(cells))

    def _reading(self, rule: Rule) -> Iterable[str]:
        look = self._selection.place.look
        if reading := self._selection.reading:
            yield self.line(escape(" ".join(reading.remarks)), "caution")
            yield from map(self._read_with, reading.beside)
            others = [r.entry.rule for r in self._selection.readings if r.entry.rule is not rule]
            links = [self.anchor(Place(self._ruleset, each, look), each.label) for each in others]
            if links:
                yield self.line(f"<b>This signal can also be:</b> {'; '.join(links)}")

    def _read_with(self, rule: Rule) -> str:
        return self.line(
            f"<b>Read with</b> {self._link(rule)}: {self._with_speeds(rule.indication)}"
        )

    def _unlisted(self, signal: Signal) -> Iterable[str]:
        yield _title(f"Not listed on {escape(self._ruleset.title)}")
        plaques = plaque_rules(signal, self._ruleset)
        yield self.line(f"{UNLISTED} {PLAQUE_MAY_COVER}" if plaques else UNLISTED, "danger")
        yield from map(self._read_with, plaques)
        for rule, appearance, near in nearest_listed(signal, self._ruleset):
            link = self.anchor(Place(self._ruleset, rule, near), rule.label)
            look = " ".join([words(near), *(f"({each})" for each in look_caveats(appearance))])
            yield self.line(f"<b>Nearest:</b> {link}, {escape(look)}")
        yield self.footnote(disclaimer(self._ruleset.rules))

    def _whole_ruleset(self) -> Iterable[str]:
        ruleset = self._ruleset
        yield _title(escape(ruleset.full_title))
        for heading, fact in ruleset_facts(ruleset).items():
            yield self.line(f"<b>{heading}:</b> {escape(fact)}")
        yield self.line(escape(ruleset.note))
        speeds = [(s.title, speed_figures(s), speed_note(s)) for s in ruleset.speeds.values()]
        yield self._table(("Speed", "Limit", ""), speeds)
        for rule in ruleset.rules:
            if rule.defines:
                yield self.line(f"{self._link(rule)}: {escape(rule.indication)}")
        if ruleset.sources:
            yield self.line("<b>Sources</b>")
        for key, source in ruleset.sources.items():
            yield self.line(f"<small><b>{escape(key)}</b> {escape(source_words(source))}</small>")
        yield self.footnote(disclaimer(ruleset.rules))

    def _with_speeds(self, indication: str) -> str:
        """Each named speed is underlined, with its figure as a tooltip."""
        speeds = {escape(speed.title).casefold(): speed for speed in self._ruleset.speeds.values()}
        if not speeds:
            return escape(indication)

        def explained(mention: re.Match[str]) -> str:
            hover = speed_explanation(self._ruleset, speeds[mention[0].casefold()])
            return f'<u title="{escape(tooltip(hover))}">{mention[0]}</u>'

        names = "|".join(map(re.escape, sorted(speeds, key=len, reverse=True)))
        return re.sub(rf"\b(?:{names})\b", explained, escape(indication), flags=re.I | re.A)

    def _table(self, titles: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
        if not rows:
            return ""
        head = [self.toned(title, "quiet") for title in titles]
        forms = ["<b>{}</b>" if title == "Limit" else "{}" for title in titles]
        body = (map(str.format, forms, map(escape, row)) for row in rows)
        lines = ("&nbsp;&nbsp;&nbsp;</td><td>".join(cells) for cells in (head, *body))
        return f"<table>{''.join(f'<tr><td>{line}</td></tr>' for line in lines)}</table>"

    def _link(self, rule: Rule) -> str:
        """A cab signal is linked by its picture and its name."""
        place = place_of(Entry(self._ruleset, rule))
        if rule.kind is not Kind.CAB:
            return self.anchor(place, rule.label)
        picture = f'<img src="{len(self.places)}" style="vertical-align:middle">&nbsp;'
        link = self.anchor(place, rule.name)
        return picture + link if rule.appearances else link


def _title(html: str) -> str:
    return f'<div style="margin-top:0"><font size="+2"><b>{html}</b></font></div>'
