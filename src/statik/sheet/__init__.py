"""What a calculation writes down: steps, checks, tables and drawings, as plain data."""
