"""Two rules as rich text: the verdict, both indications with marks, and their differences."""

from collections.abc import Iterable
from dataclasses import replace

from sigview.comparison.counterparts import Match, counterparts, false_friends, nearest
from sigview.comparison.differences import differences
from sigview.comparison.grouping import Standing, standing_of
from sigview.comparison.lookalikes import look_alikes
from sigview.comparison.marked_wording import unshared_terms
from sigview.identification.reading import UNLISTED, read
from sigview.model.demand import demand_of
from sigview.model.look import Signal
from sigview.model.phrases import sentence_case
from sigview.model.rule_text import doubt_lines, look_doubt
from sigview.model.ruleset import Appearance, Entry, disclaimer
from sigview.window.state.selection import Pair, PairedBy, Place, appearance_of
from sigview.window.widgets.plain_text import escape
from sigview.window.widgets.rich_text import RichText
from sigview.window.widgets.speed_graph import PAIR_TONES
from sigview.window.widgets.theme import tone

_BANDS = {"danger": "danger-band", "caution": "caution-band"}


class PairHtml(RichText):
    """Warnings are for a crew from `home`."""

    def __init__(self, home: Place, pair: Pair, dark: bool) -> None:
        super().__init__(dark)
        other = pair.other
        sides = (self._side(home, other, 0), self._side(other, home, 1))
        rules = [place.rule for place in (home, other) if place.rule]
        trust = (f"{p.ruleset.title}: {p.ruleset.trust}" for p in (home, other) if p.ruleset.trust)
        self.html = "".join(
            (
                self._banner(*_verdict(home, pair)),
                self.columns(*map("".join, sides)),
                *self._differences(home.entry, other.entry),
                self.footnote(" ".join((*trust, disclaimer(rules)))),
            )
        )

    def _banner(self, headline: str, reason: str, tone_name: str) -> str:
        words = f"<b>{self.toned(escape(headline), tone_name)}</b> {escape(reason)}"
        return self.band(f"<td>{words}</td>", _BANDS.get(tone_name, "band"), top=0)

    def _side(self, place: Place, opposite: Place, at: int) -> Iterable[str]:
        if not (entry := place.entry):
            yield self.line(UNLISTED if place.look else "", "quiet")
            return
        spans = unshared_terms(entry, opposite.entry) if opposite.entry else []
        yield self.line(self._marked(entry.rule.indication, spans, PAIR_TONES[at]))
        shown = appearance_of(place)
        cautions = (*doubt_lines(entry), look_doubt(shown) if shown else "", *_remarks(place))
        for caution in (*cautions, entry.rule.territory):
            yield self.line(f"<small>{escape(caution)}</small>" if caution else "", "caution")

    def _marked(self, text: str, spans: Iterable[tuple[int, int]], tone_name: str) -> str:
        style = (
            f"color:{tone(tone_name, self.dark)};background:{tone(f'{tone_name}-band', self.dark)}"
        )
        parts, done = [], 0
        for start, end in spans:
            parts += [escape(text[done:start]), f'<b style="{style}">{escape(text[start:end])}</b>']
            done = end
        return "".join((*parts, escape(text[done:])))

    def _differences(self, home: Entry | None, other: Entry | None) -> Iterable[str]:
        if home and other and (found := differences(home, other, named=True)):
            yield self.line("<small><b>Differences</b></small>", "quiet")
            items = "".join(f"<li>{escape(each)}</li>" for each in found)
            yield f'<ul style="margin:2px 0 0 14px; -qt-list-indent:0">{items}</ul>'


def _remarks(place: Place) -> list[str]:
    """How the drawn signal came to be read as this rule, where it is not simply listed."""
    readings = read(place.look, place.ruleset) if isinstance(place.look, Signal) else []
    own = next((each for each in readings if each.entry.rule is place.rule), None)
    beside = [f"Read with {rule.label}: {rule.indication}" for rule in own.beside] if own else []
    also = [f"It can also be {e.entry.rule.label}." for e in readings if e is not own]
    return [*own.remarks, *beside, *also] if own else []


def _verdict(home: Place, pair: Pair) -> tuple[str, str, str]:
    """A headline, its reason and its tone."""
    mine, theirs, book = home.entry, pair.other.entry, pair.other.ruleset.title
    if not theirs and pair.by is PairedBy.LAMPS:
        if pair.other.look:
            return f"Not listed on {book}.", "These lamps are no aspect there.", "caution"
        return "Not compared.", "Only a signal has lamps to compare.", ""
    if not mine or not mine.rule.meaning or (theirs and not theirs.rule.meaning):
        unlisted = home.look and not mine
        why = "This signal is unlisted here." if unlisted else "That needs two structured meanings."
        return "Not compared.", why, ""
    if not theirs:
        return f"No equivalent on {book}.", "No aspect there does this job.", "caution"
    hazard = _same_lamps(home, mine, pair.other)
    if hazard and (pair.by is PairedBy.LAMPS or hazard[2] in _BANDS):
        return hazard
    return _same_meaning(mine, theirs)


def _same_lamps(home: Place, mine: Entry, other: Place) -> tuple[str, str, str] | None:
    if not home.look or home.look != other.look:
        return None
    shown = replace(appearance_of(home) or Appearance(home.look), look=home.look)
    for alike in look_alikes(mine, [other.ruleset], [shown]):
        if alike.reading.entry == other.entry:
            headline = f"{alike.severity.mark}{alike.verdict_label}."
            same = standing_of(demand_of(*mine), demand_of(*alike.reading.entry)) is Standing.SAME
            tone_name = alike.severity.value if alike.dangerous else "good" if same else ""
            return headline, " ".join((alike.reason, *alike.caveats)).strip(), tone_name
    return None


def _same_meaning(mine: Entry, theirs: Entry) -> tuple[str, str, str]:
    book = theirs.ruleset
    candidates = counterparts(mine, book) or filter(None, [nearest(mine, book)])
    found = next((each for each in candidates if each.entry == theirs), None)
    if theirs in false_friends(mine, book) and not (found and found.match is Match.NEAREST):
        return "Same name, another meaning.", "", "caution"
    if not found:
        return "Another meaning.", "", "caution"
    if found.match is Match.SAME:
        return "The same meaning.", "Both rules demand the same.", "good"
    if found.match is Match.NEAREST:
        return f"No equivalent on {book.title}.", f"This is the nearest, {found.note}.", "caution"
    if found.note:
        return f"{sentence_case(found.match_words)}.", "It does the same job.", "caution"
    return "A close match.", "It does the same job, with the differences below.", ""
