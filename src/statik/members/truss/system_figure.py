"""The truss to scale with its supports and loads, and the pens and lettering that the force plan shares."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import median

import numpy as np

from statik.formula.measure import width
from statik.formula.numbers import numeral, with_unit
from statik.formula.units import FORCE, HEAVY, LENGTH, MEMBER, Scale
from statik.members.truss.picture import Picture, Vector
from statik.sheet.content import Content, Math, Word, amount
from statik.sheet.drawing import tools
from statik.sheet.drawing.canvas import HAIR, ROOM, THIN, Dash, Drawing, Point, Stroke, shifted
from statik.sheet.drawing.view import View, scale_bar

Segment = tuple[Point, Point]
# A label's content, and its width in mm.
Text = tuple[Content, float]

NEGLIGIBLE = 1e-9
_EM, _TYPE_HEIGHT = 3.16, 2.8
_ARROW = 7.0
# A truss whose bars would come out shorter than this many mm is drawn in sections.
_LEGIBLE_BAR = 8.0
_MARGIN = 13.0


class Lettering:
    """Sets a label only where it is clear of all that is drawn, and leaves it out otherwise."""

    def __init__(self, drawing: Drawing, low: Point, high: Point, first_shape: int = 0) -> None:
        self.drawing = drawing
        self.low, self.high = low, high
        shapes = drawing.shapes[first_shape:]
        paths = [s.points if isinstance(s, Stroke) else (*s.outline, s.outline[0]) for s in shapes]
        self.lines = np.array([(*a, *b) for path in paths for a, b in pairwise(path)]).reshape(-1, 4)
        self.boxes = np.empty((0, 4))

    def beside(self, segment: Segment, text: Text, shares: Sequence[float], away_from: Point) -> bool:
        """At one of the `shares` of the segment's length, if possible with no other line near."""
        (ax, ay), (bx, by) = segment
        normal = math.atan2(by - ay, bx - ax) + math.pi / 2
        if math.cos(normal) * (ax - away_from[0]) + math.sin(normal) * (ay - away_from[1]) < 0:
            normal += math.pi
        spots = [
            _centre((ax + share * (bx - ax), ay + share * (by - ay)), normal + turn, 0.7, text[1])
            for share in shares
            for turn in (0, math.pi)
        ]
        spots = [spot for spot in spots if self._is_free(spot, text[1])]
        spots.sort(key=lambda spot: self._lines_within(spot, text[1], 1.3) > 1)
        return self._set(spots, text)

    def around(self, point: Point, text: Text, angle: float, gaps: Sequence[float] = (1.3, 2.4)) -> bool:
        """As near to the direction `angle` as may be."""
        turns = [math.radians(30 * step) for step in sorted(range(-5, 7), key=abs)]
        return self._set((_centre(point, angle + t, gap, text[1]) for gap in gaps for t in turns), text)

    def with_leader(self, point: Point, text: Text, reaches: Sequence[float]) -> bool:
        for reach in reaches:
            for angle in map(math.radians, (60, 120, 240, 300, 30, 150, 210, 330, 80, 100, 260, 280)):
                end = shifted(point, reach * math.cos(angle), reach * math.sin(angle))
                leader = np.array([(*point, *end)])
                if _meet(leader, *self.boxes.T).any():
                    continue
                if self._set([_centre(end, angle, 0.7, text[1])], text):
                    self.drawing.line([point, end], HAIR)
                    self.lines = np.vstack([self.lines, leader])
                    return True
        return False

    def extent(self) -> Segment:
        """The corners of all lines and labels."""
        middles, halves = self.boxes[:, :2], self.boxes[:, 2:]
        points = np.vstack([self.lines.reshape(-1, 2), middles - halves, middles + halves])
        (left, bottom), (right, top) = points.min(0).tolist(), points.max(0).tolist()
        return (left, bottom), (right, top)

    def _set(self, spots: Iterable[Point], text: Text) -> bool:
        spot = next((spot for spot in spots if self._is_free(spot, text[1])), None)
        if spot is not None:
            self.drawing.label(spot, text[0], "centre")
            self.boxes = np.vstack([self.boxes, (*spot, text[1] / 2 + 0.2, _TYPE_HEIGHT / 2 + 0.2)])
        return spot is not None

    def _is_free(self, spot: Point, length: float) -> bool:
        halves = (length / 2, _TYPE_HEIGHT / 2)
        if any(not self.low[i] + halves[i] <= spot[i] <= self.high[i] - halves[i] for i in (0, 1)):
            return False
        crowded = (abs(self.boxes[:, :2] - spot) < self.boxes[:, 2:] + shifted(halves, 1.0, 0.3)).all(1)
        return not crowded.any() and not self._lines_within(spot, length, 0.4)

    def _lines_within(self, spot: Point, length: float, reach: float) -> int:
        return int(_meet(self.lines, *spot, length / 2 + reach, _TYPE_HEIGHT / 2 + reach).sum())


