"""From a file's bytes to TOML data, with plain messages for what is not TOML."""

import codecs
import re
import tomllib
import unicodedata
from pathlib import Path
from typing import Any

from statik.errors import InputError, Problem

MAX_FILE_SIZE = 2_000_000


def read_text(file: Path) -> str:
    try:
        with file.open("rb") as stream:
            content = stream.read(MAX_FILE_SIZE + 1)
    except OSError as error:
        remedy = "Check the name, or make a project file with: statik new KIND"
        raise InputError(Problem((), f"cannot be read: {error.strerror}", remedy, str(file))) from None
    if len(content) > MAX_FILE_SIZE:
        cause = f"is larger than {MAX_FILE_SIZE // 10**6} MB"
        raise InputError(Problem((), cause, "Split the project into several files.", str(file)))
    try:
        text = content.removeprefix(codecs.BOM_UTF8).decode("utf-8")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(
            Problem((), "is not UTF-8 text", "Save the file as UTF-8.", str(file), line)
        ) from None
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n"))


def parse_toml(text: str, file: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)", str(error))
        lines = text.split("\n")
        number = int(place[1]) if place and place[1] else len(lines)
        key = re.match(r"\s*([\w-]+)\s*=", lines[number - 1])
        cause = f"this is not TOML: {str(error).replace(place[0], '') if place else error}"
        remedy = 'Write key = "value", with text and quantities in straight quotes, and each key once.'
        raise InputError(Problem((key[1],) if key else (), cause, remedy, file, number)) from None
