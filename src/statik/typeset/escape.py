"""The user's text as LaTeX that prints it and does nothing else."""

import re
import unicodedata

from statik.formula.measure import width

_COMMANDS = {
    **{special: "\\" + special for special in "&%$#_{}"},
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    '"': r"\textquotedbl{}", "'": r"\textquotesingle{}", "`": r"\textasciigrave{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}", "*": "{*}",
    "\u00a0": "~", "\u202f": r"\,", "\u2009": r"\,", "\u00ad": r"\-", "‑": "-", "‐": "-", "⌀": "Ø", "∅": "Ø",
    "ο": "o", "ſ": "s", "ẞ": "SS",
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)),
}  # fmt: skip
_GREEK_LETTERS = "αβγδεζηθικλμνξπρςστυφχψωϑϕϱΓΔΘΛΞΠΣΥΦΨΩ"
_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau "
    "upsilon varphi chi psi omega vartheta phi varrho Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
)
_MATH = {
    **{letter: "\\" + name for letter, name in zip(_GREEK_LETTERS, _GREEK_NAMES.split(), strict=True)},
    **{raised: f"{{}}^{{{plain}}}" for raised, plain in zip("⁰⁴⁵⁶⁷⁸⁹⁺⁻", "0456789+-", strict=True)},
    **{lowered: f"{{}}_{{{digit}}}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "≤": r"\le", "≥": r"\ge", "≈": r"\approx", "∞": r"\infty", "−": "-", "√": r"\surd", "∆": r"\Delta",
    "∑": r"\Sigma", "⋅": r"\cdot", "′": "{}'", "″": "{}''", "↔": r"\leftrightarrow", "≠": r"\ne",
}  # fmt: skip
# What LaTeX's own UTF-8 input sets in the T1 and TS1 fonts.
_NATIVE = (
    {chr(code) for code in (*range(0x20, 0x7F), *range(0xA1, 0x17F))} | set("ȘșȚț–—‘’‚“”„‹›†‡•…‰€™№←↑→↓")
) - set("ĦħĸĿŀŉŦŧ")
_LONG_WORD = re.compile(r"\S{23,}")
_MISSING = re.compile(r"\\missing\{([0-9A-F]+)\}")


def escape(text: str) -> str:
    text = unicodedata.normalize("NFC", text)
    text = _LONG_WORD.sub(lambda word: "\u200b".join(re.findall(".{1,6}", word[0])), text)
    latex = "".join(map(_character, text))
    # Two hyphens or commas would join into a dash or a quotation mark.
    return re.sub(r"(?<=([-,]))(?=\1)", "{}", latex)


def _character(character: str) -> str:
    if character in _COMMANDS:
        return _COMMANDS[character]
    if character in _MATH:
        return rf"\ensuremath{{{{{_MATH[character]}}}}}"
    if character in _NATIVE:
        return character
    if character == "\u200b":
        return r"\wordbreak{}"
    return " " if character.isspace() else rf"\missing{{{ord(character):04X}}}"


def missing_characters(latex: str) -> list[str]:
    """The characters of the user's text that were replaced because the fonts lack them."""
    return [chr(int(code, 16)) for code in dict.fromkeys(_MISSING.findall(latex))]


def shortened(text: str, room: float) -> str:
    """Escaped, and cut with an ellipsis to `room` em, for places that cannot wrap."""
    if width(escape(text[:200]), math=False) <= room and len(text) <= 200:
        return escape(text)
    keep = 200
    while keep > 1 and width(escape(text[:keep]), math=False) > room - 1.2:
        keep -= 1
    return escape(text[:keep].rstrip()) + r"\,\dots{}"


def pdf_string(text: str, verbatim: bool = False) -> str:
    """For bookmarks and metadata, where any character may stand."""
    text = text if verbatim else " ".join(text.split())
    return f"<FEFF{text.encode('utf-16-be', 'replace').hex().upper()}>"
