"""Rule files: their models, compiling them, and the library of editions and overlays."""
