"""A ruleset while it is edited: the edits, their faults, and saving. It is loaded only to edit."""
