"""The guards on a loading condition's tanks, weights and lightship."""
