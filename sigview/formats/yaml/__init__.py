"""Ruleset files in YAML."""
