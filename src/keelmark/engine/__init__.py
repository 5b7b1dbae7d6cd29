"""Judges a record's subjects by rule sets, and gives the result. It knows no subject by name."""
