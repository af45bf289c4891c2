"""The search: its results, its preview on the canvas, and the page of a partial sighting."""
