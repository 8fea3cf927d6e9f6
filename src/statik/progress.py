"""How far a long build has come, for whoever listens."""

from collections.abc import Callable, Collection, Iterator
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")

listener: ContextVar[Callable[[str], None]] = ContextVar("listener", default=lambda _: None)


def announce(stage: str) -> None:
    listener.get()(stage)


def tracked(stage: str, items: Collection[Item]) -> Iterator[Item]:
    for number, item in enumerate(items, start=1):
        announce(f"{stage} {number} of {len(items)}")
        yield item
