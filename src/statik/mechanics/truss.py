"""A plane pin-jointed truss: the equilibrium of its joints, its rank, and its build-up by Zweischläge."""

import math
from collections import defaultdict, deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

Vector = tuple[float, float]
Bar = tuple[str, str]
# A joint, and the axis along which it is held: 0 for x, 1 for y.
Restraint = tuple[str, int]

# The matrix holds direction cosines, so this bound on its singular values needs no scale.
_SINGULAR = 1e-7
_NOISE = 1e-10


@dataclass(frozen=True)
class Defect:
    """The joints that can move, and the unknowns that can carry force without a load.

    Removing the unknowns `excess` leaves none of the latter. Unknowns are the bars, then the restraints.
    """

    freedoms: int
    moving: list[str]
    stressed: list[int]
    excess: list[int]


class Equilibrium:
    """Two equations for each joint. Tension, and reactions to the right and upward, are positive."""

    def __init__(self, joints: Mapping[str, Vector], bars: Sequence[Bar], held: Sequence[Restraint]) -> None:
        self.rows = {name: 2 * number for number, name in enumerate(joints)}
        self.bar_count = len(bars)
        self.matrix = np.zeros((2 * len(joints), len(bars) + len(held)))
        for column, (a, b) in enumerate(bars):
            along = np.subtract(joints[b], joints[a]) / math.dist(joints[a], joints[b])
            self.matrix[self.rows[a] : self.rows[a] + 2, column] = along
            self.matrix[self.rows[b] : self.rows[b] + 2, column] = -along
        for column, (joint, axis) in enumerate(held, start=len(bars)):
            self.matrix[self.rows[joint] + axis, column] = 1

    def defect(self) -> Defect | None:
        rank = int((np.linalg.svd(self.matrix, compute_uv=False) > _SINGULAR).sum())
        if self.matrix.shape == (rank, rank):
            return None
        left, _, right = np.linalg.svd(self.matrix)
        motions, stresses = left[:, rank:], right[rank:]
        moving = [name for name, row in self.rows.items() if np.linalg.norm(motions[row : row + 2]) > 1e-6]
        stressed = np.flatnonzero(np.linalg.norm(stresses, axis=0) > 1e-6).tolist()
        return Defect(motions.shape[1], moving, stressed, self._excess(stresses))

    def _excess(self, stresses: np.ndarray) -> list[int]:
        """Eliminates one state of self-stress after the other, by its last bar."""
        states, excess = stresses.copy(), []
        for state in states:
            involved = np.flatnonzero(abs(state) > 1e-4 * abs(state).max()).tolist()
            column = max(involved, key=lambda unknown: (unknown < self.bar_count, unknown))
            excess.append(column)
            states -= np.outer(states[:, column], state / state[column])
        return sorted(excess)

    def solve(self, cases: Sequence[Mapping[str, Vector]]) -> np.ndarray:
        """A row for each unknown and a column for each load case. The truss must have no defect."""
        loads = np.zeros((len(self.matrix), len(cases)))
        for column, case in enumerate(cases):
            for joint, force in case.items():
                loads[self.rows[joint] : self.rows[joint] + 2, column] = force
        forces = np.linalg.solve(self.matrix, -loads)
        return np.where(abs(forces) > _NOISE * abs(forces).max(axis=0), forces, 0.0)

    @cached_property
    def amplification(self) -> dict[str, float]:
        """The greatest force that a unit load at each joint causes. It is unbounded near a critical form."""
        greatest = abs(np.linalg.inv(self.matrix)).max(axis=0)
        return {joint: float(greatest[row : row + 2].max()) for joint, row in self.rows.items()}


@dataclass(frozen=True)
class Disc:
    """A rigid part (Scheibe): its first two joints are a bar's, and each further one is a Zweischlag's."""

    joints: list[str]
    bars: list[int]


def discs(bars: Sequence[Bar]) -> list[Disc]:
    """The largest first. No bar is in two; a bar that is in no triangle may be in none."""
    free = dict(enumerate(bars))
    found = []
    while free:
        at_joint = defaultdict(list)
        for number, (a, b) in free.items():
            at_joint[a].append((number, b))
            at_joint[b].append((number, a))
        grown: list[Disc] = []
        covered: set[int] = set()
        for number, bar in free.items():
            if number not in covered:
                grown.append(_grown(Disc(list(bar), [number]), at_joint))
                covered.update(grown[-1].bars)
        largest = max(grown, key=lambda disc: len(disc.bars))
        if len(largest.bars) == 1:
            break
        found.append(largest)
        for number in largest.bars:
            del free[number]
    return found


def _grown(disc: Disc, at_joint: Mapping[str, list[tuple[int, str]]]) -> Disc:
    waiting, inside = deque(disc.joints), set(disc.joints)
    reaching = defaultdict(list)
    while waiting:
        for number, joint in at_joint[waiting.popleft()]:
            reaching[joint].append(number)
            if joint not in inside and len(reaching[joint]) == 2:
                inside.add(joint)
                waiting.append(joint)
                disc.joints.append(joint)
                disc.bars.extend(reaching[joint])
    return disc


def reachable(start: str, bars: Sequence[Bar]) -> set[str]:
    """The joints that hang together with `start`."""
    found = {start}
    while more := {joint for a, b in bars if (a in found) != (b in found) for joint in (a, b)}:
        found |= more
    return found
