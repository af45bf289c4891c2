"""The cache saves parsing, and never changes an answer."""

import compileall
import json
import os
import shutil
import subprocess
import sys
from dataclasses import fields

import pytest

from bundle import ROOT
from formats.samples import HEAD, PINE
from sigview.formats.yaml import reading
from sigview.library import ruleset_cache
from sigview.library.catalogue import Library
from sigview.library.home import cache_folder
from sigview.library.packing import pack, unpack

HEIR = "format: 1\nid: heir\nname: Heir\nextends: pine\n"


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SIGVIEW_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def parsed(monkeypatch):
    """The names of the files that were parsed afresh."""
    names, parse = [], reading.ruleset_from_yaml

    def noting(text, path, *arguments, **options):
        names.append(path.stem)
        return parse(text, path, *arguments, **options)

    monkeypatch.setattr(reading, "ruleset_from_yaml", noting)
    return names


def spelt_out(ruleset):
    """With types, since a text equals the enumeration's member that it names."""
    return [repr(getattr(ruleset, field.name)) for field in fields(ruleset) if field.init]


def test_every_bundled_ruleset_survives_packing(library):
    for ruleset in library.all():
        fresh = reading.read_yaml(ruleset.path, bundled=True)
        assert spelt_out(unpack(json.loads(json.dumps(pack(fresh))))) == spelt_out(fresh)


def test_nothing_but_a_rulesets_parts_can_be_unpacked():
    with pytest.raises(KeyError):
        unpack(["text", ["print", 0]])


def test_bundled_and_own_rulesets_are_parsed_once(put, parsed):
    put("pine.yaml", PINE)
    put("heir.yaml", HEIR)
    first, second = ([Library().get(key) for key in ("cror", "heir")] for _ in range(2))
    assert parsed == ["cror", "heir", "pine"]
    assert list(map(spelt_out, second)) == list(map(spelt_out, first))


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data.replace(b"ready to stop", b"ready to shop"),
        lambda data: data[: len(data) // 2],
        lambda data: b"\xff" + data,
        lambda data: b"",
    ],
)
def test_a_damaged_entry_is_made_again(put, cache, parsed, damage):
    put("pine.yaml", PINE)
    Library().get("pine")
    (entry,) = cache.rglob("*.ruleset")
    entry.write_bytes(damage(entry.read_bytes()))
    for _ in range(2):
        assert Library().get("pine").rules[1].indication.endswith("be ready to stop.")
    assert parsed == ["pine", "pine"]


def test_an_edit_reaches_an_heir_even_if_time_and_size_stay(put):
    path = put("pine.yaml", PINE)
    put("heir.yaml", HEIR)
    Library().get("heir")
    before = path.stat()
    put("pine.yaml", PINE.replace("medium: 30", "medium: 25"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert Library().get("heir").speeds["medium"].freight == 25


def test_an_heir_is_gone_with_its_base(put):
    base = put("pine.yaml", PINE)
    put("heir.yaml", HEIR)
    Library().get("heir")
    base.unlink()
    assert Library().find("heir") is None


def test_a_cache_that_cannot_be_written_only_costs_time(put, cache):
    cache.write_text("in the way")
    put("pine.yaml", PINE)
    assert Library().get("pine").name == "Pine Valley"


def test_old_entries_are_dropped(put, cache):
    put("pine.yaml", PINE)
    Library().get("pine")
    (old,) = cache.rglob("*.ruleset")
    os.utime(old, (0, 0))
    Library().get("cror")
    assert (old.exists(), len(list(cache.rglob("*.ruleset")))) == (False, 1)


def test_the_cache_is_in_the_users_cache_folder(monkeypatch):
    monkeypatch.delenv("SIGVIEW_CACHE")
    assert "sigview" in cache_folder().parts
    assert not cache_folder().is_relative_to(ruleset_cache._PACKAGE)


def test_an_install_without_sources_is_cached_until_it_changes(tmp_path, put):
    install = tmp_path / "install"
    for name in ("sigview", "rulesets", "icons"):
        shutil.copytree(ROOT / name, install / name, ignore=shutil.ignore_patterns("__pycache__"))
    compileall.compile_dir(install / "sigview", legacy=True, quiet=1)
    for source in install.rglob("*.py"):
        source.unlink()
    put("pine.yaml", f"{HEAD}include: csx\nrules: [{{name: Clear}}]\n")
    script = (
        "import sys; from sigview.library.catalogue import Library; "
        "print([rule.name for rule in Library().get('pine').rules], 'yaml' in sys.modules)"
    )

    def run():
        done = subprocess.run([sys.executable, "-c", script], cwd=install, capture_output=True)
        assert not done.stderr
        return b"Altered" in done.stdout, b"] True" in done.stdout

    files = set(install.rglob("*"))
    assert (run(), run()) == ((False, True), (False, False))
    os.utime(install / "sigview" / "notation" / "__init__.pyc", (0, 0))
    assert run() == (False, True)
    shared = install / "rulesets" / "shared" / "csx.yaml"
    shared.write_bytes(shared.read_bytes().replace(b"name: Warning Sign", b"name: Altered"))
    assert run() == (True, True)
    assert set(install.rglob("*")) == files
