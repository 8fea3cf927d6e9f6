"""Sheets to LaTeX, figures and PDF."""

import logging

# On import, matplotlib warns of its font cache and of a home that is not writable. Our figures need neither.
logging.getLogger("matplotlib").addHandler(logging.NullHandler())
