"""`check`, `import`, `export`, `new` and `remove`: the user's own rulesets."""

from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace
from pathlib import Path

from sigview.cli.progress import ProgressLine
from sigview.cli.terminal import as_json, chosen_rulesets, done, tell
from sigview.export.rulesets import export_run
from sigview.families import USUAL_FAMILY
from sigview.formats import jmri
from sigview.formats.files import write_whole
from sigview.formats.spreadsheet.reading import import_sheet
from sigview.identification.ruleset_warnings import missing, ruleset_warnings, unfinished
from sigview.library import own_rulesets
from sigview.library.catalogue import YAML_SUFFIXES, Library
from sigview.model.errors import Fault, FaultyFileError, SigviewError
from sigview.model.phrases import count
from sigview.model.ruleset import Ruleset
from sigview.notation.writing import plaque_words

_MOST_NAMED = 12


def check(options: Namespace) -> int:
    # The files may extend one another, so each is read with the others in reach.
    faults: list[Fault] = []
    for path in options.files:
        others = [p for p in options.files if p != path and p.suffix.casefold() in YAML_SUFFIXES]
        try:
            pending, notes = _read(Library(visitors=others), path, options)
        except FaultyFileError as error:
            faults += _with_flags_named(error).faults
            continue
        for warning in notes["warnings"]:
            tell(f"{path}: warning: {warning}")
        tell(f"{path}: no faults in {count(len(pending.ruleset.rules), 'rule')}.")
    if options.json:
        print(as_json([asdict(fault) for fault in faults]))
    else:
        for fault in faults:
            tell(str(fault))
    return int(bool(faults))


def import_ruleset(options: Namespace) -> None:
    library, output = Library(), options.output
    try:
        pending, notes = _read(library, options.path, options)
    except FaultyFileError as error:
        raise _with_flags_named(error) from error
    for label, lines in zip(("Guessed", "Warning", "Left out"), notes.values(), strict=True):
        for line in lines:
            tell(f"{label}: {line}")
    if options.id:
        pending = own_rulesets.renamed(library, pending, options.id)
    ruleset = pending.ruleset
    what = f"'{ruleset.id}' with {count(len(ruleset.rules), 'rule')}"
    if options.dry_run:
        output, message = None, f"Read {what}. Nothing was stored."
    elif output:
        if output.suffix.casefold() in YAML_SUFFIXES:
            write_whole(output, pending.text.encode())
        else:
            list(export_run(ruleset, output))
        message = f"Wrote {what} to {output}."
    else:
        output = _store(library, pending, options.replace)
        message = f"Imported {what} into {output}."
    done(options, message, id=ruleset.id, name=ruleset.name, file=output and str(output), **notes)


def _read(
    library: Library, path: Path, options: Namespace
) -> tuple[own_rulesets.PendingImport, dict[str, list[str]]]:
    """The ruleset in any kind of file, with what the user should know about how it was read."""
    guesses: list[str] = []
    left_out: list[str] = []
    code_page = options.encoding or ""
    layout = options.sheet, options.header_row, options.columns
    if layout != ("", None, None) and not own_rulesets.is_sheet(path):
        raise SigviewError(f"--sheet, --header-row and --columns are for spreadsheets, not {path}.")
    if own_rulesets.is_jmri(path):
        system = jmri.read_system(path, code_page)
        conversion = jmri.convert(system)
        pending = own_rulesets.PendingImport.of(conversion.ruleset, conversion.warnings)
        guesses = [_guess(mast) for mast in system.masts if not mast.left_out]
        left_out = conversion.left_out
    elif own_rulesets.is_sheet(path):
        pending = own_rulesets.PendingImport.of(*import_sheet(path, code_page, *layout))
    else:
        pending = own_rulesets.receive(library, path, code_page)
    warnings = [*pending.warnings, *ruleset_warnings(pending.ruleset), *_to_do(pending.ruleset)]
    return pending, {"guesses": guesses, "warnings": warnings, "left_out": left_out}


def _with_flags_named(error: FaultyFileError) -> FaultyFileError:
    """The same faults, with the flag that answers each one where there is such a flag."""
    flags = {
        "name its encoding": "with --encoding, such as cp1250 or cp1251",
        "say which column is which": "with --columns",
        "say which it is": "with --columns",
    }
    faults = list(error.faults)
    for at, fault in enumerate(faults):
        for ending, flag in flags.items():
            if fault.message.endswith(ending):
                faults[at] = replace(fault, message=f"{fault.message} {flag}")
    return FaultyFileError(faults)


def _to_do(ruleset: Ruleset) -> Iterator[str]:
    rules = unfinished(ruleset)
    for part, loss in (("look", "drawn"), ("meaning", "compared")):
        if labels := [rule.label for rule in rules if part in missing(rule)]:
            more = f"; and {len(labels) - _MOST_NAMED} more" if len(labels) > _MOST_NAMED else ""
            yield f"No {part} yet, so not {loss}: {'; '.join(labels[:_MOST_NAMED])}{more}"


def _guess(mast: jmri.Mast) -> str:
    fitted = "".join(f", with {plaque_words(name)}" for name in mast.guess.plaques)
    kind = "signal" if mast.family is USUAL_FAMILY else mast.family.names[0]
    described = " ".join(filter(None, (f"{mast.name.rstrip('.')}.", mast.description)))
    height = "dwarf" if mast.guess.dwarf else "high"
    return f'{mast.file} is a {height} {kind}{fitted}. JMRI says: "{described}"'


def _store(library: Library, pending: own_rulesets.PendingImport, replacing: bool) -> object:
    try:
        with _bundled_id_offered(library, pending.ruleset.id) as take_id:
            return own_rulesets.store(library, pending, replacing, take_id).path
    except own_rulesets.IdTakenError as taken:
        way = "" if taken.bundled else "--replace to replace it, or "
        raise SigviewError(f"{taken} Use {way}--id {taken.free_id} to keep both.") from taken


@contextmanager
def _bundled_id_offered(library: Library, ruleset_id: str) -> Iterator[bool]:
    """A script that used an id before a release bundled it must go on working.

    Gives whether a bundled book may give up the id, and afterwards says where that book is.
    """
    from sigview.study.progress import Progress

    book = library.find(ruleset_id)
    if not (book and book.bundled and book.path) or Progress(library.home).memories(book):
        yield False
        return
    yield True
    tell(f"The bundled {book.title} now has the id '{library.files.bundled_id(book.path)}'.")


def export(options: Namespace) -> None:
    (ruleset,) = chosen_rulesets(Library(), [options.ruleset])
    with ProgressLine() as progress:
        notes = sum(len(rule.appearances) for rule in ruleset.rules)
        progress.follow(export_run(ruleset, options.output), "note", notes)
    done(options, f"Wrote {options.output}.", file=str(options.output))


def new(options: Namespace) -> None:
    library = Library()
    (base,) = chosen_rulesets(library, [options.ruleset])
    name, key = options.name or options.id, options.id.casefold()
    with _bundled_id_offered(library, key) as take_id:
        ruleset = own_rulesets.start_from(library, base, name, key, take_id)
    done(options, f"Edit {ruleset.path}.", id=ruleset.id, file=str(ruleset.path))


def remove(options: Namespace) -> None:
    kept = own_rulesets.remove(Library(), options.id)
    done(options, f"Removed '{options.id}'. Its file is kept as {kept}.", file=str(kept))