def _meet(lines: np.ndarray, *boxes: float | np.ndarray) -> np.ndarray:
    """Whether lines touch boxes, which are given by their middles and half sizes."""
    (ax, ay, bx, by), (x, y, half_x, half_y) = lines.T, boxes
    mx, my, dx, dy = (ax + bx) / 2 - x, (ay + by) / 2 - y, (bx - ax) / 2, (by - ay) / 2
    near = (abs(mx) <= half_x + abs(dx)) & (abs(my) <= half_y + abs(dy))
    return np.asarray(near & (abs(mx * dy - my * dx) <= half_x * abs(dy) + half_y * abs(dx)))


def _centre(point: Point, angle: float, gap: float, length: float) -> Point:
    cos, sin = math.cos(angle), math.sin(angle)
    reach = gap + abs(cos) * length / 2 + abs(sin) * _TYPE_HEIGHT / 2
    return shifted(point, reach * cos, reach * sin)


def name_text(name: str) -> Text:
    ems = sum(width(sign, math=False) if sign.isascii() and sign.isalnum() else 1.0 for sign in name)
    return name, _EM * min(ems, 12.0)


def number_text(picture: Picture, numbers: Sequence[int]) -> Text:
    """Bar numbers are slanted where joints are named by numbers too."""
    latex = r",\,".join(map(str, numbers))
    if any(name.isdigit() for name in picture.joints):
        latex = rf"\mathit{{{latex}}}"
    return Math(latex), _EM * width(latex)


def force_scale(picture: Picture) -> Scale:
    return HEAVY if largest_force(picture) >= 1e5 else MEMBER


def force_text(picture: Picture, force: Vector) -> Text:
    size = amount(math.hypot(*force), FORCE, force_scale(picture))
    unit = size.scale.unit(FORCE, picture.units)
    return size, _EM * width(with_unit(numeral(size.value, unit, 4, size.typed), unit))


def largest_force(picture: Picture) -> float:
    outer = (*picture.loads.values(), *picture.reactions.values())
    return max([*map(abs, picture.forces), *(math.hypot(*force) for force in outer)])


def pens(picture: Picture, fine: bool = False) -> list[tuple[float, Dash]]:
    """For each bar: compression thick, tension thin, no force dashed."""
    zero = NEGLIGIBLE * largest_force(picture)
    thick, thin = (0.4, HAIR) if fine else (0.7, THIN)
    dash: Dash = "dotted" if fine else "dashed"
    return [(THIN, dash) if abs(N) <= zero else (thick if N < 0 else thin, "solid") for N in picture.forces]


def system_figure(picture: Picture) -> Drawing:
    """Where room is short, bar numbers go first, then the joints' names, and the sizes of loads last."""
    drawing = Drawing()
    low, high = _corners(picture.joints.values())
    size = (high[0] - low[0], high[1] - low[1])
    axis = int(size[1] > size[0])
    view, cuts = _sections(picture, axis, size[1 - axis])
    usual = _usual_load(picture)
    edge, unlettered = 0.0, []
    for start, end in pairwise(cuts):
        origin = (
            (edge + _MARGIN - view.mm(low[0]), -view.mm(start))
            if axis
            else (-view.mm(start), edge - _MARGIN - view.mm(high[1]))
        )
        section = _Section(drawing, picture, view.moved(*origin), axis, (start, end), cuts)
        unlettered += section.draw(usual)
        edge = section.add_dimensions()
    left, bottom = _corners(drawing.points())[0]
    scale_bar(drawing, view, (left + 4, bottom - 8))
    notes: list[Content] = []
    if len(cuts) > 2:
        notes.append((Word("whole_height" if axis else "whole_length"), amount(size[axis], LENGTH, MEMBER)))
    if usual is not None and not unlettered:
        notes.append((Word("usual_load"), force_text(picture, (usual, 0))[0]))
    for row, note in enumerate(notes):
        drawing.label((left + 48, bottom - 7.5 - 4 * row), note, "e")
    return drawing


