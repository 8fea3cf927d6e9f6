"""A drawing of the user's, checked and in a form that TeX takes."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Picture:
    """`content` is a file of the type `suffix`, made from `page` of the user's file `original`.

    `aspect` is the stored width over the stored height, before the EXIF `orientation` turns it upright.
    `width` is the wish for its upright width on paper, in mm.
    """

    original: bytes
    content: bytes
    suffix: str
    aspect: float
    orientation: int = 1
    page: int = 1
    caption: str = ""
    width: float | None = None
