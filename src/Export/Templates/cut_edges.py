"""Materials that put the top copper's edges where they are drawn, when no grid line can.

Two edges may compete for one line, and a mitre crosses many. Scaling ε of a link that leaves the copper moves the edge
that charge sees, and scaling 1/μ of the cell beside it moves the edge that current sees. Places are grid indices.
"""
from typing import Iterator, NamedTuple

import numpy as np

from cut import CUT, SIGNAL
from cut_copper import normal_step, seen_share
from cut_grid import Grid
from startup import Array, X, Y
from volume_axis import cell_around


Place = tuple[float, float]


class Miss(NamedTuple):
    """By what share of a step an edge must be moved out, and that step's length."""

    share: float
    step: float
    is_slanting: bool


def misses_along(grid: Grid, along: int, at: float, is_on: Array) -> Iterator[tuple[int, Miss]]:
    """For each link of one line that leaves the copper."""
    nodes = grid.lines[along]
    stretches, slants = SIGNAL.crossings(along, at)
    for link in np.flatnonzero(np.diff(is_on)):
        end = int(is_on[link])  # of its stretch
        on_copper, off_copper = (nodes[link], nodes[link + 1]) if end else (nodes[link + 1], nodes[link])
        shares = (stretches[:, end] - on_copper) / (off_copper - on_copper)
        stretch = abs(shares - 0.5).argmin()
        is_slanting = slants[stretch, end]
        length = abs(off_copper - on_copper)
        share = shares[stretch] - seen_share(length, is_slanting, cell_around(grid.z, SIGNAL.z))

        # A line that runs just inside an edge may leave the nodes on copper far from where it leaves the copper.
        if abs(share) < 1:
            yield link, Miss(float(share), float(normal_step(length, is_slanting)), bool(is_slanting))


def link_misses(grid: Grid, nodes: Array) -> dict[Place, Miss]:
    misses: dict[Place, Miss] = {}
    for j, y in enumerate(grid.lines[Y]):
        misses.update({(i + 0.5, j): miss for i, miss in misses_along(grid, X, y, nodes[:, j])})
    for i, x in enumerate(grid.lines[X]):
        misses.update({(i, j + 0.5): miss for j, miss in misses_along(grid, Y, x, nodes[i])})
    return misses


def cell_misses(links: dict[Place, Miss], nodes: Array) -> dict[Place, Miss]:
    """A cell takes the mean of its links, and then what sets current's edge apart from charge's.

    Thickness widens copper more for current than the sheets allow. On a stair, current keeps half a step further in.
    """
    on = nodes.astype(int)
    corners_on_copper = on[:-1, :-1] + on[1:, :-1] + on[:-1, 1:] + on[1:, 1:]
    misses = {}
    for i, j in np.argwhere(np.isin(corners_on_copper, (2, 3))):
        sides = [(i + 0.5, j), (i + 0.5, j + 1), (i, j + 0.5), (i + 1, j + 0.5)]
        if cut_sides := [links[side] for side in sides if side in links]:
            share, step, _ = np.mean(cut_sides, axis=0)
            share += CUT["further_for_current_mm"] / step
            is_stair = corners_on_copper[i, j] == 3 and any(side.is_slanting for side in cut_sides)
            misses[i + 0.5, j + 0.5] = Miss(share + 0.5 if is_stair else share, step, is_stair)
    return misses


def scale_for(miss: Miss, cell_height: float) -> float:
    """Of ε or 1/μ. The link must outweigh all its outer node's paths to the sheet, whose sum is in closed form."""
    least, most = 0.35, 10.0  # beyond these the time step collapses
    aspect = miss.step / cell_height
    node_over_link = aspect + np.hypot(1, aspect)
    share = min(miss.share, 0.99)
    return float(np.clip(1 + share / (1 - share) * node_over_link, least, most))


def moving_scales(grid: Grid, nodes: Array) -> tuple[dict[Place, float], dict[Place, float]]:
    """Those of ε on links, and of 1/μ in cells."""
    negligible = 0.01
    cell_height = cell_around(grid.z, SIGNAL.z)

    def scales(misses: dict[Place, Miss]) -> dict[Place, float]:
        return {place: scale_for(miss, cell_height) for place, miss in misses.items() if abs(miss.share) > negligible}

    links = link_misses(grid, nodes)
    return scales(links), scales(cell_misses(links, nodes))
