"""The fields of a ruleset, checked in one place for every file format."""
