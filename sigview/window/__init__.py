"""The desktop window. It asks and shows, and holds no railroad logic."""
