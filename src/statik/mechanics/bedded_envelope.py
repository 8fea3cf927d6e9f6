"""The extremes of a bedded beam whose live loads come and go, each on its own."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from statik.mechanics.bedded_beam import BeddedBeam, Bending, Floats, Push, resting, tied_down

# Where the beam lifts, results cannot be added, and all 2^n patterns are solved.
MOST_LIVE_LOADS_WHEN_LIFTING = 8
DEFLECTION, SAGGING, SHEAR = ORDERS = (0, 2, 3)
Pattern = tuple[int, ...]


class TooManyPatterns(ValueError):
    """The beam lifts, and has more live loads than can be tried in every combination."""


@dataclass(frozen=True)
class Extreme:
    """It lies `distance` from the start of a `field` of `bending`, with the live loads of `pattern` on."""

    value: float
    pattern: Pattern
    bending: Bending
    field: int
    distance: float

    @property
    def x(self) -> float:
        return float(self.bending.edges[self.field]) + self.distance


class BeddedEnvelope:
    """`bounds[order]` are the least and the greatest result at the stations `x`, for drawing."""

    def __init__(self, beam: BeddedBeam, dead: Sequence[Push], live: Sequence[Push]) -> None:
        count = max(120, round(24 * beam.length / beam.characteristic_length))
        marks = [x for load in (*dead, *live) for x in (load.start, load.end)]
        self._stations = np.unique([*np.linspace(0, beam.length, count + 1), *marks])
        self.x = np.repeat(self._stations, 2)
        base = self._sampled(tied_down(beam, dead))
        shares = np.array([self._sampled(tied_down(beam, [load])) for load in live]).reshape(-1, *base.shape)
        least, greatest = (base + clip(shares, 0).sum(axis=0) for clip in (np.minimum, np.maximum))
        self.superposed = bool(least[0].min() >= 0)
        if self.superposed:
            patterns = _worst_patterns(greatest, shares) | _worst_patterns(-least, -shares)
        elif len(live) > MOST_LIVE_LOADS_WHEN_LIFTING:
            raise TooManyPatterns
        else:
            patterns = {p for size in range(len(live) + 1) for p in combinations(range(len(live)), size)}
        self.cases = {
            pattern: resting(beam, [*dead, *(live[index] for index in pattern)])
            for pattern in sorted(patterns, key=lambda pattern: (-len(pattern), pattern))
        }
        if not self.superposed:
            results = np.array([self._sampled(bending) for bending in self.cases.values()])
            least, greatest = results.min(axis=0), results.max(axis=0)
        self.bounds = {order: (least[row], greatest[row]) for row, order in enumerate(ORDERS)}

    def extremes(self, order: int) -> tuple[Extreme, Extreme]:
        """The least and the greatest. Of equal ones, that with the most loads on, and at a field's start."""
        found = [(pattern, bending, bending.turning_points(order)) for pattern, bending in self.cases.items()]
        values = [bending.result(order, places) for _, bending, places in found]
        noise = 1e-9 * max(np.abs(some).max() for some in values)

        def first(sign: int) -> Extreme:
            enough = max((sign * some).max() for some in values) - noise
            case = next(index for index, some in enumerate(values) if (sign * some).max() >= enough)
            pattern, bending, (fields, distances) = found[case]
            at = int(np.argmax(sign * values[case] >= enough))
            value = float(values[case][at]) if abs(values[case][at]) > noise else 0.0
            return Extreme(value, pattern, bending, int(fields[at]), float(distances[at]))

        return first(-1), first(1)

    def _sampled(self, bending: Bending) -> Floats:
        """A row for each order, with the values left and right of each station."""
        sides = [bending.places(self._stations, from_left) for from_left in (True, False)]
        return np.array([np.column_stack([bending.result(o, s) for s in sides]).ravel() for o in ORDERS])


def _worst_patterns(bounds: Floats, shares: Floats) -> set[Pattern]:
    """Those of the stations near the top of each bound; the true peak lies between two such stations."""
    patterns = set()
    for row, bound in enumerate(bounds):
        near_top = bound >= bound.max() - 0.01 * np.abs(bound).max()
        padded = np.pad(bound, 2, constant_values=-np.inf)
        peaks = (bound >= padded[:-4]) & (bound >= padded[4:])
        stations = np.flatnonzero(near_top & (np.convolve(peaks, np.ones(5), "same") > 0))
        # A load that does next to nothing here stays on, so that few patterns differ.
        acting = shares[:, row, stations] > -1e-12 * np.abs(bound).max()
        patterns |= {tuple(np.flatnonzero(column).tolist()) for column in acting.T}
    return patterns
