"""A ruleset as plain data in format 1, ready to be written or read again."""

from sigview.formats.schema.meanings import NO_FIGURE
from sigview.formats.schema.rules import default_ids
from sigview.formats.schema.ruleset import FORMAT
from sigview.formats.schema.tree import Plain
from sigview.model.meaning import RESTRICTED, Limit, Meaning, Speed
from sigview.model.ruleset import Appearance, Basis, HeadStyle, Kind, Rule, Ruleset
from sigview.notation.writing import notation


def ruleset_data(ruleset: Ruleset) -> dict[str, Plain]:
    """A ruleset as plain data with the file's own field names. Defaults are left out."""
    ids = default_ids(ruleset.rules)
    return _present(
        format=str(FORMAT),
        id=ruleset.id,
        name=ruleset.name,
        short_name=ruleset.short_name,
        railroad=ruleset.railroad,
        other_names=ruleset.other_names,
        year=str(ruleset.year or ""),
        region=ruleset.region,
        status=ruleset.status.value,
        trust=ruleset.trust,
        edition=ruleset.edition,
        territory=ruleset.territory,
        note=ruleset.note,
        heads="" if ruleset.head_style is HeadStyle.SEARCHLIGHT else ruleset.head_style.value,
        blades=dict(ruleset.blade_paint),
        sources={
            key: _present(
                title=source.title,
                where=source.where,
                origin=source.origin,
                evidence="" if source.evidence else "false",
            )
            for key, source in ruleset.sources.items()
        },
        speeds={name: speed_data(speed) for name, speed in ruleset.speeds.items()},
        rules=[rule_data(rule, key) for rule, key in zip(ruleset.rules, ids, strict=True)],
    )


def rule_data(rule: Rule, default_id: str = "") -> dict[str, Plain]:
    return _present(
        rule=rule.number,
        id="" if rule.id == default_id else rule.id,
        name=rule.name,
        kind="" if rule.kind is Kind.ASPECT else rule.kind.value,
        indication=rule.indication,
        wording="official" if rule.official else "",
        meaning=meaning_data(rule.meaning) if rule.meaning else "",
        territory=rule.territory,
        note=rule.note,
        doubt=rule.doubt,
        plaque=rule.plaques,
        defines=rule.defines,
        see=rule.see,
        cab=rule.cab,
        may_change=rule.may_change,
        appearances=[appearance_data(appearance) for appearance in rule.appearances],
    )


def meaning_data(meaning: Meaning) -> dict[str, Plain]:
    return _present(
        **{place: _limit_data(limit) for place, limit in meaning.limits().items()},
        cap=str(meaning.cap or ""),
        route="diverging" if meaning.diverging else "",
        next_route="diverging" if meaning.next_diverging else "",
        block="" if meaning.block else "false",
        purpose=meaning.purpose,
        provisos=meaning.provisos,
    )


def _present(**fields: Plain) -> dict[str, Plain]:
    return {name: value for name, value in fields.items() if value}


def _limit_data(limit: Limit) -> Plain:
    return limit.passenger if limit.passenger == limit.freight else limit._asdict()


def speed_data(speed: Speed) -> Plain:
    passenger, freight = (str(mph or NO_FIGURE) for mph in (speed.passenger, speed.freight))
    usual = speed.on_sight == (speed.name == RESTRICTED)
    extras = _present(
        on_sight="" if usual else str(speed.on_sight).lower(),
        note=speed.note,
        doubt=speed.doubt,
        sources=speed.sources,
    )
    if passenger != freight:
        return {"passenger": passenger, "freight": freight, **extras}
    return {"mph": passenger, **extras} if extras else passenger


def appearance_data(appearance: Appearance) -> Plain:
    extras = _present(
        basis="" if appearance.basis is Basis.STATED else appearance.basis.value,
        sources=appearance.sources,
        note=appearance.note,
        shared=appearance.shared,
        doubt=appearance.doubt,
    )
    return {"look": notation(appearance.look), **extras} if extras else notation(appearance.look)