def _corners(points: Iterable[Point]) -> Segment:
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def _typical_bar(picture: Picture) -> float:
    return median(math.dist(picture.joints[a], picture.joints[b]) for a, b in picture.bars)


def _sections(picture: Picture, axis: int, across: float) -> tuple[View, list[float]]:
    """The scale, and the places along `axis` between which the sections lie. Cuts pass through joints."""
    places = np.array([point[axis] for point in picture.joints.values()])
    options: list[tuple[View, list[float]]] = []
    for count in range(1, 4 if axis else 6):
        even = np.linspace(places.min(), places.max(), count + 1)
        cuts = sorted({float(places[abs(places - place).argmin()]) for place in even})
        along = max(b - a for a, b in pairwise(cuts))
        if axis:
            height = 100 if len(picture.bars) < 25 else 150
            view = View.fitting(across, along, (138 / count - 2 * _MARGIN - 7, height))
        else:
            view = View.fitting(along, across, (ROOM + 2, min(100, 190 / count - 2 * _MARGIN - 4)))
        if not options or view.ratio < 0.8 * options[-1][0].ratio:
            options.append((view, cuts))
    return next((o for o in options if o[0].mm(_typical_bar(picture)) >= _LEGIBLE_BAR), options[-1])


def _usual_load(picture: Picture) -> float | None:
    """A size that many loads share is stated once."""
    sizes = Counter(float(f"{math.hypot(*load):.9g}") for load in picture.loads.values() if any(load))
    return next((size for size, count in sizes.most_common(1) if count > 8), None)


