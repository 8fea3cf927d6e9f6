"""Beams, trusses and the ground: numbers in, numbers out."""
