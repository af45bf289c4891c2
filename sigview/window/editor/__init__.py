"""The ruleset editor. Nothing here is imported until someone edits."""
