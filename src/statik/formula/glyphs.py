"""How each character of a text is set in Latin Modern, so that it also comes out when the text is copied."""

_COMMANDS = {
    **{special: "\\" + special for special in "&%$#_{}"},
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    '"': r"\textquotedbl{}", "'": r"\textquotesingle{}", "`": r"\textasciigrave{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}", "*": "{*}",
    "\u00a0": "~", "\u202f": r"\,", "\u2009": r"\,", "\u00ad": r"\-", "\u200b": r"\wordbreak{}",
    "‑": "-", "‐": "-", "‒": "–", "―": "—", "√": r"\textsurd{}",
    "ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl",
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
    "≤": r"\le", "≥": r"\ge", "≈": r"\approx", "∞": r"\infty", "−": "-", "∆": r"\Delta",
    "∑": r"\Sigma", "⋅": r"\cdot", "′": "{}'", "″": "{}''", "↔": r"\leftrightarrow", "≠": r"\ne",
}  # fmt: skip
# Letters that T1 would piece together, by their slots in the other encodings of Latin Modern.
_SLOTS = {
    "L7x": dict(zip(
        "…ŖŗĮĀĒĖĢĶĪĻŅŌŲŪįāēėģķīļņōųū",
        (133, 170, 186, 193, 194, 199, 203, 204, 205, 206, 207, 210, 212, 216, 219,
         225, 226, 231, 235, 236, 237, 238, 239, 242, 244, 248, 251),
        strict=True,
    )),
    "QX": {"Ș": 147, "ș": 179, "Ț": 149, "ț": 181},
    "T5": {"Đ": 30, "Ĩ": 158, "ĩ": 190, "Ũ": 212, "ũ": 244},
}  # fmt: skip
_LOOK_ALIKES = {
    "⌀": "Ø", "∅": "Ø", "ο": "o", "ſ": "s", "ẞ": "SS",
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)),
}  # fmt: skip
# What LaTeX's own UTF-8 input sets in the T1 and TS1 fonts.
_NATIVE = (
    {chr(code) for code in (*range(0x20, 0x7F), *range(0xA1, 0x17F))} | set("–—‘’‚“”„‹›†‡•‰€™№←↑→↓")
) - set("ĦħĸĿŀŉŦŧ")
# These have no glyph of their own, so the PDF must say what they stand for.
STAND_INS = {*_LOOK_ALIKES, *"⁰⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉∆∑⋅″≠ĈĉĊċĔĕĜĝĠġĤĥĬĭĴĵŎŏŜŝŬŭŴŵŶŷ"}

_SHAPES = {
    **{character: character for character in _NATIVE},
    **_COMMANDS,
    **_LOOK_ALIKES,
    **{character: rf"\ensuremath{{{{{math}}}}}" for character, math in _MATH.items()},
    **{c: rf"\glyph{{{code}}}{{{slot}}}" for code, slots in _SLOTS.items() for c, slot in slots.items()},
}
GLYPHS = _SHAPES | {c: rf"\standsfor{{{ord(c):04X}}}{{{_SHAPES[c]}}}" for c in STAND_INS}


def glyph(character: str) -> str:
    if character in GLYPHS:
        return GLYPHS[character]
    return " " if character.isspace() else rf"\missing{{{ord(character):04X}}}"
