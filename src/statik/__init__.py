"""Structural calculations by the German methods of 1904-1956, typeset in the style of the time."""

__version__ = "0.1.0"
