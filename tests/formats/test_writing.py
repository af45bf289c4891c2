"""Files are written whole or not at all, and an exported ruleset reads back the same."""

import os
import stat

import pytest
import yaml

from formats.samples import PINE, content, read
from sigview.formats.files import set_aside, write_whole
from sigview.formats.yaml.writing import ruleset_yaml
from sigview.model.errors import SigviewError


def test_every_bundled_ruleset_survives_yaml(library):
    assert library.all()
    for ruleset in library.all():
        assert content(read(ruleset_yaml(ruleset))) == content(ruleset)


def test_other_yaml_readers_keep_the_rule_numbers():
    rules = yaml.safe_load(ruleset_yaml(read(PINE)))["rules"]
    assert [rule["rule"] for rule in rules] == ["9.50", "9.60"]


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "out" / "deck.txt"
    path.parent.mkdir()
    path.write_bytes(b"old")
    return path


def test_a_write_replaces_the_file_and_leaves_nothing_else(old):
    write_whole(old, b"new")
    assert (old.read_bytes(), list(old.parent.iterdir())) == (b"new", [old])


def test_a_failed_write_leaves_the_old_file(old, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(SigviewError, match="no space left"):
        write_whole(old, b"new")
    assert (old.read_bytes(), list(old.parent.iterdir())) == (b"old", [old])


def test_a_read_only_file_is_not_replaced(old):
    old.chmod(stat.S_IRUSR)
    with pytest.raises(SigviewError, match="read-only"):
        write_whole(old, b"new")
    assert old.read_bytes() == b"old"


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX links and modes")
def test_a_write_goes_through_a_link_and_keeps_the_mode(old):
    link = old.with_name("link.txt")
    link.symlink_to(old)
    old.chmod(0o640)
    write_whole(link, b"new")
    assert link.is_symlink()
    assert (old.read_bytes(), stat.S_IMODE(old.stat().st_mode)) == (b"new", 0o640)


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(SigviewError, match="nowhere does not exist"):
        write_whole(tmp_path / "nowhere" / "deck.txt", b"new")


def test_setting_aside_never_overwrites(old):
    first = set_aside(old, "removed")
    old.write_bytes(b"newer")
    second = set_aside(old, "removed")
    assert (first.read_bytes(), second.read_bytes()) == (b"old", b"newer")
