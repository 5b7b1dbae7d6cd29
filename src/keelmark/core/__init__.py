"""What every other package uses: errors, units, unknowns, translation, storage and plain numerics."""
