"""The authority's web desk and its register. It judges and signs only by calling the library."""
