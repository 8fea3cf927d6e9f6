"""statik compiles a project file into a Statische Berechnung. Scripts use `load`, `calculate` and `render`."""

from typing import TYPE_CHECKING, Any

from statik.errors import InputError, MachineError
from statik.version import __version__

if TYPE_CHECKING:
    from statik.api import calculate, load, render

__all__ = ["InputError", "MachineError", "__version__", "calculate", "load", "render"]


def __getattr__(name: str) -> Any:
    """The command line starts faster if the calculation is imported on first use."""
    if name not in __all__:
        raise AttributeError(name)
    from statik import api

    return getattr(api, name)
