"""Drills, their marking, and the schedule of what to ask next."""
