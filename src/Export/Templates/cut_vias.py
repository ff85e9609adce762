"""A via as a bundle of upright links. The vias' inductance is most of a crossover's, so their radius must be right."""
import math

import numpy as np

from cut_grid import Grid
from startup import Array, X, Y
from volume_axis import nearest
from volume_bodies import Solid


def laplacian(x: Array, y: Array) -> Array:
    """The flux out of each node of a patch of the grid, for a potential on each."""
    def along(lines: Array) -> Array:
        differences = np.diff(np.eye(len(lines)), axis=0)
        return np.asarray(differences.T @ (differences / np.diff(lines)[:, None]))

    return np.asarray(np.kron(along(x), np.diag(np.gradient(y))) + np.kron(np.diag(np.gradient(x)), along(y)))


def via_nodes(grid: Grid, via: Solid, on_both_layers: Array) -> Array:
    """So many of the nodes nearest its axis that they have its own statics.

    Round a rod of radius r that takes a flux of 2π, the potential is ln(ρ/r). That is set on the rim of a patch, and
    nodes are earthed one by one until they take that flux.
    """
    def lines_around(axis: int) -> slice:
        margin = 3
        first, last = (nearest(grid.lines[axis], end) for end in via.box[axis])
        return slice(first - margin, last + margin + 1)

    patch = (lines_around(X), lines_around(Y))
    x, y = (grid.lines[axis][patch[axis]] - via.middle(axis) for axis in (X, Y))
    distances = np.hypot(x[:, None], y).ravel()
    is_rim = np.pad(np.zeros((len(x) - 2, len(y) - 2), dtype=bool), 1, constant_values=True).ravel()
    flux = laplacian(x, y)

    def flux_error(earthed: Array) -> float:
        potential = np.zeros(len(distances))
        potential[is_rim] = np.log(distances[is_rim] / (via.size(X) / 2))
        free = np.setdiff1d(np.flatnonzero(~is_rim), earthed)
        potential[free] = np.linalg.solve(flux[np.ix_(free, free)], -flux[free] @ potential)
        return float(-(flux[earthed] @ potential).sum() / (2 * math.pi) - 1)

    candidates = np.flatnonzero(on_both_layers[patch].ravel() & ~is_rim)
    candidates = candidates[np.argsort(distances[candidates], kind="stable")]
    errors = []
    for count in range(1, len(candidates) + 1):
        errors.append(flux_error(candidates[:count]))
        if errors[-1] > 0:
            break

    chosen = candidates[:int(np.argmin(np.abs(errors))) + 1]
    nodes = np.zeros_like(on_both_layers)
    nodes[patch].flat[chosen] = True
    return nodes
