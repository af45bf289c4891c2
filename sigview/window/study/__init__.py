"""The study view: choosing a drill, playing it, and seeing progress."""
