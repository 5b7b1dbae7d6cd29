"""A hull with flooded rooms: which rooms a breach can open, and how the ship then floats."""
