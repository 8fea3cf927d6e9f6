"""Every statically determinate plane truss on k joints, up to the naming of its joints.

Each arises from a smaller one by a Zweischlag, or by removing a bar and joining a new joint to its
ends and to a third joint (Henneberg).
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import chain, combinations, groupby, permutations, product

Edge = tuple[int, int]
Graph = tuple[Edge, ...]


@cache
def rigid_graphs(joints: int) -> tuple[Graph, ...]:
    if joints == 2:
        return (((0, 1),),)
    grown = (graph for smaller in rigid_graphs(joints - 1) for graph in _grown(smaller, joints - 1))
    return tuple(sorted({_canonical(graph, joints) for graph in grown}))


def joint_kinds(graph: Graph) -> tuple[int, ...]:
    """How many joints have 2, 3, ... k - 1 bars."""
    degrees = Counter(chain.from_iterable(graph))
    kinds = Counter(degrees.values())
    return tuple(kinds[bars] for bars in range(2, len(degrees)))


def rows(joints: int) -> dict[tuple[int, ...], list[Graph]]:
    """The trusses by their joint kinds."""
    ordered = sorted(rigid_graphs(joints), key=joint_kinds)
    return {kinds: list(graphs) for kinds, graphs in groupby(ordered, joint_kinds)}


def order_round_a_circle(graph: Graph, joints: int) -> list[int]:
    """Each joint's place, improved by exchanges until none removes a crossing."""

    def crossings(place: list[int]) -> int:
        chords = [sorted((place[i], place[k])) for i, k in graph]
        return sum(a < c < b < d or c < a < d < b for (a, b), (c, d) in combinations(chords, 2))

    place = list(range(joints))
    while True:
        best = min((_exchanged(place, *pair) for pair in combinations(range(joints), 2)), key=crossings)
        if crossings(best) >= crossings(place):
            return place
        place = best


def _exchanged(place: list[int], first: int, second: int) -> list[int]:
    return [place[{first: second, second: first}.get(joint, joint)] for joint in range(len(place))]


def _grown(graph: Graph, new: int) -> Iterator[Graph]:
    for first, second in combinations(range(new), 2):
        yield (*graph, (first, new), (second, new))
    for removed, third in product(graph, range(new)):
        if third not in removed:
            yield (*(edge for edge in graph if edge != removed), *((end, new) for end in (*removed, third)))


def _canonical(graph: Graph, joints: int) -> Graph:
    """The least renumbering. Only joints that look alike to their neighbours need be exchanged."""
    neighbours = [[sum(edge) - joint for edge in graph if joint in edge] for joint in range(joints)]

    def looks(joint: int) -> tuple[int, list[int]]:
        return len(neighbours[joint]), sorted(len(neighbours[other]) for other in neighbours[joint])

    classes = [list(alike) for _, alike in groupby(sorted(range(joints), key=looks), looks)]
    orders = (list(chain.from_iterable(choice)) for choice in product(*map(permutations, classes)))
    renumbered = ([(order.index(i), order.index(k)) for i, k in graph] for order in orders)
    return min(tuple(sorted((min(edge), max(edge)) for edge in edges)) for edges in renumbered)
