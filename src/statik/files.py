"""Reading files within a limit, and writing them so that a reader sees the old content or the new."""

import hashlib
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from statik.errors import InputError, Problem

_LARGEST = 300_000_000
DRAFTS = f".{'[0-9a-f]' * 32}.part"


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def checksum_of(file: Path) -> str | None:
    """None unless it is an ordinary file of a size that we might read."""
    with suppress(OSError):
        if file.is_file() and file.stat().st_size < _LARGEST:
            with file.open("rb") as stream:
                return hashlib.file_digest(stream, "sha256").hexdigest()
    return None


def draft_beside(path: Path) -> Path:
    """A name that matches DRAFTS."""
    return path.with_name(f".{os.urandom(16).hex()}.part")


def write_together(files: Mapping[Path, bytes]) -> None:
    """All are written before the first is put in its place, so a full disk changes none."""
    drafts = {path: draft_beside(path) for path, content in files.items() if not _holds(path, content)}
    try:
        for path, draft in drafts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("wb") as file:
                file.write(files[path])
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            draft.replace(path)
    finally:
        for draft in filter(os.path.lexists, drafts.values()):
            draft.unlink()


def write_atomically(path: Path, content: bytes) -> None:
    write_together({path: content})


def _holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content


def read_at_most(file: Path, limit: int, remedy: str) -> bytes:
    """An input file's bytes. `remedy` is for a file that cannot be read."""
    try:
        # Reading one of these may wait for ever.
        if file.is_fifo() or file.is_char_device():
            raise InputError(Problem((), "is a pipe or a device, not a file", remedy, str(file)))
        with file.open("rb") as stream:
            content = stream.read(limit + 1)
    except OSError as error:
        raise InputError(Problem((), f"cannot be read: {error.strerror}", remedy, str(file))) from None
    if len(content) > limit:
        cause = f"is larger than {limit // 10**6} MB"
        raise InputError(Problem((), cause, "Split it into several files.", str(file)))
    return content
