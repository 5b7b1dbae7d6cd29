"""The models of a vessel record, one module a section."""
