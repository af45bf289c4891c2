"""Frozen descriptions of signals, meanings and rulebooks, and the notation for looks."""
