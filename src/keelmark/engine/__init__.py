"""A record and rule sets go in; a result comes out."""