class _Section:
    """The part of the truss between two cuts."""

    def __init__(
        self, drawing: Drawing, picture: Picture, view: View, axis: int, reach: Point, cuts: Sequence[float]
    ) -> None:
        self.drawing, self.picture, self.view, self.axis = drawing, picture, view, axis
        self.reach, self.cuts = reach, cuts
        self.joints = {n: view(*p) for n, p in picture.joints.items() if reach[0] <= p[axis] <= reach[1]}
        self.bars = {
            number: part
            for number, (a, b) in enumerate(picture.bars, start=1)
            if (part := self._clipped(picture.joints[a], picture.joints[b]))
        }
        self.low, self.high = _corners([*self.joints.values(), *(p for s in self.bars.values() for p in s)])
        self.taken: dict[str, list[float]] = {name: [] for name in picture.joints}
        for bar in picture.bars:
            for a, b in (bar, bar[::-1]):
                (ax, ay), (bx, by) = picture.joints[a], picture.joints[b]
                self.taken[a].append(math.atan2(by - ay, bx - ax))
        self.extent = (self.low, self.high)

    def draw(self, usual: float | None) -> list[str]:
        """Returns the joints whose load, being other than the usual one, found no room for its size."""
        picture, drawing, first_shape = self.picture, self.drawing, len(self.drawing.shapes)
        bar_length = self.view.mm(_typical_bar(picture))
        self._draw_structure(fine=bar_length < 4)
        zero = NEGLIGIBLE * largest_force(picture)
        # A joint on a cut is in two sections; its load is drawn in the first.
        arrows = {
            name: self._draw_load(name, load, 2.0 if bar_length > 4 else 1.2)
            for name, load in picture.loads.items()
            if name in self.joints
            and math.hypot(*load) > zero
            and (picture.joints[name][self.axis] > self.reach[0] or self.reach[0] == self.cuts[0])
        }
        sideways = _MARGIN if self.axis and len(self.cuts) > 2 else (136 - self.high[0] + self.low[0]) / 2
        low, high = shifted(self.low, -sideways, -_MARGIN), shifted(self.high, sideways, _MARGIN)
        lettering = Lettering(drawing, low, high, first_shape)
        for name in filter(self.joints.__contains__, picture.supports):
            lettering.around(self.joints[name], name_text(name), self._widest_gap(name), (1.3, 2.4, 4.5))
        unlettered = []
        for name, (end, angle) in arrows.items():
            text = force_text(picture, picture.loads[name])
            is_usual = math.isclose(math.hypot(*picture.loads[name]), usual or 0, rel_tol=1e-8)
            if not is_usual and not lettering.around(end, text, angle, (0.7, 1.5)):
                unlettered.append(name)
        if bar_length > 3:
            for name, point in self.joints.items():
                if name not in picture.supports:
                    lettering.around(point, name_text(name), self._widest_gap(name), (1.1, 1.8))
        middle = ((self.low[0] + self.high[0]) / 2, (self.low[1] + self.high[1]) / 2)
        for number, part in self.bars.items():
            if math.dist(*part) > 5:
                lettering.beside(part, number_text(picture, [number]), (0.5, 0.4, 0.6, 0.3, 0.7), middle)
        self.extent = lettering.extent()
        return unlettered

    def add_dimensions(self) -> float:
        """Returns the edge at which the next section may begin."""
        (left, bottom), (right, top), ((_, below), (beyond, _)) = self.low, self.high, self.extent
        for axis, start, end in (
            (0, (left, below - 1), (right, below - 1)),
            (1, (beyond + 1, bottom), (beyond + 1, top)),
        ):
            length = math.dist(start, end) * self.view.ratio / 10
            if math.dist(start, end) > 1e-6 and (axis == self.axis or self.reach[0] == self.cuts[0]):
                tools.dimension(self.drawing, start, end, amount(length, LENGTH, MEMBER), 2 if axis else -4)
        return beyond + 7 if self.axis else below - 4

    def _clipped(self, a: Vector, b: Vector) -> Segment | None:
        (start, end), axis = self.reach, self.axis
        a, b = sorted((a, b), key=lambda point: point[axis])
        run = b[axis] - a[axis]
        if run == 0:
            return (self.view(*a), self.view(*b)) if start <= a[axis] <= end else None
        shares = max(0, (start - a[axis]) / run), min(1, (end - a[axis]) / run)
        first, last = (self.view(a[0] + s * (b[0] - a[0]), a[1] + s * (b[1] - a[1])) for s in shares)
        return (first, last) if shares[1] - shares[0] > NEGLIGIBLE else None

    def _draw_structure(self, fine: bool) -> None:
        pen = pens(self.picture, fine)
        for number, part in self.bars.items():
            self.drawing.line(part, *pen[number - 1])
        for name, point in self.joints.items():
            if name in self.picture.supports:
                tools.support(self.drawing, point, self.picture.supports[name])
                self.taken[name] += [math.radians(angle) for angle in (-120, -90, -60)]
            if not fine:
                self.drawing.circle(point, 0.55, THIN, "white")

    def _draw_load(self, name: str, load: Vector, head: float) -> tuple[Point, float]:
        """The arrow pushes on the joint, or pulls where bars are in the way. Returns its far end and way."""
        along = math.atan2(load[1], load[0])

        def clearance(angle: float) -> float:
            return min([1.0, *(abs(math.remainder(angle - other, math.tau)) for other in self.taken[name])])

        pushes = clearance(along + math.pi) >= clearance(along) - 1e-6
        angle = along + math.pi * pushes
        cos, sin = math.cos(angle), math.sin(angle)
        aside = 1.3 if clearance(angle) < 0.15 else 0.0
        aside *= 1 if sin * (self.low[0] + self.high[0] - 2 * self.joints[name][0]) > 0 else -1
        joint = shifted(self.joints[name], -aside * sin, aside * cos)
        near, far = (shifted(joint, reach * cos, reach * sin) for reach in (0.7, 0.7 + _ARROW))
        tools.arrow(self.drawing, *((far, near) if pushes else (near, far)), head=head, weight=0.15 * head)
        self.taken[name].append(angle)
        return far, angle

    def _widest_gap(self, name: str) -> float:
        angles = sorted(angle % math.tau for angle in self.taken[name]) or [0.0]
        start, end = max(pairwise([*angles, angles[0] + math.tau]), key=lambda gap: round(gap[1] - gap[0], 6))
        return (start + end) / 2
