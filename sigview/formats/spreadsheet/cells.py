"""Cells that hold more than text: lists, speeds and looks, each way."""

import re
from collections.abc import Callable, Iterable

from sigview.formats.schema.meanings import NO_FIGURE
from sigview.formats.schema.tree import Plain
from sigview.formats.spreadsheet.columns import INFERRED
from sigview.model.errors import quoted
from sigview.model.meaning import RESTRICTED, Limit, Speed
from sigview.model.ruleset import Appearance, Basis
from sigview.notation.parsing import MAX_LENGTH
from sigview.notation.writing import notation

INFERRED_MARK = re.compile(r"\( ?inferred ?\)$", re.I)
_BY_TRAIN = re.compile(r"passenger:? ([^,;/]+)[,;/] ?freight:? ([^,;/]+)|([^/]+)/([^/]+)", re.I)
_SIGHT = re.compile(r",? \(?(not )?on[ -]sight\)?$", re.I)
# What a spreadsheet takes for a number or a date, and what it then writes in its place.
_FRAGILE = re.compile(r"0\d.*|\d+[.,]\d*0|\d+[eE]\d+|\d{1,2}([./-]\d{1,2}){2}|\d{1,2}[/-]\d{1,2}")
_DATE = re.compile(
    r"\d\d?[./-]\d\d?[./-]\d{4}|\d{4}[/-]\d\d[/-]\d\d|\d\d\.\d\d\.\d\d|\d\d?/\d\d?/\d\d"
    r"|(\d\d?[-. ]+[^\W\d]{3}|[^\W\d]{3}[-. ]+\d\d?)([-., ]+\d{4}|-\d\d)?"
    # A date that has lost its format is a count of days since 1900.
    r"|[34]\d{4}"
)
_FIGURES = re.compile(r"\d{1,15}([.,]\d{1,15})?([eE]\+?\d{1,2})?")
# The two ways in which people keep a number as text themselves.
_FORCED_TEXT = re.compile(r"""="([^"]+)"|'(\d.*)""")
_RULE = "Rule "


def appearances_cell(appearances: Iterable[Appearance]) -> str:
    return "; ".join(
        f"{notation(each.look)} {INFERRED}" if each.inferred else notation(each.look)
        for each in appearances
    )


def appearances_data(typed: list[str], doubts: str, fault: Callable[[str], None]) -> list[Plain]:
    """A row's looks, each with its line from the cell of `doubts`."""
    looks = [INFERRED_MARK.sub("", text).strip() for text in typed]
    doubted = doubts_data(doubts, looks, "a look in this row", fault)
    found: list[Plain] = []
    for text, look in zip(typed, looks, strict=True):
        basis = Basis.INFERRED if INFERRED_MARK.search(text) else ""
        found.append({"look": look, "basis": basis, "doubt": doubted.get(look, "")})
    return found


def doubts_cell(doubts: Iterable[tuple[str, str]]) -> str:
    return "\n".join(f"{subject}: {doubt}" for subject, doubt in doubts if doubt)


def doubts_data(
    cell: str, subjects: Iterable[str], what: str, fault: Callable[[str], None]
) -> dict[str, str]:
    """The doubt about each subject, from lines such as "R/Y: Seen once."."""
    known = {_squeezed(subject): subject for subject in subjects}
    found: dict[str, str] = {}
    for line in list_data(cell, r"\n"):
        # A look can hold colons, so the longest start that is a subject counts.
        colons = [at for at, mark in enumerate(line[:MAX_LENGTH]) if mark == ":"]
        if at := next((at for at in reversed(colons) if _squeezed(line[:at]) in known), 0):
            subject = known[_squeezed(line[:at])]
            found[subject] = f"{found.get(subject, '')} {line[at + 1 :]}".strip()
        else:
            fault(f"the doubt {quoted(line)} must start with {what}, and a colon")
    return found


def blades_cell(paints: Iterable[tuple[str, str]]) -> str:
    return "; ".join(f"{shape}: {paint}" for shape, paint in paints)


def blades_data(cell: str) -> Plain:
    pairs = (re.split(r"[\s:=]+", item, maxsplit=1) for item in list_data(cell))
    return {pair[0]: pair[-1] for pair in pairs}


def limit_cell(limit: Limit) -> str:
    # Spelled out, because a spreadsheet reads 15/5 as a date.
    passenger, freight = limit
    return passenger if passenger == freight else f"passenger {passenger}, freight {freight}"


def limit_data(cell: str) -> Plain:
    """One speed for all trains, or one for each kind."""
    found = _BY_TRAIN.fullmatch(" ".join(cell.split()))
    if not found:
        return cell
    passenger, freight = filter(None, found.groups())
    return {"passenger": passenger, "freight": freight}


def speeds_cell(speeds: Iterable[Speed]) -> str:
    return "; ".join(map(_speed_text, speeds))


def speeds_data(cell: str) -> list[tuple[str, Plain]]:
    """Each speed's name and figures. The name is empty where the text has none."""
    found = []
    for text in list_data(cell, r"[;\n]"):
        name, _, figures = " ".join(text.replace("=", ":").split()).rpartition(":")
        data = limit_data(_SIGHT.sub("", figures))
        if sight := _SIGHT.search(figures):
            by_train = data if isinstance(data, dict) else {"mph": data}
            data = {**by_train, "on_sight": "false" if sight[1] else "true"}
        found.append((name.strip(), data))
    return found


def ids_cell(ids: Iterable[str]) -> str:
    """A # keeps an id that is a rule number as text, and is dropped when ids are read."""
    return "; ".join(f"#{key}" if key[:1].isdigit() else key for key in ids)


def list_data(cell: str, separators: str = r"[;,\n]") -> list[str]:
    return [item for part in re.split(separators, cell) if (item := part.strip())]


def rule_as_text(number: str) -> str:
    return f"{_RULE}{number}" if _FRAGILE.fullmatch(number) else ""


def restored_number(cell: str, as_text: str) -> str:
    """The number as exported, if a spreadsheet has rewritten it. An edited one stays edited."""
    if forced := _FORCED_TEXT.fullmatch(cell):
        return forced[1] or forced[2]
    number = as_text[len(_RULE) :].strip() if as_text.title().startswith(_RULE) else ""
    if _FIGURES.fullmatch(cell) and _FIGURES.fullmatch(number):
        rewritten = float(cell.replace(",", ".")) == float(number.replace(",", "."))
    else:
        rewritten = bool(number and _DATE.fullmatch(cell))
    return number if rewritten else re.sub(r"^(\d+),(\d+)$", r"\1.\2", cell)


def is_date(number: str) -> bool:
    """Whether a rule number looks as a spreadsheet writes a date. 10.12.14 could be either."""
    return bool(_DATE.fullmatch(number)) and not re.fullmatch(r"([1-9]\d\.){2}[1-9]\d", number)


def _squeezed(text: str) -> str:
    return re.sub(r"[\s-]", "", text.casefold()).removesuffix("speed")


def _speed_text(speed: Speed) -> str:
    passenger, freight = (str(mph or NO_FIGURE) for mph in (speed.passenger, speed.freight))
    text = f"{speed.name}: {passenger}"
    if passenger != freight:
        text += f"/{freight}"
    if speed.on_sight == (speed.name == RESTRICTED):
        return text
    return f"{text}, {'' if speed.on_sight else 'not '}on sight"
