"""The board's outline as straight strips, and the grid pitch that suits them best.

x is measured from the mirror line. An axis is 0 for x and 1 for y.
"""
import functools
import math
from typing import NamedTuple

import numpy as np

from board import BOARD, H
from openems import MIRROR_X, PORTS, WIDE
from startup import Array


class Spans(NamedTuple):
    """The stretches of copper that a straight line crosses, and whether each end is on a mitre."""

    start: Array
    stop: Array
    start_is_mitre: Array
    stop_is_mitre: Array


class Strips(NamedTuple):
    """The board's straight strips: the axis across each, its two edges, and its relative length."""

    axis: Array
    start: Array
    stop: Array
    length: Array


def loop_edges(points: Array, is_hole: bool) -> Array:
    """A closed loop's edges [edge, end, axis], directed so that copper is on their left."""
    following = np.roll(points, -1, axis=0)
    is_anticlockwise = np.sum(points[:, 0] * following[:, 1] - points[:, 1] * following[:, 0]) > 0
    ends = [points, following] if is_anticlockwise != is_hole else [following, points]
    return np.stack(ends, axis=1)


def copper_edges(feed_end: float) -> Array:
    """The edges of all the copper, with each feed run on to `feed_end` from the mirror line."""
    edges = [loop_edges(np.array(BOARD["outer_mm"]) - [MIRROR_X, 0], is_hole=False)]
    if BOARD["hole_mm"]:
        edges.append(loop_edges(np.array(BOARD["hole_mm"]) - [MIRROR_X, 0], is_hole=True))

    overlap = 0.5
    for port in PORTS:
        x = port["x_mm"] - MIRROR_X
        inner = math.copysign(abs(x) - overlap, x)
        outer = math.copysign(feed_end, x)
        low = port["y_mm"] - port["width_mm"] / 2
        high = port["y_mm"] + port["width_mm"] / 2
        lead = np.array([[inner, low], [outer, low], [outer, high], [inner, high]])
        edges.append(loop_edges(lead, is_hole=False))
    return np.concatenate(edges)


def spans(edges: Array, axis: int, at: float) -> Spans:
    """The copper on a line that runs along `axis`, at a place on the other axis."""
    other = 1 - axis
    crossed = edges[(edges[:, 0, other] > at) != (edges[:, 1, other] > at)]
    along = crossed[:, 1, axis] - crossed[:, 0, axis]
    across = crossed[:, 1, other] - crossed[:, 0, other]
    where = crossed[:, 0, axis] + (at - crossed[:, 0, other]) * along / across
    is_mitre = abs(along) > 0.4 * abs(across)

    # Loops overlap at the feeds, so only a crossing that enters or leaves all of them counts.
    order = np.argsort(where)
    is_on_copper = np.cumsum(np.sign(across[order])) != 0
    counted = order[np.diff(is_on_copper, prepend=False)]
    entering = counted[0::2]
    leaving = counted[1::2]
    return Spans(where[entering], where[leaving], is_mitre[entering], is_mitre[leaving])


@functools.lru_cache(maxsize=None)
def strips() -> Strips:
    """Found by slicing the board both ways. A strip's length is the number of slices that cross it."""
    edges = copper_edges(PORTS[0]["x_mm"] - MIRROR_X + WIDE)
    sliver = 0.02
    found = []
    for axis in (0, 1):
        extent = edges[..., 1 - axis]
        for at in np.arange(extent.min() + 1e-3, extent.max(), H / 4):
            for start, stop, start_is_mitre, stop_is_mitre in zip(*spans(edges, axis, at)):
                if not (start_is_mitre or stop_is_mitre) and sliver < stop - start < WIDE:
                    found.append((axis, start.round(5), stop.round(5)))
    rows, slices = np.unique(np.array(found), axis=0, return_counts=True)
    return Strips(rows[:, 0], rows[:, 1], rows[:, 2], slices)


def misfit(pitch: float, y_offset: float) -> float:
    """How badly a grid suits the strips. One that falls between two grid lines costs 1."""
    board = strips()
    origin = np.where(board.axis == 0, pitch / 2, y_offset)
    start = (board.start - origin) / pitch
    stop = (board.stop - origin) / pitch

    # The scales can place an edge from 0.15 to 0.95 of a cell beyond its node. A miss matters most on a thin strip.
    beyond_nodes = np.array([np.ceil(start) - start, stop - np.floor(stop)])
    out_of_reach = np.maximum(abs(beyond_nodes - 0.55) - 0.4, 0).sum(axis=0)
    lost = np.count_nonzero(np.ceil(start) > stop)
    return float(lost + np.average(out_of_reach / (stop - start), weights=board.length))


def choose_grid(largest: float) -> tuple[float, float]:
    """The pitch and y offset that suit the strips best, with a small price on the run time of a finer pitch."""
    thinnest = np.min(strips().stop - strips().start)
    largest = min(largest, 1.9 * thinnest)  # one line of nodes cannot pass for a much thinner strip
    pitches = np.geomspace(largest, 0.85 * min(largest, thinnest), 150)
    offsets = 24
    grids = [(float(pitch), float(pitch * (k + 0.37) / offsets)) for pitch in pitches for k in range(offsets)]

    def cost(grid: tuple[float, float]) -> float:
        pitch, y_offset = grid
        return misfit(pitch, y_offset) + 0.02 * (largest / pitch) ** 3

    return min(grids, key=cost)
