"""Which links of the grid are metal.

Given a shape, openEMS shorts each link whose middle is inside. That joins nodes outside it, and can close a gap.
So it is given boxes that short just the links between two nodes of one body.
"""
from typing import Iterator

import numpy as np

from common import rectangles
from startup import Array, X, Y, Z
from volume_axis import nearest
from volume_bodies import Solid


Lines = tuple[Array, Array, Array]  # a grid's, along each axis


def section_axes(axis: int) -> list[int]:
    return [other for other in (X, Y, Z) if other != axis]


def round_nodes(lines: Lines, rod: Solid, outwards: int) -> Array:
    """The nodes within a rod's section, or with outwards = -1 within a bore's.

    Stairs of nodes act as a smooth surface that lies inside their metal, so the metal is first grown to allow for it.
    """
    growth_in_cells = 0.3
    first, second = section_axes(rod.axis)
    offsets = np.meshgrid(*(lines[axis] - rod.middle(axis) for axis in (first, second)), indexing="ij")
    cells = np.meshgrid(*(np.gradient(lines[axis]) for axis in (first, second)), indexing="ij")
    radii = [np.maximum(rod.size(first) / 2 + outwards * growth_in_cells * cell, cell / 2) for cell in cells]
    distances = np.hypot(offsets[0] / radii[0], offsets[1] / radii[1])
    return np.asarray(distances <= max(1, distances.min()))


def section_nodes(lines: Lines, solid: Solid) -> Array:
    """A flat face moves to the nearest line."""
    if solid.is_round:
        return round_nodes(lines, solid, outwards=1)

    axes = section_axes(solid.axis)
    nodes = np.zeros([len(lines[axis]) for axis in axes], dtype=bool)
    (i, i_last), (j, j_last) = ([nearest(lines[axis], end) for end in solid.box[axis]] for axis in axes)
    nodes[i:i_last + 1, j:j_last + 1] = True
    return nodes & ~round_nodes(lines, solid.bore, outwards=-1) if solid.bore else nodes


def with_links(nodes: Array) -> Array:
    """With a row between each two, which is metal where both of them are."""
    rows = np.repeat(nodes, 2, axis=0)
    return np.asarray(rows[:-1] & rows[1:])


def prism_boxes(lines: Lines, section: Array, axis: int, ends: list[float]) -> Iterator[Array]:
    """Boxes [end, axis] over a section that has a place for each node, and for each link between two."""
    margin = 0.1  # of a cell, so that rounding loses no link
    for i, j, i_end, j_end in rectangles(section, section):
        indices = np.zeros((3, 2))
        indices[axis] = [nearest(lines[axis], end) for end in ends]
        indices[section_axes(axis)] = np.array([[i, i_end - 1], [j, j_end - 1]]) / 2
        indices += [-margin, margin]
        yield np.array([np.interp(at, range(len(each)), each) for at, each in zip(indices, lines)]).T


def node_boxes(lines: Lines, nodes: Array, solid: Solid) -> Iterator[Array]:
    """Boxes over the nodes of a solid's section, all along it."""
    section = with_links(with_links(nodes).T).T
    return prism_boxes(lines, section, solid.axis, list(solid.box[solid.axis]))
