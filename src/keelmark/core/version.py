"""The engine's version, which every result and certificate names."""

VERSION = "0.2.0"
