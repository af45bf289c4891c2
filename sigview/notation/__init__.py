"""The notation and everyday words for a look: writing them, and reading them back."""
