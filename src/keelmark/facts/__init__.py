"""The catalogue that joins record and physics: each fact's name, unit, meaning and lazy function."""
