"""Bytes to trees, tables and validated models, with the line that everything came from."""
