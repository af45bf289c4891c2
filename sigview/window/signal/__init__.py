"""The main view: one signal, its rule, and its equivalents elsewhere."""
