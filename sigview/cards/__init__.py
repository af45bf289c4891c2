"""Page layout for cards and charts, in points, and the printing of those pages."""
