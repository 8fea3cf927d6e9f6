"""The command line: arguments, messages and exit status."""

from statik.cli.commands import main

__all__ = ["main"]
