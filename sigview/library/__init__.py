"""Find the bundled rulesets, and keep the user's own rulesets and settings."""
