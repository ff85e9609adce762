"""The metal of half a launch."""
from typing import Iterator

import numpy as np

from launch_grid import Grid
from startup import Array, X, Y, Z
from volume_axis import cell_around, edge_reach, nearest
from volume_bodies import Sheet
from volume_metal import node_boxes, prism_boxes, section_nodes, with_links


def copper_across(grid: Grid, sheet: Sheet, x: float) -> Array:
    """The nodes and links of a line across a sheet. Each edge goes to the node from which the grid sees it best."""
    y = grid.lines[Y]
    reach = edge_reach(np.gradient(y), cell_around(grid.z, sheet.z))
    row = np.zeros(2 * len(y) - 1, dtype=bool)
    for start, stop in sheet.stretches(Y, x):
        if stop > 0:
            row[2 * nearest(y - reach, start):2 * nearest(y + reach, stop) + 1] = True
    return row


def metal_boxes(grid: Grid) -> Iterator[Array]:
    for solid in grid.shapes.metals:
        if solid.box[Y, 1] > 0:
            yield from node_boxes(grid.lines, section_nodes(grid.lines, solid), solid)
    for sheet in grid.shapes.sheets:
        section = with_links(np.array([copper_across(grid, sheet, x) for x in grid.lines[X]]))
        yield from prism_boxes(grid.lines, section, Z, [sheet.z, sheet.z])
