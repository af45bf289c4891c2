"""From a signal's look, or from typed words, to its rule."""
