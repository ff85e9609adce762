"""Statics of one strip: what its L and C should be, and the material scales that give them on a coarse grid.

A node is where two grid lines cross on the laminate's surface, and a link joins two neighbouring nodes. A strip is a
row of nodes; its true edges lie some fraction of a cell beyond the outer ones. Scaling ε and 1/μ of the link beside a
strip moves the edge that the grid sees, for charge and for current, out to the true one.
"""
import functools

import numpy as np

from board import ER, H
from board_lines import closed_form
from openems import MAX_SCALE, MIN_SCALE
from startup import Array, ETA


def seen_through(admittance: Array, layers: Array, eps: float, k_squared: Array) -> Array:
    """An admittance as seen through layers of cells, each a Π section, at each spatial frequency."""
    for thickness in layers:
        shunt = eps * k_squared * thickness / 2
        admittance = 1 / (1 / (admittance + shunt) + thickness / eps) + shunt
    return admittance


@functools.lru_cache(maxsize=None)
def grid_capacitance(pitch: float, z: tuple[float, ...], er: float, nodes: int) -> tuple[Array, float]:
    """The grid's static capacitance matrix for a row of nodes on the laminate, and one link's share of it."""
    samples = 2048
    theta = (np.arange(samples) + 0.5) * np.pi / samples
    k_squared = (2 * np.sin(theta / 2) / pitch) ** 2
    cells = np.diff(z)
    surface = z.index(H)

    ground = k_squared + 1e12
    open_air = np.sqrt(k_squared)
    below = seen_through(ground, cells[:surface], er, k_squared)
    above = seen_through(open_air, cells[surface:][::-1], 1.0, k_squared)

    index = np.arange(nodes)
    potential_by_distance = np.mean(np.cos(np.outer(index, theta)) / (pitch * (below + above)), axis=1)
    matrix = np.linalg.inv(potential_by_distance[abs(index[:, None] - index)])
    link = (er * cells[surface - 1] + cells[surface]) / 2 / pitch
    return matrix, link


@functools.lru_cache(maxsize=None)
def edge_scales(pitch: float, z: tuple[float, ...], magnetic: bool, nodes: int, low: float, high: float) -> Array:
    """Scales of ε, or of 1/μ, beside a strip whose edges lie `low` and `high` cells beyond its nodes."""
    matrix, link = grid_capacitance(pitch, z, 1.0 if magnetic else ER, nodes + 2)
    z_air, eps_eff = closed_form(max(nodes - 1 + low + high, 0.1) * pitch)
    wanted = ETA / z_air * (1 if magnetic else eps_eff)

    # The first and last nodes of the row are those just off the strip.
    beside = matrix[np.ix_([0, -1], [0, -1])]
    charge = matrix.sum(axis=1)[[0, -1]]

    # Unscaled, the grid sees an edge this many cells beyond its last node. Bisection finds it.
    offset = 0.4
    step = 1.0
    for _ in range(16):
        # Scaling one link is a rank-one change, which moves the edge by this fraction of a cell.
        move = np.minimum(np.array([low, high]) - offset, 0.99)
        scales: Array = np.clip(1 + move / (1 - move) * matrix[0, 0] / link, MIN_SCALE, MAX_SCALE)
        found = matrix.sum() - charge @ np.linalg.solve(beside + np.diag(scales - 1) * link, charge)
        step /= 2
        offset += step if found > wanted else -step
    return scales
