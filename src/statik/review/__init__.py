"""The way through review: submissions, what changed since, addenda, and the checker's verification."""
