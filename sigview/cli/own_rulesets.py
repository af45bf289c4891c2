"""`check`, `import`, `export`, `new` and `remove`: the user's own rulesets."""

from argparse import Namespace
from dataclasses import asdict

from sigview.cli.terminal import as_json, chosen_rulesets, done, tell
from sigview.export.rulesets import export_run
from sigview.formats import jmri
from sigview.formats.files import write_whole
from sigview.library import own_rulesets
from sigview.library.catalogue import YAML_SUFFIXES, Library
from sigview.model.errors import Fault, FaultyFileError, SigviewError
from sigview.model.phrases import count
from sigview.notation.writing import plaque_words


def check(options: Namespace) -> int:
    # The files may extend one another, so each is read with the others in reach.
    faults: list[Fault] = []
    for path in options.files:
        others = [p for p in options.files if p != path and p.suffix.casefold() in YAML_SUFFIXES]
        try:
            ruleset = Library(visitors=others).read_file(path)
            tell(f"{path}: no faults in {count(len(ruleset.rules), 'rule')}.")
        except FaultyFileError as error:
            faults += error.faults
    if options.json:
        print(as_json([asdict(fault) for fault in faults]))
    else:
        for fault in faults:
            tell(str(fault))
    return int(bool(faults))


def import_ruleset(options: Namespace) -> None:
    library, path, output = Library(), options.path, options.output
    notes: dict[str, list[str]] = {"guesses": [], "warnings": [], "left_out": []}
    if own_rulesets.is_jmri(path):
        system = jmri.read_system(path)
        conversion = jmri.convert(system)
        pending = own_rulesets.PendingImport.of(conversion.ruleset)
        notes["guesses"] = [_guess(mast) for mast in system.masts if not mast.left_out]
        notes["warnings"], notes["left_out"] = conversion.warnings, conversion.left_out
    else:
        pending = own_rulesets.receive(library, path)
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


def _guess(mast: jmri.Mast) -> str:
    fitted = "".join(f", with {plaque_words(name)}" for name in mast.guess.plaques)
    return f"{mast.file} is a {'dwarf' if mast.guess.dwarf else 'high'} signal{fitted}"


def _store(library: Library, pending: own_rulesets.PendingImport, replacing: bool) -> object:
    try:
        return own_rulesets.store(library, pending, replacing).path
    except own_rulesets.IdTakenError as taken:
        way = "" if taken.bundled else "--replace to replace it, or "
        raise SigviewError(f"{taken} Use {way}--id {taken.free_id} to keep both.") from taken


def export(options: Namespace) -> None:
    (ruleset,) = chosen_rulesets(Library(), [options.ruleset])
    list(export_run(ruleset, options.output))
    done(options, f"Wrote {options.output}.", file=str(options.output))


def new(options: Namespace) -> None:
    library = Library()
    (base,) = chosen_rulesets(library, [options.ruleset])
    ruleset = own_rulesets.start_from(
        library, base, options.name or options.id, options.id.casefold()
    )
    done(options, f"Edit {ruleset.path}.", id=ruleset.id, file=str(ruleset.path))


def remove(options: Namespace) -> None:
    kept = own_rulesets.remove(Library(), options.id)
    done(options, f"Removed '{options.id}'. Its file is kept as {kept}.", file=str(kept))
