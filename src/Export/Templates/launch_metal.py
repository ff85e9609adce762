"""Which links of the grid are metal.

Given a shape, openEMS shorts each link whose middle is inside. That joins nodes outside it, and can close a gap.
So it is given boxes that short just the links between two nodes of one body.
"""
from typing import Iterator

import numpy as np

from common import rectangles
from launch import Array, X, Y, Z
from launch_axis import edge_reach, nearest
from launch_grid import Grid
from launch_shapes import Sheet, Solid


def section_axes(axis: int) -> list[int]:
    return [other for other in (X, Y, Z) if other != axis]


def round_nodes(grid: Grid, rod: Solid, outwards: int) -> Array:
    """The nodes within a rod's section, or with outwards = -1 within a bore's.

    Stairs of nodes act as a smooth surface that lies inside their metal, so the metal is first grown to allow for it.
    """
    growth_in_cells = 0.3
    first, second = section_axes(rod.axis)
    offsets = np.meshgrid(*(grid.lines[axis] - rod.middle(axis) for axis in (first, second)), indexing="ij")
    cells = np.meshgrid(*(np.gradient(grid.lines[axis]) for axis in (first, second)), indexing="ij")
    radii = [np.maximum(rod.size(first) / 2 + outwards * growth_in_cells * cell, cell / 2) for cell in cells]
    distances = np.hypot(offsets[0] / radii[0], offsets[1] / radii[1])
    return np.asarray(distances <= max(1, distances.min()))


def section_nodes(grid: Grid, solid: Solid) -> Array:
    """A flat face moves to the nearest line."""
    if solid.is_round:
        return round_nodes(grid, solid, outwards=1)

    axes = section_axes(solid.axis)
    nodes = np.zeros([len(grid.lines[axis]) for axis in axes], dtype=bool)
    (i, i_last), (j, j_last) = ([nearest(grid.lines[axis], end) for end in solid.box[axis]] for axis in axes)
    nodes[i:i_last + 1, j:j_last + 1] = True
    return nodes & ~round_nodes(grid, solid.bore, outwards=-1) if solid.bore else nodes


def with_links(nodes: Array) -> Array:
    """With a row between each two, which is metal where both of them are."""
    rows = np.repeat(nodes, 2, axis=0)
    return np.asarray(rows[:-1] & rows[1:])


def copper_across(grid: Grid, sheet: Sheet, x: float) -> Array:
    """The nodes and links of a line across a sheet. Each edge goes to the node from which the grid sees it best."""
    y = grid.lines[Y]
    reach = edge_reach(np.gradient(y), grid.cell_height(sheet.z))
    row = np.zeros(2 * len(y) - 1, dtype=bool)
    for start, stop in sheet.stretches(x):
        if stop > 0:
            row[2 * nearest(y - reach, start):2 * nearest(y + reach, stop) + 1] = True
    return row


def prism_boxes(grid: Grid, section: Array, axis: int, ends: list[float]) -> Iterator[Array]:
    """Boxes [end, axis] over a section that has a place for each node, and for each link between two."""
    margin = 0.1  # of a cell, so that rounding loses no link
    for i, j, i_end, j_end in rectangles(section, section):
        indices = np.zeros((3, 2))
        indices[axis] = [nearest(grid.lines[axis], end) for end in ends]
        indices[section_axes(axis)] = np.array([[i, i_end - 1], [j, j_end - 1]]) / 2
        indices += [-margin, margin]
        yield np.array([np.interp(at, range(len(lines)), lines) for at, lines in zip(indices, grid.lines)]).T


def metal_boxes(grid: Grid) -> Iterator[Array]:
    for solid in grid.shapes.metals:
        if solid.box[Y, 1] > 0:
            section = with_links(with_links(section_nodes(grid, solid)).T).T
            yield from prism_boxes(grid, section, solid.axis, list(solid.box[solid.axis]))
    for sheet in grid.shapes.sheets:
        section = with_links(np.array([copper_across(grid, sheet, x) for x in grid.lines[X]]))
        yield from prism_boxes(grid, section, Z, [sheet.z, sheet.z])
