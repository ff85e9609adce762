"""A sheet of copper on the grid. A section has a place for each node, each link between two, and each cell."""
import math

import numpy as np

from cut_grid import Grid
from startup import Array, X, Y
from volume_axis import cell_around, edge_reach
from volume_bodies import Sheet


# The shares of a link by which materials may have to draw an edge in: a straight one, and a slanting one.
# On a stair, current sees the edge half a step further in than charge does, so the second is larger.
MOST_DRAWN_IN = (0.25, 0.5)


def normal_step(link: Array, is_slanting: Array) -> Array:
    """How far a link that leaves the copper goes at right angles to its edge. Edges slant at 45°."""
    return np.asarray(np.where(is_slanting, link / math.sqrt(2), link))


def seen_share(link: Array, is_slanting: Array, cell_height: float) -> Array:
    """How far along such a link the plain grid sees the edge."""
    step = normal_step(link, is_slanting)
    return np.asarray(edge_reach(step, cell_height) / step)


def copper_along(grid: Grid, sheet: Sheet, along: int, at: float) -> Array:
    """The nodes and links of one line. No stretch may cross the middle of a gap, so a gap always keeps an open link."""
    nodes = grid.lines[along]
    links = np.pad(np.diff(nodes), 1, mode="edge")
    cell_height = cell_around(grid.z, sheet.z)

    def inset(outer_links: Array, is_slanting: Array) -> Array:
        drawn_in = MOST_DRAWN_IN[int(is_slanting)]
        return np.asarray(outer_links * (seen_share(outer_links, is_slanting, cell_height) - drawn_in))

    stretches, slants = sheet.crossings(along, at)
    borders = [-math.inf, *(stretches[1:, 0] + stretches[:-1, 1]) / 2, math.inf]
    row = np.zeros(2 * len(nodes) - 1, dtype=bool)
    for (start, stop), slant, before, after in zip(stretches, slants, borders, borders[1:]):
        is_own = (nodes > before) & (nodes < after)
        is_on = is_own & (nodes >= start + inset(links[:-1], slant[0])) & (nodes <= stop - inset(links[1:], slant[1]))
        if not is_on.any():  # a strip that is narrower than the grid can draw keeps the nodes that it has
            is_on = (nodes >= start) & (nodes <= stop)
        row[0::2] |= is_on
        row[1::2] |= is_on[:-1] & is_on[1:]
    return row


def copper_section(grid: Grid, sheet: Sheet) -> Array:
    """A node is copper if both lines through it say so, and a link if its own line and both its nodes do."""
    rows = np.array([copper_along(grid, sheet, X, y) for y in grid.lines[Y]]).T
    columns = np.array([copper_along(grid, sheet, Y, x) for x in grid.lines[X]])
    nodes = rows[::2] & columns[:, ::2]
    along_x = rows[1::2] & nodes[:-1] & nodes[1:]
    along_y = columns[:, 1::2] & nodes[:, :-1] & nodes[:, 1:]

    section = np.zeros((len(rows), columns.shape[1]), dtype=bool)
    section[::2, ::2] = nodes
    section[1::2, ::2] = along_x
    section[::2, 1::2] = along_y
    section[1::2, 1::2] = along_x[:, :-1] & along_x[:, 1:] & along_y[:-1] & along_y[1:]
    return section
