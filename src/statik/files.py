"""Reading files within a limit, and writing them so that a reader sees the old content or the new."""

import os
import uuid
from pathlib import Path

from statik.errors import InputError, Problem


def write_atomically(path: Path, content: bytes) -> None:
    if path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def read_at_most(file: Path, limit: int, remedy: str) -> bytes:
    """An input file's bytes. `remedy` is for a file that cannot be read."""
    try:
        with file.open("rb") as stream:
            content = stream.read(limit + 1)
    except OSError as error:
        raise InputError(Problem((), f"cannot be read: {error.strerror}", remedy, str(file))) from None
    if len(content) > limit:
        cause = f"is larger than {limit // 10**6} MB"
        raise InputError(Problem((), cause, "Split it into several files.", str(file)))
    return content
