"""Guards hold a record against itself and against physics, after it is read and before any rule judges it.

A tolerance in this package is our own decision about what can be true. It is never the limit of a rule.
"""
