"""The command line: arguments, messages and exit status."""

from statik.cli.app import main

__all__ = ["main"]
