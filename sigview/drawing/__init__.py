"""A look as plain shapes, in inches: y runs down, the ground is y = 0 and the mast is x = 0."""
