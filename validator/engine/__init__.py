"""A rules engine that knows nothing of wood: YAML rule sets, matched in stages over facts that may be unknown."""
