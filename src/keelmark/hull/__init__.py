"""Hull files, their mending, and how a hull floats. This package knows no record, rule or verdict."""
