"""A JMRI system as a ruleset, with an account of what did not carry over."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from sigview.families import USUAL_FAMILY
from sigview.formats.jmri.descriptions import is_colour_light
from sigview.formats.jmri.entries import RuleDraft, merged
from sigview.formats.jmri.looks import SOURCE, Lineup
from sigview.formats.jmri.system import Guess, Mast, System
from sigview.formats.jmri.wording import NAMED_SPEEDS
from sigview.formats.limits import MAX_APPEARANCES, MAX_FIELD_LENGTH
from sigview.formats.schema.meanings import NO_FIGURE
from sigview.formats.schema.rules import default_ids
from sigview.formats.schema.ruleset import FORMAT, id_from_name, ruleset_from_tree
from sigview.formats.schema.tree import Node, Plain, Report, tree_of
from sigview.formats.schema.writing import rule_data
from sigview.formats.spreadsheet.cells import limit_data
from sigview.model.errors import NotationError, SigviewError
from sigview.model.look import MAX_PLAQUES, Signal, is_low
from sigview.model.meaning import PLACES, speed_title
from sigview.model.ruleset import Basis, HeadStyle, Rule, Ruleset
from sigview.notation.tokens import plaque_name
from sigview.notation.writing import notation

_MOST_NAMED = 12


@dataclass(frozen=True)
class Conversion:
    """`left_out` lists the masts and looks that are not drawn, each with its reason."""

    ruleset: Ruleset
    warnings: list[str]
    left_out: list[str]


def convert(system: System, guesses: Mapping[str, Guess] | None = None) -> Conversion:
    """`guesses`, keyed by `Mast.file`, override the masts' own."""
    lineup = Lineup(system)
    for mast in system.masts:
        lineup.add(mast, _checked((guesses or {}).get(mast.file, mast.guess), mast))
    drafts = merged(lineup.drafts)
    limits = (draft.meaning.get(place, "") for draft in drafts for place in PLACES)
    terms = {term for limit in limits for term in limit.split("/")}
    speeds = [name for name in NAMED_SPEEDS if name in terms]
    warnings = [*system.warnings, *lineup.warnings, *_mark_shared(drafts), *_gaps(drafts, speeds)]
    root = _tree(system, drafts, speeds)
    ruleset = ruleset_from_tree(root, Report(system.path))
    return Conversion(ruleset, warnings, lineup.left_out)


def _checked(guess: Guess, mast: Mast) -> Guess:
    try:
        if len(guess.plaques) > MAX_PLAQUES:
            raise NotationError(f"a signal may have at most {MAX_PLAQUES} plaques")
        return replace(guess, plaques=tuple(map(plaque_name, guess.plaques)))
    except NotationError as error:
        raise SigviewError(f"{mast.file}: {error}.") from error


def _mark_shared(drafts: Sequence[RuleDraft]) -> Iterator[str]:
    """One look for two rules mostly means a plate or a dwarf that no name gave away."""
    owners: dict[Signal, list[RuleDraft]] = defaultdict(list)
    for draft in drafts:
        for look in draft.looks:
            owners[look].append(draft)
    for look, sharing in owners.items():
        if len(sharing) == 1:
            continue
        names = _listed([draft.name for draft in sharing])
        agreed = all(draft.meaning and draft.meaning == sharing[0].meaning for draft in sharing)
        for draft in sharing:
            shared = f"JMRI gives this look to: {names}."
            basis = draft.looks[look].basis if agreed else Basis.INFERRED
            draft.looks[look] = replace(draft.looks[look], basis=basis, shared=shared)
        if not agreed:
            yield f"'{notation(look)}' stands for {names}; check the masts' dwarfs and plaques"


def _gaps(drafts: Sequence[RuleDraft], speeds: Sequence[str]) -> Iterator[str]:
    if not any(draft.looks for draft in drafts):
        yield "No mast can be drawn, so the rules have no looks; add them in the editor"
    if crowded := [draft.name for draft in drafts if len(draft.looks) > MAX_APPEARANCES]:
        yield f"Only the first {MAX_APPEARANCES} looks are kept: {_listed(crowded)}"
    if speeds:
        titles = ", ".join(map(speed_title, speeds))
        yield f"JMRI gives no mph for {titles}; add the figures to the speed table"


def _listed(names: Sequence[str]) -> str:
    more = f"; and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return "; ".join(name[:80] for name in names[:_MOST_NAMED]) + more


def _tree(system: System, drafts: Sequence[RuleDraft], speeds: Sequence[str]) -> Node:
    folder = system.folder
    drawn = [mast for mast in system.masts if not mast.left_out and mast.family is USUAL_FAMILY]
    colour_lights = 2 * sum(map(is_colour_light, drawn)) > len(drawn)
    book: dict[str, Plain] = {
        "format": str(FORMAT),
        "id": id_from_name(folder),
        "name": system.name,
        "edition": system.date,
        "note": f"Imported from JMRI. {system.reference}"[:MAX_FIELD_LENGTH],
        "heads": HeadStyle.COLOUR_LIGHT if colour_lights else HeadStyle.SEARCHLIGHT,
        "sources": {SOURCE: f"JMRI signal system {folder}"},
        "speeds": dict.fromkeys(speeds, NO_FIGURE),
    }
    fields = {name: tree_of(data, key=name) for name, data in book.items()}
    return Node({**fields, "rules": Node(list(_rule_nodes(drafts)))})


def _plainest_first(draft: RuleDraft) -> list[Signal]:
    """The first look stands for the rule, so it should rest on the fewest guesses."""
    return sorted(
        draft.looks,
        key=lambda look: (draft.looks[look].inferred, is_low(look), len(look.plaques)),
    )


def _rule_nodes(drafts: Sequence[RuleDraft]) -> Iterator[Node]:
    rules = [
        Rule(
            id="",
            number=draft.number,
            name=draft.name,
            indication=draft.indication[:MAX_FIELD_LENGTH],
            note="\n".join(draft.notes)[:MAX_FIELD_LENGTH],
            appearances=tuple(draft.looks[look] for look in _plainest_first(draft))[
                :MAX_APPEARANCES
            ],
        )
        for draft in drafts
    ]
    taken: set[str] = set()
    for place, (draft, rule, key) in enumerate(zip(drafts, rules, default_ids(rules), strict=True)):
        # Names that differ only in their signs, such as "A+B" and "A/B", make one id.
        while not key or key in taken:
            key = f"{key or 'aspect'}-{place + 1}"
        taken.add(key)
        data = rule_data(replace(rule, id=key))
        meaning = {name: limit_data(term) for name, term in draft.meaning.items()}
        yield tree_of({**data, "meaning": meaning or ""}, draft.line)
