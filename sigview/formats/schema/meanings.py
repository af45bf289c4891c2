"""Read speed tables and meanings from a tree."""

import re
from collections.abc import Collection, Mapping

from sigview.formats.schema.tree import Fields, Node, Report
from sigview.model.errors import quoted
from sigview.model.meaning import (
    BUILT_IN_TERMS,
    NORMAL,
    PLACES,
    RESTRICTED,
    STOP,
    STOP_THEN_PROCEED,
    Limit,
    Meaning,
    Speed,
    paces,
)
from sigview.model.ruleset import Source, slug

NO_FIGURE = "unknown"
MAX_MPH = 400
ROUTES = ("straight", "diverging")

_TRAINS = ("passenger", "freight")
_SPEED_FIELDS = (*_TRAINS, "mph", "on_sight", "note", "sources", "doubt")
_MEANING_FIELDS = (*PLACES, "route", "next_route", "block", "purpose", "provisos", "cap")
_FIGURE = re.compile(r"([0-9]{1,9})(?:[.,]0{1,2})?\s*(?:mph)?", re.I)
_TERM_SYNONYMS = {"stop-and-proceed": STOP_THEN_PROCEED, "track": NORMAL}


def speed_name(text: str) -> str:
    """The key for a speed typed as, say, "Reduced Slow Speed"."""
    return slug(text).removesuffix("-speed")


def read_speed(node: Node, sources: Mapping[str, Source], report: Report) -> Speed:
    name = speed_name(node.key)
    if (name in BUILT_IN_TERMS and name != RESTRICTED) or not name or _FIGURE.fullmatch(name):
        report.fault(node.line, f"{quoted(node.key)} cannot name a speed; choose another word")
    if not isinstance(node.value, dict):
        mph = _mph(node, report)
        return Speed(name, mph, mph, name == RESTRICTED)
    fields = Fields(node, f"the speed {quoted(node.key)}", _SPEED_FIELDS, report)
    both = _mph(fields["mph"], report) if "mph" in fields else None
    passenger, freight = (_mph(fields[t], report) if t in fields else both for t in _TRAINS)
    if "mph" not in fields and ("passenger" in fields) != ("freight" in fields):
        fields.fault("mph", "give both 'passenger' and 'freight', or one figure for all trains")
    on_sight = fields.flag("on_sight", name == RESTRICTED)
    note, doubt = fields.text("note"), fields.line_of_text("doubt")
    return Speed(name, passenger, freight, on_sight, note, cited(fields, sources), doubt)


def cited(fields: Fields, sources: Mapping[str, Source]) -> tuple[str, ...]:
    """The ids in a `sources` field, spelled as the source table spells them."""
    found = []
    for typed, line in fields.texts("sources"):
        if typed in sources:
            found.append(typed)
        elif same := [known for known in sources if known.casefold() == typed.casefold()]:
            found.append(same[0])
        else:
            hint = fields.report.hint(typed, sources) or "; list it under 'sources'"
            # A base or a shared file may have listed it when this file was written.
            fields.report.unclear(line, f"unknown source {quoted(typed)}{hint}")
    return tuple(found)


def read_meaning(node: Node, speeds: Mapping[str, Speed], report: Report) -> Meaning:
    fields = Fields(node, "a meaning", _MEANING_FIELDS, report)
    limits = {place: _limit(fields[place], speeds, report) for place in PLACES if place in fields}
    purpose = slug(fields.text("purpose"))
    diverging = fields.choice("route", ROUTES, "straight") == "diverging"
    if "here" not in limits and not purpose:
        if fields.is_mapping and not limits and not diverging and "next_route" not in fields:
            fields.fault("here", "a meaning needs a speed such as 'here: normal', or a 'purpose'")
        limits["here"] = Limit(NORMAL, NORMAL)
    for place, limit in limits.items():
        if place != "here" and STOP_THEN_PROCEED in limit:
            fields.fault(place, f"'{STOP_THEN_PROCEED}' applies only 'here'; use 'stop'")
        elif place in ("reduce", "then") and STOP in limit:
            fields.fault(place, f"'{place}' takes a speed; for a stop ahead use 'next: stop'")
    if "reduce" in limits and "then" in limits:
        fields.fault("then", "give 'reduce' or 'then', not both: each holds to the next signal")
    if "cap" in fields and not any(_on_sight(limit, speeds) for limit in limits.values()):
        fields.fault(
            "cap", "'cap' lowers an on-sight speed, such as 'restricted'; this meaning has none"
        )
    return Meaning(
        **limits,
        diverging=diverging,
        next_diverging=fields.choice("next_route", ROUTES, "straight") == "diverging",
        block=fields.flag("block", True),
        purpose=purpose,
        provisos=tuple(" ".join(text.split()) for text, _ in fields.texts("provisos")),
        cap=_mph(fields["cap"], report) if "cap" in fields else None,
    )


def _on_sight(limit: Limit, speeds: Mapping[str, Speed]) -> bool:
    return any(pace.on_sight for pace in paces(limit, speeds, None))


def _limit(node: Node, speeds: Collection[str], report: Report) -> Limit:
    if not isinstance(node.value, dict):
        term = _term(node, speeds, report)
        return Limit(term, term)
    fields = Fields(node, f"'{node.key}'", _TRAINS, report)
    return Limit(*(_term(fields[t], speeds, report) if t in fields else NORMAL for t in _TRAINS))


def _term(node: Node, speeds: Collection[str], report: Report) -> str:
    typed = report.text(node, "a speed")
    name = speed_name(typed)
    if name in speeds and not typed.startswith("-"):
        return name
    if re.match(r"[-+]?\d", typed):
        return str(_mph(node, report) or NORMAL)
    name = _TERM_SYNONYMS.get(name, name)
    if name not in BUILT_IN_TERMS and isinstance(node.value, str):
        hint = report.hint(name, dict.fromkeys([*speeds, *BUILT_IN_TERMS]))
        if not hint.endswith("?"):
            hint = f"; give its mph under 'speeds'{hint.replace('; use', ', or use')}"
        report.fault(node.line, f"unknown speed {quoted(typed)}{hint}")
    return name


def _mph(node: Node, report: Report) -> int | None:
    typed = report.text(node, "a speed")
    figure = _FIGURE.fullmatch(typed)
    if figure and 0 < int(figure[1]) <= MAX_MPH:
        return int(figure[1])
    if typed.casefold() != NO_FIGURE and isinstance(node.value, str):
        message = f"{quoted(typed)} is not a speed; give whole mph from 1 to {MAX_MPH}"
        report.fault(node.line, message)
    return None
