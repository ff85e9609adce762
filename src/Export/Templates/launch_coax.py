"""A round line on a square grid has not quite its own impedance, so its dielectric is set to make up for that."""
import numpy as np

from launch import Z0
from launch_grid import Grid
from startup import Array, ETA, Y, Z
from volume_metal import round_nodes


def coax_filling(grid: Grid) -> float:
    """The permittivity that gives the line Z0, from Laplace's equation on its section by conjugate gradients."""
    # The first line is beyond the mirror, and no flux crosses that.
    y, z = grid.lines[Y], grid.lines[Z]
    core = round_nodes(grid.lines, grid.shapes.core, outwards=1)[1:]
    is_free = round_nodes(grid.lines, grid.shapes.bore, outwards=-1)[1:] & ~core
    along_y = np.outer(1 / np.diff(y[1:]), np.gradient(z))
    along_z = np.outer(np.gradient(y)[1:], 1 / np.diff(z))

    def charges(potential: Array) -> Array:
        flux_y = np.pad(along_y * np.diff(potential, axis=0), [(1, 1), (0, 0)])
        flux_z = np.pad(along_z * np.diff(potential, axis=1), [(0, 0), (1, 1)])
        return np.asarray(-np.diff(flux_y, axis=0) - np.diff(flux_z, axis=1))

    settled = 1e-14
    potential = core.astype(float)
    residual = -charges(potential) * is_free
    direction = residual
    while (error := np.sum(residual ** 2)) > settled:
        response = charges(direction) * is_free
        step = error / np.sum(direction * response)
        potential = potential + step * direction
        residual = residual - step * response
        direction = residual + direction * np.sum(residual ** 2) / error

    impedance_in_air = ETA / (2 * charges(potential)[core].sum())
    return max(1.0, float(impedance_in_air / Z0) ** 2)
