"""One painter puts shapes on the screen, on paper, and into SVG and PNG."""
