"""The commands and their flags. All of them are public, and stay as they are."""

import codecs
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from pathlib import Path

import sigview
from sigview.cards.print_options import (
    CARD_STOCK,
    DUPLEXES,
    LAYOUTS,
    LOOKS,
    MOST_OFFSET_MM,
    PAPERS,
    SIZES,
)
from sigview.families.look_filter import HARDWARE

_RULESET = "a ruleset's id or name, or the path of a ruleset file"
_RULE = "a rule's number, name or id"
_IMPORTABLE = "YAML, a spreadsheet, a deck of flashcards, or a JMRI signal system's folder or zip"
_ENDING = (
    "With no command, sigview opens its window. It is a study aid with paraphrased rules: the "
    "railroad's own book governs."
)


def parse(arguments: Sequence[str]) -> Namespace:
    window = Namespace(run="launch:open_window", ruleset=None, rule=None)
    if not arguments:
        return window
    parser = ArgumentParser("sigview", description="Railroad signal aspects.", epilog=_ENDING)
    parser.add_argument("--version", action="version", version=f"sigview {sigview.__version__}")
    parser.add_argument("--json", action="store_true", help="print JSON for other programs")
    parser.set_defaults(**vars(window))
    commands = parser.add_subparsers(metavar="COMMAND", title="commands")
    # Building every command's flags would take longer than most commands do.
    wanted = next((word for word in arguments if not word.startswith("-")), "")
    for name, (run, summary, add_flags) in _COMMANDS.items():
        if name == wanted or wanted not in _COMMANDS:
            command = commands.add_parser(name, help=summary, description=f"sigview {summary}.")
            command.set_defaults(run=run, refuse=command.error)
            add_flags(command)
            as_json = "--json" in arguments
            command.add_argument("--json", action="store_true", default=as_json, help="print JSON")
    return parser.parse_args(arguments)


def _output(command: ArgumentParser, *suffixes: str, required: bool = True) -> None:
    listed = " or ".join(suffixes)

    def file(text: str) -> Path:
        if Path(text).suffix.casefold().replace(".yml", ".yaml") not in suffixes:
            raise ArgumentTypeError(f"the file's name must end in {listed}")
        return Path(text)

    command.add_argument(
        "-o", "--output", metavar="FILE", type=file, required=required, help=listed
    )


def _offset(text: str) -> float:
    try:
        if abs(shift := float(text)) <= MOST_OFFSET_MM:
            return shift
    except ValueError:
        pass
    raise ArgumentTypeError(f"give millimetres from -{MOST_OFFSET_MM:g} to {MOST_OFFSET_MM:g}")


def _ruleset(command: ArgumentParser, nargs: str | None = None) -> None:
    command.add_argument("ruleset", metavar="RULESET", nargs=nargs, help=_RULESET)


def _rule(command: ArgumentParser, nargs: str | None = None) -> None:
    _ruleset(command, nargs)
    command.add_argument("rule", metavar="RULE", nargs=nargs, help=_RULE)


def _mono(command: ArgumentParser) -> None:
    command.add_argument("--mono", action="store_true", help="for a black-and-white printer")


def _identify(command: ArgumentParser) -> None:
    command.add_argument("lamps", metavar="LAMPS", nargs="+", help='as "Y/FG" or in words')
    command.add_argument("--ruleset", help=f"{_RULESET}; all by default")
    uncertain = "list what a signal seen in part could be; with --json, in place of readings"
    command.add_argument("--candidates", action="store_true", help=uncertain)


def _diff(command: ArgumentParser) -> None:
    _ruleset(command, "+")
    _output(command, ".pdf", ".csv", ".txt", ".json", required=False)
    command.add_argument("--differences-only", action="store_true", help="leave out equal rows")
    command.add_argument("--summary", action="store_true", help="only the summary, as text or JSON")
    command.add_argument("--paper", choices=PAPERS, type=str.lower, help="by locale if not given")
    _mono(command)


def _render(command: ArgumentParser) -> None:
    _rule(command)
    _output(command, ".svg", ".png")
    add = command.add_argument
    add("--appearance", type=int, default=1, metavar="N", help="as numbered by 'show'")
    add("--height", type=int, default=800, metavar="PIXELS", help="800 by default")
    add("--transparent", action="store_true", help="no background")
    add("--night", action="store_true", help="the lamps in the dark")
    add("--letters", action="store_true", help="letter each lamp with its colour")


