"""From a file's bytes to TOML data, with plain messages for what is not TOML."""

import codecs
import re
import tomllib
import unicodedata
from typing import Any

from statik.errors import InputError, Problem


def decode(content: bytes, file: str) -> str:
    try:
        text = content.removeprefix(codecs.BOM_UTF8).decode("utf-8")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(Problem((), "is not UTF-8 text", "Save the file as UTF-8.", file, line)) from None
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
