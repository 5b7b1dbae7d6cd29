"""The guards on the hull, and on the points that lie on it."""
