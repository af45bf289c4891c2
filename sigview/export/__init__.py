"""Answers and rulesets in the forms that other programs read."""