def _cards(command: ArgumentParser) -> None:
    _ruleset(command, "*")
    _output(command, ".pdf")
    add = command.add_argument
    add("--all", action="store_true", help="every ruleset in the library")
    add("--rule", action="append", default=[], help=f"{_RULE}; may be repeated")
    add("--layout", choices=LAYOUTS, type=str.lower, default="cards")
    add("--size", choices=SIZES, type=str.lower, default="3x5", help="of a card; 3x5 by default")
    stock = f"by locale if not given; '{CARD_STOCK}' puts one card on each page"
    add("--paper", choices=[*PAPERS, CARD_STOCK], type=str.lower, help=stock)
    _mono(command)
    kinds = "only looks of this kind; may be repeated"
    add("--kind", choices=HARDWARE, type=str.lower, action="append", default=[], help=kinds)
    looks = "'main' prints one look for each rule; all by default"
    add("--looks", choices=LOOKS, type=str.lower, default="all", help=looks)
    add("--documented-only", action="store_true", help="leave out inferred looks")
    add("--duplex", choices=DUPLEXES, type=str.lower, default="long-edge", help="for flashcards")
    shift = "move the backs of flashcards right and down, in millimetres"
    add("--offset", nargs=2, type=_offset, default=(0, 0), metavar=("X", "Y"), help=shift)
    also = "list each rule's equivalent in this ruleset; may be repeated"
    add("--equivalents", action="append", default=[], metavar="RULESET", help=also)


def _encoding(text: str) -> str:
    try:
        b"a".decode(text, "ignore")
    except (LookupError, ValueError):
        raise ArgumentTypeError("give a code page, such as cp1250, cp1251 or cp932") from None
    return codecs.lookup(text).name


def _row(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError("give a row's number, or 0 if there are no headings")
    return int(text)


def _reading(command: ArgumentParser) -> None:
    add = command.add_argument
    code_page = "of text that is not Unicode, such as cp1251"
    add("--encoding", type=_encoding, metavar="CODE_PAGE", help=code_page)
    add("--sheet", default="", metavar="NAME", help="which sheet of a workbook")
    add("--header-row", type=_row, metavar="N", help="the row of the headings; 0 if there are none")
    add(
        "--columns",
        type=lambda text: [heading.strip() for heading in text.split(",")],
        metavar="LIST",
        help="what each column holds, as in rule,name,-,appearances; - skips one",
    )


def _check(command: ArgumentParser) -> None:
    command.add_argument("files", metavar="FILE", nargs="+", type=Path, help=_IMPORTABLE)
    _reading(command)


def _import(command: ArgumentParser) -> None:
    add = command.add_argument
    add("path", metavar="PATH", type=Path, help=_IMPORTABLE)
    _output(command, ".yaml", ".csv", required=False)
    add("--id", help="store it under this id")
    add("--replace", action="store_true", help="replace your ruleset with the same id")
    add("--dry-run", action="store_true", help="show the guesses and warnings, and store nothing")
    _reading(command)


def _export(command: ArgumentParser) -> None:
    _ruleset(command)
    _output(command, ".yaml", ".csv", ".apkg")


def _new(command: ArgumentParser) -> None:
    _ruleset(command)
    command.add_argument("id", metavar="ID", help="the new ruleset's id")
    command.add_argument("--name", help="the new ruleset's name")


def _remove(command: ArgumentParser) -> None:
    command.add_argument("id", metavar="ID", help="the id of one of your own rulesets")


_COMMANDS: dict[str, tuple[str, str, Callable[[ArgumentParser], None]]] = {
    "open": ("launch:open_window", "opens the window", lambda command: _rule(command, "?")),
    "list": (
        "lookup:list_entries",
        "lists rulesets, or one's entries",
        lambda c: _ruleset(c, "?"),
    ),
    "show": ("lookup:show", "shows one rule", _rule),
    "identify": ("identify:identify", "reads a signal from its lamps", _identify),
    "compare": ("comparing:compare", "finds a rule's equivalents and look-alikes", _rule),
    "diff": ("comparing:diff", "puts two to four rulesets side by side", _diff),
    "render": ("printing:render", "draws a signal as SVG or PNG", _render),
    "cards": ("printing:cards", "prints cards and charts to PDF", _cards),
    "check": ("own_rulesets:check", "reports every fault in ruleset files", _check),
    "import": ("own_rulesets:import_ruleset", "adds a ruleset to your library", _import),
    "export": ("own_rulesets:export", "writes a ruleset as YAML, CSV or an Anki deck", _export),
    "new": ("own_rulesets:new", "starts your own ruleset from another", _new),
    "remove": ("own_rulesets:remove", "takes a ruleset out of your library", _remove),
    "menu-entry": ("launch:menu_entry", "adds sigview to a Linux desktop's menu", lambda _: None),
}
