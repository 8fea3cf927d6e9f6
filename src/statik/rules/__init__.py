"""The limits and clauses of the rules, and the published tables."""
