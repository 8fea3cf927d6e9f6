"""German break points for the words of a document, since the embedded TeX has no German patterns."""

import re
import textwrap
from functools import cache
from itertools import pairwise
from typing import Any

_WORD = re.compile(r"(?<![\\\w])[A-Za-zÄÖÜäöüß]{7,40}(?!\w)")
# pdfTeX's table of exceptions holds 8191 words.
_MOST_WORDS = 7000


def hyphenation_list(latex: str) -> str:
    words = sorted({word.lower() for word in _WORD.findall(latex)})[:_MOST_WORDS]
    broken = [hyphenated for word in words if "-" in (hyphenated := "-".join(syllables(word)))]
    return "\\hyphenation{\n" + textwrap.fill(" ".join(broken), 110, break_on_hyphens=False) + "}"


@cache
def syllables(word: str) -> tuple[str, ...]:
    # The period's spelling never parts st, and parts ck as k-k, which a list of exceptions cannot say.
    found = _dictionary().positions(word)
    places = [
        at for at in found if not at.data and word[at - 1 : at + 1] != "st" and word[at : at + 2] != "ck"
    ]
    return tuple(word[start:end] for start, end in pairwise([0, *places, len(word)]))


@cache
def _dictionary() -> Any:
    import pyphen

    return pyphen.Pyphen(lang="de_DE", left=2, right=3)
