"""How a subject declares its section of a record, its facts, its guards and its items in the annex."""
