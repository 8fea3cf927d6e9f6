"""Quantities and expressions, their algebra and their printing."""
