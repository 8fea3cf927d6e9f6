"""Where the program's templates are, and a digest of all in it that decides what a build gives."""

import hashlib
import os
import sys
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).parent
# A wheel carries the templates inside the package, a checkout at its top.
TEMPLATES = PACKAGE / "templates" if (PACKAGE / "templates").is_dir() else PACKAGE.parents[1] / "templates"


def digest_of_files(folder: Path, suffixes: tuple[str, ...]) -> str:
    """Of the names and contents, since a file's time says too little."""
    digest = hashlib.sha256()
    for root, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__")))
        for name in sorted(name for name in names if name.endswith(suffixes) and not name.startswith(".")):
            file = Path(root, name)
            digest.update(
                b"%b\0%b\0" % (os.fsencode(root.removeprefix(str(folder)) + name), file.read_bytes())
            )
    return digest.hexdigest()


@cache
def code_digest() -> str:
    """Of our source, and the versions of Python and of the installed libraries."""
    libraries = sorted(found.name for entry in sys.path if entry for found in Path(entry).glob("*.dist-info"))
    return hashlib.sha256(
        repr((digest_of_files(PACKAGE, (".py",)), sys.version, libraries)).encode()
    ).hexdigest()
